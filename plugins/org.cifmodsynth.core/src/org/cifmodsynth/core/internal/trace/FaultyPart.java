package org.cifmodsynth.core.internal.trace;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Encoding;

/** A part of a control problem that has bad or blocking states. To miss a goal is to block. */
public final class FaultyPart {

  private final Behaviour behaviour;
  private final Encoding encoding;
  private final Bdd bdd;

  private final IntUnaryOperator number;
  private final Budget budget;
  private int doomed = -1;
  private int nonblocking = -1;

  /** Takes the number that each variable of the behaviour has in the runs. */
  public FaultyPart(Behaviour behaviour, IntUnaryOperator number, Budget budget) {
    this.behaviour = behaviour;
    this.number = number;
    this.budget = budget;
    encoding = behaviour.part().encoding();
    bdd = encoding.bdd();
  }

  public Behaviour behaviour() {
    return behaviour;
  }

  public IntUnaryOperator number() {
    return number;
  }

  /** Returns the part's variables by their numbers in the runs. */
  public int[] variables() {
    return renumbered(behaviour.part().part().variables());
  }

  int[] renumbered(int[] variables) {
    return Arrays.stream(variables).map(number).toArray();
  }

  /** Returns the last state of a run, on all variables of the encoding. */
  public int state(Run run) {
    int[] variables = encoding.variables();
    return encoding.state(variables, run.values(renumbered(variables)));
  }

  /** Returns the bad states, which may depend on what the part reads. */
  public int bad() {
    int[] parts = new int[behaviour.steps().size()];
    for (int i = 0; i < parts.length; i++) {
      if (bdd.meets(behaviour.badBy(i), behaviour.reachable())) {
        parts[i] = behaviour.steps().get(i).bad();
      }
    }
    return bdd.or(parts);
  }

  /** Returns the reachable states from which a marked state and each goal can be reached. */
  public int nonblocking() {
    if (nonblocking < 0) {
      int states = behaviour.coreachable();
      for (int goal : behaviour.goalsInDoubt(behaviour.reachable())) {
        states = bdd.and(states, behaviour.reachingGoal(goal));
      }
      nonblocking = states;
    }
    return nonblocking;
  }

  /** Returns the blocking states, among any that are not reachable. */
  public int blocking() {
    return simplified(bdd.not(nonblocking()));
  }

  public int trouble() {
    return bdd.or(bad(), blocking());
  }

  /** Returns the states from which uncontrollable events lead to a bad or blocking one. */
  public int doomed() {
    if (doomed < 0) {
      int reachable = behaviour.reachable();
      int trouble = bdd.or(behaviour.badIn(reachable), bdd.minus(reachable, nonblocking()));
      doomed = behaviour.backwardUncontrollably(trouble, reachable);
    }
    return doomed;
  }

  /** Returns a set that is equal on the reachable states, and tests less. */
  public int simplified(int set) {
    int reachable = bdd.and(set, behaviour.reachable());
    return reachable == Bdd.FALSE ? Bdd.FALSE : bdd.restrict(reachable, behaviour.reachable());
  }

  public RunTarget target(RunTarget.Sets sets) {
    return RunTarget.of(encoding, sets, number, variables());
  }

  /** Words its trouble; with advice where that is a mistake, and not just what a guard prevents. */
  public TroubleWording wording(boolean advise) {
    return new TroubleWording(this, budget, advise);
  }
}
