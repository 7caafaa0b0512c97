package org.cifmodsynth.core.internal.reduce.layered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.core.Reason;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.StateWording;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.util.Ints;

/** Says where a faulty block or class goes wrong. The words are found only when someone asks. */
final class FaultDiagnosis {
  /** Enough to find where a small part ends up; for a large one, any blocking state will do. */
  private static final long BUDGET = 300_000;

  private static final int MOST_TRIES = 16;

  private final Behaviour behaviour;
  private final SymbolicPart symbolic;
  private final Encoding encoding;
  private final Bdd bdd;
  private final ControlProblem problem;

  FaultDiagnosis(Behaviour behaviour) {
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
    Action action = behaviour.steps().get(index).action();
    int state = behaviour.oneBadState(index);
    Clause broken = symbolic.brokenBy(action, state);
    int[] touched = Ints.union(action.touches(), broken == null ? new int[0] : broken.support());
    int[] values = encoding.pick(state, touched);
    ControlProblem whole = problem;
    return () -> {
      String where = StateWording.describe(whole, touched, values);
      String subject =
          (action.input() ? "a change of input '" : "uncontrollable event '")
              + action.name()
              + "' can ";
      String harm =
          broken == null ? "assign a value out of range" : "break " + quote(whole, broken);
      return new Reason(
          Reason.Cause.BAD_STATE,
          broken == null ? action.position() : broken.position(),
          subject + harm + (where.isEmpty() ? "" : ", in a reachable state with " + where),
          List.of(),
          broken == null ? List.of() : requirements(whole, List.of(broken)));
    };
  }

  private static String quote(ControlProblem problem, Clause clause) {
    Requirement requirement = problem.requirements().get(clause.requirement());
    return (requirement.automaton() ? "requirement '" : "'") + requirement.text() + "'";
  }

  private List<Supplier<Reason>> blocking() {
    int blocking = bdd.minus(behaviour.reachable(), behaviour.coreachable());
    int stuck = blocking;
    List<Clause> cycle = List.of();
    List<Clause> direct = List.of();
    long explored = bdd.work().steps();
    try {
      bdd.work().allow(BUDGET);
      stuck = behaviour.trap(stuck);
      int[] waiting = unmarked(stuck).support();
      WaitGraph always = new WaitGraph(behaviour, stuck, true);
      direct = always.of(waiting);
      cycle = always.cycleNear(waiting);
      if (cycle.isEmpty() && direct.isEmpty()) {
        cycle = new WaitGraph(behaviour, stuck, false).cycleNear(waiting);
      }
    } catch (Work.Exhausted e) {
      // Any blocking state is a true witness, only a less telling one.
    } finally {
      bdd.work().allow(Work.UNLIMITED);
    }
    List<Supplier<Reason>> reasons = new ArrayList<>();
    if (!cycle.isEmpty()) {
      reasons.add(cycle(problem, cycle));
    }
    reasons.add(blockingState(stuck, direct, cycle));
    if (!cycle.isEmpty()) {
      try {
        bdd.work().allow(Math.min(BUDGET, Math.max(BUDGET / 6, explored)));
        moreCycles(bdd.minus(blocking, alike(stuck, cycle)), cycle, reasons);
      } catch (Work.Exhausted e) {
        // The cycles found so far stand.
      } finally {
        bdd.work().allow(Work.UNLIMITED);
      }
    }
    return reasons;
  }

  /** Adds the cycles in other blocking states that share no requirement with an earlier one. */
  private void moreCycles(int blocking, List<Clause> first, List<Supplier<Reason>> reasons) {
    Set<Integer> told = new HashSet<>();
    first.forEach(clause -> told.add(clause.requirement()));
    int rest = blocking;
    for (int tries = 0; tries < MOST_TRIES && rest != Bdd.FALSE; tries++) {
      int stuck = endWithin(rest);
      List<Clause> cycle =
          new WaitGraph(behaviour, stuck, true).cycleNear(unmarked(stuck).support());
      if (!cycle.isEmpty() && cycle.stream().noneMatch(each -> told.contains(each.requirement()))) {
        cycle.forEach(clause -> told.add(clause.requirement()));
        reasons.add(cycle(problem, cycle));
        reasons.add(blockingState(stuck, List.of(), cycle));
      }
      rest =
          bdd.minus(rest, cycle.isEmpty() ? behaviour.backward(stuck, rest) : alike(stuck, cycle));
    }
  }

  /**
   * Returns a strongly connected part of a set from which no transition leads to the rest of it.
   */
  private int endWithin(int states) {
    int beyond = states;
    while (true) {
      int state = symbolic.oneOf(beyond);
      int ahead = behaviour.forward(state, states);
      beyond = bdd.minus(ahead, behaviour.backward(state, ahead));
      if (beyond == Bdd.FALSE) {
        return ahead;
      }
    }
  }

  /**
   * Returns the states that agree with some of a set on all that the requirements of a cycle read.
   */
  private int alike(int states, List<Clause> cycle) {
    int[] read = Ints.union(cycle.stream().map(Clause::support).toArray(int[][]::new));
    int[] others =
        Arrays.stream(symbolic.part().variables()).filter(each -> !Ints.has(read, each)).toArray();
    return bdd.exists(states, encoding.cube(others));
  }

  /**
   * Returns a marker predicate that no state of a set satisfies, or else one that rules out the
   * last.
   */
  private Clause unmarked(int states) {
    for (ControlProblem.Predicate predicate : symbolic.part().predicates()) {
      if (predicate.role() == ControlProblem.Role.MARKED
          && !bdd.meets(states, encoding.where(predicate.clause().term()))) {
        return predicate.clause();
      }
    }
    return culprit(states, true);
  }

  private Supplier<Reason> blockingState(int stuck, List<Clause> direct, List<Clause> cycle) {
    Clause unmarked = unmarked(stuck);
    Ints shown = new Ints();
    shown.addAll(unmarked.support());
    for (Clause clause : cycle.isEmpty() ? direct : cycle) {
      for (int variable : clause.support()) {
        if (symbolic.part().has(variable)) {
          shown.add(variable);
        }
      }
    }
    int[] variables = shown.toSet();
    int[] values = encoding.pick(stuck, variables);
    boolean anyMarked = behaviour.coreachable() != Bdd.FALSE;
    ControlProblem whole = problem;
    return () -> {
      String where = StateWording.describe(whole, variables, values);
      String message =
          anyMarked
              ? "no marked state can be reached from a reachable state"
                  + (where.isEmpty() ? "" : " with " + where)
              : "no marked state can be reached at all";
      return new Reason(
          Reason.Cause.BLOCKING,
          unmarked.position(),
          message,
          cycle.isEmpty() ? notes(whole, direct, " stops the way out") : List.of(),
          requirements(whole, cycle.isEmpty() ? direct : List.of()));
    };
  }

  private static Supplier<Reason> cycle(ControlProblem problem, List<Clause> cycle) {
    return () ->
        new Reason(
            Reason.Cause.CYCLE,
            cycle.get(0).position(),
            cycle.size() == 1
                ? "this requirement waits for a state of the part that it restricts"
                : "these " + cycle.size() + " requirements wait for each other",
            notes(problem, cycle, ""),
            requirements(problem, cycle));
  }

  private static List<Requirement> requirements(ControlProblem problem, List<Clause> clauses) {
    return clauses.stream().map(each -> problem.requirements().get(each.requirement())).toList();
  }

  private static List<Diagnostic.Note> notes(
      ControlProblem problem, List<Clause> clauses, String remark) {
    return clauses.stream()
        .map(clause -> new Diagnostic.Note(clause.position(), quote(problem, clause) + remark))
        .toList();
  }
}
