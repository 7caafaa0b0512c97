package org.cifmodsynth.core.internal.controller;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Model;

/** Reads and changes the kinds of a model's automata and invariants. */
public final class SupervisoryKinds {
  private SupervisoryKinds() {}

  /** Tells whether synthesis is still to come. A controlled system keeps its goals. */
  public static boolean hasRequirements(Model model) {
    return has(model, Kind.REQUIREMENT)
        || (!model.goals().isEmpty() && !has(model, Kind.SUPERVISOR));
  }

  private static boolean has(Model model, Kind kind) {
    for (Automaton automaton : model.automata()) {
      if (automaton.kind() == kind) {
        return true;
      }
    }
    for (Invariant invariant : model.invariants()) {
      if (invariant.kind() == kind) {
        return true;
      }
    }
    return false;
  }

  /** Lets synthesis take a controlled system to which more requirements were added. */
  public static Model supervisorsAsPlants(Model model) {
    if (!has(model, Kind.SUPERVISOR)) {
      return model;
    }
    List<Automaton> automata = new ArrayList<>();
    for (Automaton automaton : model.automata()) {
      automata.add(
          new Automaton(
              automaton.name(),
              automaton.kind() == Kind.SUPERVISOR ? Kind.PLANT : automaton.kind(),
              automaton.alphabet(),
              automaton.monitored(),
              automaton.locations(),
              automaton.position()));
    }
    return supervisorInvariantsAs(Kind.PLANT, model.toBuilder().automata(automata).build());
  }

  /** Lets findings quote the invariants of a controlled system as they stood before synthesis. */
  public static Model invariantsAsRequirements(Model model) {
    return supervisorInvariantsAs(Kind.REQUIREMENT, model);
  }

  private static Model supervisorInvariantsAs(Kind kind, Model model) {
    List<Invariant> invariants = new ArrayList<>();
    for (Invariant invariant : model.invariants()) {
      invariants.add(
          new Invariant(
              invariant.scope(),
              invariant.location(),
              invariant.label(),
              invariant.kind() == Kind.SUPERVISOR ? kind : invariant.kind(),
              invariant.form(),
              invariant.event(),
              invariant.condition(),
              invariant.position()));
    }
    return model.toBuilder().invariants(invariants).build();
  }
}
