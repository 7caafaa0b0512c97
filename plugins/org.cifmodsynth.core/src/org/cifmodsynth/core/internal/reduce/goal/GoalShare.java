package org.cifmodsynth.core.internal.reduce.goal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.Term;
import org.cifmodsynth.core.internal.util.Partition;

/**
 * Some conjuncts of a goal. The goal can be reached just when each of its shares can.
 *
 * @param goal the whole goal
 * @param all how many conjuncts that has
 * @param clause the conjunction; the goal itself if it has them all
 */
record GoalShare(Clause goal, int all, List<Term> conjuncts, Clause clause) {
  /** Splits a goal so that no two shares read the same factor, unless that goes to synthesis. */
  static List<GoalShare> split(Clause goal, IndependentFactors factors, BitSet taken) {
    List<Term> conjuncts = goal.term().conjuncts();
    Partition.Builder together = new Partition.Builder(conjuncts.size());
    Map<Integer, Integer> firstReader = new HashMap<>();
    for (int index = 0; index < conjuncts.size(); index++) {
      for (int unit : factors.units().variables().groupsOf(conjuncts.get(index).support())) {
        Integer first =
            taken.get(unit) ? null : firstReader.putIfAbsent(factors.around(unit)[0], index);
        if (first != null) {
          together.merge(first, index);
        }
      }
    }
    Partition groups = together.build();
    List<GoalShare> shares = new ArrayList<>();
    for (int group = 0; group < groups.size(); group++) {
      List<Term> some = new ArrayList<>();
      for (int index : groups.members(group)) {
        some.add(conjuncts.get(index));
      }
      shares.add(of(goal, conjuncts.size(), some));
    }
    return shares;
  }

  /** Joins shares of one goal. */
  static GoalShare join(List<GoalShare> shares) {
    List<Term> conjuncts = new ArrayList<>();
    for (GoalShare share : shares) {
      conjuncts.addAll(share.conjuncts);
    }
    return of(shares.get(0).goal, shares.get(0).all, conjuncts);
  }

  private static GoalShare of(Clause goal, int all, List<Term> conjuncts) {
    return new GoalShare(
        goal, all, conjuncts, conjuncts.size() == all ? goal : like(goal, Term.and(conjuncts)));
  }

  private static Clause like(Clause goal, Term term) {
    return Clause.of(term, goal.position(), goal.requirement(), goal.origin());
  }

  /** Returns those of its disjuncts that read nothing that goes to synthesis. They imply it. */
  Clause withoutSynthesis(IndependentFactors factors, BitSet taken) {
    List<Term> kept = new ArrayList<>();
    for (Term negated : Term.not(clause.term()).conjuncts()) {
      if (GoalPlacement.count(factors.units().variables().groupsOf(negated.support()), taken)
          == 0) {
        kept.add(Term.not(negated));
      }
    }
    return like(goal, Term.or(kept));
  }
}
