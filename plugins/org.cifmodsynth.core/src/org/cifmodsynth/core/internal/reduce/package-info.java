/** What the reductions have in common: the form of their result. */
@NullMarked
package org.cifmodsynth.core.internal.reduce;

import org.jspecify.annotations.NullMarked;
