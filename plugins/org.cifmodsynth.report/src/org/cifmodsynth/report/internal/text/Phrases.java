package org.cifmodsynth.report.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Trace;
import org.cifmodsynth.core.Trouble;

/** The wording of explanations, which text and HTML share. */
public final class Phrases {
  private Phrases() {}

  /** Returns the condition of a guard in CIF. */
  public static String condition(Synthesis.Guard guard, Synthesis synthesis) {
    return Cif.print(guard.condition(), synthesis.controlledSystem().orElseThrow());
  }

  /** Returns a guard in the form of a CIF invariant or initial predicate. */
  public static String guard(Synthesis.Guard guard, Synthesis synthesis) {
    String lead = guard.event().isPresent() ? guard.event().get() + " needs " : "initial ";
    return lead + condition(guard, synthesis);
  }

  /** Introduces the requirements that leave no supervisor. */
  public static String emptiness(Explanation.Conflict conflict) {
    int size = conflict.requirements().size();
    if (size > 0 && !conflict.minimal()) {
      return "These requirements cannot all be met; fewer of them may be enough for that:";
    }
    return switch (size) {
      case 0 -> "The plants alone are at fault, whatever the requirements say.";
      case 1 -> "This requirement cannot be met, even on its own:";
      default ->
          "These " + size + " requirements conflict; drop any one, and the others can be met:";
    };
  }

  /** Says how long a trace is, and whether there may be a shorter one. */
  public static String length(Trace trace) {
    String steps = English.count(trace.steps().size(), "step");
    if (trace.steps().isEmpty()) {
      return "This is so from the start";
    }
    return trace.shortest()
        ? "Shortest trace, " + steps
        : "Trace, " + steps + " (a shorter one may exist)";
  }

  /** Names the kind of trouble. */
  public static String cause(Trouble trouble) {
    return switch (trouble.cause()) {
      case BAD_STATE -> "bad state";
      case BLOCKING -> "blocking";
      case NO_INITIAL_STATE -> "no initial state";
    };
  }

  /** Says what is lost, and who rules it out. */
  public static String loss(Explanation.Loss loss) {
    String what =
        loss.event()
            ? "event " + loss.subject() + " never occurs: "
            : "location " + loss.subject() + " is never reached: ";
    return what
        + switch (loss.cause()) {
          case PLANT -> "the plants rule it out";
          case REQUIREMENT -> "the requirements rule it out";
          case SUPERVISOR -> "the supervisor rules it out";
        };
  }

  /** Returns those values of a trace that bear on the trouble, as {@code name = value}. */
  public static List<String> values(List<Trace.Value> values) {
    List<String> texts = new ArrayList<>();
    for (Trace.Value value : values) {
      if (value.matters()) {
        texts.add(value.subject() + " = " + value.text());
      }
    }
    return texts;
  }
}
