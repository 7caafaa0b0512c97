package org.cifmodsynth.core;

import java.util.EnumSet;
import java.util.Set;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.controller.ControllerChecks;
import org.cifmodsynth.core.internal.pipeline.ControllerPipeline;

/**
 * Decides whether a controlled system can run on a PLC. An instance is immutable, and may be used
 * from several threads at once.
 *
 * <pre>{@code
 * ControllerCheck result = new ControllerChecker().check(Cif.read(Path.of("plant.cif")).model());
 * if (result.holds() == ControllerCheck.Holds.YES) {
 *   Cif.write(result.controlledSystem().orElseThrow(), Path.of("plant.checked.cif"));
 * }
 * }</pre>
 */
public final class ControllerChecker {
  /** The steps that one question may take unless told otherwise: a few seconds of work. */
  public static final long DEFAULT_BUDGET = 30_000_000;

  private final Synthesizer synthesizer;
  private final Reduction reduction;
  private final Set<ControllerProperty> properties;
  private final WorkLimits limits;

  /** Starts from all checks, the layered reduction, the built-in engine and all processors. */
  public ControllerChecker() {
    this(
        new Synthesizer(),
        Reduction.LAYERED,
        EnumSet.allOf(ControllerProperty.class),
        new WorkLimits(DEFAULT_BUDGET, Runtime.getRuntime().availableProcessors(), Monitor.NONE));
  }

  private ControllerChecker(
      Synthesizer synthesizer,
      Reduction reduction,
      Set<ControllerProperty> properties,
      WorkLimits limits) {
    this.synthesizer = synthesizer;
    this.reduction = reduction;
    this.properties = properties;
    this.limits = limits;
  }

  /** Returns a copy that does, or does not, check a property. */
  public ControllerChecker withCheck(ControllerProperty property, boolean value) {
    Set<ControllerProperty> changed = EnumSet.copyOf(properties);
    if (value) {
      changed.add(property);
    } else {
      changed.remove(property);
    }
    return new ControllerChecker(synthesizer, reduction, changed, limits);
  }

  /**
   * Returns a copy that synthesizes a model with requirements in this way. The reduction, the
   * threads and the monitor are those of the checker.
   */
  public ControllerChecker withSynthesizer(Synthesizer value) {
    return new ControllerChecker(value, reduction, properties, limits);
  }

  /**
   * Returns a copy that applies this reduction in synthesis. Under {@link Reduction#NONE} the
   * checks too take the model as one block.
   */
  public ControllerChecker withReduction(Reduction value) {
    return new ControllerChecker(synthesizer, value, properties, limits);
  }

  /** Returns a copy that uses at most this many threads. Results do not depend on the number. */
  public ControllerChecker withThreads(int value) {
    if (value < 1) {
      throw new IllegalArgumentException("at least one thread is needed, not " + value);
    }
    return with(new WorkLimits(limits.budget(), value, limits.monitor()));
  }

  /** Returns a copy that reports to this monitor, which can also cancel the work. */
  public ControllerChecker withMonitor(Monitor value) {
    return with(new WorkLimits(limits.budget(), limits.threads(), value));
  }

  /**
   * Returns a copy that allows this many decision-diagram steps for one question about one part of
   * the model. What takes more is left undecided.
   */
  public ControllerChecker withBudget(long value) {
    if (value < 0) {
      throw new IllegalArgumentException("a budget cannot be negative, as " + value + " is");
    }
    return with(new WorkLimits(value, limits.threads(), limits.monitor()));
  }

  private ControllerChecker with(WorkLimits value) {
    return new ControllerChecker(synthesizer, reduction, properties, value);
  }

  /**
   * Checks a controlled system, whose supervisors count as plants. A model with requirements is
   * synthesized first.
   *
   * @throws ModelException when synthesis does not accept the model, or time or memory runs out
   */
  public ControllerCheck check(Model model) {
    Synthesizer configured =
        synthesizer
            .withReduction(reduction)
            .withThreads(limits.threads())
            .withMonitor(limits.monitor());
    return new ControllerPipeline(new ControllerChecks(properties, reduction), limits)
        .run(model, configured::synthesize);
  }
}
