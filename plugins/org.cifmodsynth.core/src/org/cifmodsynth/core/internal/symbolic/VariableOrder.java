package org.cifmodsynth.core.internal.symbolic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cifmodsynth.core.internal.bdd.IntMap;
import org.cifmodsynth.core.internal.order.Hypergraph;
import org.cifmodsynth.core.internal.order.LinearArrangement;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Orders the variables that some actions touch. Those of the part are arranged so that what is used
 * together stands close. One from outside follows the variable that it is first read after, with
 * the rest of its group.
 */
public final class VariableOrder {
  private final Part part;
  private final List<Action> actions;

  private VariableOrder(Part part, List<Action> actions) {
    this.part = part;
    this.actions = actions;
  }

  /**
   * Returns the layout for an {@link Encoding} of a part's variables and of what some actions
   * touch.
   */
  public static List<int[]> of(Part part, List<Action> actions, Environment environment) {
    VariableOrder order = new VariableOrder(part, actions);
    return Interleaving.of(part, actions, order.withOutside(order.inside(), environment));
  }

  /** Returns the groups of a layout that some actions and a part's predicates use together. */
  public static Hypergraph uses(Part part, List<Action> actions, List<int[]> layout) {
    IntMap groupOf = new IntMap();
    for (int group = 0; group < layout.size(); group++) {
      for (int variable : layout.get(group)) {
        if (part.problem().variables().get(variable).bits() > 0) {
          groupOf.put(variable + 1, group);
        }
      }
    }
    Hypergraph.Builder graph = new Hypergraph.Builder(layout.size());
    SmallSupports pieces = new SmallSupports();
    for (Action action : actions) {
      int[] touched = groups(groupOf, action.touches());
      graph.add(touched);
      if (touched.length > SmallSupports.SPRAWLING) {
        pieces.split(action);
      }
    }
    List<Clause> clauses = new ArrayList<>(part.goals());
    for (ControlProblem.Predicate predicate : part.predicates()) {
      clauses.add(predicate.clause());
    }
    for (Clause clause : clauses) {
      graph.add(groups(groupOf, clause.support()));
      if (clause.support().length > SmallSupports.SPRAWLING) {
        pieces.split(clause.term());
      }
    }
    for (int[] piece : pieces.found()) {
      graph.add(groups(groupOf, piece));
    }
    return graph.build();
  }

  private static int[] groups(IntMap groupOf, int[] variables) {
    Ints groups = new Ints();
    for (int variable : variables) {
      if (groupOf.get(variable + 1) != IntMap.ABSENT) {
        groups.add(groupOf.get(variable + 1));
      }
    }
    return groups.toSet();
  }

  /** Arranges the variables of the part. Those without bits come last. */
  private int[] inside() {
    if (part.variables().length <= 2) {
      return part.variables();
    }
    List<int[]> singles = new ArrayList<>();
    Ints bits = new Ints();
    Ints constant = new Ints();
    for (int variable : part.variables()) {
      int width = Encoding.bits(part.problem().variables().get(variable));
      if (width == 0) {
        constant.add(variable);
      } else {
        singles.add(new int[] {variable});
        bits.add(width);
      }
    }
    Ints order = new Ints();
    for (int index : new LinearArrangement(uses(part, actions, singles), bits.toArray()).best()) {
      order.addAll(singles.get(index));
    }
    order.addAll(constant.toArray());
    return order.toArray();
  }

  private int[] withOutside(int[] inside, Environment environment) {
    // Outside variables by the variable that they follow; -1 stands for the end.
    Map<Integer, Ints> followers = new HashMap<>();
    Set<Integer> read = new HashSet<>();
    for (Action action : actions) {
      if (!part.hasAll(action.reads()) || !part.hasAll(action.writes())) {
        Ints touched = new Ints();
        touched.addAll(action.writes());
        action.addReads(touched);
        follow(touched, read, followers);
      }
    }
    for (Clause goal : part.goals()) {
      Ints touched = new Ints();
      goal.term().addReads(touched);
      follow(touched, read, followers);
    }
    Ints order = new Ints();
    for (int i = 0; i <= inside.length; i++) {
      int anchor = i < inside.length ? inside[i] : -1;
      if (anchor >= 0) {
        order.add(anchor);
      }
      Ints following = followers.get(anchor);
      for (int k = 0; following != null && k < following.size(); k++) {
        placeGroup(following.get(k), environment, read, order);
      }
    }
    return order.toArray();
  }

  private void follow(Ints touched, Set<Integer> read, Map<Integer, Ints> followers) {
    int anchor = -1;
    for (int variable : touched.toArray()) {
      if (part.has(variable)) {
        anchor = variable;
      } else if (read.add(variable)) {
        followers.putIfAbsent(anchor, new Ints());
        Objects.requireNonNull(followers.get(anchor)).add(variable);
      }
    }
  }

  private static void placeGroup(
      int variable, Environment environment, Set<Integer> unplaced, Ints order) {
    if (unplaced.contains(variable)) {
      StateSet group = environment.of(variable);
      for (int member : group == null ? new int[] {variable} : group.variables()) {
        if (unplaced.remove(member)) {
          order.add(member);
        }
      }
    }
  }
}
