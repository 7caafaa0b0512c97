package org.cifmodsynth.core.internal.symbolic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.cif.model.Type;
import org.cifmodsynth.core.internal.bdd.IntMap;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.problem.StateVariable;
import org.cifmodsynth.core.internal.problem.Term;
import org.cifmodsynth.core.internal.util.Ints;
import org.cifmodsynth.core.internal.util.Partition;

/**
 * Decides which integers get their bits interleaved. One after the other, a diagram must remember
 * the whole of each integer that a later one is compared with. Interleaved, it must remember about
 * one bit for each integer of the group. The smaller memory wins.
 */
final class Interleaving {
  /** An integer with fewer bits is left alone. */
  private static final int NARROW = 3;

  /** Fewer bits are cheap to remember. Integers this wide are tied just by changing together. */
  private static final int WIDE = 6;

  /** More bits cannot be remembered, however many integers there are. */
  private static final int TOO_WIDE = 12;

  private static final int NONE = IntMap.ABSENT;

  private final Part part;
  private final int[] order;

  /** The place of each integer that is not narrow, whose number is raised by one for a key. */
  private final IntMap places = new IntMap();

  /** The place of each location, by its automaton's number plus two; inputs have number -1. */
  private final IntMap locations = new IntMap();

  /** For each place, the last one that it is compared with. */
  private final int[] neededUntil;

  private final Partition.Builder together;
  private final Map<Term, Integer> shared = new HashMap<>();

  private Interleaving(Part part, int[] order) {
    this.part = part;
    this.order = order;
    neededUntil = new int[order.length];
    together = new Partition.Builder(order.length);
    for (int place = 0; place < order.length; place++) {
      StateVariable variable = part.problem().variables().get(order[place]);
      if (variable.type() instanceof Type.Range && bits(place) >= NARROW) {
        places.put(order[place] + 1, place);
      } else if (variable.type() == null) {
        locations.put(variable.automaton() + 2, place);
      }
    }
  }

  /**
   * Turns an order into a layout. A group stands where its first variable did, or above the
   * locations of its automata: a diagram would have to remember each of those all through the
   * group.
   */
  static List<int[]> of(Part part, List<Action> actions, int[] order) {
    Interleaving interleaving = new Interleaving(part, order);
    if (interleaving.places.size() > 1) {
      for (Action action : actions) {
        interleaving.read(action);
      }
      for (ControlProblem.Predicate predicate : part.predicates()) {
        interleaving.read(List.of(predicate.clause()));
      }
      interleaving.read(part.goals());
    }
    return interleaving.layout();
  }

  private int bits(int place) {
    return Encoding.bits(part.problem().variables().get(order[place]));
  }

  private void read(Action action) {
    for (Action.Party party : action.parties()) {
      for (Action.Move move : party.moves()) {
        flow(move.guard());
        for (Action.Assignment assignment : move.assignments()) {
          compare(places.get(assignment.variable() + 1), flow(assignment.value()));
        }
      }
    }
    read(action.conditions());
    read(action.requirements());
    Ints wide = new Ints();
    for (int variable : action.writes()) {
      int place = places.get(variable + 1);
      if (place != NONE && bits(place) >= WIDE) {
        wide.add(place);
      }
    }
    together.merge(wide.toArray());
  }

  private void read(List<Clause> clauses) {
    for (Clause clause : clauses) {
      flow(clause.term());
    }
  }

  /** Notes the comparisons in a term, and returns the place of an integer that its value has. */
  private int flow(Term term) {
    return switch (term.op()) {
      case NUMBER, IS -> NONE;
      case VARIABLE -> places.get(term.variable() + 1);
      case SHARED -> {
        Integer known = shared.get(term);
        if (known == null) {
          known = flow(term.operand(0));
          shared.put(term, known);
        }
        yield known;
      }
      case ADD, SUBTRACT, MULTIPLY, DIV, MOD ->
          compare(flow(term.operand(0)), flow(term.operand(1)));
      case IF -> {
        flow(term.operand(0));
        yield compare(flow(term.operand(1)), flow(term.operand(2)));
      }
      case EQUAL, LESS, NOT, AND, OR -> {
        int last = NONE;
        for (int i = 0; i < term.arity(); i++) {
          last = compare(last, flow(term.operand(i)));
        }
        yield NONE;
      }
    };
  }

  private int compare(int a, int b) {
    if (a != NONE && b != NONE && a != b) {
      together.merge(a, b);
      neededUntil[Math.min(a, b)] = Math.max(neededUntil[Math.min(a, b)], Math.max(a, b));
    }
    return b == NONE ? a : b;
  }

  private List<int[]> layout() {
    Partition groups = together.build();
    int[][] rows = new int[order.length][];
    boolean[] interleaved = new boolean[order.length];
    int[] forgotten = new int[order.length];
    for (int group = 0; group < groups.size(); group++) {
      int[] members = groups.members(group);
      if (members.length > 1 && pays(members, forgotten)) {
        int[] variables = new int[members.length];
        int top = members[0];
        for (int i = 0; i < members.length; i++) {
          variables[i] = order[members[i]];
          interleaved[members[i]] = true;
          int owner = locations.get(part.problem().variables().get(variables[i]).automaton() + 2);
          top = owner != NONE && rows[owner] == null ? Math.min(top, owner) : top;
        }
        rows[top] = variables;
      }
    }
    List<int[]> layout = new ArrayList<>(order.length);
    for (int place = 0; place < order.length; place++) {
      if (rows[place] != null) {
        layout.add(rows[place]);
      }
      if (!interleaved[place]) {
        layout.add(new int[] {order[place]});
      }
    }
    return layout;
  }

  /** Weighs a group. The array has room for the bits that can be forgotten at each place. */
  private boolean pays(int[] members, int[] forgotten) {
    int remembered = 0;
    int most = 0;
    for (int place : members) {
      remembered -= forgotten[place];
      if (neededUntil[place] > place) {
        remembered += bits(place);
        forgotten[neededUntil[place]] += bits(place);
      }
      most = Math.max(most, Math.max(remembered, bits(place)));
    }
    return most >= WIDE && most > Math.min(members.length, TOO_WIDE);
  }
}
