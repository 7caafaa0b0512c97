package org.cifmodsynth.core.internal.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cifmodsynth.cif.model.Type;
import org.cifmodsynth.core.internal.bdd.IntMap;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.problem.StateVariable;
import org.cifmodsynth.core.internal.util.Ints;
import org.cifmodsynth.core.internal.util.Partition;

/**
 * Orders the variables that some actions touch. Those of the part are arranged so that what is used
 * together stands close. One from outside follows the variable that it is first read after, with
 * the rest of its group.
 */
public final class VariableOrder {
  /**
   * Integers of this many bits that are used together are interleaved, or comparing them blows up.
   */
  private static final int WIDE = 6;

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
    return order.interleave(order.withOutside(order.inside(), environment));
  }

  private int[] inside() {
    int[] variables = part.variables();
    if (variables.length <= 2) {
      return variables;
    }
    Hypergraph.Builder graph = new Hypergraph.Builder(variables.length);
    for (Action action : actions) {
      graph.add(local(action.touches()));
    }
    for (ControlProblem.Predicate predicate : part.predicates()) {
      graph.add(local(predicate.clause().support()));
    }
    for (Clause goal : part.goals()) {
      graph.add(local(goal.support()));
    }
    int[] bits = new int[variables.length];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = Encoding.bits(part.problem().variables().get(variables[i]));
    }
    int[] order = new LinearArrangement(graph.build(), bits).best();
    for (int i = 0; i < order.length; i++) {
      order[i] = variables[order[i]];
    }
    return order;
  }

  private int[] local(int[] variables) {
    Ints indices = new Ints();
    for (int variable : variables) {
      int index = Arrays.binarySearch(part.variables(), variable);
      if (index >= 0 && part.problem().variables().get(variable).bits() > 0) {
        indices.add(index);
      }
    }
    return indices.toSet();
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

  private List<int[]> interleave(int[] order) {
    IntMap wide = new IntMap();
    for (int i = 0; i < order.length; i++) {
      StateVariable variable = part.problem().variables().get(order[i]);
      if (variable.type() instanceof Type.Range && Encoding.bits(variable) >= WIDE) {
        wide.put(order[i] + 1, i);
      }
    }
    Partition.Builder together = new Partition.Builder(order.length);
    if (wide.size() > 1) {
      for (Action action : actions) {
        together.merge(placesOf(wide, action.touches()));
      }
      for (ControlProblem.Predicate predicate : part.predicates()) {
        together.merge(placesOf(wide, predicate.clause().support()));
      }
      for (Clause goal : part.goals()) {
        together.merge(placesOf(wide, goal.support()));
      }
    }
    Partition groups = together.build();
    List<int[]> layout = new ArrayList<>(groups.size());
    for (int group = 0; group < groups.size(); group++) {
      int[] members = groups.members(group).clone();
      for (int i = 0; i < members.length; i++) {
        members[i] = order[members[i]];
      }
      layout.add(members);
    }
    return layout;
  }

  private static int[] placesOf(IntMap wide, int[] variables) {
    Ints places = new Ints();
    for (int variable : variables) {
      if (wide.get(variable + 1) != IntMap.ABSENT) {
        places.add(wide.get(variable + 1));
      }
    }
    return places.toArray();
  }
}
