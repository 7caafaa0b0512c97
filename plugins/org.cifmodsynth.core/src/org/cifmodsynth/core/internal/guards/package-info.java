/** Turns the winning states into the guards of a supervisor. */
@NullMarked
package org.cifmodsynth.core.internal.guards;

import org.jspecify.annotations.NullMarked;
