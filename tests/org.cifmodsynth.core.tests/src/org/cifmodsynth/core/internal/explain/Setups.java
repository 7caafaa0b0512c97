package org.cifmodsynth.core.internal.explain;

import java.util.function.Consumer;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.Engine;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.core.Verification;
import org.cifmodsynth.core.generator.Shrinker;
import org.cifmodsynth.core.internal.budget.ExplanationLimits;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.pipeline.Pipeline;
import org.cifmodsynth.core.internal.verify.Verifier;

/** The ways in which the tests run an explanation, and the seeds that they run it on. */
public final class Setups {
  /** Leaves no work for shortest traces and whole partial problems, so that each fallback runs. */
  public static final ExplanationLimits HURRIED = new ExplanationLimits(0, 400, 4_000, 0, 25_000);

  /** Leaves enough for blocks, so that the planner has some to steer. */
  public static final ExplanationLimits PLANNING =
      new ExplanationLimits(0, 400, 4_000, 1_000, 25_000);

  /** Leaves no work for making a conflict minimal. */
  public static final ExplanationLimits UNSHRUNK =
      new ExplanationLimits(1_000, 0, 30, 1_000, 25_000);

  private static final long FIRST = Long.getLong("explain.first", 0);
  private static final int FACTOR = Integer.getInteger("explain.factor", 1);

  private Setups() {}

  public static void forSeeds(int count, Consumer<Model> check) {
    for (long seed = FIRST; seed < FIRST + (long) count * FACTOR; seed++) {
      Shrinker.check(seed, check);
    }
  }

  /** Does the same for models with goals. */
  public static void forSeedsWithGoals(int count, Consumer<Model> check) {
    for (long seed = FIRST; seed < FIRST + (long) count * FACTOR; seed++) {
      Shrinker.checkWithGoals(seed, check);
    }
  }

  public static Model parse(String text) {
    return Cif.parse(text, "test.cif", ReadOptions.DEFAULT).model();
  }

  public static Explanation explain(String text) {
    return new Synthesizer().explain(parse(text));
  }

  public static Verification verify(Model model, Reduction reduction, ExplanationLimits allowance) {
    return pipeline(reduction)
        .run(
            stages ->
                Verifier.verify(stages.reduce(stages.lower(model)), stages.limits(), allowance));
  }

  public static Explanation explain(Model model, Reduction reduction, ExplanationLimits allowance) {
    return pipeline(reduction)
        .run(stages -> new Explainer(stages.limits(), allowance).explain(stages.synthesize(model)));
  }

  public static Pipeline pipeline(Reduction reduction) {
    return new Pipeline(
        reduction,
        Engine.builtin(),
        false,
        new WorkLimits(WorkLimits.DEFAULT_BUDGET, 1, Monitor.NONE));
  }
}
