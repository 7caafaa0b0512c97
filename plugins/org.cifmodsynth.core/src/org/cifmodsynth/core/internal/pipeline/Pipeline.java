package org.cifmodsynth.core.internal.pipeline;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.internal.memory.MemoryAdvice;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Engine;
import org.cifmodsynth.core.PaperAnalysis;
import org.cifmodsynth.core.Reason;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.StateRequirements;
import org.cifmodsynth.core.Supervisor;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Verdict;
import org.cifmodsynth.core.internal.assemble.ControlledSystem;
import org.cifmodsynth.core.internal.assemble.Namespace;
import org.cifmodsynth.core.internal.assemble.OutputOptions;
import org.cifmodsynth.core.internal.assemble.StateCount;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.guards.StateRequirementGuards;
import org.cifmodsynth.core.internal.handoff.HandOff;
import org.cifmodsynth.core.internal.lint.Lint;
import org.cifmodsynth.core.internal.nearby.EmptinessWatch;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Lowering;
import org.cifmodsynth.core.internal.range.OverlappingEdges;
import org.cifmodsynth.core.internal.range.RangeGuards;
import org.cifmodsynth.core.internal.range.RangeWarnings;
import org.cifmodsynth.core.internal.reduce.Decomposition;
import org.cifmodsynth.core.internal.reduce.ReductionResult;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.reduce.layered.Blocks;
import org.cifmodsynth.core.internal.reduce.layered.LayeredReduction;
import org.cifmodsynth.core.internal.reduce.paper.PaperReduction;
import org.cifmodsynth.core.internal.solve.BuiltinSolver;
import org.cifmodsynth.core.internal.solve.Solution;
import org.cifmodsynth.core.internal.symbolic.Determinism;
import org.cifmodsynth.core.internal.util.Workers;

/**
 * The stages from a model to its controlled system, with one choice of options. The methods need a
 * deep stack, which {@link #run} gives.
 */
public record Pipeline(
    Reduction reduction, Engine engine, boolean count, WorkLimits limits, OutputOptions output) {
  /** What even a tiny partial problem counts for with the watch, which should not wake for it. */
  private static final int JOBS_PER_PIECE = 4;

  /** Takes the usual form of the controlled system. */
  public Pipeline(Reduction reduction, Engine engine, boolean count, WorkLimits limits) {
    this(reduction, engine, count, limits, OutputOptions.DEFAULT);
  }

  public Pipeline withReduction(Reduction value) {
    return new Pipeline(value, engine, count, limits, output);
  }

  public Pipeline withEngine(Engine value) {
    return new Pipeline(reduction, value, count, limits, output);
  }

  public Pipeline withCount(boolean value) {
    return new Pipeline(reduction, engine, value, limits, output);
  }

  public Pipeline withLimits(WorkLimits value) {
    return new Pipeline(reduction, engine, count, value, output);
  }

  public Pipeline withOutput(OutputOptions value) {
    return new Pipeline(reduction, engine, count, limits, value);
  }

  /** Does some work on a deep stack, and reports a lack of memory as a limit. */
  public <T> T run(Function<Pipeline, T> work) {
    try {
      return Workers.call(
          limits.monitor(),
          monitor ->
              work.apply(withLimits(new WorkLimits(limits.budget(), limits.threads(), monitor))));
    } catch (OutOfMemoryError e) {
      throw new ModelException(ModelException.Status.LIMIT, Position.NONE, MemoryAdvice.message());
    } catch (StackOverflowError e) {
      throw new ModelException(
          ModelException.Status.LIMIT,
          Position.NONE,
          "an expression or a chain of algebraic variables is too deep; split it");
    }
  }

  /** Lowers a model that synthesis accepts, and refuses any other. */
  private ControlProblem accept(Model model) {
    for (Automaton automaton : model.automata()) {
      refuseSupervisor(automaton.kind(), automaton.position());
    }
    for (Invariant invariant : model.invariants()) {
      refuseSupervisor(invariant.kind(), invariant.position());
    }
    ControlProblem problem = lower(model);
    Determinism.require(problem, limits.monitor());
    return problem;
  }

  /** Lowers any model; its supervisors count as requirements. */
  public ControlProblem lower(Model model) {
    limits.monitor().progress("building the dependency graph", 0, 0);
    return Lowering.lower(model, limits.monitor());
  }

  private static void refuseSupervisor(Kind kind, Position position) {
    if (kind == Kind.SUPERVISOR) {
      throw new ModelException(
          ModelException.Status.UNSUPPORTED,
          position,
          "synthesis does not support supervisors in its input");
    }
  }

  /** Applies the reduction. */
  public ReductionResult reduce(ControlProblem problem) {
    if (reduction == Reduction.PAPER) {
      PaperReduction paper = PaperReduction.of(problem, limits);
      return new ReductionResult(problem, paper.decomposition(), Optional.of(paper.analysis()));
    }
    if (reduction == Reduction.LAYERED) {
      return new ReductionResult(
          problem, LayeredReduction.reduce(problem, limits), Optional.empty());
    }
    Reason reason =
        new Reason(
            Reason.Cause.NOT_REDUCED,
            problem.variables().get(0).position(),
            "no reduction was asked for",
            List.of());
    return new ReductionResult(
        problem,
        Decomposition.whole(reduction, problem, Blocks.vertices(problem), reason),
        Optional.empty());
  }

  /** Gives nothing if the watch proves the supervisor empty meanwhile. */
  private Optional<ReductionResult> reduce(ControlProblem problem, EmptinessWatch watch) {
    return reduction == Reduction.NONE
        ? Optional.of(reduce(problem))
        : watch.unlessEmpty(
            problem.variables().size(), watched -> withLimits(watched).reduce(problem));
  }

  /** Does the same, and leaves to the built-in engine what that decides as well. */
  private Optional<ReductionResult> reduceForEngine(ControlProblem problem, EmptinessWatch watch) {
    if (reduction != Reduction.LAYERED || !(engine instanceof BuiltinSolver)) {
      return reduce(problem, watch);
    }
    return watch.unlessEmpty(
        problem.variables().size(),
        watched ->
            new ReductionResult(
                problem, LayeredReduction.beforeSynthesis(problem, watched), Optional.empty()));
  }

  /**
   * A model as far as a check takes it.
   *
   * @param empty whether it is known by now that no supervisor exists
   */
  public record Checked(ReductionResult analysis, boolean empty) {}

  /** Applies the reduction, cut short as soon as a few automata prove the supervisor empty. */
  public ReductionResult reduceUnlessEmpty(ControlProblem problem) {
    EmptinessWatch watch = new EmptinessWatch(problem, limits);
    Optional<ReductionResult> full = reduce(problem, watch);
    return full.isPresent() ? full.get() : withLimits(watch.briefly()).reduce(problem);
  }

  /**
   * Does the same, and looks for mistakes.
   *
   * @param compared whether to apply the paper's method beside another reduction
   */
  public Checked check(Model model, boolean compared) {
    ControlProblem problem = accept(model);
    EmptinessWatch watch = new EmptinessWatch(problem, limits);
    Optional<ReductionResult> full = reduce(problem, watch);
    if (full.isPresent()) {
      return new Checked(checked(full.get(), compared, List.of()), false);
    }
    Pipeline brief = withLimits(watch.briefly());
    return new Checked(
        brief.checked(brief.reduce(problem), compared, List.of(watch.warning())), true);
  }

  /** Takes what the watch has proved, which is told if no mistake says as much. */
  private ReductionResult checked(
      ReductionResult result, boolean compared, List<Diagnostic> proved) {
    ControlProblem problem = result.problem();
    for (Subproblem piece : result.decomposition().pieces()) {
      piece.release();
    }
    Optional<PaperAnalysis> paper =
        result.paper().isPresent() || !compared
            ? result.paper()
            : Optional.of(PaperReduction.of(problem, limits).analysis());
    Lint.CheckWarnings mistakes = Lint.ofCheck(result, limits);
    List<Diagnostic> warnings = new ArrayList<>(mistakes.fatal().isEmpty() ? proved : List.of());
    warnings.addAll(mistakes.all());
    warnings.addAll(RangeGuards.of(result.decomposition(), limits.monitor()).warnings());
    warnings.addAll(overlappingEdges(result).warnings());
    warnings.addAll(RangeWarnings.ofUncontrollable(result, List.of(), List.of(), limits));
    return new ReductionResult(problem, result.decomposition(), paper, warnings)
        .withFatalWarnings(mistakes.fatal().isEmpty() ? proved : mistakes.fatal());
  }

  private OverlappingEdges overlappingEdges(ReductionResult reduced) {
    return new OverlappingEdges(
        reduced.problem(), reduced.decomposition().surroundings().environment(), limits.monitor());
  }

  /** Reduces, solves the partial problems side by side, and merges their supervisors. */
  public Synthesis synthesize(Model model) {
    Namespace.requireFree(output.namespace(), model);
    ControlProblem problem = accept(model);
    EmptinessWatch watch = new EmptinessWatch(problem, limits);
    Optional<ReductionResult> full = reduceForEngine(problem, watch);
    return full.isPresent()
        ? solve(full.get(), watch)
        : empty(withLimits(watch.briefly()).reduce(problem), HandOff.Result.provedEmpty(engine));
  }

  /** Goes on from a check to the controlled system. */
  public Synthesis synthesize(Checked checked) {
    ReductionResult analysis = checked.analysis();
    return checked.empty()
        ? empty(analysis, HandOff.Result.provedEmpty(engine))
        : solve(analysis, new EmptinessWatch(analysis.problem(), limits));
  }

  private Synthesis solve(ReductionResult analysis, EmptinessWatch watch) {
    List<Subproblem> pieces = analysis.decomposition().pieces();
    HandOff.Result solved =
        reduction == Reduction.NONE
            ? HandOff.solve(pieces, engine, count, limits)
            : watch
                .unlessEmpty(
                    JOBS_PER_PIECE * pieces.size(),
                    watched -> HandOff.solve(pieces, engine, count, watched))
                .orElse(HandOff.Result.provedEmpty(engine));
    return solved.solutions().isEmpty() ? empty(analysis, solved) : assemble(analysis, solved);
  }

  private Synthesis empty(ReductionResult analysis, HandOff.Result solved) {
    List<Diagnostic> warnings = new ArrayList<>(analysis.problem().warnings());
    warnings.addAll(solved.warnings());
    warnings.addAll(Lint.ofReduction(analysis, limits));
    return new Synthesis(
        analysis,
        solved.engine(),
        Verdict.EMPTY,
        Optional.empty(),
        List.of(),
        count ? Optional.of(BigInteger.ZERO) : Optional.empty(),
        List.copyOf(warnings));
  }

  private Synthesis assemble(ReductionResult analysis, HandOff.Result solved) {
    List<Solution> solutions = solved.solutions().orElseThrow();
    ControlProblem problem = analysis.problem();
    Decomposition decomposition = analysis.decomposition();
    List<Supervisor> supervisors = new ArrayList<>();
    boolean restricts = false;
    for (Solution solution : solutions) {
      supervisors.add(solution.supervisor());
      restricts |= solution.restricts();
    }
    OverlappingEdges overlapping = overlappingEdges(analysis);
    ControlledSystem system =
        new ControlledSystem(
            overlapping.narrowed(),
            supervisors,
            RangeGuards.of(decomposition, limits.monitor()).supervisors(),
            output.stateRequirements() == StateRequirements.KEEP
                ? List.of()
                : StateRequirementGuards.of(Blocks.vertices(problem), limits.monitor()),
            output);
    List<Synthesis.Guard> guards = system.guards();
    List<Diagnostic> warnings = new ArrayList<>(problem.warnings());
    warnings.addAll(solved.warnings());
    warnings.addAll(Lint.ofSupervisor(analysis, solutions, guards, limits));
    warnings.addAll(overlapping.warnings());
    warnings.addAll(RangeWarnings.ofUncontrollable(analysis, guards, system.helpers(), limits));
    return new Synthesis(
        analysis,
        solved.engine(),
        restricts ? Verdict.RESTRICTED : Verdict.UNRESTRICTED,
        Optional.of(system.model()),
        guards,
        count ? Optional.of(StateCount.states(decomposition, solutions, limits)) : Optional.empty(),
        List.copyOf(warnings),
        system.helpers());
  }
}
