package org.cifmodsynth.core.internal.guards;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.Supervisor;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.formula.FormulaWriter;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Step;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Words the supervisor that keeps a part within its controlled states. A guard has to be right only
 * in those states, and only where plants and requirements allow its event.
 */
public final class Guards {
  /**
   * The steps that all guards of a problem may spend on getting short, or half those of a longer
   * synthesis.
   */
  private static final long BUDGET = 3_000_000;

  private static final long LEAST_BUDGET = 10_000;

  private Guards() {}

  /** Takes exactly the controlled states. */
  public static Supervisor of(Behaviour behaviour, int controlled) {
    return of(behaviour, controlled, true);
  }

  /**
   * Returns the supervisor that allows just the transitions that stay within a set.
   *
   * @param controlled winning states, among them all that the controlled system reaches
   * @param exact whether it reaches all of them
   */
  public static Supervisor of(Behaviour behaviour, int controlled, boolean exact) {
    SymbolicPart part = behaviour.part();
    Bdd bdd = part.bdd();
    FormulaWriter writer = new FormulaWriter(part.encoding(), Name.ROOT.child("$"));
    Expr initial =
        writer.separate(
            bdd.and(part.initial(), controlled),
            bdd.minus(part.initial(), controlled),
            FormulaWriter.DEFAULT_BUDGET);
    List<Name> events = new ArrayList<>();
    Ints sets = new Ints();
    for (Step step : behaviour.steps()) {
      if (step.action().controllable()) {
        // Not quantified: where the event leads may depend on what it reads outside.
        int around = behaviour.around(step.action());
        int offered =
            bdd.and(controlled, bdd.and(around, bdd.or(step.enabled(bdd), step.rangeError())));
        int kept =
            part.relations()
                .preimage(
                    controlled, part.relations().of(step.transitions(), step.written()), offered);
        if (kept != offered) {
          events.add(step.action().name());
          sets.add(kept);
          sets.add(bdd.minus(offered, kept));
        }
      }
    }
    Map<Name, Expr> guards = new LinkedHashMap<>();
    long start = bdd.work().steps();
    long budget = Math.max(BUDGET, start / 2);
    for (int i = 0; i < events.size(); i++) {
      long share = (budget - (bdd.work().steps() - start)) / (events.size() - i);
      guards.put(
          events.get(i),
          writer.separate(sets.get(2 * i), sets.get(2 * i + 1), Math.max(LEAST_BUDGET, share)));
    }
    return new Supervisor(initial, Collections.unmodifiableMap(guards), writer.helpers());
  }
}
