package org.cifmodsynth.core.internal.controller;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.ControllerCheck;
import org.cifmodsynth.core.ControllerCheck.Answer;
import org.cifmodsynth.core.ControllerCheck.Holds;

/** Warns of what the answers leave open. */
final class UndecidedWarnings {
  private UndecidedWarnings() {}

  /** Returns a warning for each question that is left open. */
  static List<Diagnostic> of(ControllerCheck answers) {
    List<String> names =
        List.of(
            "bounded response for uncontrollable events",
            "bounded response for controllable events",
            "non-blocking under control",
            "confluence");
    List<Diagnostic> warnings = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Answer answer = answers.answers().get(i);
      if (answer.holds() == Holds.UNDECIDED) {
        warnings.add(warning(names.get(i) + " is not decided within the budget; allow more steps"));
      } else if (answer.bound().isPresent() && !PropertiesAnnotation.fits(answer)) {
        warnings.add(
            warning(
                names.get(i)
                    + " holds, but its safe bound is too large for the annotation, which leaves it"
                    + " out; allow more steps"));
      }
    }
    if (answers.confluence().holds() == Holds.NOT_APPLICABLE
        && answers.controllables().holds() == Holds.NOT_CHECKED) {
      warnings.add(
          warning(
              "confluence does not apply, since controllable events can go on for ever; check"
                  + " bounded response to see the loop"));
    }
    return warnings;
  }

  private static Diagnostic warning(String message) {
    return Diagnostic.warning(Position.NONE, message);
  }
}
