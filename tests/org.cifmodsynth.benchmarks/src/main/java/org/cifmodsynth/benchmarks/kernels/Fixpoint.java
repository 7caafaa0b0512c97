package org.cifmodsynth.benchmarks.kernels;

import java.util.List;

/** The engine's synthesis loop, on any kernel and with any way of taking closures. */
final class Fixpoint {
  private final Problem problem;
  private final Diagrams diagrams;
  private final Closure.Factory closures;
  private final Copier copier;
  private final int initial;
  private final Closure forward;
  private final int reachable;

  /** Copies the problem to the kernel, which stands for encoding it, and explores it. */
  Fixpoint(Problem problem, Diagrams diagrams, Closure.Factory closures) {
    this.problem = problem;
    this.diagrams = diagrams;
    this.closures = closures;
    copier = new Copier(problem.source(), diagrams);
    initial = copier.copy(problem.part().initial());
    forward = closures.of(problem.events(), false, copier);
    reachable = forward.close(initial, Diagrams.TRUE);
  }

  Diagrams diagrams() {
    return diagrams;
  }

  int reachable() {
    return reachable;
  }

  /** Returns the states of the controlled system. */
  int controlled() {
    int marked = copier.copy(problem.part().marked());
    int lost = Diagrams.FALSE;
    for (Problem.Event event : problem.events()) {
      lost = diagrams.or(lost, diagrams.and(reachable, copier.copy(event.bad())));
    }
    Closure backward = closures.of(problem.events(), true, copier);
    if (lost == Diagrams.FALSE) {
      lost = diagrams.minus(reachable, backward.close(diagrams.and(reachable, marked), reachable));
    }
    if (lost == Diagrams.FALSE) {
      return reachable;
    }
    List<Problem.Event> uncontrollable =
        problem.events().stream().filter(event -> !event.controllable()).toList();
    Closure uncontrollably = closures.of(uncontrollable, true, copier);
    int states = reachable;
    while (lost != Diagrams.FALSE) {
      states = diagrams.minus(states, uncontrollably.close(lost, states));
      lost = diagrams.minus(states, backward.close(diagrams.and(states, marked), states));
    }
    return forward.close(initial, states);
  }
}
