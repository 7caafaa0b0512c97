package org.cifmodsynth.core;

import java.util.List;
import java.util.Optional;
import org.cifmodsynth.cif.Diagnostic;

/** Whether a model needs synthesis, and for which parts. Only the reductions implement this. */
public interface Analysis {
  /** Returns the reduction that was applied. */
  Reduction reduction();

  /** Returns the number of automata, of any kind. */
  int automata();

  /**
   * Returns the number of requirement automata, invariants and goals; an invariant on n events
   * counts n times.
   */
  int requirements();

  /** Returns the paper's findings: always after a check, otherwise with the paper's reduction. */
  Optional<PaperAnalysis> paper();

  /** Returns what the layered reduction proved, when it was applied. */
  Optional<Layers> layers();

  /** Returns the parts that need synthesis, largest first. None means that no part does. */
  List<PartialProblem> partialProblems();

  /** Returns the dependency graph. With no reduction it is the layered one, all in one problem. */
  DependencyGraph graph();

  /** Returns the same graph with its vertices opened. It is worked out at each call. */
  default AutomatonGraph automatonGraph() {
    throw new UnsupportedOperationException("only the reductions know their automata");
  }

  /** Returns warnings about the model's meaning. Those of the reader are not repeated. */
  List<Diagnostic> warnings();

  /**
   * Returns those of the warnings that each prove that no supervisor exists. Only a check finds
   * them.
   */
  default List<Diagnostic> fatalWarnings() {
    return List.of();
  }

  /**
   * How many blocks each rule of the layered reduction took care of. The other blocks are in
   * partial problems.
   *
   * @param largestBlock in state variables
   * @param free blocks that can be steered to any of their states
   * @param settled blocks that are harmless after a start-up phase
   * @param verified blocks whose class was found controllable and nonblocking as a whole
   */
  record Layers(int blocks, int largestBlock, int free, int settled, int verified) {}
}
