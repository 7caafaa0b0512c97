/** Turns the winning states, and on request the state requirements, into guards. */
@NullMarked
package org.cifmodsynth.core.internal.guards;

import org.jspecify.annotations.NullMarked;
