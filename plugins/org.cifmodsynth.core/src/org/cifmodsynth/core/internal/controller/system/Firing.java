package org.cifmodsynth.core.internal.controller.system;

import org.cifmodsynth.core.internal.problem.Action;

/**
 * One transition.
 *
 * @param values those of the variables that the action writes, afterwards
 */
@SuppressWarnings("ArrayRecordComponent")
public record Firing(Action action, int[] values) {}
