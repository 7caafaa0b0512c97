/** Counts work in steps, so that it can be bounded and cancelled and still repeats. */
@NullMarked
package org.cifmodsynth.core.internal.budget;

import org.jspecify.annotations.NullMarked;
