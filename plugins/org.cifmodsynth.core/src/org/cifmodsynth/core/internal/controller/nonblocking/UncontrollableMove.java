package org.cifmodsynth.core.internal.controller.nonblocking;

import org.cifmodsynth.core.internal.controller.system.Firing;

/**
 * One uncontrollable transition on a way home. The controller comes to rest after it.
 *
 * @param chosen whether its step had other targets too
 */
record UncontrollableMove(int step, Firing firing, boolean chosen) {}
