package org.cifmodsynth.core.internal.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.internal.flat.Formulas;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.Engine;
import org.cifmodsynth.core.Supervisor;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Symbols;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.Step;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;

/**
 * Takes the supervisor that another engine found, and measures the behaviour under it when asked
 * to.
 */
final class ForeignSolution {
  private ForeignSolution() {}

  /** Solves a partial problem with an engine; gives nothing if there is no supervisor. */
  static Optional<Solution> of(Engine engine, Subproblem piece, boolean count, Monitor monitor) {
    piece.release();
    Optional<Supervisor> found = engine.solve(piece, monitor);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    // The problem's model may have free blocks as well. No supervisor restricts their events.
    Map<Name, Expr> guards = new LinkedHashMap<>();
    for (Action action : piece.part().activeActions()) {
      Expr guard = found.get().guards().get(action.name());
      if (guard != null && !Formulas.isTrue(guard)) {
        guards.put(action.name(), guard);
      }
    }
    Supervisor supervisor =
        new Supervisor(
            found.get().initial(), Collections.unmodifiableMap(guards), found.get().helpers());
    return Optional.of(
        count
            ? measure(piece, supervisor, monitor)
            : new Solution(
                supervisor,
                !guards.isEmpty() || !Formulas.isTrue(supervisor.initial()),
                null,
                List.of(),
                null));
  }

  private static Solution measure(Subproblem piece, Supervisor supervisor, Monitor monitor) {
    SymbolicPart part =
        new SymbolicPart(piece.extendedPart(), piece.environment(), new Work(monitor));
    Bdd bdd = part.bdd();
    Encoding encoding = part.encoding();
    Symbols symbols = piece.part().problem().symbols().with(supervisor.helpers());
    List<Step> guarded = new ArrayList<>();
    for (Step step : part.steps()) {
      guarded.add(
          step.guardedBy(
              bdd,
              encoding.where(
                  symbols.term(
                      supervisor.guards().getOrDefault(step.action().name(), Expr.TRUE)))));
    }
    Behaviour closed = new Behaviour(part, guarded, piece.environment());
    int controlled =
        closed.forward(
            bdd.and(part.initial(), encoding.where(symbols.term(supervisor.initial()))), Bdd.TRUE);
    Behaviour open = new Behaviour(part, piece.environment());
    boolean restricts = bdd.minus(part.initial(), controlled) != Bdd.FALSE;
    for (int step = 0; step < guarded.size() && !restricts; step++) {
      restricts = bdd.minus(open.after(step, controlled), controlled) != Bdd.FALSE;
    }
    int[] own = piece.part().variables();
    int projected =
        bdd.exists(controlled, bdd.exists(encoding.cube(encoding.variables()), encoding.cube(own)));
    List<Action> dead = new ArrayList<>(closed.deadWithin(controlled));
    dead.removeIf(action -> !piece.part().has(action.owner()));
    return new Solution(supervisor, restricts, encoding.count(projected, own), dead, null);
  }
}
