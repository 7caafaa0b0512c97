package org.cifmodsynth.core.internal.lint;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.cifmodsynth.cif.model.Event;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.StateVariable;
import org.cifmodsynth.core.internal.reduce.ReductionResult;
import org.cifmodsynth.core.internal.relax.ProblemIndex;
import org.cifmodsynth.core.internal.symbolic.ActionEncoding;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.symbolic.Step;
import org.cifmodsynth.core.internal.util.Digraph;
import org.cifmodsynth.core.internal.util.Ints;
import org.cifmodsynth.core.internal.util.Partition;

/** Finds why each dead event is dead, and which of them are only dead because another is. */
final class DeadEventAnalysis {
  private static final int TICKS_PER_EVENT = 50;

  private final ControlProblem problem;
  private final Environment environment;
  private final List<Action> dead;
  private final Set<Name> forbidden;
  private final Budget budget;
  private final PossibleValues values;
  private final Map<Integer, Ints> invariantsOn = new HashMap<>();
  private final Map<Integer, List<DeadWrite>> deadWrites = new HashMap<>();

  /** A value that the dead event with an index would give to a variable, if it is a constant. */
  private record DeadWrite(int event, OptionalInt value) {}

  /**
   * Takes the dead events.
   *
   * @param forbidden those whose guard is false
   */
  DeadEventAnalysis(
      ReductionResult reduced, List<Action> dead, Set<Name> forbidden, Budget budget) {
    this.dead = dead;
    this.forbidden = forbidden;
    this.budget = budget;
    problem = reduced.problem();
    environment = reduced.decomposition().surroundings().environment();
    for (int index = 0; index < problem.predicates().size(); index++) {
      Clause clause = problem.predicates().get(index).clause();
      if (clause.origin() instanceof Invariant) {
        for (int variable : clause.support()) {
          invariantsOn.computeIfAbsent(variable, unused -> new Ints()).add(index);
        }
      }
    }
    Set<Name> names = new HashSet<>();
    BitSet involved = new BitSet();
    for (Action action : dead) {
      names.add(action.name());
      Arrays.stream(ProblemIndex.variables(action)).forEach(involved::set);
      invariantsAtStake(action)
          .forEach(clause -> Arrays.stream(clause.support()).forEach(involved::set));
    }
    values = new PossibleValues(problem, names, involved);
    for (int index = 0; index < dead.size(); index++) {
      indexWrites(index, dead.get(index));
    }
  }

  private void indexWrites(int index, Action action) {
    for (Action.Party party : action.parties()) {
      for (Action.Move move : party.moves()) {
        // An event that leaves a location that is never reached stands for that location too.
        if (party.automata().length == 1
            && move.source() >= 0
            && !values.has(party.automata()[0], move.source())) {
          deadWrites
              .computeIfAbsent(party.automata()[0], unused -> new ArrayList<>())
              .add(new DeadWrite(index, OptionalInt.of(move.source())));
        }
        for (Action.Assignment assignment : move.assignments()) {
          deadWrites
              .computeIfAbsent(assignment.variable(), unused -> new ArrayList<>())
              .add(new DeadWrite(index, PossibleValues.constant(assignment.value())));
        }
      }
    }
  }

  PossibleValues values() {
    return values;
  }

  /**
   * Returns the events to blame: one list for each set that waits for no dead event outside itself.
   */
  List<List<DeadEvent>> roots() {
    List<DeadEvent> events = new ArrayList<>();
    Ints[] waits = Ints.lists(dead.size());
    for (Action action : dead) {
      DeadEvent event =
          budget
              .attempt(TICKS_PER_EVENT, () -> examine(action))
              .orElseGet(
                  () -> new DeadEvent(action, DeadEvent.Cause.UNKNOWN, List.of(), new int[0]));
      waits[events.size()].addAll(event.awaited());
      events.add(event);
    }
    Digraph graph = new Digraph(waits);
    Partition sets = graph.strongComponents();
    Digraph between = graph.quotient(sets);
    List<List<DeadEvent>> roots = new ArrayList<>();
    for (int set = 0; set < sets.size(); set++) {
      if (between.successors(set).length == 0) {
        List<DeadEvent> members = Arrays.stream(sets.members(set)).mapToObj(events::get).toList();
        DeadEvent.Cause first = Collections.min(members.stream().map(DeadEvent::cause).toList());
        roots.add(members.stream().filter(member -> member.cause() == first).toList());
      }
    }
    return roots;
  }

  private DeadEvent examine(Action action) {
    Event event = Objects.requireNonNull(action.event());
    List<Clause> invariants = invariantsAtStake(action);
    List<Clause> clauses = new ArrayList<>(action.conditions());
    clauses.addAll(action.requirements());
    int guards = clauses.size();
    clauses.addAll(invariants);
    Action all = Action.of(event, action.parties(), clauses, List.of(), action.owner());
    Encoding encoding = ActionEncoding.encoding(problem, List.of(all), environment, budget.work());
    Bdd bdd = encoding.bdd();
    Step edges =
        ActionEncoding.step(
            encoding, Action.of(event, action.parties(), List.of(), List.of(), action.owner()));
    int[] allowed = new int[clauses.size()];
    for (int i = 0; i < allowed.length; i++) {
      int states = encoding.where(clauses.get(i).term());
      allowed[i] = i < guards ? states : bdd.prime(states, edges.written());
    }
    int anywhere = bdd.and(edges.transitions(), encoding.range(all.touches()));
    if (anywhere == Bdd.FALSE) {
      boolean guarded = bdd.meets(Step.guards(encoding, action), encoding.range(all.touches()));
      return new DeadEvent(
          action,
          guarded ? DeadEvent.Cause.OUT_OF_RANGE : DeadEvent.Cause.NO_EDGE,
          List.of(),
          new int[0]);
    }
    DeadEvent.Cause notOffered =
        values.reachSources(action) ? DeadEvent.Cause.NOT_OFFERED : DeadEvent.Cause.UNREACHED;
    int legal = bdd.and(anywhere, encoding.where(invariants));
    if (legal == Bdd.FALSE) {
      return new DeadEvent(action, notOffered, List.of(), awaited(encoding, anywhere));
    }
    int wanted = bdd.and(legal, bdd.and(allowed.clone()));
    if (wanted == Bdd.FALSE) {
      return new DeadEvent(
          action, DeadEvent.Cause.CONTRADICTED, needed(bdd, legal, clauses, allowed), new int[0]);
    }
    if (forbidden.contains(action.name())) {
      return new DeadEvent(action, DeadEvent.Cause.FORBIDDEN, List.of(), new int[0]);
    }
    int reached = bdd.and(values.in(encoding), environment.in(encoding).states(all.touches()));
    int offered = bdd.and(legal, reached);
    if (offered == Bdd.FALSE) {
      return new DeadEvent(action, notOffered, List.of(), awaited(encoding, anywhere));
    }
    return bdd.meets(wanted, reached)
        ? new DeadEvent(action, DeadEvent.Cause.UNKNOWN, List.of(), awaited(encoding, wanted, true))
        : new DeadEvent(
            action,
            DeadEvent.Cause.REFUSED,
            needed(bdd, offered, clauses, allowed),
            awaited(encoding, wanted));
  }

  private List<Clause> invariantsAtStake(Action action) {
    Ints indices = new Ints();
    for (int variable : action.writes()) {
      indices.addAll(invariantsOn.getOrDefault(variable, new Ints()).toArray());
    }
    List<Clause> invariants = new ArrayList<>();
    for (int index : indices.toSet()) {
      invariants.add(problem.predicates().get(index).clause());
    }
    return invariants;
  }

  /**
   * Returns as few of the clauses as leave none of some transitions, the earlier ones by choice.
   */
  private static List<Clause> needed(
      Bdd bdd, int transitions, List<Clause> clauses, int[] allowed) {
    int[] before = new int[allowed.length + 1];
    before[0] = transitions;
    for (int i = 0; i < allowed.length; i++) {
      before[i + 1] = bdd.and(before[i], allowed[i]);
    }
    Deque<Clause> needed = new ArrayDeque<>();
    int later = Bdd.TRUE;
    for (int i = allowed.length - 1; i >= 0; i--) {
      if (bdd.meets(before[i], later)) {
        needed.addFirst(clauses.get(i));
        later = bdd.and(later, allowed[i]);
      }
    }
    return List.copyOf(needed);
  }

  /** Where a value is missing outright, only the events that would give it are awaited. */
  private int[] awaited(Encoding encoding, int wanted) {
    return awaited(encoding, wanted, !encoding.bdd().meets(wanted, values.in(encoding)));
  }

  private int[] awaited(Encoding encoding, int wanted, boolean missingOnly) {
    Bdd bdd = encoding.bdd();
    Ints awaited = new Ints();
    for (int variable : encoding.variables()) {
      for (DeadWrite write : deadWrites.getOrDefault(variable, List.of())) {
        StateVariable declared = problem.variables().get(variable);
        int value = write.value().orElse(0);
        if (write.value().isEmpty()
            || (value >= declared.lower()
                && value <= declared.upper()
                && !(missingOnly && values.has(variable, value))
                && bdd.meets(wanted, encoding.is(variable, value)))) {
          awaited.add(write.event());
        }
      }
    }
    return awaited.toSet();
  }
}
