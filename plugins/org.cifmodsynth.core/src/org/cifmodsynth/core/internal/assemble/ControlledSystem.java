package org.cifmodsynth.core.internal.assemble;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.cifmodsynth.core.StateRequirements;
import org.cifmodsynth.core.Supervisor;
import org.cifmodsynth.core.Synthesis;

/**
 * Builds the controlled system: the plants, the requirements as supervisors, and the added
 * supervisors.
 */
public final class ControlledSystem {
  private final Model model;
  private final OutputOptions options;
  private final SupervisorNames names;
  private final List<Automaton> automata = new ArrayList<>();
  private final List<Algebraic> helpers = new ArrayList<>();
  private final List<Condition> initials = new ArrayList<>();
  private final List<Synthesis.Guard> guards = new ArrayList<>();
  private final List<Algebraic> helpersOfGuards;

  /**
   * Adds an automaton for each supervisor that has a guard or an initial predicate.
   *
   * @param rangeGuards supervisors that share one automaton
   * @param stateGuards likewise; they stand for the state requirements, if these are not kept
   */
  public ControlledSystem(
      Model model,
      List<Supervisor> supervisors,
      List<Supervisor> rangeGuards,
      List<Supervisor> stateGuards,
      OutputOptions options) {
    this.model = model;
    this.options = options;
    names = new SupervisorNames(model, options.supervisorName());
    List<Supervisor> needed = needed(supervisors);
    for (int i = 0; i < needed.size(); i++) {
      guards.addAll(add(needed.size() == 1 ? "sup" : "sup" + (i + 1), List.of(needed.get(i))));
    }
    guards.addAll(add("sup_ranges", needed(rangeGuards)));
    helpersOfGuards = List.copyOf(helpers);
    add("sup_states", needed(stateGuards));
  }

  private static List<Supervisor> needed(List<Supervisor> supervisors) {
    List<Supervisor> needed = new ArrayList<>();
    for (Supervisor supervisor : supervisors) {
      if (!supervisor.guards().isEmpty() || !Formulas.isTrue(supervisor.initial())) {
        needed.add(supervisor);
      }
    }
    return needed;
  }

  /** Adds one automaton for supervisors that guard different events, and returns its conditions. */
  private List<Synthesis.Guard> add(String usualName, List<Supervisor> supervisors) {
    if (supervisors.isEmpty()) {
      return List.of();
    }
    Name name = names.next(usualName);
    List<Synthesis.Guard> added = new ArrayList<>();
    SelfLoops loops = new SelfLoops();
    int earlierHelpers = helpers.size();
    for (Supervisor supervisor : supervisors) {
      Renamer renamer = new Renamer(supervisor.helpers(), name, helpers.size() - earlierHelpers);
      for (Algebraic helper : supervisor.helpers()) {
        helpers.add(
            new Algebraic(
                renamer.of(helper.name()),
                helper.type(),
                renamer.rewrite(helper.value()),
                Position.NONE));
      }
      if (!Formulas.isTrue(supervisor.initial())) {
        Expr initial = renamer.rewrite(supervisor.initial());
        initials.add(new Condition(name, initial, Position.NONE));
        added.add(new Synthesis.Guard(name, Optional.empty(), initial));
      }
      for (Map.Entry<Name, Expr> entry : supervisor.guards().entrySet()) {
        Expr guard = renamer.rewrite(entry.getValue());
        loops.add(entry.getKey(), guard, List.of());
        added.add(new Synthesis.Guard(name, Optional.of(entry.getKey()), guard));
      }
    }
    automata.add(loops.automaton(name, Kind.SUPERVISOR));
    return added;
  }

  /** Returns what the supervisors add to the requirements, outside any namespace. */
  public List<Synthesis.Guard> guards() {
    return List.copyOf(guards);
  }

  /** Returns the algebraic variables that were added for {@link #guards}. */
  public List<Algebraic> helpers() {
    return helpersOfGuards;
  }

  /** Returns the whole. What a controller check said of the input does not hold for it. */
  public Model model() {
    List<Automaton> own = new ArrayList<>(model.automata().size());
    for (Automaton automaton : model.automata()) {
      own.add(automaton.kind() == Kind.PLANT ? automaton : asSupervisor(automaton));
    }
    List<Invariant> invariants = new ArrayList<>(model.invariants().size());
    for (Invariant invariant : model.invariants()) {
      if (invariant.kind() == Kind.PLANT) {
        invariants.add(invariant);
      } else if (invariant.form() != Invariant.Form.STATE
          || options.stateRequirements() == StateRequirements.KEEP) {
        invariants.add(asSupervisor(invariant));
      }
    }
    return Namespace.apply(
        options.namespace(),
        model.toBuilder()
            .algebraics(joined(model.algebraics(), helpers))
            .automata(joined(own, automata))
            .invariants(invariants)
            .initials(joined(model.initials(), initials))
            .build()
            .withControllerProperties(List.of()));
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  private static Automaton asSupervisor(Automaton automaton) {
    return new Automaton(
        automaton.name(),
        Kind.SUPERVISOR,
        automaton.alphabet(),
        automaton.monitored(),
        automaton.locations(),
        automaton.position());
  }

  private static Invariant asSupervisor(Invariant invariant) {
    return new Invariant(
        invariant.scope(),
        invariant.location(),
        invariant.label(),
        Kind.SUPERVISOR,
        invariant.form(),
        invariant.event(),
        invariant.condition(),
        invariant.position());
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
