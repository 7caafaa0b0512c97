/** Rewrites models without changing their behaviour. */
@NullMarked
package org.cifmodsynth.escet.internal.rewrite;

import org.jspecify.annotations.NullMarked;
