package org.cifmodsynth.core.internal.solve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.internal.flat.Formulas;
import org.cifmodsynth.cif.internal.flat.Rewriter;
import org.cifmodsynth.cif.model.Algebraic;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.Supervisor;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.reduce.ProblemCut;
import org.cifmodsynth.core.internal.reduce.ProvedPart;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Solves a partial problem by the smaller problems of a {@link ProblemCut}. An event that turns out
 * to need a guard is harmful, and the next cut assumes nothing of it.
 */
final class CutSolver {
  /** Each attempt that fails costs a synthesis, though a smaller one than that of the whole. */
  private static final int ATTEMPTS = 3;

  private final Subproblem piece;
  private final DirectSolver direct;
  private final Monitor monitor;

  /** By the variables of a problem, which decide what it assumes. */
  private final Map<List<Integer>, Solution> solved = new HashMap<>();

  private CutSolver(Subproblem piece, DirectSolver direct) {
    this.piece = piece;
    this.direct = direct;
    monitor = direct.monitor();
  }

  /** Gives nothing if there is no supervisor. */
  static Optional<Solution> solve(Subproblem piece, DirectSolver direct) {
    return new CutSolver(piece, direct).solve();
  }

  private Optional<Solution> solve() {
    Map<Subproblem, Optional<Solution>> low = new HashMap<>();
    Optional<ProblemCut> layers =
        piece.cutInLayers(
            block ->
                low.computeIfAbsent(block, unused -> direct.solve(block)).map(Solution::supervisor),
            monitor);
    if (layers.isEmpty()) {
      return solveOnAssumptions();
    }
    List<Solution> solutions = new ArrayList<>();
    for (Subproblem inner : layers.get().inner()) {
      Optional<Solution> solution = low.computeIfAbsent(inner, unused -> solve(inner, direct));
      if (solution.isEmpty()) {
        return Optional.empty();
      }
      solutions.add(solution.get());
    }
    return Optional.of(join(layers.get(), solutions));
  }

  private Optional<Solution> solveOnAssumptions() {
    Set<Name> harmful = new HashSet<>();
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      ProblemCut cut = piece.cut(harmful, monitor).orElse(null);
      if (cut == null) {
        break;
      }
      int known = harmful.size();
      List<Solution> solutions = new ArrayList<>();
      for (Subproblem inner : cut.inner()) {
        Solution solution =
            solved.computeIfAbsent(
                Ints.boxed(inner.part().variables()), unused -> direct.solve(inner).orElse(null));
        if (solution == null) {
          return Optional.empty();
        }
        solutions.add(solution);
        solution.supervisor().guards().keySet().stream()
            .filter(cut.assumed()::contains)
            .forEach(harmful::add);
      }
      if (harmful.size() == known) {
        return Optional.of(join(cut, solutions));
      }
    }
    return direct.solve(piece);
  }

  private Solution join(ProblemCut cut, List<Solution> solutions) {
    boolean restricts = false;
    List<Action> dead = new ArrayList<>();
    for (Solution solution : solutions) {
      restricts |= solution.restricts();
      dead.addAll(solution.dead());
    }
    for (ProvedPart proved : cut.outer()) {
      dead.addAll(proved.dead());
    }
    return new Solution(
        join(solutions.stream().map(Solution::supervisor).toList()),
        restricts,
        direct.count() ? states(cut, solutions) : null,
        dead,
        solutions.get(0).reachable());
  }

  private static Supervisor join(List<Supervisor> supervisors) {
    List<Expr> initials = new ArrayList<>();
    Map<Name, Expr> guards = new LinkedHashMap<>();
    List<Algebraic> helpers = new ArrayList<>();
    for (Supervisor supervisor : supervisors) {
      Map<Name, Name> names = new HashMap<>();
      for (Algebraic helper : supervisor.helpers()) {
        names.put(helper.name(), Name.ROOT.child("$").child("c" + (helpers.size() + names.size())));
      }
      Rewriter renamer =
          new Rewriter() {
            @Override
            protected Expr leaf(Expr leaf) {
              return leaf instanceof Expr.AlgebraicRef ref
                  ? new Expr.AlgebraicRef(names.getOrDefault(ref.algebraic(), ref.algebraic()))
                  : leaf;
            }
          };
      for (Algebraic helper : supervisor.helpers()) {
        Name name = Objects.requireNonNull(names.get(helper.name()));
        helpers.add(
            new Algebraic(name, helper.type(), renamer.rewrite(helper.value()), helper.position()));
      }
      initials.add(renamer.rewrite(supervisor.initial()));
      supervisor.guards().forEach((event, guard) -> guards.put(event, renamer.rewrite(guard)));
    }
    return new Supervisor(
        Formulas.and(initials), Collections.unmodifiableMap(guards), List.copyOf(helpers));
  }

  private BigInteger states(ProblemCut cut, List<Solution> solutions) {
    BigInteger states = BigInteger.ONE;
    for (Solution solution : solutions) {
      states = states.multiply(Objects.requireNonNull(solution.states()));
    }
    for (ProvedPart proved : cut.outer()) {
      states = states.multiply(proved.count(cut.environment(), monitor));
    }
    return states;
  }
}
