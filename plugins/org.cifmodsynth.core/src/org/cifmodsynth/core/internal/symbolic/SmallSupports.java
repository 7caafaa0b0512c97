package org.cifmodsynth.core.internal.symbolic;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.Term;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * The small sets of variables that are used together inside large actions and terms. As a whole,
 * {@code (a1 and b1) or (a2 and b2) or ...} says nothing about the order, and in a wrong one its
 * diagram is exponential.
 */
final class SmallSupports {
  /** What touches more variables is split. */
  static final int SPRAWLING = 12;

  /** Stands for the variables of any term that has too many. */
  private static final int[] MANY = new int[SPRAWLING + 1];

  private final Set<IntBuffer> found = new LinkedHashSet<>();
  private final Map<Term, int[]> shared = new HashMap<>();

  /** Returns the distinct pieces so far, each ascending. */
  List<int[]> found() {
    List<int[]> pieces = new ArrayList<>(found.size());
    for (IntBuffer piece : found) {
      pieces.add(piece.array());
    }
    return pieces;
  }

  /** Adds what an action writes, alone and with each short condition, and splits the long ones. */
  void split(Action action) {
    add(action.writes());
    for (Action.Party party : action.parties()) {
      for (Action.Move move : party.moves()) {
        int[] read = split(move.guard());
        if (read.length <= SPRAWLING && party.writes().length <= SPRAWLING) {
          add(Ints.union(party.writes(), read));
        }
        for (Action.Assignment assignment : move.assignments()) {
          int[] sources = split(assignment.value());
          if (sources.length <= SPRAWLING) {
            add(Ints.union(new int[] {assignment.variable()}, sources));
          }
        }
      }
    }
    for (List<Clause> clauses : List.of(action.conditions(), action.requirements())) {
      for (Clause clause : clauses) {
        if (clause.support().length > SPRAWLING) {
          split(clause.term());
        } else {
          boolean few = action.writes().length <= SPRAWLING;
          add(few ? Ints.union(action.writes(), clause.support()) : clause.support());
        }
      }
    }
  }

  /** Adds the largest short terms inside a long one. Returns the variables of a short one. */
  int[] split(Term term) {
    if (term.op() == Term.Op.VARIABLE || term.op() == Term.Op.IS) {
      return new int[] {term.variable()};
    }
    int[] known = shared.get(term);
    if (known != null) {
      return known;
    }
    int[][] operands = new int[term.arity()][];
    boolean many = false;
    for (int i = 0; i < operands.length; i++) {
      operands[i] = split(term.operand(i));
      many |= operands[i].length > SPRAWLING;
    }
    int[] variables = many ? MANY : Ints.union(operands);
    for (int i = 0; i < operands.length && variables.length > SPRAWLING; i++) {
      add(operands[i]);
    }
    if (term.op() == Term.Op.SHARED) {
      shared.put(term, variables);
    }
    return variables;
  }

  private void add(int[] piece) {
    if (piece.length > 1 && piece.length <= SPRAWLING) {
      found.add(IntBuffer.wrap(piece));
    }
  }
}
