package org.cifmodsynth.core.internal.controller;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.model.Annotation;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.ControllerCheck;
import org.cifmodsynth.core.ControllerCheck.Answer;
import org.cifmodsynth.core.ControllerCheck.Holds;

/** What the answers mean for the code generators, and what they leave open. */
final class Conclusions {
  private Conclusions() {}

  /** Returns the arguments of {@code @@controller:properties}; none for what is not decided. */
  static List<Annotation.Argument> annotation(ControllerCheck answers) {
    List<Annotation.Argument> arguments = new ArrayList<>();
    if (fits(answers.uncontrollables()) && fits(answers.controllables())) {
      arguments.add(new Annotation.Argument("boundedResponse", "true"));
      arguments.add(bound("uncontrollablesBound", answers.uncontrollables()));
      arguments.add(bound("controllablesBound", answers.controllables()));
    } else if (answers.uncontrollables().holds() == Holds.NO
        || answers.controllables().holds() == Holds.NO) {
      arguments.add(new Annotation.Argument("boundedResponse", "false"));
    }
    addIfDecided("confluence", answers.confluence(), arguments);
    addIfDecided("nonBlockingUnderControl", answers.nonBlockingUnderControl(), arguments);
    return arguments;
  }

  /** Tells whether there is a bound, and an integer of CIF can hold it. */
  private static boolean fits(Answer answer) {
    return answer.bound().isPresent() && answer.bound().get().events().bitLength() < Integer.SIZE;
  }

  /** ESCET's PLC generator fails on a bound of 0, and 1 bounds such a run too. */
  private static Annotation.Argument bound(String name, Answer answer) {
    BigInteger events = answer.bound().orElseThrow().events();
    return new Annotation.Argument(name, events.max(BigInteger.ONE).toString());
  }

  private static void addIfDecided(
      String name, Answer answer, List<Annotation.Argument> arguments) {
    if (answer.holds() == Holds.YES || answer.holds() == Holds.NO) {
      arguments.add(new Annotation.Argument(name, Boolean.toString(answer.holds() == Holds.YES)));
    }
  }

  /** Returns a warning for each question that is left open. */
  static List<Diagnostic> warnings(ControllerCheck answers) {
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
      } else if (answer.bound().isPresent() && !fits(answer)) {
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
