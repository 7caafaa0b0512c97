package org.cifmodsynth.core.internal.trace;

import java.util.Optional;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Instance;
import org.cifmodsynth.cif.model.Location;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Trouble;

/**
 * Words that an automaton has no initial or no marked location, at its definition if it has one.
 */
public final class MissingLocation {

  private MissingLocation() {}

  static boolean noneInitial(Automaton automaton) {
    for (Location location : automaton.locations()) {
      if (!location.initial().equals(Expr.FALSE)) {
        return false;
      }
    }
    return true;
  }

  public static boolean noneMarked(Automaton automaton) {
    for (Location location : automaton.locations()) {
      if (!location.marked().equals(Expr.FALSE)) {
        return false;
      }
    }
    return true;
  }

  static Trouble initial(Model model, Automaton automaton) {
    return word(
        model,
        automaton,
        Trouble.Cause.NO_INITIAL_STATE,
        "initial",
        "the location that it starts in");
  }

  public static Trouble marked(Model model, Automaton automaton) {
    return word(
        model,
        automaton,
        Trouble.Cause.BLOCKING,
        "marked",
        "each location where it may come to rest");
  }

  private static Trouble word(
      Model model, Automaton automaton, Trouble.Cause cause, String word, String where) {
    Position position = automaton.position();
    String subject = "'" + automaton.name() + "'";
    for (Instance instance : model.instances()) {
      if (instance.name().equals(automaton.name())) {
        position = instance.definitionPosition();
        subject = "the definition '" + instance.definition() + "'";
      }
    }
    return new Trouble(
        cause,
        position,
        subject
            + " has no "
            + word
            + " location, so no supervisor exists; add '"
            + word
            + ";' to "
            + where,
        Optional.empty());
  }
}
