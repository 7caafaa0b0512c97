/** Tells counterexamples in the names of the model. */
@NullMarked
package org.cifmodsynth.core.internal.controller.finding;

import org.jspecify.annotations.NullMarked;
