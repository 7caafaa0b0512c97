package org.cifmodsynth.core.internal.trace;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.core.Trace;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.StateWording;
import org.cifmodsynth.core.internal.symbolic.Step;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.util.Ints;
import org.cifmodsynth.core.internal.util.ShortList;

/** Says what is wrong with a bad or blocking state of a {@link FaultyPart}. */
public final class TroubleWording {
  /** Enough to see where a small part ends up; of a large one, the state itself will do. */
  private static final long FUTURE_TICKS = 100;

  /** The advice for a requirement that an uncontrollable event breaks. */
  public static final String PLANT_IS_THE_WORD =
      "if it cannot physically happen, write 'plant' in place of 'requirement'";

  private static final int NAMED_EVENTS = 3;

  private final FaultyPart fault;
  private final Behaviour behaviour;
  private final SymbolicPart part;
  private final Encoding encoding;
  private final Bdd bdd;
  private final ControlProblem problem;
  private final Budget budget;
  private final boolean advise;

  TroubleWording(FaultyPart fault, Budget budget, boolean advise) {
    this.advise = advise;
    this.fault = fault;
    this.budget = budget;
    behaviour = fault.behaviour();
    part = behaviour.part();
    encoding = part.encoding();
    bdd = part.bdd();
    problem = part.part().problem();
  }

  /** Describes a state of a set of trouble, for when no run to it was found. */
  public Trouble withoutTrace(boolean bad) {
    if (part.initial() == Bdd.FALSE) {
      return NoInitialState.all(part).get(0).trouble();
    }
    return among(behaviour.reachable(), bad);
  }

  /**
   * Describes a bad or else a blocking one of some reachable states, or of all if those have none.
   */
  public Trouble among(int states) {
    boolean any =
        behaviour.firstBadIn(states) >= 0 || bdd.minus(states, fault.nonblocking()) != Bdd.FALSE;
    return among(any ? states : behaviour.reachable(), true);
  }

  private Trouble among(int states, boolean bad) {
    int index = bad ? behaviour.firstBadIn(states) : -1;
    Step harmful = index < 0 ? null : behaviour.steps().get(index);
    int troubled =
        harmful == null
            ? bdd.minus(states, fault.nonblocking())
            : bdd.and(bdd.and(states, behaviour.around(harmful.action())), harmful.bad());
    Account account = account(encoding.oneOf(troubled, encoding.variables()), bad);
    return new Trouble(account.cause(), account.position(), account.message(), Optional.empty());
  }

  /**
   * Describes the last state of a run: as bad if that is asked for and so, and else as blocking.
   *
   * @param remark is appended to the message
   * @param more variables that matter beside those of the trouble itself, by their numbers in the
   *     run
   */
  public Trouble at(Run run, boolean bad, String remark, int[] more) {
    int state = fault.state(run);
    Account account = account(state, bad);
    run.involve(fault.renumbered(encoding.variables()));
    Trace trace = run.trace(Ints.union(fault.renumbered(account.variables()), more));
    return new Trouble(
        account.cause(), account.position(), account.message() + remark, Optional.of(trace));
  }

  /**
   * Returns the requirement that an uncontrollable event breaks at the end of a run, if one does.
   */
  public OptionalInt broken(Run run) {
    int state = fault.state(run);
    Clause clause = harmful(state).map(step -> part.brokenBy(step.action(), state)).orElse(null);
    return clause == null ? OptionalInt.empty() : OptionalInt.of(clause.requirement());
  }

  private Optional<Step> harmful(int state) {
    return behaviour.steps().stream().filter(step -> bdd.meets(step.bad(), state)).findFirst();
  }

  /** What is wrong with a state, and the variables that make it so. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Account(Trouble.Cause cause, Position position, String message, int[] variables) {}

  private Account account(int state, boolean bad) {
    return harmful(state)
        .filter(step -> bad)
        .map(step -> badState(state, step))
        .orElseGet(() -> blockingState(state));
  }

  private Account badState(int state, Step step) {
    Action action = step.action();
    int[] variables = decisive(state, bdd.not(step.bad()), new int[0]);
    String subject =
        (action.input()
                ? "input '" + action.name() + "' can change"
                : "uncontrollable event '" + action.name() + "' can occur")
            + describe(" in a state with ", state, variables);
    Clause broken = part.brokenBy(action, state);
    if (broken == null) {
      RangeError error = RangeError.of(encoding, action, state);
      return new Account(
          Trouble.Cause.BAD_STATE,
          error.position(),
          subject + ", and " + error.effect(),
          variables);
    }
    Requirement requirement = problem.requirements().get(broken.requirement());
    String harm =
        requirement.automaton()
            ? ", but '" + requirement.text() + "' does not allow it there"
            : ", and breaks '" + requirement.text() + "'";
    String advice =
        advise
                && action.requirements().contains(broken)
                && ClauseKinds.of(broken) == Kind.REQUIREMENT
            ? "; no supervisor can stop that, so " + PLANT_IS_THE_WORD
            : "";
    return new Account(
        Trouble.Cause.BAD_STATE, broken.position(), subject + harm + advice, variables);
  }

  private Account blockingState(int whole) {
    int state = bdd.exists(whole, part.outside());
    int future =
        budget.attempt(FUTURE_TICKS, () -> behaviour.forward(state, Bdd.TRUE)).orElse(Bdd.TRUE);
    return bdd.meets(state, behaviour.coreachable())
        ? missedGoal(state, future)
        : unmarked(state, future);
  }

  private Account missedGoal(int state, int future) {
    int index = 0;
    while (bdd.meets(state, behaviour.reachingGoal(index))) {
      index++;
    }
    Clause goal = part.part().goals().get(index);
    String subject = "the goal '" + problem.requirements().get(goal.requirement()).text() + "'";
    int[] own = Arrays.stream(goal.support()).filter(part.part()::has).toArray();
    int reaching = behaviour.reachingGoal(index);
    int[] variables = decisive(state, reaching, own);
    String where =
        reaching == Bdd.FALSE
            ? " holds in no reachable state"
            : " cannot be reached" + describe(" from a state with ", state, variables);
    return new Account(
        Trouble.Cause.BLOCKING,
        goal.position(),
        subject + where + barred(state, future, own, variables),
        variables);
  }

  private Account unmarked(int state, int future) {
    Clause never = null;
    Clause notNow = null;
    for (ControlProblem.Predicate predicate : part.part().predicates()) {
      if (predicate.role() == ControlProblem.Role.MARKED) {
        int marked = encoding.where(predicate.clause().term());
        never = never == null && !bdd.meets(future, marked) ? predicate.clause() : never;
        notNow = notNow == null && !bdd.meets(state, marked) ? predicate.clause() : notNow;
      }
    }
    Clause culprit = Objects.requireNonNull(never == null ? notNow : never);
    int[] variables = decisive(state, behaviour.coreachable(), culprit.support());
    String from = describe(" from a state with ", state, variables);
    String message;
    if (never == null) {
      message = "no marked state can be reached" + from;
    } else if (!(never.origin() instanceof Automaton automaton)) {
      message = "this marker predicate can never hold" + from;
    } else if (MissingLocation.noneMarked(automaton)) {
      Trouble missing = MissingLocation.marked(problem.model(), automaton);
      return new Account(missing.cause(), missing.position(), missing.message(), new int[0]);
    } else {
      message =
          "'"
              + automaton.name()
              + "' cannot reach a marked location"
              + from
              + barred(state, future, never.support(), variables);
    }
    return new Account(Trouble.Cause.BLOCKING, culprit.position(), message, variables);
  }

  /**
   * Names the events by which the plant could change its own variables now, or else others, but
   * that are never allowed again.
   */
  private String barred(int state, int future, int[] own, int[] others) {
    List<String> events = barred(state, future, own);
    events = events.isEmpty() ? barred(state, future, others) : events;
    return events.isEmpty()
        ? ""
        : ", where the requirements never allow " + ShortList.some(events, NAMED_EVENTS);
  }

  private List<String> barred(int state, int future, int[] variables) {
    Set<String> events = new LinkedHashSet<>();
    for (Step step : behaviour.steps()) {
      Action action = step.action();
      if (Arrays.stream(action.writes()).anyMatch(variable -> Ints.has(variables, variable))) {
        int offered = bdd.and(Step.guards(encoding, action), behaviour.around(action));
        if (bdd.meets(state, offered)
            && !bdd.meets(future, bdd.and(offered, encoding.where(action.requirements())))) {
          events.add("'" + action.name() + "'");
        }
      }
    }
    return List.copyOf(events);
  }

  /**
   * Returns some variables, and as few more as needed for their values in a state to keep it out of
   * a set.
   */
  private int[] decisive(int state, int set, int[] always) {
    Ints needed = new Ints();
    needed.addAll(always);
    int[] tested = encoding.support(set);
    int values = state;
    for (int i = tested.length - 1; i >= 0; i--) {
      int without = bdd.exists(values, encoding.cube(new int[] {tested[i]}));
      if (Ints.has(always, tested[i])
          || bdd.meets(bdd.and(without, encoding.range(tested[i])), set)) {
        needed.add(tested[i]);
      } else {
        values = bdd.and(without, encoding.range(tested[i]));
      }
    }
    return needed.toSet();
  }

  private String describe(String lead, int state, int[] variables) {
    String text = StateWording.describe(problem, variables, encoding.pick(state, variables));
    return text.isEmpty() ? "" : lead + text;
  }
}
