package org.cifmodsynth.report.internal.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Trace;
import org.cifmodsynth.core.Trouble;

/** The wording of explanations, which text and HTML share. */
public final class Phrases {
  /** Marks a step of a trace. */
  public static final String REFUSED = "the guard refuses this step";

  private static final int INSTANCES = 20;

  private Phrases() {}

  /** Returns a requirement so that one sees what kind it is. */
  public static String requirement(Requirement requirement) {
    return (requirement.automaton() ? "requirement automaton " : "") + requirement.text();
  }

  /** Introduces the requirements of a conflict. Mending one need not give a supervisor. */
  public static String conflict(Explanation.Conflict conflict) {
    int size = conflict.requirements().size();
    if (size > 1 && !conflict.minimal()) {
      return "These requirements cannot all be met; fewer of them may be enough for that:";
    }
    return switch (size) {
      case 0 -> "The plants alone are at fault, whatever the requirements say.";
      case 1 ->
          conflict.minimal()
              ? "This requirement cannot be met, even on its own:"
              : "This requirement cannot be met; the plants alone may be enough for that:";
      case 2 -> "These 2 requirements cannot both be met:";
      default -> "These " + size + " requirements cannot all be met, and each has a part in that:";
    };
  }

  /** Names a conflict by its index. */
  public static String title(int index, Explanation.Conflicts conflicts) {
    int size = conflicts.all().size();
    return size == 1 ? "Conflict" : "Conflict " + (index + 1) + " of " + size;
  }

  /** Names the instances of one definition that have a conflict, if there are several. */
  public static Optional<String> instances(Explanation.Conflict conflict) {
    List<Name> names = conflict.instances().stream().map(Explanation.Instance::name).toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The same conflict is in "
                + English.count(names.size(), "instance")
                + ": "
                + English.some(names, INSTANCES)
                + ".");
  }

  /** Says what dropping the requirements of all conflicts is known to achieve. */
  public static String prospect(Explanation.Conflicts conflicts) {
    if (!conflicts.complete()) {
      return "There may be more conflicts. Mend what is listed, and run again.";
    }
    long plants = conflicts.all().stream().filter(each -> each.requirements().isEmpty()).count();
    if (plants > 0) {
      return "Mend the plants"
          + (plants < conflicts.all().size() ? " and the requirements listed" : "")
          + ", and run again.";
    }
    return "There is no other conflict: without all the requirements listed, a supervisor exists.";
  }

  /** Tells of the state invariants in a written system, since they keep it from becoming code. */
  public static List<String> stateInvariants(Synthesis synthesis) {
    int required = synthesis.stateInvariants(Kind.SUPERVISOR).size();
    int physical = synthesis.stateInvariants(Kind.PLANT).size();
    List<String> sentences = new ArrayList<>();
    if (required + physical > 0) {
      sentences.add(
          "The written file has "
              + English.count(required + physical, "state invariant")
              + ", which ESCET's controller checker and code generators refuse.");
    }
    if (required > 0) {
      sentences.add("--state-requirements guards turns the state requirements into guards.");
    }
    if (physical > 0) {
      sentences.add("A plant's state invariant always stays; write it as guards in the plant.");
    }
    return sentences;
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

  /** Says the same of a trace that leads to a state which was just described. */
  public static String wayIn(Trace trace) {
    return trace.steps().isEmpty()
        ? "The model can start in that state."
        : length(trace).replaceFirst(",", " to that state,");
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
