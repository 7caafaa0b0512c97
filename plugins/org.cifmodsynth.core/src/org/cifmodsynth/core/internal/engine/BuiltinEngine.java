package org.cifmodsynth.core.internal.engine;

import java.util.Optional;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.Engine;
import org.cifmodsynth.core.PartialProblem;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.Supervisor;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.bdd.Nodes;
import org.cifmodsynth.core.internal.layered.Blocks;
import org.cifmodsynth.core.internal.problem.Lowering;
import org.cifmodsynth.core.internal.problem.Units;
import org.cifmodsynth.core.internal.reduce.Decomposition;
import org.cifmodsynth.core.internal.reduce.Piece;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.util.Workers;

/** Symbolic data-based synthesis on decision diagrams. */
public final class BuiltinEngine implements Engine {
  /** A larger set is not worth copying just to find events that change nothing and never occur. */
  private static final int MAX_EXPORTED_NODES = 20_000;

  @Override
  public String name() {
    return "builtin";
  }

  @Override
  public Optional<Supervisor> solve(PartialProblem problem, Monitor monitor) {
    return Workers.call(
        monitor, inner -> solve(piece(problem, inner), false, inner).map(Solution::supervisor));
  }

  /** A caller of the API may hand in a problem of its own making. */
  private static Piece piece(PartialProblem problem, Monitor monitor) {
    if (problem instanceof Piece piece) {
      return piece;
    }
    Units vertices = Blocks.vertices(Lowering.lower(problem.model(), monitor));
    return Decomposition.whole(
            Reduction.NONE, vertices.problem(), vertices, problem.reasons().get(0))
        .pieces()
        .get(0);
  }

  /** Solves a partial problem; gives nothing if there is no supervisor. */
  public static Optional<Solution> solve(Piece piece, boolean count, Monitor monitor) {
    Behaviour behaviour = piece.behaviour(monitor);
    SymbolicPart part = behaviour.part();
    int controlled = SupremalStates.controlled(behaviour);
    if (controlled == Bdd.FALSE) {
      return Optional.empty();
    }
    boolean exported =
        part.part().activeActions().size() < part.part().actions().size()
            && new Nodes(part.bdd(), controlled).size() <= MAX_EXPORTED_NODES;
    return Optional.of(
        new Solution(
            Guards.of(behaviour, controlled),
            controlled != behaviour.reachable(),
            count ? part.count(controlled) : null,
            behaviour.deadWithin(controlled),
            exported ? part.export(controlled) : null));
  }
}
