package org.cifmodsynth.cif.internal.flat;

import java.util.HashSet;
import java.util.Set;
import org.cifmodsynth.cif.model.Algebraic;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Condition;
import org.cifmodsynth.cif.model.Event;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Passenger;
import org.cifmodsynth.cif.model.Type;
import org.cifmodsynth.cif.model.Variable;

/**
 * The names that a model uses at its top level, so that what is added to it can keep clear of them.
 */
public final class DeclaredNames {
  private final Set<String> taken = new HashSet<>();

  /** Notes every top-level identifier of a model. */
  public DeclaredNames(Model model) {
    for (Type.Enumeration enumeration : model.enumerations()) {
      take(enumeration.name());
      if (enumeration.name().parent().isRoot()) {
        taken.addAll(enumeration.literals());
      }
    }
    for (Event event : model.events()) {
      take(event.name());
    }
    for (Variable variable : model.variables()) {
      take(variable.name());
    }
    for (Algebraic algebraic : model.algebraics()) {
      take(algebraic.name());
    }
    for (Automaton automaton : model.automata()) {
      take(automaton.name());
    }
    for (Invariant invariant : model.invariants()) {
      take(invariant.scope().child(invariant.label()));
    }
    for (Condition condition : model.initials()) {
      take(condition.scope());
    }
    for (Condition condition : model.markeds()) {
      take(condition.scope());
    }
    for (Passenger passenger : model.passengers()) {
      take(passenger.name());
    }
  }

  private void take(Name name) {
    Name top = name;
    while (!top.parent().isRoot()) {
      top = top.parent();
    }
    taken.add(top.last());
  }

  /** Tells whether the model has this identifier at its top level. */
  public boolean has(String identifier) {
    return taken.contains(identifier);
  }

  /** Returns the wanted name, with underscores added until the model does not have it. */
  public Name unused(String wanted) {
    StringBuilder name = new StringBuilder(wanted);
    while (has(name.toString())) {
      name.append('_');
    }
    return Name.ROOT.child(name.toString());
  }
}
