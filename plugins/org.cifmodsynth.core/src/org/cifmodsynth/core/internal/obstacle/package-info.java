/** Finds what stands in the way of the paper's theorems. */
@NullMarked
package org.cifmodsynth.core.internal.obstacle;

import org.jspecify.annotations.NullMarked;
