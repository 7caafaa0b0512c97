package org.cifmodsynth.core.internal.reduce.layered;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.VariableGroups;
import org.cifmodsynth.core.internal.util.Digraph;
import org.cifmodsynth.core.internal.util.Ints;
import org.cifmodsynth.core.internal.util.Partition;

/**
 * The layered dependency graph and its strongly connected components.
 *
 * @param units the blocks, each after all that it reads
 * @param reads the edges between blocks
 * @param readers those edges turned round
 */
public record Blocks(
    VariableGroups vertices, VariableGroups units, Digraph reads, Digraph readers) {
  /** Builds the graph. */
  public static Blocks of(ControlProblem problem) {
    VariableGroups vertices = vertices(problem);
    Digraph graph = vertices.reads();
    Partition components = graph.strongComponents();
    int[] blockOf = new int[problem.variables().size()];
    for (int variable = 0; variable < blockOf.length; variable++) {
      blockOf[variable] = components.groupOf(vertices.variables().groupOf(variable));
    }
    Digraph reads = graph.quotient(components);
    return new Blocks(
        vertices,
        new VariableGroups(problem, new Partition(blockOf, components.size())),
        reads,
        reads.reverse());
  }

  /** Merges the variables that one action writes, or that one conjunct of a predicate reads. */
  public static VariableGroups vertices(ControlProblem problem) {
    Partition.Builder vertices = new Partition.Builder(problem.variables().size());
    BitSet tied = new BitSet();
    for (Action action : problem.actions()) {
      vertices.merge(action.writes());
      if (!action.inert()) {
        tied.set(action.owner());
      }
    }
    for (ControlProblem.Predicate predicate : problem.predicates()) {
      vertices.merge(predicate.clause().support());
      for (int variable : predicate.clause().support()) {
        tied.set(variable);
      }
    }
    // An only location is no state, and would be a vertex with nothing in it.
    // It joins a variable of its automaton, or else what its events change.
    for (int variable = 0; variable < problem.variables().size(); variable++) {
      int automaton = problem.variables().get(variable).automaton();
      if (automaton >= 0 && automaton != variable) {
        adopt(problem, automaton, variable, vertices, tied);
      }
    }
    for (Action action : problem.actions()) {
      for (Action.Party party :
          action.writes().length == 0 ? List.<Action.Party>of() : action.parties()) {
        for (int automaton : party.automata()) {
          adopt(problem, automaton, action.owner(), vertices, tied);
        }
      }
    }
    return new VariableGroups(problem, vertices.build());
  }

  private static void adopt(
      ControlProblem problem,
      int automaton,
      int variable,
      Partition.Builder vertices,
      BitSet tied) {
    if (problem.variables().get(automaton).bits() == 0 && !tied.get(automaton)) {
      tied.set(automaton);
      vertices.merge(automaton, variable);
    }
  }

  /**
   * Tells whether the blocks that read one, directly or not, have at least half as many variables.
   */
  boolean bearsMuch(int block) {
    int missing = (units.variables().members(block).length + 1) / 2;
    Set<Integer> seen = new HashSet<>();
    Ints todo = new Ints();
    todo.add(block);
    while (todo.size() > 0) {
      for (int reader : readers.successors(todo.pop())) {
        if (seen.add(reader)) {
          todo.add(reader);
          missing -= units.variables().members(reader).length;
        }
        if (missing <= 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the number of blocks. */
  public int size() {
    return units.size();
  }
}
