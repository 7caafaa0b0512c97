package org.cifmodsynth.core.internal.certify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.cif.internal.flat.Formulas;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.Supervisor;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.bdd.LevelSweep;
import org.cifmodsynth.core.internal.bdd.Relations;
import org.cifmodsynth.core.internal.problem.Symbols;
import org.cifmodsynth.core.internal.problem.Term;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Step;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;

/**
 * Checks, for one part, that a set is safe and that the given guards allow just the transitions
 * that stay in it. It takes nothing about the set on trust.
 */
final class GuardAudit {
  private final WideSupervisors given;
  private final Behaviour behaviour;
  private final SymbolicPart part;
  private final Bdd bdd;
  private final Symbols symbols;
  private final GuardDiagrams diagrams;
  private final int states;
  private final int others;

  private GuardAudit(WideSupervisors given, Behaviour behaviour, int states) {
    this.given = given;
    this.behaviour = behaviour;
    this.states = states;
    part = behaviour.part();
    bdd = part.bdd();
    symbols = part.part().problem().symbols();
    diagrams = new GuardDiagrams(part.encoding());
    others = bdd.not(states);
  }

  /**
   * Returns the given guards and initial conjuncts that belong to the part. If something is wrong,
   * the initial predicate is false. An event that needs a guard always has one.
   */
  static Supervisor of(WideSupervisors given, Behaviour behaviour, int states) {
    return new GuardAudit(given, behaviour, states).result();
  }

  private Supervisor result() {
    List<Expr> initials = new ArrayList<>();
    boolean right = startsRight(initials) && isSafe();
    Map<Name, Expr> guards = new LinkedHashMap<>();
    int[] unguarded = new int[behaviour.steps().size()];
    for (int i = 0; i < unguarded.length; i++) {
      Step step = behaviour.steps().get(i);
      Expr guard = given.guards().get(step.action().name());
      unguarded[i] = guard == null ? behaviour.relation(i) : Relations.EMPTY;
      if (guard != null) {
        guards.put(step.action().name(), guard);
        right = right && isExact(step, symbols.term(guard));
      }
    }
    BitSet leaving = LevelSweep.leaving(part.relations(), states, unguarded, false);
    leaving.stream().forEach(i -> guards.put(behaviour.steps().get(i).action().name(), Expr.FALSE));
    return new Supervisor(
        right && leaving.isEmpty() ? Formulas.and(initials) : Expr.FALSE, guards, List.of());
  }

  private boolean startsRight(List<Expr> used) {
    int start = part.initial();
    for (Expr conjunct : given.initials()) {
      Term term = symbols.term(conjunct);
      if (part.part().hasAll(term.support())) {
        used.add(conjunct);
        start = bdd.and(start, part.encoding().where(term));
      }
    }
    return start != Bdd.FALSE && start == bdd.and(part.initial(), states);
  }

  private boolean isSafe() {
    boolean safe = behaviour.firstBadIn(states) < 0 && allReach(part.marked());
    for (int goal = 0; goal < part.part().goals().size(); goal++) {
      safe = safe && allReach(behaviour.goal(goal));
    }
    return safe;
  }

  private boolean allReach(int target) {
    return behaviour.backward(bdd.and(states, target), states) == states;
  }

  private boolean isExact(Step step, Term guard) {
    if (!diagrams.covers(guard)) {
      return false;
    }
    int around = behaviour.around(step.action());
    int holds = diagrams.where(guard);
    int transitions = bdd.and(step.transitions(), around);
    Relations relations = part.relations();
    int allowed = relations.of(bdd.and(transitions, holds), step.written());
    int refused = relations.of(bdd.minus(transitions, holds), step.written());
    return !relations.connects(states, allowed, others)
        && !relations.connects(states, refused, states)
        && !bdd.meets(states, bdd.and(bdd.and(step.rangeError(), around), holds));
  }
}
