package org.cifmodsynth.core.internal.symbolic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.bdd.LevelSweep;
import org.cifmodsynth.core.internal.bdd.Relations;
import org.cifmodsynth.core.internal.bdd.Saturation;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.util.Ints;
import org.jspecify.annotations.Nullable;

/**
 * What a part can do when, before each transition, the variables outside it can be in any state of
 * an environment: those variables are quantified existentially, action by action.
 */
public final class Behaviour {
  private static final int UNKNOWN = -1;

  /** The steps, for each set, in which a union of local conditions is found. */
  private static final long UNION_STEPS = 1000;

  /** Up to this many steps out of a set are followed one by one, each through all of the set. */
  private static final int FEW_EXITS = 256;

  /** A short part has few levels, and can afford many variants of each. */
  private static final long VARIANT_ROOM = 1 << 26;

  private final SymbolicPart part;
  private final Bdd bdd;
  private final Environment.View environment;
  private final List<Step> steps;
  private final int[] forward;
  private final int[] bad;

  /** By direction, and then by whether only uncontrollable actions count. */
  private final @Nullable Saturation[] closures = new Saturation[4];

  private int variants;
  private boolean searched;
  private int reachable = UNKNOWN;
  private int coreachable = UNKNOWN;

  /** Quantifies the outside of a part away. */
  public Behaviour(SymbolicPart part, Environment environment) {
    this(part, part.steps(), environment);
  }

  /** Does the same with other steps, such as guarded ones. */
  public Behaviour(SymbolicPart part, List<Step> steps, Environment environment) {
    this.part = part;
    this.bdd = part.bdd();
    this.environment = environment.in(part.encoding());
    this.steps = steps;
    long bits = part.encoding().levels() / 2 + 1L;
    variants = (int) Math.max(Saturation.VARIANTS, VARIANT_ROOM / (bits * bits));
    forward = new int[steps.size()];
    bad = new int[steps.size()];
    for (int i = 0; i < forward.length; i++) {
      Step step = steps.get(i);
      int around = around(step.action());
      forward[i] =
          part.relations()
              .of(bdd.andExists(step.transitions(), around, part.outside()), step.written());
      bad[i] = bdd.andExists(step.bad(), around, part.outside());
    }
  }

  /** Sets the variants of a level for the kinds of closure that have not been used yet. */
  public void limitVariants(int most) {
    variants = most;
  }

  /** Returns the sets that the closures ended with or were stopped at: a sample of their work. */
  public int[] sample() {
    Ints sets = new Ints();
    for (Saturation closure : closures) {
      if (closure != null) {
        sets.addAll(closure.latest());
      }
    }
    return sets.toSet();
  }

  /** Returns the part. */
  public SymbolicPart part() {
    return part;
  }

  /** Returns the steps, whose indices the other methods take. */
  public List<Step> steps() {
    return steps;
  }

  /** Returns the states that the outside variables read by an action can be in. */
  public int around(Action action) {
    return part.outside() == Bdd.TRUE
        ? Bdd.TRUE
        : environment.states(part.outsideOf(action.reads()));
  }

  /** Returns the states that one step leads to from a set. */
  public int after(int step, int set) {
    return part.relations().image(set, forward[step]);
  }

  /** Returns the states from which one step leads into a set. */
  public int before(int step, int set) {
    return part.relations().image(set, part.relations().reverse(forward[step]));
  }

  /** Returns the states that one step makes bad. */
  public int badBy(int step) {
    return bad[step];
  }

  /** Returns the transitions of a step. */
  public int relation(int step) {
    return forward[step];
  }

  /** Returns the bad states of a set. */
  public int badIn(int set) {
    Ints harmful = new Ints();
    BitSet found = LevelSweep.meeting(bdd, set, bad);
    for (int i = found.nextSetBit(0); i >= 0; i = found.nextSetBit(i + 1)) {
      harmful.add(bad[i]);
    }
    int[] parts = harmful.toArray();
    // Local conditions have a small union. For others, it is small only within the set.
    int union = bdd.attempt(UNION_STEPS * parts.length, () -> bdd.or(parts));
    if (union != Bdd.GIVEN_UP) {
      return bdd.and(set, union);
    }
    for (int i = 0; i < parts.length; i++) {
      parts[i] = bdd.and(set, parts[i]);
    }
    return bdd.or(parts);
  }

  /** Returns the first step that makes some state of a set bad, or -1. */
  public int firstBadIn(int set) {
    return LevelSweep.meeting(bdd, set, bad).nextSetBit(0);
  }

  /** Tells whether some step leads out of a set. */
  public boolean leaves(int set) {
    return !LevelSweep.leaving(part.relations(), set, forward, true).isEmpty();
  }

  /** Returns the states of a set from which no uncontrollable steps leave it or do harm. */
  public int safeIn(int set) {
    Relations relations = part.relations();
    int[] members = members(false, true);
    BitSet exits = LevelSweep.leaving(relations, set, members, false);
    if (exits.cardinality() > FEW_EXITS) {
      return bdd.not(backwardUncontrollably(bdd.or(bdd.not(set), badIn(set)), Bdd.TRUE));
    }
    Ints lost = new Ints();
    lost.add(badIn(set));
    for (int i = exits.nextSetBit(0); i >= 0; i = exits.nextSetBit(i + 1)) {
      lost.add(relations.preimage(bdd.not(set), members[i], set));
    }
    return bdd.minus(set, backwardUncontrollably(bdd.or(lost.toArray()), set));
  }

  /** Returns one reachable state, with the outside variables too, that a step makes bad. */
  public int oneBadState(int step) {
    Encoding encoding = part.encoding();
    Step harmful = steps.get(step);
    int states = bdd.and(bdd.and(reachable(), around(harmful.action())), harmful.bad());
    return encoding.oneOf(states, encoding.variables());
  }

  /** Returns the states that paths from a set lead to without leaving {@code within}. */
  public int forward(int set, int within) {
    return closure(false, false).close(set, within);
  }

  /** Returns the states from which a path leads into a set without leaving {@code within}. */
  public int backward(int set, int within) {
    return closure(true, false).close(set, within);
  }

  /** Is {@link #backward} by uncontrollable actions alone. */
  public int backwardUncontrollably(int set, int within) {
    return closure(true, true).close(set, within);
  }

  private Saturation closure(boolean reversed, boolean uncontrollable) {
    int index = (reversed ? 2 : 0) + (uncontrollable ? 1 : 0);
    Saturation closure = closures[index];
    if (closure == null) {
      closure =
          Saturation.withVariants(part.relations(), members(reversed, uncontrollable), variants);
      closures[index] = closure;
    }
    return closure;
  }

  private int[] members(boolean reversed, boolean uncontrollable) {
    Ints members = new Ints();
    for (int i = 0; i < forward.length; i++) {
      if (!uncontrollable || !steps.get(i).action().controllable()) {
        members.add(reversed ? part.relations().reverse(forward[i]) : forward[i]);
      }
    }
    return members.toSet();
  }

  /** Returns the reachable states. */
  public int reachable() {
    if (reachable == UNKNOWN) {
      searched = true;
      reachable = forward(part.initial(), Bdd.TRUE);
    }
    return reachable;
  }

  /**
   * Spends up to some steps on the reachable states, unless an earlier search was given up. Tells
   * whether they are known.
   */
  public boolean explore(long steps) {
    if (!searched) {
      bdd.attempt(steps, this::reachable);
    }
    return knowsReachable();
  }

  /** Tells whether the reachable states have been found. */
  public boolean knowsReachable() {
    return reachable != UNKNOWN;
  }

  /** Tells whether a set is known to be that of the reachable states, without searching. */
  public boolean isReachable(int set) {
    return set == reachable;
  }

  /** Returns the reachable states from which a marked state can be reached. */
  public int coreachable() {
    if (coreachable == UNKNOWN) {
      coreachable = backward(bdd.and(part.marked(), reachable()), reachable());
    }
    return coreachable;
  }

  /** Returns the states where a goal of the part holds for some state of the environment. */
  public int goal(int index) {
    Clause goal = part.part().goals().get(index);
    return bdd.andExists(
        part.encoding().where(goal.term()),
        environment.states(part.outsideOf(goal.support())),
        part.outside());
  }

  /** Returns the reachable states from which a goal can be reached. */
  public int reachingGoal(int index) {
    return backward(bdd.and(goal(index), reachable()), reachable());
  }

  /** Returns the first goal that some reachable state cannot reach, or -1. */
  public int firstMissedGoal() {
    for (int index : goalsInDoubt(reachable())) {
      if (reachingGoal(index) != reachable()) {
        return index;
      }
    }
    return -1;
  }

  /**
   * Returns the goals, but for some that each state of a set can reach without leaving it. If all
   * states can reach one state, two closures settle every goal that lies ahead of that state.
   */
  public int[] goalsInDoubt(int states) {
    int count = part.part().goals().size();
    int ahead = Bdd.FALSE;
    if (count > 2 && bdd.meets(states, part.marked())) {
      int hub = part.oneOf(bdd.and(states, part.marked()));
      ahead = backward(hub, states) == states ? forward(hub, states) : Bdd.FALSE;
    }
    Ints doubtful = new Ints();
    for (int index = 0; index < count; index++) {
      if (!bdd.meets(ahead, goal(index))) {
        doubtful.add(index);
      }
    }
    return doubtful.toArray();
  }

  /** Tells whether some state is reachable, and each such state can reach each other. */
  public boolean stronglyConnected() {
    if (part.initial() == Bdd.FALSE) {
      return false;
    }
    int start = part.oneOf(part.initial());
    int back =
        start == bdd.and(part.marked(), reachable()) ? coreachable() : backward(start, reachable());
    return back == reachable()
        && (start == part.initial() || forward(start, Bdd.TRUE) == reachable());
  }

  /**
   * Is {@link #stronglyConnected} by uncontrollable actions alone, for a part that has some state.
   */
  public boolean uncontrollablyConnected() {
    int start = part.oneOf(part.initial());
    return closure(false, true).close(start, Bdd.TRUE) == reachable()
        && backwardUncontrollably(start, reachable()) == reachable();
  }

  /**
   * Returns a strongly connected set that no transition leaves, and that can be reached from a
   * state of a set that is not empty.
   */
  public int trap(int set) {
    int rest = set;
    while (true) {
      int state = part.oneOf(rest);
      int ahead = forward(state, Bdd.TRUE);
      rest = bdd.minus(ahead, backward(state, ahead));
      if (rest == Bdd.FALSE) {
        return ahead;
      }
    }
  }

  /** Returns the events that have no transition between two states of a set. */
  public List<Action> deadWithin(int set) {
    List<Action> dead = new ArrayList<>();
    BitSet alive = LevelSweep.staying(part.relations(), set, forward);
    for (int i = 0; i < forward.length; i++) {
      if (!steps.get(i).action().input() && !alive.get(i)) {
        dead.add(steps.get(i).action());
      }
    }
    return dead;
  }
}
