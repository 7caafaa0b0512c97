package org.cifmodsynth.core.internal.assemble;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cifmodsynth.cif.internal.flat.DeclaredNames;
import org.cifmodsynth.cif.internal.flat.Formulas;
import org.cifmodsynth.cif.internal.flat.Rewriter;
import org.cifmodsynth.cif.internal.flat.SelfLoops;
import org.cifmodsynth.cif.model.Algebraic;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Condition;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Supervisor;
import org.cifmodsynth.core.Synthesis;

/**
 * Builds the controlled system: the plants, the requirements as supervisors, and the added
 * supervisors.
 */
public final class ControlledSystem {
  private final Model model;
  private final List<Automaton> automata = new ArrayList<>();
  private final List<Algebraic> algebraics;
  private final List<Condition> initials;
  private final List<Synthesis.Guard> guards = new ArrayList<>();

  /**
   * Adds an automaton for each supervisor that has a guard or an initial predicate.
   *
   * @param rangeGuards supervisors that share one automaton
   */
  public ControlledSystem(Model model, List<Supervisor> supervisors, List<Supervisor> rangeGuards) {
    this.model = model;
    algebraics = new ArrayList<>(model.algebraics());
    initials = new ArrayList<>(model.initials());
    for (Automaton automaton : model.automata()) {
      automata.add(
          automaton.kind() == Kind.PLANT
              ? automaton
              : new Automaton(
                  automaton.name(),
                  Kind.SUPERVISOR,
                  automaton.alphabet(),
                  automaton.monitored(),
                  automaton.locations(),
                  automaton.position()));
    }
    List<Supervisor> needed = new ArrayList<>();
    for (Supervisor supervisor : supervisors) {
      if (!supervisor.guards().isEmpty() || !Formulas.isTrue(supervisor.initial())) {
        needed.add(supervisor);
      }
    }
    if (!needed.isEmpty() || !rangeGuards.isEmpty()) {
      DeclaredNames names = new DeclaredNames(model);
      for (int i = 0; i < needed.size(); i++) {
        add(names.unused(needed.size() == 1 ? "sup" : "sup" + (i + 1)), List.of(needed.get(i)));
      }
      if (!rangeGuards.isEmpty()) {
        add(names.unused("sup_ranges"), rangeGuards);
      }
    }
  }

  private void add(Name name, List<Supervisor> supervisors) {
    SelfLoops loops = new SelfLoops();
    int earlierHelpers = algebraics.size();
    for (Supervisor supervisor : supervisors) {
      Renamer renamer = new Renamer(supervisor.helpers(), name, algebraics.size() - earlierHelpers);
      for (Algebraic helper : supervisor.helpers()) {
        algebraics.add(
            new Algebraic(
                renamer.of(helper.name()),
                helper.type(),
                renamer.rewrite(helper.value()),
                Position.NONE));
      }
      if (!Formulas.isTrue(supervisor.initial())) {
        Expr initial = renamer.rewrite(supervisor.initial());
        initials.add(new Condition(name, initial, Position.NONE));
        guards.add(new Synthesis.Guard(name, Optional.empty(), initial));
      }
      for (Map.Entry<Name, Expr> entry : supervisor.guards().entrySet()) {
        Expr guard = renamer.rewrite(entry.getValue());
        loops.add(entry.getKey(), guard, List.of());
        guards.add(new Synthesis.Guard(name, Optional.of(entry.getKey()), guard));
      }
    }
    automata.add(loops.automaton(name, Kind.SUPERVISOR));
  }

  public List<Synthesis.Guard> guards() {
    return List.copyOf(guards);
  }

  public Model model() {
    List<Invariant> invariants = new ArrayList<>(model.invariants().size());
    for (Invariant invariant : model.invariants()) {
      invariants.add(
          invariant.kind() == Kind.PLANT
              ? invariant
              : new Invariant(
                  invariant.scope(),
                  invariant.location(),
                  invariant.label(),
                  Kind.SUPERVISOR,
                  invariant.form(),
                  invariant.event(),
                  invariant.condition(),
                  invariant.position()));
    }
    return new Model(
        model.enumerations(),
        model.events(),
        model.variables(),
        List.copyOf(algebraics),
        List.copyOf(automata),
        List.copyOf(invariants),
        List.copyOf(initials),
        model.markeds(),
        model.passengers());
  }

  /** Moves the helpers of a supervisor into its automaton. */
  private static final class Renamer extends Rewriter {
    private final Map<Name, Name> names = new HashMap<>();

    Renamer(List<Algebraic> helpers, Name automaton, int taken) {
      for (Algebraic helper : helpers) {
        names.put(helper.name(), automaton.child("c" + (taken + names.size() + 1)));
      }
    }

    Name of(Name name) {
      return names.getOrDefault(name, name);
    }

    @Override
    protected Expr leaf(Expr leaf) {
      return leaf instanceof Expr.AlgebraicRef ref
          ? new Expr.AlgebraicRef(of(ref.algebraic()))
          : leaf;
    }
  }
}
