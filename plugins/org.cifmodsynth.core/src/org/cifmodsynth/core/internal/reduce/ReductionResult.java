package org.cifmodsynth.core.internal.reduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.AutomatonGraph;
import org.cifmodsynth.core.DependencyGraph;
import org.cifmodsynth.core.PaperAnalysis;
import org.cifmodsynth.core.PartialProblem;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.jspecify.annotations.Nullable;

/** A decomposition as the API shows it. */
public final class ReductionResult implements Analysis {
  private final ControlProblem problem;
  private final Decomposition decomposition;
  private final Optional<PaperAnalysis> paper;
  private final List<Diagnostic> warnings;
  private List<Diagnostic> fatalWarnings = List.of();
  private @Nullable DependencyGraph graph;

  /** Wraps a decomposition. */
  public ReductionResult(
      ControlProblem problem, Decomposition decomposition, Optional<PaperAnalysis> paper) {
    this(problem, decomposition, paper, List.of());
  }

  /** Wraps a decomposition, with warnings beside those of its problem. */
  public ReductionResult(
      ControlProblem problem,
      Decomposition decomposition,
      Optional<PaperAnalysis> paper,
      List<Diagnostic> more) {
    this.problem = problem;
    warnings = new ArrayList<>(problem.warnings());
    warnings.addAll(more);
    this.decomposition = decomposition;
    this.paper = paper;
  }

  /**
   * Returns the problem as it was before the reduction; the paper's gives some actions other
   * owners.
   */
  public ControlProblem problem() {
    return problem;
  }

  /** Returns a copy for which some of the warnings prove that no supervisor exists. */
  public ReductionResult withFatalWarnings(List<Diagnostic> fatal) {
    ReductionResult copy =
        new ReductionResult(
            problem,
            decomposition,
            paper,
            warnings.subList(problem.warnings().size(), warnings.size()));
    copy.fatalWarnings = List.copyOf(fatal);
    return copy;
  }

  @Override
  public List<Diagnostic> fatalWarnings() {
    return fatalWarnings;
  }

  /** Returns what it wraps. */
  public Decomposition decomposition() {
    return decomposition;
  }

  @Override
  public Reduction reduction() {
    return decomposition.reduction();
  }

  @Override
  public int automata() {
    return problem.model().automata().size();
  }

  @Override
  public int requirements() {
    return problem.requirements().size();
  }

  @Override
  public Optional<PaperAnalysis> paper() {
    return paper;
  }

  @Override
  public Optional<Layers> layers() {
    return decomposition.layers();
  }

  @Override
  public List<PartialProblem> partialProblems() {
    return List.copyOf(decomposition.pieces());
  }

  @Override
  public synchronized DependencyGraph graph() {
    if (graph == null) {
      graph = GraphDescription.of(decomposition);
    }
    return graph;
  }

  @Override
  public AutomatonGraph automatonGraph() {
    return AutomatonGraphDescription.of(decomposition);
  }

  @Override
  public List<Diagnostic> warnings() {
    return List.copyOf(warnings);
  }
}
