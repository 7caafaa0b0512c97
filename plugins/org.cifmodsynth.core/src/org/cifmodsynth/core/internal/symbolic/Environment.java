package org.cifmodsynth.core.internal.symbolic;

import java.util.HashMap;
import java.util.Map;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.util.Ints;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the states that variables can be in: one set for each group of variables, and
 * the groups are independent. A variable in no group can have any value of its range.
 */
public final class Environment {
  private final @Nullable StateSet[] sets;

  /** Starts with nothing known. */
  public Environment(ControlProblem problem) {
    sets = new StateSet[problem.variables().size()];
  }

  private Environment(Environment original) {
    sets = original.sets.clone();
  }

  /** Returns a copy that can be changed on its own. */
  public Environment copy() {
    return new Environment(this);
  }

  /** Records a set for its variables. It must cover whole groups. */
  public void put(StateSet set) {
    for (int variable : set.variables()) {
      sets[variable] = set;
    }
  }

  @Nullable StateSet of(int variable) {
    return sets[variable];
  }

  /** Returns this environment as diagrams of an encoding. */
  public View in(Encoding encoding) {
    return new View(encoding);
  }

  /** Builds each group's set once. */
  public final class View {
    private final Encoding encoding;
    private final Map<StateSet, Integer> built = new HashMap<>();

    private View(Encoding encoding) {
      this.encoding = encoding;
    }

    /**
     * Returns the states that some variables can be in. It may also test other variables of their
     * groups.
     */
    public int states(int[] variables) {
      Ints parts = new Ints();
      for (int variable : encoding.inOrder(variables)) {
        StateSet set = sets[variable];
        parts.add(set == null ? encoding.range(variable) : build(set));
      }
      return encoding.bdd().and(parts.toArray());
    }

    private int build(StateSet set) {
      Integer diagram = built.get(set);
      if (diagram == null) {
        diagram = set.into(encoding);
        built.put(set, diagram);
      }
      return diagram;
    }
  }
}
