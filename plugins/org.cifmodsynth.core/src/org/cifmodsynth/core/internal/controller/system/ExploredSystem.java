package org.cifmodsynth.core.internal.controller.system;

import org.cifmodsynth.core.internal.trace.Tracer;

/** What the checks of one system share. */
public record ExploredSystem(CheckedSystem system, ReachableStates reachable, Tracer tracer) {
  /** Explores the blocks of a system that has an initial state. */
  public static ExploredSystem of(CheckedSystem system) {
    Tracer tracer = new Tracer(system.cones());
    return new ExploredSystem(system, new ReachableStates(tracer.reachability()), tracer);
  }
}
