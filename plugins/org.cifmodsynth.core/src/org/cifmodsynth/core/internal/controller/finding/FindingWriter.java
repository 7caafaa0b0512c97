package org.cifmodsynth.core.internal.controller.finding;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.core.Trace;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.controller.system.CheckedSystem;
import org.cifmodsynth.core.internal.controller.system.EncodedActions;
import org.cifmodsynth.core.internal.controller.system.ExploredSystem;
import org.cifmodsynth.core.internal.controller.system.Firing;
import org.cifmodsynth.core.internal.controller.system.StateLookup;
import org.cifmodsynth.core.internal.controller.system.Valuation;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.StateVariable;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.StateWording;
import org.cifmodsynth.core.internal.trace.RunTarget;
import org.cifmodsynth.core.internal.trace.Tracer;
import org.cifmodsynth.core.internal.util.Ints;
import org.cifmodsynth.core.internal.util.ShortList;

/** Words the parts that all findings of one check have. */
public final class FindingWriter {
  private static final int MAX_NAMED = 6;

  /** All traces but the first share this part of the budget. */
  private static final int TRACE_SHARE = 32;

  private final CheckedSystem system;
  private final ControlProblem problem;
  private final Tracer tracer;
  private long spare;
  private boolean first = true;

  public FindingWriter(ExploredSystem explored) {
    system = explored.system();
    tracer = explored.tracer();
    problem = system.problem();
    spare = system.ticks() / TRACE_SHARE;
  }

  /**
   * Returns a run to a state that agrees with a reachable one on some variables; or nothing if that
   * takes too much work. It is to be called outside the budget of any question.
   *
   * @param important those that a short account shows
   */
  public Optional<Trace> trace(PartialState state, int[] important) {
    if (!first && spare <= 0) {
      return Optional.empty();
    }
    Budget budget = system.budget();
    RunTarget target =
        new RunTarget(
            state.variables(),
            part ->
                RunTarget.Sets.anyWayTo(part.encoding().state(state.variables(), state.values())));
    long before = budget.used();
    Optional<Optional<Trace>> trace =
        budget.attempt(
            first ? system.ticks() : spare,
            () ->
                tracer.extend(system.cones().newRun(), target).run().map(r -> r.trace(important)));
    spare -= first ? 0 : 1 + budget.used() - before;
    first = false;
    return trace.orElse(Optional.empty());
  }

  /**
   * Returns the variables whose values let the transitions of a run happen, and those it writes.
   */
  public int[] reasons(Valuation start, List<Firing> run) {
    Set<Action> distinct = new LinkedHashSet<>();
    for (Firing firing : run) {
      distinct.add(firing.action());
    }
    List<Action> actions = new ArrayList<>(distinct);
    EncodedActions encoded = system.encode(actions, List.of(), system.anything());
    Encoding encoding = encoded.encoding();
    Bdd bdd = encoded.bdd();
    Valuation state = start.fork();
    Ints needed = new Ints();
    for (Firing firing : run) {
      int[] writes = firing.action().writes();
      int target = encoding.state(writes, firing.values());
      int sources = encoded.before(actions.indexOf(firing.action()), target, Bdd.TRUE);
      for (int variable : encoding.support(sources)) {
        // A variable is dropped if the transition is possible for each of its values.
        int cube = encoding.cube(new int[] {variable});
        int always = bdd.not(bdd.andExists(encoding.range(variable), bdd.not(sources), cube));
        if (new StateLookup(encoding, always).has(state)) {
          sources = always;
        } else {
          needed.add(variable);
        }
      }
      needed.addAll(writes);
      state.take(firing);
    }
    return needed.toSet();
  }

  /** Words the transitions of a run. */
  public List<Trace.Step> steps(Valuation start, List<Firing> run) {
    Valuation state = start.fork();
    List<Trace.Step> steps = new ArrayList<>();
    for (Firing firing : run) {
      Action action = firing.action();
      int[] before = state.of(action.writes());
      state.take(firing);
      Ints changed = new Ints();
      for (int i = 0; i < before.length; i++) {
        if (before[i] != firing.values()[i]) {
          changed.add(action.writes()[i]);
        }
      }
      steps.add(
          new Trace.Step(
              action.name(),
              action.controllable(),
              values(PartialState.of(state, changed.toArray()))));
    }
    return List.copyOf(steps);
  }

  /** Words the values of those variables that have a choice. */
  public List<Trace.Value> values(PartialState state) {
    List<Trace.Value> values = new ArrayList<>();
    for (int i = 0; i < state.variables().length; i++) {
      int variable = state.variables()[i];
      StateVariable declared = problem.variables().get(variable);
      if (declared.bits() > 0) {
        String text = StateWording.value(problem, variable, state.values()[i]);
        values.add(new Trace.Value(declared.name(), text, true));
      }
    }
    return List.copyOf(values);
  }

  /** Returns a list such as {@code gate.open, tank.level = 3}, which may be empty. */
  public String describe(PartialState state) {
    return StateWording.describe(problem, state.variables(), state.values());
  }

  /** Returns the requirements on some events that stand in a file, and that pass a test. */
  public List<Requirement> requirements(Collection<Action> events, Predicate<Clause> test) {
    Set<Requirement> found = new LinkedHashSet<>();
    for (Action event : events) {
      List<Clause> clauses = new ArrayList<>(event.requirements());
      for (ControlProblem.Predicate invariant : system.predicatesOn(event.writes(), false)) {
        clauses.add(invariant.clause());
      }
      for (Clause clause : clauses) {
        if (clause.requirement() >= 0 && clause.position().line() > 0 && test.test(clause)) {
          found.add(problem.requirements().get(clause.requirement()));
        }
      }
    }
    // A line on several of the events, such as a common enabling condition, is seldom the fault.
    Map<Position, Integer> uses = new HashMap<>();
    for (Requirement requirement : found) {
      uses.merge(requirement.position(), 1, Integer::sum);
    }
    List<Requirement> sorted = new ArrayList<>(found);
    sorted.sort(Comparator.comparing(requirement -> uses.getOrDefault(requirement.position(), 0)));
    return List.copyOf(sorted);
  }

  /** Returns the automata that some events are most about. */
  public List<Name> automata(Collection<Action> events) {
    Set<Name> names = new LinkedHashSet<>();
    for (Action event : events) {
      names.add(automaton(event));
    }
    return List.copyOf(names);
  }

  /**
   * Returns the automaton that an event is most about: if there is one, a plant that it changes.
   */
  public Name automaton(Action event) {
    Name best = event.name();
    int bestRank = -1;
    for (Action.Party party : event.parties()) {
      for (int index : party.automata()) {
        Automaton automaton = problem.model().automata().get(index);
        int rank = (automaton.kind() == Kind.PLANT ? 2 : 0) + (party.writes().length > 0 ? 1 : 0);
        if (rank > bestRank) {
          best = automaton.name();
          bestRank = rank;
        }
      }
    }
    return best;
  }

  /** Returns the line to start with: that of the first requirement, or else an edge of an event. */
  public static Position position(List<Requirement> requirements, Action event) {
    if (!requirements.isEmpty()) {
      return requirements.get(0).position();
    }
    for (Action.Party party : event.parties()) {
      if (!party.moves().isEmpty() && party.moves().get(0).position().line() > 0) {
        return party.moves().get(0).position();
      }
    }
    return event.position();
  }

  /** Returns the distinct events of a run, in its order. */
  public static List<Action> events(List<Firing> run) {
    return run.stream().map(Firing::action).distinct().toList();
  }

  /** Quotes the first few of some names. */
  public static String quoted(List<Name> names) {
    return ShortList.some(names.stream().map(name -> "'" + name + "'").toList(), MAX_NAMED);
  }

  /** Quotes the names of the first few of some events. */
  public static String named(List<Action> events) {
    return quoted(events.stream().map(Action::name).toList());
  }
}
