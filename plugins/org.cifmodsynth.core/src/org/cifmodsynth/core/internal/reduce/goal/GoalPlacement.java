package org.cifmodsynth.core.internal.reduce.goal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.Reason;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.util.Ints;
import org.cifmodsynth.core.internal.util.Partition;
import org.jspecify.annotations.Nullable;

/**
 * Forms the partial problems of a model with goals (Theorem 8). Each share of a goal is proved to
 * need no supervisor, or goes to one partial problem, which then has all that the share reads but
 * for free units. That can send more units to synthesis and so undo proofs, hence the rounds.
 */
public final class GoalPlacement {
  private final List<Clause> toPlace;
  private final IndependentFactors factors;
  private final ControlProblem problem;
  private final BitSet taken;
  private final IntConsumer take;
  private final GoalProofs proofs;

  /** For each goal, the shares that are not proved, or the one that is impossible. */
  private final List<List<GoalShare>> open = new ArrayList<>();

  private final BitSet impossible = new BitSet();

  /** For each goal, how many of its units were taken when it was last looked at. */
  private final int[] takenThen;

  private final List<Tie> ties = new ArrayList<>();
  private final Partition problems;
  private final List<List<Clause>> goals = new ArrayList<>();
  private final List<List<Supplier<Reason>>> reasons = new ArrayList<>();

  /**
   * Units that a goal puts in one partial problem.
   *
   * @param failure why the goal is not proved, if none of the units went to synthesis before
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Tie(int[] units, Clause goal, @Nullable Supplier<Reason> failure) {}

  /**
   * Places some goals.
   *
   * @param taken the units that go to synthesis so far
   * @param take adds a unit to those, with its class and all else that must then come too
   */
  public GoalPlacement(
      List<Clause> toPlace,
      IndependentFactors factors,
      BitSet taken,
      IntConsumer take,
      WorkLimits limits) {
    this.toPlace = toPlace;
    this.factors = factors;
    this.problem = factors.units().problem();
    this.taken = taken;
    this.take = take;
    proofs = new GoalProofs(factors, taken, limits);
    takenThen = new int[toPlace.size()];
    Arrays.fill(takenThen, -1);
    for (int goal = 0; goal < takenThen.length; goal++) {
      open.add(new ArrayList<>());
    }
    int before;
    do {
      before = taken.cardinality();
      round(limits.monitor());
    } while (taken.cardinality() > before);
    problems = connect();
    handOut();
  }

  /** Returns the units of each partial problem. */
  public Partition problems() {
    return problems;
  }

  /** Returns a partial problem with its goals. */
  public Part part(int index) {
    return factors.units().part(problems.members(index)).withGoals(goals.get(index));
  }

  /** Returns what goals add to the reasons for a partial problem. */
  public List<Supplier<Reason>> reasons(int index) {
    return reasons.get(index);
  }

  static int count(int[] units, BitSet among) {
    int count = 0;
    for (int unit : units) {
      count += among.get(unit) ? 1 : 0;
    }
    return count;
  }

  /** Looks at the goals of which more was taken since last time. */
  private void round(Monitor monitor) {
    Ints owners = new Ints();
    List<GoalShare> doubtful = new ArrayList<>();
    List<Clause> attempts = new ArrayList<>();
    for (int goal = 0; goal < takenThen.length; goal++) {
      monitor.progress("checking goals", goal, takenThen.length);
      int takenNow = count(factors.readBy(toPlace.get(goal)), taken);
      if (takenNow > takenThen[goal] && !impossible.get(goal)) {
        takenThen[goal] = takenNow;
        for (GoalShare share : notProvedByCores(goal)) {
          owners.add(goal);
          doubtful.add(share);
          attempts.add(share.withoutSynthesis(factors, taken));
        }
      }
    }
    Map<Integer, Supplier<Reason>> failures = proofs.byExploring(attempts);
    int first = ties.size();
    for (int index = 0; index < doubtful.size(); index++) {
      Supplier<Reason> failure = failures.get(index);
      if (failure != null) {
        open.get(owners.get(index)).add(doubtful.get(index));
        ties.add(tie(doubtful.get(index), failure));
      }
    }
    for (Tie tie : ties.subList(first, ties.size())) {
      for (int unit : tie.units()) {
        take.accept(unit);
      }
    }
  }

  private List<GoalShare> notProvedByCores(int goal) {
    open.get(goal).clear();
    List<GoalShare> left = new ArrayList<>();
    for (GoalShare share : GoalShare.split(toPlace.get(goal), factors, taken)) {
      GoalProofs.Answer answer = proofs.byCores(share.clause());
      if (answer == GoalProofs.Answer.IMPOSSIBLE) {
        impossible.set(goal);
        open.get(goal).add(share);
        return List.of();
      } else if (answer == GoalProofs.Answer.OPEN) {
        left.add(share);
      }
    }
    return left;
  }

  /** Free units stay outside, unless the share reads nothing else and exceeded the budget. */
  private Tie tie(GoalShare share, Supplier<Reason> failure) {
    int[] read = factors.readBy(share.clause());
    int[] bound =
        Arrays.stream(read).filter(unit -> taken.get(unit) || !factors.free(unit)).toArray();
    return new Tie(
        bound.length == 0 ? read : bound, share.goal(), count(read, taken) == 0 ? failure : null);
  }

  /**
   * An impossible goal leaves no supervisor. One factor with that goal is enough to show it, so
   * nothing is taken along.
   */
  private Partition connect() {
    Partition.Builder together = new Partition.Builder(factors.units().size());
    BitSet chosen = (BitSet) taken.clone();
    for (int unit = taken.nextSetBit(0); unit >= 0; unit = taken.nextSetBit(unit + 1)) {
      for (int read : factors.reads().successors(unit)) {
        if (taken.get(read)) {
          together.merge(unit, read);
        }
      }
    }
    for (Tie tie : ties) {
      together.merge(tie.units());
    }
    for (int goal = impossible.nextSetBit(0); goal >= 0; goal = impossible.nextSetBit(goal + 1)) {
      int[] factor = factors.around(host(open.get(goal).get(0)));
      together.merge(factor);
      for (int unit : factor) {
        chosen.set(unit);
      }
    }
    return together.build(chosen);
  }

  /** Returns a unit of the partial problem that gets a share. */
  private int host(GoalShare share) {
    int[] read = factors.readBy(share.clause());
    for (int unit : read) {
      if (taken.get(unit)) {
        return unit;
      }
    }
    return read.length == 0 ? 0 : read[read.length - 1];
  }

  private void handOut() {
    for (int index = 0; index < problems.size(); index++) {
      goals.add(new ArrayList<>());
      reasons.add(new ArrayList<>());
    }
    for (int goal = 0; goal < open.size(); goal++) {
      // Shares that end in one problem must hold there in one state.
      Map<Integer, List<GoalShare>> byProblem = new TreeMap<>();
      for (GoalShare share : open.get(goal)) {
        int index = problems.groupOf(host(share));
        byProblem.computeIfAbsent(index, unused -> new ArrayList<>()).add(share);
        if (impossible.get(goal)) {
          reasons.get(index).add(GoalReasons.impossible(problem, share.goal()));
        }
      }
      for (Map.Entry<Integer, List<GoalShare>> entry : byProblem.entrySet()) {
        goals.get(entry.getKey()).add(GoalShare.join(entry.getValue()).clause());
      }
    }
    explainTies();
  }

  /** Gives each problem one reason for each goal that it misses, or that joins parts of it. */
  private void explainTies() {
    Partition apart = factors.reads().weakComponents(taken);
    Set<List<Integer>> told = new HashSet<>();
    for (Tie tie : ties) {
      int index = problems.groupOf(tie.units()[0]);
      Supplier<Reason> failure = tie.failure();
      if ((failure != null || apart.groupsOf(tie.units()).length > 1)
          && told.add(List.of(index, tie.goal().requirement()))) {
        reasons.get(index).add(failure != null ? failure : GoalReasons.ties(problem, tie.goal()));
      }
    }
  }
}
