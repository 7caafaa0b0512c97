package org.cifmodsynth.core;

import java.util.Optional;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.explain.Explainer;
import org.cifmodsynth.core.internal.pipeline.Pipeline;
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
  private final Reduction reduction;
  private final Engine engine;
  private final boolean count;
  private final int threads;
  private final Monitor monitor;
  private final long budget;

  /** Starts from the layered reduction, the built-in engine, all processors and no counting. */
  public Synthesizer() {
    this(
        Reduction.LAYERED,
        Engine.builtin(),
        false,
        Runtime.getRuntime().availableProcessors(),
        Monitor.NONE,
        WorkLimits.DEFAULT_BUDGET);
  }

  private Synthesizer(
      Reduction reduction,
      Engine engine,
      boolean count,
      int threads,
      Monitor monitor,
      long budget) {
    this.budget = budget;
    this.reduction = reduction;
    this.engine = engine;
    this.count = count;
    this.threads = threads;
    this.monitor = monitor;
  }

  /** Returns a copy that applies this reduction. */
  public Synthesizer withReduction(Reduction value) {
    return new Synthesizer(value, engine, count, threads, monitor, budget);
  }

  /** Returns a copy that gives partial problems to this engine. */
  public Synthesizer withEngine(Engine value) {
    return new Synthesizer(reduction, value, count, threads, monitor, budget);
  }

  /** Returns a copy that does, or does not, count the states of the controlled system. */
  public Synthesizer withCount(boolean value) {
    return new Synthesizer(reduction, engine, value, threads, monitor, budget);
  }

  /** Returns a copy that uses at most this many threads. Results do not depend on the number. */
  public Synthesizer withThreads(int value) {
    if (value < 1) {
      throw new IllegalArgumentException("at least one thread is needed, not " + value);
    }
    return new Synthesizer(reduction, engine, count, value, monitor, budget);
  }

  /** Returns a copy that reports to this monitor, which can also cancel the work. */
  public Synthesizer withMonitor(Monitor value) {
    return new Synthesizer(reduction, engine, count, threads, value, budget);
  }

  /** Returns a copy that allows this many steps for deciding one block or class. */
  Synthesizer withBudget(long value) {
    return new Synthesizer(reduction, engine, count, threads, monitor, value);
  }

  private Pipeline pipeline() {
    return new Pipeline(reduction, engine, count, new WorkLimits(budget, threads, monitor));
  }

  /** Says whether synthesis is needed and for which parts, without doing any. */
  public Analysis check(Model model) {
    return pipeline().run(stages -> stages.check(model));
  }

  /** Reduces the model, solves its partial problems, and builds the controlled system. */
  public Synthesis synthesize(Model model) {
    return pipeline().run(stages -> stages.synthesize(model));
  }

  /** Says why a result of {@link #synthesize} is empty; gives nothing if it is not. */
  public Optional<Explanation.Conflict> explainEmptiness(Synthesis synthesis) {
    return pipeline().run(stages -> new Explainer(stages.limits()).emptiness(synthesis));
  }

  /** Synthesizes, and says why the supervisor is empty or restricts, and what behaviour is lost. */
  public Explanation explain(Model model) {
    return pipeline()
        .run(stages -> new Explainer(stages.limits()).explain(stages.synthesize(model)));
  }

  /** Decides whether the model is controllable and nonblocking. It may have supervisors. */
  public Verification verify(Model model) {
    return pipeline()
        .run(stages -> Verifier.verify(stages.reduce(stages.lower(model)), stages.limits()));
  }
}
