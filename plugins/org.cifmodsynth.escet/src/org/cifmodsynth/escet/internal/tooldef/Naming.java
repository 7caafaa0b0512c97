package org.cifmodsynth.escet.internal.tooldef;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cifmodsynth.cif.internal.flat.DeclaredNames;
import org.cifmodsynth.cif.internal.flat.Renaming;
import org.cifmodsynth.cif.model.Event;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.Synthesis;

/**
 * The options {@code -n} and {@code -s} of {@code cifdatasynth}, which let a script merge the
 * controlled system with other models.
 *
 * @param namespace the group that takes everything but the events; the root for none
 * @param supervisor the name of the first added supervisor; empty to leave the names as they are
 */
record Naming(Name namespace, String supervisor) {
  private static final String IDENTIFIER = "[a-zA-Z_][a-zA-Z0-9_]*";

  static Naming of(String namespace, String supervisor) {
    if (!namespace.matches("|" + IDENTIFIER + "(\\." + IDENTIFIER + ")*")) {
      throw Usage.error("the namespace '" + namespace + "' is not a CIF name");
    } else if (!supervisor.matches("|" + IDENTIFIER)) {
      throw Usage.error("the supervisor name '" + supervisor + "' is not a CIF identifier");
    }
    return new Naming(Name.of(namespace), supervisor);
  }

  Model apply(Synthesis synthesis) {
    List<Name> added =
        synthesis.guards().stream().map(Synthesis.Guard::supervisor).distinct().toList();
    return apply(synthesis.controlledSystem().orElseThrow(), added);
  }

  Model apply(Model model, List<Name> added) {
    if (namespace.isRoot() && supervisor.isEmpty()) {
      return model;
    }
    refuseClash(model);
    Map<Name, Name> renamed = supervisorNames(model, added);
    return new Renaming(name -> move(name, renamed)).of(model);
  }

  private Name move(Name name, Map<Name, Name> renamed) {
    if (name.isRoot()) {
      return namespace;
    }
    return move(name.parent(), renamed).child(renamed.getOrDefault(name, name).last());
  }

  /** Events stay where they are, so the namespace can neither be one nor hold one. */
  private void refuseClash(Model model) {
    for (Event event : model.events()) {
      if (!namespace.isRoot()
          && (isWithin(event.name(), namespace) || isWithin(namespace, event.name()))) {
        throw Usage.error("the namespace " + namespace + " clashes with the event " + event.name());
      }
    }
  }

  private static boolean isWithin(Name name, Name scope) {
    return name.equals(scope) || (!name.isRoot() && isWithin(name.parent(), scope));
  }

  private Map<Name, Name> supervisorNames(Model model, List<Name> added) {
    Map<Name, Name> renamed = new HashMap<>();
    if (supervisor.isEmpty()) {
      return renamed;
    }
    DeclaredNames declared = new DeclaredNames(model);
    Set<Name> freed = new HashSet<>(added);
    int number = 0;
    for (Name old : added) {
      Name name;
      do {
        name = Name.ROOT.child(++number == 1 ? supervisor : supervisor + number);
      } while (declared.has(name.last()) && !freed.contains(name));
      renamed.put(old, name);
    }
    return renamed;
  }
}
