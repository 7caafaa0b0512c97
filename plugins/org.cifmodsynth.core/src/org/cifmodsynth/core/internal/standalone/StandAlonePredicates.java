package org.cifmodsynth.core.internal.standalone;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.cifmodsynth.cif.internal.flat.Formulas;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Condition;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.internal.formula.FormulaWriter;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Lowering;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the invariants, the initial and marker predicates and the goals of a stand-alone model.
 */
final class StandAlonePredicates {
  private final SymbolicPart symbolic;
  private final Part part;
  private final ExpressionCopier copier;
  private final FormulaWriter writer;
  private final List<Invariant> invariants = new ArrayList<>();
  private final List<Condition> initials = new ArrayList<>();
  private final List<Condition> markeds = new ArrayList<>();

  /** The automata and variables whose initial, and whose marker, predicates are copied whole. */
  private final Set<Object> initialOrigins = Collections.newSetFromMap(new IdentityHashMap<>());

  private final Set<Object> markedOrigins = Collections.newSetFromMap(new IdentityHashMap<>());

  StandAlonePredicates(SymbolicPart symbolic, ExpressionCopier copier, FormulaWriter writer) {
    this.symbolic = symbolic;
    this.part = symbolic.part();
    this.copier = copier;
    this.writer = writer;
  }

  /** Adds an invariant on an event, or on the state if there is none, unless it is true. */
  void restrict(Kind kind, @Nullable Name event, Expr condition) {
    if (!Formulas.isTrue(condition)) {
      invariants.add(
          new Invariant(
              Name.ROOT,
              -1,
              "",
              kind,
              event == null ? Invariant.Form.STATE : Invariant.Form.NEEDS,
              event,
              condition,
              Position.NONE));
    }
  }

  /** Invariants of locations move out of them, as versions of ESCET differ on what those mean. */
  void copy(Invariant invariant) {
    boolean moved = invariant.location() >= 0;
    Invariant.Form form =
        moved && invariant.event() != null ? Invariant.Form.NEEDS : invariant.form();
    invariants.add(
        new Invariant(
            invariant.scope(),
            -1,
            moved ? "" : invariant.label(),
            invariant.kind(),
            form,
            invariant.event(),
            copier.rewrite(moved ? Lowering.meaning(invariant) : invariant.condition()),
            invariant.position()));
  }

  /** Copies each predicate whose conjuncts are all here, and words the conjuncts of the others. */
  void copyThoseOfThePart() {
    List<ControlProblem.Predicate> all = part.predicates();
    for (int from = 0, to = 0; from < all.size(); from = to) {
      ControlProblem.Predicate first = all.get(from);
      List<Clause> conjuncts = new ArrayList<>();
      for (; to < all.size() && all.get(to).sharesOrigin(first); to++) {
        conjuncts.add(all.get(to).clause());
      }
      Object origin = first.clause().origin();
      boolean initial = first.role() == ControlProblem.Role.INITIAL;
      if (conjuncts.size() < first.conjuncts()
          || (origin instanceof Automaton automaton
              && !part.has(part.problem().symbols().number(automaton.name())))) {
        word(first.role(), conjuncts);
      } else if (origin instanceof Invariant invariant) {
        copy(invariant);
      } else if (origin instanceof Condition condition) {
        (initial ? initials : markeds)
            .add(
                new Condition(
                    condition.scope(),
                    copier.rewrite(condition.predicate()),
                    condition.position()));
      } else {
        (initial ? initialOrigins : markedOrigins).add(origin);
      }
    }
  }

  /** Copies each goal that is here whole, and words the others with the outside quantified. */
  List<Condition> goals(Behaviour behaviour) {
    Set<Clause> whole = new HashSet<>(part.problem().goals());
    List<Condition> goals = new ArrayList<>();
    for (Clause goal : part.goals()) {
      Expr predicate =
          whole.contains(goal)
                  && part.hasAll(goal.support())
                  && goal.origin() instanceof Condition condition
              ? copier.rewrite(condition.predicate())
              : formula(behaviour.goal(goals.size()));
      goals.add(new Condition(Name.ROOT, predicate, goal.position()));
    }
    return goals;
  }

  private Expr formula(int holds) {
    Encoding encoding = symbolic.encoding();
    int range = encoding.range(encoding.support(holds));
    return writer.separate(
        encoding.bdd().and(range, holds),
        encoding.bdd().minus(range, holds),
        FormulaWriter.DEFAULT_BUDGET);
  }

  private void word(ControlProblem.Role role, List<Clause> conjuncts) {
    Expr predicate = formula(symbolic.encoding().where(conjuncts));
    switch (role) {
      case INITIAL -> initials.add(new Condition(Name.ROOT, predicate, Position.NONE));
      case MARKED -> markeds.add(new Condition(Name.ROOT, predicate, Position.NONE));
      case PLANT_INVARIANT -> restrict(Kind.PLANT, null, predicate);
      case REQUIREMENT_INVARIANT -> restrict(Kind.REQUIREMENT, null, predicate);
    }
  }

  /** Tells whether an automaton's locations keep their initial predicates. */
  boolean keepsInitial(Automaton automaton) {
    return initialOrigins.contains(automaton);
  }

  /** Tells whether an automaton's locations keep their marker predicates. */
  boolean keepsMarked(Automaton automaton) {
    return markedOrigins.contains(automaton);
  }

  List<Invariant> invariants() {
    return List.copyOf(invariants);
  }

  List<Condition> initials() {
    return List.copyOf(initials);
  }

  List<Condition> markeds() {
    return List.copyOf(markeds);
  }
}
