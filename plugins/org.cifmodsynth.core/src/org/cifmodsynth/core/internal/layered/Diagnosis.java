package org.cifmodsynth.core.internal.layered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.core.Reason;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.bdd.Work;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.reduce.Dependencies;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.States;
import org.cifmodsynth.core.internal.symbolic.Step;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.util.Digraph;
import org.cifmodsynth.core.internal.util.Ints;
import org.cifmodsynth.core.internal.util.Partition;

/** Says where a faulty block or class goes wrong. The words are found only when someone asks. */
final class Diagnosis {
  /** Enough to find where a small part ends up; for a large one, any blocking state will do. */
  private static final long TRAP_BUDGET = 200_000;

  private final Behaviour behaviour;
  private final SymbolicPart symbolic;
  private final Encoding encoding;
  private final Bdd bdd;
  private final ControlProblem problem;

  Diagnosis(Behaviour behaviour) {
    this.behaviour = behaviour;
    symbolic = behaviour.part();
    encoding = symbolic.encoding();
    bdd = symbolic.bdd();
    problem = symbolic.part().problem();
    bdd.work().allow(Work.UNLIMITED);
  }

  /** Takes a step that makes a reachable state bad, or -1 if none does. */
  List<Supplier<Reason>> reasons(int badStep) {
    if (symbolic.initial() == Bdd.FALSE) {
      Reason reason =
          new Reason(
              Reason.Cause.BLOCKING,
              culprit(encoding.range(symbolic.part().variables()), false).position(),
              "there is no initial state that satisfies this and the other initial predicates and state invariants",
              List.of());
      return List.of(() -> reason);
    }
    return badStep >= 0 ? List.of(badState(badStep)) : blocking();
  }

  /**
   * Returns the first marker predicate, or else other predicate, with which no state of a set is
   * left.
   */
  private Clause culprit(int states, boolean marking) {
    int left = states;
    for (ControlProblem.Predicate predicate : symbolic.part().predicates()) {
      if ((predicate.role() == ControlProblem.Role.MARKED) == marking) {
        left = bdd.and(left, encoding.where(predicate.clause().term()));
        if (left == Bdd.FALSE) {
          return predicate.clause();
        }
      }
    }
    throw new IllegalStateException("the predicates leave a state");
  }

  private Supplier<Reason> badState(int index) {
    Step step = behaviour.steps().get(index);
    Action action = step.action();
    int bad = bdd.and(bdd.and(behaviour.reachable(), behaviour.around(action)), step.bad());
    int[] touched = action.touches();
    int[] values = encoding.pick(bad, touched);
    Clause broken =
        symbolic.brokenBy(
            action, encoding.state(encoding.variables(), encoding.pick(bad, encoding.variables())));
    ControlProblem whole = problem;
    return () -> {
      String state = States.describe(whole, touched, values);
      String subject =
          (action.input() ? "a change of input '" : "uncontrollable event '")
              + action.name()
              + "' can ";
      String harm =
          broken == null ? "assign a value out of range" : "break " + quote(whole, broken);
      return new Reason(
          Reason.Cause.BAD_STATE,
          broken == null ? action.position() : broken.position(),
          subject + harm + (state.isEmpty() ? "" : ", in a reachable state with " + state),
          List.of());
    };
  }

  private static String quote(ControlProblem problem, Clause clause) {
    Requirement requirement = problem.requirements().get(clause.requirement());
    return (requirement.automaton() ? "requirement '" : "'") + requirement.text() + "'";
  }

  private List<Supplier<Reason>> blocking() {
    int stuck = bdd.minus(behaviour.reachable(), behaviour.coreachable());
    try {
      bdd.work().allow(TRAP_BUDGET);
      stuck = behaviour.trap(stuck);
    } catch (Work.Exhausted e) {
      // Any blocking state is a true witness, only a less telling one.
    } finally {
      bdd.work().allow(Work.UNLIMITED);
    }
    int state = symbolic.oneOf(stuck);
    Clause unmarked = culprit(state, true);
    Map<Integer, Clause> waits = waits(state);
    Ints shown = new Ints();
    shown.addAll(unmarked.support());
    boolean cyclic = false;
    for (Clause clause : waits.values()) {
      for (int variable : clause.support()) {
        if (symbolic.part().has(variable)) {
          shown.add(variable);
          cyclic = true;
        }
      }
    }
    int[] variables = shown.toSet();
    int[] values = encoding.pick(state, variables);
    List<Clause> cycle = cyclic ? cycle(state) : List.of();
    for (Clause clause : cycle) {
      waits.remove(clause.requirement());
    }
    List<Clause> others = List.copyOf(waits.values());
    boolean anyMarked = behaviour.coreachable() != Bdd.FALSE;
    ControlProblem whole = problem;
    Supplier<Reason> blocking =
        () -> {
          String where = States.describe(whole, variables, values);
          String message =
              anyMarked
                  ? "no marked state can be reached from a reachable state"
                      + (where.isEmpty() ? "" : " with " + where)
                  : "no marked state can be reached at all";
          return new Reason(
              Reason.Cause.BLOCKING,
              unmarked.position(),
              message,
              notes(whole, others, " stops an event in that state"));
        };

    if (cycle.isEmpty()) {
      return List.of(blocking);
    }
    return List.of(
        () ->
            new Reason(
                Reason.Cause.CYCLE,
                cycle.get(0).position(),
                cycle.size() == 1
                    ? "this requirement waits for a state of the part that it restricts"
                    : "these " + cycle.size() + " requirements wait for each other",
                notes(whole, cycle, "")),
        blocking);
  }

  private static List<Diagnostic.Note> notes(
      ControlProblem problem, List<Clause> clauses, String remark) {
    return clauses.stream()
        .map(clause -> new Diagnostic.Note(clause.position(), quote(problem, clause) + remark))
        .toList();
  }

  /** Returns the requirements that stop, in a state, an action that the plant could do. */
  private Map<Integer, Clause> waits(int state) {
    Map<Integer, Clause> waits = new TreeMap<>();
    for (Step step : behaviour.steps()) {
      for (Clause clause : stopping(step.action(), state)) {
        waits.put(clause.requirement(), clause);
      }
    }
    return waits;
  }

  private List<Clause> stopping(Action action, int state) {
    List<Clause> stopping = new ArrayList<>();
    if (!action.requirements().isEmpty()) {
      int possible =
          bdd.and(bdd.and(Step.guards(encoding, action), behaviour.around(action)), state);
      for (Clause clause : action.requirements()) {
        if (possible != Bdd.FALSE && !bdd.meets(possible, encoding.where(clause.term()))) {
          stopping.add(clause);
        }
      }
    }
    return stopping;
  }

  /**
   * Returns stopping requirements that each read a variable which only a stopped action would
   * change.
   */
  private List<Clause> cycle(int state) {
    int[] variables = symbolic.part().variables();
    List<Clause> clauses = new ArrayList<>();
    List<Ints> edges = new ArrayList<>(List.of(Ints.lists(variables.length)));
    for (Step step : behaviour.steps()) {
      for (Clause clause : stopping(step.action(), state)) {
        for (int written : step.action().writes()) {
          edges.get(Arrays.binarySearch(variables, written)).add(edges.size());
        }
        Ints reads = new Ints();
        for (int variable : clause.support()) {
          if (symbolic.part().has(variable)) {
            reads.add(Arrays.binarySearch(variables, variable));
          }
        }
        edges.add(reads);
        clauses.add(clause);
      }
    }
    Partition cycles = Dependencies.cycles(new Digraph(edges.toArray(new Ints[0])));
    Map<Integer, Clause> found = new TreeMap<>();
    for (int vertex : cycles.size() == 0 ? new int[0] : cycles.members(0)) {
      if (vertex >= variables.length) {
        found.put(
            clauses.get(vertex - variables.length).requirement(),
            clauses.get(vertex - variables.length));
      }
    }
    return List.copyOf(found.values());
  }
}
