package org.cifmodsynth.core.internal.assemble;

import org.cifmodsynth.cif.internal.flat.DeclaredNames;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.jspecify.annotations.Nullable;

/** Hands out names for the automata that are added to a model, clear of all that it declares. */
final class SupervisorNames {
  private final Model model;
  private final String chosen;
  private @Nullable DeclaredNames declared;
  private int number;

  /** Takes the name that the user chose, or the empty string. */
  SupervisorNames(Model model, String chosen) {
    this.model = model;
    this.chosen = chosen;
  }

  /** Returns the chosen name, numbered from the second on; or the usual one if none is chosen. */
  Name next(String usual) {
    if (declared == null) {
      declared = new DeclaredNames(model);
    }
    if (chosen.isEmpty()) {
      return declared.unused(usual);
    }
    String name;
    do {
      name = ++number == 1 ? chosen : chosen + number;
    } while (declared.has(name));
    return Name.ROOT.child(name);
  }
}
