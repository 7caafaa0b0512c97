package org.cifmodsynth.core.internal.reduce.layered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.problem.VariableGroups;
import org.cifmodsynth.core.internal.reduce.ProblemCut;
import org.cifmodsynth.core.internal.reduce.ProvedPart;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.reduce.Surroundings;
import org.cifmodsynth.core.internal.util.Ints;
import org.cifmodsynth.core.internal.util.Partition;

/**
 * Cuts a partial problem by making the correction only for the uncontrollable events that are known
 * to do harm (Theorem 9). A mode that everything reads then stays free, though a button that works
 * in some modes only is in the problem.
 */
final class LazyCorrection implements ProblemCut.Finder {
  private final BlockAndClassVerdicts findings;
  private final VariableGroups units;
  private final Surroundings surroundings;
  private final int[] members;
  private final Part whole;

  /** Takes a partial problem with all that the correction adds to it, and its blocks. */
  LazyCorrection(
      BlockAndClassVerdicts findings, Surroundings surroundings, int[] members, Part whole) {
    this.findings = findings;
    this.units = findings.blocks().units();
    this.surroundings = surroundings;
    this.members = members;
    this.whole = whole;
  }

  int[] members() {
    return members;
  }

  Part whole() {
    return whole;
  }

  @Override
  public Optional<ProblemCut> find(Set<Name> harmful, Monitor monitor) {
    if (Arrays.stream(members).allMatch(block -> findings.of(block).needsSynthesis())) {
      return Optional.empty();
    }
    ActionHazards hazards = new ActionHazards(whole, surroundings.environment(), monitor);
    BitSet taken =
        new Correction(
                findings,
                start(hazards),
                action -> !harmful.contains(action.name()) && hazards.neverBad(action))
            .taken();
    if (taken.isEmpty() || taken.cardinality() == members.length) {
      return Optional.empty();
    }
    List<ProvedPart> outer = new ArrayList<>();
    for (int block : members) {
      if (!taken.get(block) && findings.leads(block)) {
        outer.add(Objects.requireNonNull(findings.of(block).proved()));
      }
    }
    Set<Name> assumed = new HashSet<>();
    return Optional.of(
        new ProblemCut(inner(taken, assumed), assumed, outer, surroundings.environment()));
  }

  /**
   * Returns the blocks that stay in any case: those that need synthesis, the classes that goals
   * read, and those that need a guard against leaving a range.
   */
  private int[] start(ActionHazards hazards) {
    Ints start = new Ints();
    for (int block : members) {
      if (findings.of(block).needsSynthesis() || hazards.needRangeGuard(units.actions(block))) {
        start.add(block);
      }
    }
    for (Clause goal : whole.goals()) {
      for (int block : units.variables().groupsOf(goal.support())) {
        if (Ints.has(members, block) && !findings.of(block).free()) {
          start.add(block);
        }
      }
    }
    return start.toArray();
  }

  /** Forms problems of the blocks taken, and notes the events that they make controllable. */
  private List<Subproblem> inner(BitSet taken, Set<Name> assumed) {
    int[] blocks = taken.stream().toArray();
    Partition problems = connect(blocks);
    List<List<Clause>> goals = new ArrayList<>();
    for (int index = 0; index < problems.size(); index++) {
      goals.add(new ArrayList<>());
    }
    for (Clause goal : whole.goals()) {
      int[] read = placesIn(blocks, units.variables().groupsOf(goal.support()));
      goals.get(read.length == 0 ? 0 : problems.groupOf(read[0])).add(goal);
    }
    List<Subproblem> inner = new ArrayList<>();
    for (int index = 0; index < problems.size(); index++) {
      Part part =
          units.part(Arrays.stream(problems.members(index)).map(at -> blocks[at]).toArray());
      List<Action> actions = new ArrayList<>();
      for (Action action : part.actions()) {
        boolean corrected = Arrays.stream(findings.steeredFor(action)).allMatch(taken::get);
        actions.add(corrected ? action : action.madeControllable());
        if (!corrected) {
          assumed.add(action.name());
        }
      }
      inner.add(
          Subproblem.inner(part.withActions(actions).withGoals(goals.get(index)), surroundings));
    }
    return inner;
  }

  /** Groups the places of some blocks by what they read, and by the goals that read them. */
  private Partition connect(int[] blocks) {
    Partition.Builder together = new Partition.Builder(blocks.length);
    for (int at = 0; at < blocks.length; at++) {
      for (int read : placesIn(blocks, findings.blocks().reads().successors(blocks[at]))) {
        together.merge(at, read);
      }
    }
    for (Clause goal : whole.goals()) {
      together.merge(placesIn(blocks, units.variables().groupsOf(goal.support())));
    }
    return together.build();
  }

  private static int[] placesIn(int[] blocks, int[] some) {
    return Arrays.stream(some)
        .map(block -> Arrays.binarySearch(blocks, block))
        .filter(at -> at >= 0)
        .toArray();
  }
}
