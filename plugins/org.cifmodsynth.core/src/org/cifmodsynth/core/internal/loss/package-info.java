/** Finds the events and locations that the controlled system does not have. */
@NullMarked
package org.cifmodsynth.core.internal.loss;

import org.jspecify.annotations.NullMarked;
