package org.cifmodsynth.core.internal.assemble;

import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.internal.flat.Renaming;
import org.cifmodsynth.cif.model.Event;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;

/**
 * Moves everything but the events of a model into a group, so that it can be merged with a model
 * that has automata of the same names.
 */
public final class Namespace {
  private Namespace() {}

  /**
   * Refuses a namespace that is an event, holds one, or lies in one, as events stay where they are.
   */
  public static void requireFree(Name namespace, Model model) {
    if (namespace.isRoot()) {
      return;
    }
    for (Event event : model.events()) {
      if (isWithin(event.name(), namespace) || isWithin(namespace, event.name())) {
        throw new ModelException(
            ModelException.Status.INVALID,
            event.position(),
            "the namespace "
                + namespace
                + " clashes with the event "
                + event.name()
                + "; choose another namespace");
      }
    }
  }

  private static boolean isWithin(Name name, Name scope) {
    return name.equals(scope) || (!name.isRoot() && isWithin(name.parent(), scope));
  }

  static Model apply(Name namespace, Model model) {
    return namespace.isRoot() ? model : new Renaming(name -> move(name, namespace)).of(model);
  }

  private static Name move(Name name, Name namespace) {
    return name.isRoot() ? namespace : move(name.parent(), namespace).child(name.last());
  }
}
