package org.cifmodsynth.core;

import java.util.Optional;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.internal.assemble.OutputOptions;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.budget.ExplanationLimits;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.certify.Certifier;
import org.cifmodsynth.core.internal.explain.Explainer;
import org.cifmodsynth.core.internal.pipeline.Pipeline;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.verify.Verifier;

/**
 * Checks, synthesizes, explains and verifies models. An instance is immutable, and may be used from
 * several threads at once.
 *
 * <pre>{@code
 * Model model = Cif.read(Path.of("plant.cif")).model();
 * Synthesis result = new Synthesizer().synthesize(model);
 * Cif.write(result.controlledSystem().orElseThrow(), Path.of("plant.ctrlsys.cif"));
 * }</pre>
 *
 * <p>Each operation throws a {@link ModelException} when synthesis does not accept the model, or
 * when time or memory runs out. What the monitor throws reaches the caller unchanged.
 */
public final class Synthesizer {
  private final Pipeline pipeline;

  /** Starts from the layered reduction, the built-in engine, all processors and no counting. */
  public Synthesizer() {
    this(
        new Pipeline(
            Reduction.LAYERED,
            Engine.builtin(),
            false,
            new WorkLimits(
                WorkLimits.DEFAULT_BUDGET,
                Runtime.getRuntime().availableProcessors(),
                Monitor.NONE)));
  }

  private Synthesizer(Pipeline pipeline) {
    this.pipeline = pipeline;
  }

  /** Returns a copy that applies this reduction. */
  public Synthesizer withReduction(Reduction value) {
    return new Synthesizer(pipeline.withReduction(value));
  }

  /** Returns a copy that gives partial problems to this engine. */
  public Synthesizer withEngine(Engine value) {
    return new Synthesizer(pipeline.withEngine(value));
  }

  /** Returns a copy that does, or does not, count the states of the controlled system. */
  public Synthesizer withCount(boolean value) {
    return new Synthesizer(pipeline.withCount(value));
  }

  /** Returns a copy that uses at most this many threads. Results do not depend on the number. */
  public Synthesizer withThreads(int value) {
    if (value < 1) {
      throw new IllegalArgumentException("at least one thread is needed, not " + value);
    }
    WorkLimits limits = pipeline.limits();
    return with(new WorkLimits(limits.budget(), value, limits.monitor()));
  }

  /** Returns a copy that reports to this monitor, which can also cancel the work. */
  public Synthesizer withMonitor(Monitor value) {
    WorkLimits limits = pipeline.limits();
    return with(new WorkLimits(limits.budget(), limits.threads(), value));
  }

  /** Returns a copy that allows this many steps for deciding one block or class. */
  Synthesizer withBudget(long value) {
    WorkLimits limits = pipeline.limits();
    return with(new WorkLimits(value, limits.threads(), limits.monitor()));
  }

  /** Returns a copy that keeps the state requirements, as at first, or turns them into guards. */
  public Synthesizer withStateRequirements(StateRequirements value) {
    return with(pipeline.output().withStateRequirements(value));
  }

  /**
   * Returns a copy that gives the first added automaton this name, and further ones this name with
   * a number. Names that the model has are passed over.
   *
   * @param value empty for the usual names, which start with {@code sup}
   * @throws IllegalArgumentException if it is not a CIF identifier
   */
  public Synthesizer withSupervisorName(String value) {
    return with(pipeline.output().withSupervisorName(value));
  }

  /**
   * Returns a copy that puts all of the controlled system but its events in a group, so that it can
   * be merged with a model that has automata of the same names. Synthesis refuses a model with an
   * event that clashes with the group.
   *
   * @param value identifiers joined by dots; empty for no group
   * @throws IllegalArgumentException if it is not a CIF name
   */
  public Synthesizer withNamespace(String value) {
    return with(pipeline.output().withNamespace(value));
  }

  private Synthesizer with(WorkLimits limits) {
    return new Synthesizer(pipeline.withLimits(limits));
  }

  private Synthesizer with(OutputOptions output) {
    return new Synthesizer(pipeline.withOutput(output));
  }

  /** Says whether synthesis is needed and for which parts, without doing any. */
  public Analysis check(Model model) {
    return pipeline.run(stages -> stages.check(model, true).analysis());
  }

  /** Reduces the model, solves its partial problems, and builds the controlled system. */
  public Synthesis synthesize(Model model) {
    return pipeline.run(stages -> stages.synthesize(model));
  }

  /** Says why a result of {@link #synthesize} is empty; gives nothing if it is not. */
  public Optional<Explanation.Conflict> explainEmptiness(Synthesis synthesis) {
    return pipeline.run(stages -> new Explainer(stages.limits()).emptiness(synthesis));
  }

  /** Gives every independent cause of an empty result of {@link #synthesize}. */
  public Explanation.Conflicts explainConflicts(Synthesis synthesis) {
    return pipeline.run(stages -> new Explainer(stages.limits()).conflicts(synthesis));
  }

  /**
   * Checks the model, and then synthesizes and explains as far as so many steps go. It always uses
   * the built-in engine, does not count, and applies the paper's method only as the reduction.
   *
   * @param steps such as {@link Explanation.Attempt#QUICK}
   */
  public Explanation.Attempt explainWithin(Model model, long steps) {
    return pipeline
        .withEngine(Engine.builtin())
        .withCount(false)
        .withOutput(OutputOptions.DEFAULT.withSupervisorName(pipeline.output().supervisorName()))
        .run(
            stages -> {
              Pipeline.Checked checked = stages.check(model, false);
              return new Explainer(stages.limits())
                  .within(
                      steps,
                      checked.analysis(),
                      limits -> stages.withLimits(limits).synthesize(checked));
            });
  }

  /** Synthesizes, and says why the supervisor is empty or restricts, and what behaviour is lost. */
  public Explanation explain(Model model) {
    return pipeline.run(stages -> new Explainer(stages.limits()).explain(stages.synthesize(model)));
  }

  /** Decides whether the model is controllable and nonblocking. It may have supervisors. */
  public Verification verify(Model model) {
    return pipeline.run(stages -> verify(stages, model));
  }

  /** Where wide guards make exploring slow, it first tries to show that they are the right ones. */
  private static Verification verify(Pipeline stages, Model model) {
    ControlProblem problem = stages.lower(model);
    Optional<Certifier> certifier =
        stages.reduction() == Reduction.LAYERED ? Certifier.of(model) : Optional.empty();
    if (certifier.isEmpty()) {
      return explore(stages, problem);
    }
    Budget budget = new Budget(stages.limits(), ExplanationLimits.DEFAULT);
    return budget
        .attempt(Certifier.PATIENCE, () -> explore(stages.withLimits(budget.limits()), problem))
        .or(() -> certifier.get().certify(budget))
        .orElseGet(() -> explore(stages, problem));
  }

  private static Verification explore(Pipeline stages, ControlProblem problem) {
    return Verifier.verify(stages.reduceUnlessEmpty(problem), stages.limits());
  }
}
