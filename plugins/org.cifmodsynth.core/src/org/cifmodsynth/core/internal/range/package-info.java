/** Finds assignments that can leave a range, guards them and warns of them. */
@NullMarked
package org.cifmodsynth.core.internal.range;

import org.jspecify.annotations.NullMarked;
