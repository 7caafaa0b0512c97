/**
 * A model as state variables and actions, the form that the reductions and the engine read. Names,
 * channels, monitors and the kinds of invariant end here.
 */
@NullMarked
package org.cifmodsynth.core.internal.problem;

import org.jspecify.annotations.NullMarked;
