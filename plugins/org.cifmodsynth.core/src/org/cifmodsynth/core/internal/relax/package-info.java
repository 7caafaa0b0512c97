/** Control problems with only some of their requirements. */
@NullMarked
package org.cifmodsynth.core.internal.relax;

import org.jspecify.annotations.NullMarked;
