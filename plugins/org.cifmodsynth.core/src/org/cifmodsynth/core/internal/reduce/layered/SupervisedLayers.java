package org.cifmodsynth.core.internal.reduce.layered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Supervisor;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.problem.Symbols;
import org.cifmodsynth.core.internal.reduce.ProblemCut;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.reduce.Surroundings;
import org.cifmodsynth.core.internal.util.Ints;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a partial problem from the bottom up (Theorem 10). A faulty block is solved alone. If it is
 * free under its supervisor, the sweep goes on above it, so that one deadlock low in a plant does
 * not make one problem of all that reads it.
 */
final class SupervisedLayers implements ProblemCut.Finder {
  private final BlockSweep done;
  private final Blocks blocks;
  private final LazyCorrection lazy;
  private final int[] members;
  private final Part whole;

  /** Takes the sweep that left the partial problem, and its other way of being cut. */
  SupervisedLayers(BlockSweep done, LazyCorrection lazy) {
    this.done = done;
    this.lazy = lazy;
    blocks = done.blocks();
    members = lazy.members();
    whole = lazy.whole();
  }

  @Override
  public Optional<ProblemCut> find(Set<Name> harmful, Monitor monitor) {
    return lazy.find(harmful, monitor);
  }

  @Override
  public Optional<ProblemCut> inLayers(
      Function<Subproblem, Optional<Supervisor>> solver, Monitor monitor) {
    if (!promising()) {
      return Optional.empty();
    }
    BlockSweep sweep = new BlockSweep(done);
    Surroundings surroundings = new Surroundings(blocks.units(), sweep.possible());
    ActionHazards hazards = new ActionHazards(whole, sweep.possible(), monitor);
    Map<Integer, Subproblem> supervised = new TreeMap<>();
    BitSet changed = new BitSet();
    for (int block : members) {
      if (Arrays.stream(blocks.reads().successors(block)).anyMatch(changed::get)) {
        sweep.decide(block, monitor);
        changed.set(block);
      }
      Subproblem alone =
          worthSolving(sweep, block) ? alone(block, sweep, surroundings, hazards) : null;
      if (alone != null) {
        Optional<Supervisor> supervisor = solver.apply(alone);
        if (supervisor.isEmpty()) {
          return Optional.of(new ProblemCut(List.of(alone), Set.of(), List.of(), sweep.possible()));
        }
        Part guarded = guarded(blocks.units().part(block), supervisor.get());
        if (guarded != null && sweep.decideSupervised(block, guarded, monitor)) {
          supervised.put(block, alone);
          changed.set(block);
        }
      }
    }
    return supervised.isEmpty() ? Optional.empty() : rest(sweep, supervised, hazards, monitor);
  }

  /**
   * An attempt copies tables of the whole model. Few problems can be as large as the square root of
   * that, and the smaller ones are easily solved whole.
   */
  private boolean promising() {
    long size = whole.variables().length;
    return size * size >= whole.problem().variables().size()
        && Arrays.stream(members).anyMatch(block -> worthSolving(done, block));
  }

  private boolean worthSolving(BlockSweep sweep, int block) {
    return sweep.findings()[block].status() == BlockVerdict.Status.FAULTY
        && blocks.bearsMuch(block);
  }

  /**
   * Returns a block as a problem, with the events controllable that would need a correction
   * (Theorem 9); null if one of them can make a state bad.
   */
  private @Nullable Subproblem alone(
      int block, BlockSweep sweep, Surroundings surroundings, ActionHazards hazards) {
    Part part = blocks.units().part(block);
    List<Action> actions = new ArrayList<>();
    for (Action action : part.actions()) {
      boolean steered =
          Arrays.stream(BlockAndClassVerdicts.steeredFor(action, blocks, sweep.findings()))
              .anyMatch(read -> read != block);
      if (steered && !hazards.neverBad(action)) {
        return null;
      }
      actions.add(steered ? action.madeControllable() : action);
    }
    return Subproblem.inner(part.withActions(actions), surroundings);
  }

  /** Returns a part under a supervisor, or null if that guards an uncontrollable event. */
  private static @Nullable Part guarded(Part part, Supervisor supervisor) {
    Symbols symbols = part.problem().symbols().with(supervisor.helpers());
    List<Action> actions = new ArrayList<>();
    for (Action action : part.actions()) {
      Expr guard = supervisor.guards().get(action.name());
      if (guard != null && !action.controllable()) {
        return null;
      }
      actions.add(
          guard == null
              ? action
              : action.guardedBy(Clause.of(symbols.term(guard), action.position(), -1, guard)));
    }
    List<ControlProblem.Predicate> predicates = new ArrayList<>(part.predicates());
    Clause initial = Clause.of(symbols.term(supervisor.initial()), Position.NONE, -1, supervisor);
    predicates.add(new ControlProblem.Predicate(ControlProblem.Role.INITIAL, initial, 1));
    return new Part(part.problem(), part.variables(), actions, predicates, List.of());
  }

  /**
   * Reduces what the second sweep left. A supervised block that the correction takes is solved
   * again with what reads it, and its first supervisor is dropped.
   */
  private Optional<ProblemCut> rest(
      BlockSweep sweep,
      Map<Integer, Subproblem> supervised,
      ActionHazards hazards,
      Monitor monitor) {
    int[] others = Arrays.stream(members).filter(block -> !supervised.containsKey(block)).toArray();
    PartialProblemFormation formation =
        new PartialProblemFormation(
            sweep,
            members,
            Arrays.stream(others)
                .filter(block -> hazards.needRangeGuard(blocks.units().actions(block)))
                .toArray(),
            whole.goals(),
            new WorkLimits(sweep.budget().steps(), 1, monitor));
    // A goal that exceeds the budget may take blocks from outside.
    if (!formation.taken().stream().allMatch(block -> Ints.has(members, block))) {
      return Optional.empty();
    }
    List<Subproblem> inner = new ArrayList<>();
    for (int index = 0; index < formation.problems().size(); index++) {
      // A further cut could take a supervised block to be free, and leave out its supervisor.
      boolean retaken =
          Arrays.stream(formation.problems().members(index)).anyMatch(supervised::containsKey);
      inner.add(formation.problem(index, finder -> retaken ? ProblemCut.Finder.NONE : finder));
    }
    supervised.forEach(
        (block, alone) -> {
          if (formation.problems().groupOf(block) < 0) {
            inner.add(alone);
          }
        });
    return Optional.of(new ProblemCut(inner, Set.of(), formation.proved(others), sweep.possible()));
  }
}
