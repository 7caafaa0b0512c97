package org.cifmodsynth.core.internal.handoff;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cifmodsynth.cif.internal.flat.Formulas;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.Supervisor;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Symbols;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.solve.Solution;
import org.cifmodsynth.core.internal.solve.SupremalStates;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.Step;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;

/**
 * The behaviour of a partial problem under the supervisor of another engine. The supervisor is
 * right exactly if that behaviour has the states of the supremal one, and all transitions between
 * them.
 */
final class ForeignAnswer {
  private final Subproblem piece;
  private final Supervisor supervisor;
  private final Behaviour open;
  private final Behaviour closed;
  private final int initial;
  private final int controlled;

  private ForeignAnswer(Subproblem piece, Supervisor supervisor, Work work) {
    this.piece = piece;
    this.supervisor = supervisor;
    this.open = unsupervised(piece, work);
    SymbolicPart part = open.part();
    Symbols symbols = piece.part().problem().symbols().with(supervisor.helpers());
    List<Step> guarded = new ArrayList<>();
    for (Step step : part.steps()) {
      Expr guard = supervisor.guards().getOrDefault(step.action().name(), Expr.TRUE);
      guarded.add(step.guardedBy(part.bdd(), part.encoding().where(symbols.term(guard))));
    }
    this.closed = new Behaviour(part, guarded, piece.environment());
    this.initial =
        part.bdd().and(part.initial(), part.encoding().where(symbols.term(supervisor.initial())));
    this.controlled = closed.forward(initial, Bdd.TRUE);
  }

  /**
   * Turns what an engine found into a solution. It is checked as far as the work allows, and taken
   * on trust past that. A count is not held to the budget.
   *
   * @throws Wrong if the check finds that it is not what monolithic synthesis gives
   */
  static Optional<Solution> accept(
      Subproblem piece, Optional<Supervisor> found, boolean count, Work work) throws Wrong {
    if (found.isEmpty()) {
      checkEmpty(piece, work);
      return Optional.empty();
    }
    Supervisor supervisor = ofOwnEvents(piece, found.get());
    ForeignAnswer answer = null;
    try {
      answer = new ForeignAnswer(piece, supervisor, work);
      answer.check();
    } catch (Work.Exhausted e) {
      if (!count) {
        boolean mayRestrict =
            !supervisor.guards().isEmpty() || !Formulas.isTrue(supervisor.initial());
        return Optional.of(new Solution(supervisor, mayRestrict, null, List.of(), null));
      }
    }
    work.allow(Work.UNLIMITED);
    return Optional.of(
        (answer != null ? answer : new ForeignAnswer(piece, supervisor, work)).solution(count));
  }

  private static Behaviour unsupervised(Subproblem piece, Work work) {
    return new Behaviour(
        new SymbolicPart(piece.extendedPart(), piece.environment(), work), piece.environment());
  }

  /** The problem's model may have free blocks as well. No supervisor restricts their events. */
  private static Supervisor ofOwnEvents(Subproblem piece, Supervisor found) {
    Map<Name, Expr> guards = new LinkedHashMap<>();
    for (Action action : piece.part().activeActions()) {
      Expr guard = found.guards().get(action.name());
      if (guard != null && !Formulas.isTrue(guard)) {
        guards.put(action.name(), guard);
      }
    }
    return new Supervisor(found.initial(), Collections.unmodifiableMap(guards), found.helpers());
  }

  private static void checkEmpty(Subproblem piece, Work work) throws Wrong {
    boolean exists;
    try {
      exists = SupremalStates.controlled(unsupervised(piece, work)) != Bdd.FALSE;
    } catch (Work.Exhausted e) {
      return;
    }
    if (exists) {
      throw new Wrong("it finds no supervisor, but there is one");
    }
  }

  private void check() throws Wrong {
    Bdd bdd = open.part().bdd();
    int supremal = SupremalStates.controlled(open);
    if (supremal == Bdd.FALSE) {
      throw new Wrong("it gives a supervisor, but there is none");
    } else if (bdd.minus(controlled, supremal) != Bdd.FALSE) {
      throw new Wrong("it lets the system reach a state that is unsafe or blocks");
    } else if (bdd.and(open.part().initial(), supremal) != initial) {
      throw new Wrong("it rules out an initial state that is safe");
    }
    for (int step = 0; step < open.steps().size(); step++) {
      int possible = bdd.and(supremal, open.before(step, supremal));
      if (bdd.minus(possible, closed.before(step, supremal)) != Bdd.FALSE) {
        throw new Wrong(
            "it forbids '" + open.steps().get(step).action().name() + "' where that is safe");
      }
      Step guarded = closed.steps().get(step);
      int overflows = bdd.minus(guarded.rangeError(), guarded.enabled(bdd));
      // The events of free blocks get their range guards elsewhere.
      if (guarded.action().controllable()
          && piece.part().has(guarded.action().owner())
          && bdd.meets(controlled, bdd.and(overflows, open.around(guarded.action())))) {
        throw new Wrong(
            "it allows '"
                + guarded.action().name()
                + "' where that takes a variable out of its range");
      }
    }
  }

  private Solution solution(boolean count) {
    Bdd bdd = open.part().bdd();
    boolean restricts = bdd.minus(open.part().initial(), controlled) != Bdd.FALSE;
    for (int step = 0; step < open.steps().size() && !restricts; step++) {
      restricts = bdd.minus(open.after(step, controlled), controlled) != Bdd.FALSE;
    }
    List<Action> dead = new ArrayList<>(closed.deadWithin(controlled));
    dead.removeIf(action -> !piece.part().has(action.owner()));
    return new Solution(supervisor, restricts, count ? ownStates() : null, dead, null);
  }

  private BigInteger ownStates() {
    Bdd bdd = open.part().bdd();
    Encoding encoding = open.part().encoding();
    int[] own = piece.part().variables();
    int others = bdd.exists(encoding.cube(encoding.variables()), encoding.cube(own));
    return encoding.count(bdd.exists(controlled, others), own);
  }

  /** The check has failed. The message says how, to follow "it is wrong:". */
  static final class Wrong extends Exception {
    private static final long serialVersionUID = 1L;

    Wrong(String how) {
      super(how);
    }
  }
}
