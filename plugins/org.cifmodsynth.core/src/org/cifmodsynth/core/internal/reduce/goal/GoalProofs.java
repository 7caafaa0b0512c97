package org.cifmodsynth.core.internal.reduce.goal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.cifmodsynth.core.Reason;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.util.Ints;

/** The two tests of Theorem 8 that show a share of a goal to need no supervisor. */
final class GoalProofs {
  private final IndependentFactors factors;
  private final BitSet taken;
  private final WorkLimits limits;

  GoalProofs(IndependentFactors factors, BitSet taken, WorkLimits limits) {
    this.factors = factors;
    this.taken = taken;
    this.limits = limits;
  }

  /** What the cores say about a share. */
  enum Answer {
    /** Steering the units with a core makes it true, whatever state the others are in. */
    REACHABLE,
    /** It holds in no reachable state. */
    IMPOSSIBLE,
    /** Neither was found. */
    OPEN
  }

  /** Tests a share without following any transition. */
  Answer byCores(Clause share) {
    Ints others = new Ints();
    for (int variable : share.support()) {
      int unit = factors.units().variables().groupOf(variable);
      if (taken.get(unit) || !factors.cored().get(unit)) {
        others.add(variable);
      }
    }
    Part rest =
        new Part(factors.units().problem(), others.toArray(), List.of(), List.of(), List.of(share));
    // A share that reads nothing is cheap, and has no unit to send to synthesis.
    Work work = share.support().length == 0 ? new Work(limits.monitor()) : work();
    try {
      SymbolicPart part = new SymbolicPart(rest, factors.possible(), work);
      int states = factors.possible().in(part.encoding()).states(rest.variables());
      if (part.bdd().minus(states, new Behaviour(part, factors.cores()).goal(0)) == Bdd.FALSE) {
        return Answer.REACHABLE;
      }
      return part.bdd().meets(states, new Behaviour(part, factors.possible()).goal(0))
          ? Answer.OPEN
          : Answer.IMPOSSIBLE;
    } catch (Work.Exhausted e) {
      return Answer.OPEN;
    }
  }

  /**
   * Explores the classes that some clauses read, once for all that read the same ones. The clauses
   * read nothing that goes to synthesis. Returns why each is not proved, by its index; none of
   * those that are.
   */
  Map<Integer, Supplier<Reason>> byExploring(List<Clause> clauses) {
    Map<List<Integer>, Ints> byClasses = new LinkedHashMap<>();
    for (int index = 0; index < clauses.size(); index++) {
      List<Integer> classes =
          Ints.boxed(factors.classes().groupsOf(factors.readBy(clauses.get(index))));
      byClasses.computeIfAbsent(classes, unused -> new Ints()).add(index);
    }
    Map<Integer, Supplier<Reason>> failures = new HashMap<>();
    for (Map.Entry<List<Integer>, Ints> entry : byClasses.entrySet()) {
      int[] classes = entry.getKey().stream().mapToInt(Integer::intValue).toArray();
      int[] indices = entry.getValue().toArray();
      Part part = factors.units().part(factors.classes().members(classes));
      explore(
          part.withGoals(Arrays.stream(indices).mapToObj(clauses::get).toList()),
          indices,
          failures);
    }
    return failures;
  }

  private void explore(Part part, int[] indices, Map<Integer, Supplier<Reason>> failures) {
    try {
      Behaviour behaviour =
          new Behaviour(new SymbolicPart(part, factors.possible(), work()), factors.possible());
      for (int goal : behaviour.goalsInDoubt(behaviour.reachable())) {
        if (behaviour.reachingGoal(goal) != behaviour.reachable()) {
          failures.put(indices[goal], GoalReasons.missed(behaviour, goal));
        }
      }
    } catch (Work.Exhausted e) {
      for (int goal = 0; goal < indices.length; goal++) {
        failures.putIfAbsent(
            indices[goal], GoalReasons.undecided(part.problem(), part.goals().get(goal)));
      }
    }
  }

  private Work work() {
    return new Work(limits.monitor()).allow(limits.budget());
  }
}
