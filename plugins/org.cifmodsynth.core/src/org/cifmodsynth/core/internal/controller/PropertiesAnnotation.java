package org.cifmodsynth.core.internal.controller;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.model.Annotation;
import org.cifmodsynth.core.ControllerCheck;
import org.cifmodsynth.core.ControllerCheck.Answer;
import org.cifmodsynth.core.ControllerCheck.Holds;

/** Tells ESCET's code generators what was decided, and nothing more. */
final class PropertiesAnnotation {
  private PropertiesAnnotation() {}

  /** Returns the arguments of {@code @@controller:properties}; none for what is not decided. */
  static List<Annotation.Argument> of(ControllerCheck answers) {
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
  static boolean fits(Answer answer) {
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
}
