package org.cifmodsynth.core.internal.reduce;

import java.util.BitSet;
import org.cifmodsynth.cif.internal.flat.DeclaredNames;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.problem.VariableGroups;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.util.Digraph;
import org.jspecify.annotations.Nullable;

/** The parts of a model around its partial problems. */
public final class Surroundings {
  private final VariableGroups units;
  private final Environment environment;
  private @Nullable Digraph reads;
  private @Nullable Name restName;

  /**
   * Takes the units that partial problems are made of.
   *
   * @param environment the reachable states of each unit that a partial problem reads, and a
   *     superset of them for any other
   */
  public Surroundings(VariableGroups units, Environment environment) {
    this.units = units;
    this.environment = environment;
  }

  /** Returns the states that the units can be in. */
  public Environment environment() {
    return environment;
  }

  /** Returns a part with the units of some more variables, and all that these read. */
  synchronized Part extend(Part part, int[] variables) {
    if (variables.length == 0) {
      return part;
    }
    if (reads == null) {
      reads = units.reads();
    }
    BitSet more = new BitSet();
    for (int unit : units.variables().groupsOf(variables)) {
      more.set(unit);
    }
    BitSet all = reads.closure(more);
    for (int unit : units.variables().groupsOf(part.variables())) {
      all.set(unit);
    }
    return units.part(all.stream().toArray()).withGoals(part.goals());
  }

  synchronized Name restName() {
    if (restName == null) {
      restName = new DeclaredNames(units.problem().model()).unused("rest");
    }
    return restName;
  }
}
