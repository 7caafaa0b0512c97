package org.cifmodsynth.resources.internal.remarks;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.report.internal.wording.English;
import org.cifmodsynth.report.internal.wording.GuardWording;
import org.cifmodsynth.report.internal.wording.Phrases;
import org.cifmodsynth.resources.internal.settings.Settings.Level;

/** Marks the requirements that conflict, and those that make synthesis add a guard. */
final class SynthesisRemarks {
  private static final int MOST_NAMED = 3;
  private static final int LONGEST_GUARD = 300;

  /** A conflict that was not narrowed down may hold hundreds of innocent requirements. */
  private static final int MOST_SUSPECTS = 8;

  private SynthesisRemarks() {}

  static List<Remark> ofConflicts(List<Explanation.Conflict> conflicts, Level level) {
    RemarksByPlace lines = new RemarksByPlace(level);
    for (Explanation.Conflict conflict : conflicts) {
      Trouble trouble = conflict.trouble();
      String told = conflict.instances().isEmpty() ? "" : " " + instances(conflict);
      String ending = " " + sentence(trouble.message()) + told;
      int size = conflict.requirements().size();
      if (size == 0 || (!conflict.minimal() && size > MOST_SUSPECTS)) {
        String message = (lead(conflict) + ending).strip();
        lines.add(trouble.position(), message, () -> message);
        continue;
      }
      addConflict(conflict.requirements(), conflict, ending, lines);
      for (Explanation.Instance instance : conflict.instances()) {
        addConflict(instance.requirements(), conflict, ending, lines);
      }
    }
    return lines.remarks();
  }

  /** Introduces a conflict that is marked where it goes wrong, and not on its requirements. */
  private static String lead(Explanation.Conflict conflict) {
    if (!conflict.requirements().isEmpty()) {
      return "No supervisor exists; run Explain Supervisor for the requirements at fault.";
    }
    return conflict.trouble().message().contains("no supervisor exists")
        ? ""
        : "No supervisor exists, whatever the requirements say.";
  }

  private static void addConflict(
      List<Requirement> requirements,
      Explanation.Conflict conflict,
      String ending,
      RemarksByPlace lines) {
    for (Requirement requirement : requirements) {
      lines.add(
          requirement.position(),
          conflict.trouble().message(),
          () -> "No supervisor exists: " + role(requirement, requirements, conflict) + ending);
    }
  }

  private static String role(
      Requirement requirement, List<Requirement> all, Explanation.Conflict conflict) {
    List<String> others =
        all.stream()
            .filter(each -> !each.equals(requirement))
            .map(each -> "'" + Phrases.requirement(each) + "'")
            .toList();
    if (others.isEmpty()) {
      return "this requirement cannot be met.";
    }
    String verb = conflict.minimal() ? "conflicts with " : "may be part of a conflict, with ";
    return "this requirement " + verb + English.some(others, MOST_NAMED) + ".";
  }

  private static String instances(Explanation.Conflict conflict) {
    List<Name> names = conflict.instances().stream().map(Explanation.Instance::name).toList();
    return "The same conflict is in " + English.some(names, MOST_NAMED) + ".";
  }

  /** Returns the reasons that blame no innocent requirement. */
  static List<Explanation.GuardReason> provedReasons(Explanation explanation) {
    return explanation.guards().stream().filter(each -> each.conflict().minimal()).toList();
  }

  /** A guard that no requirement accounts for is marked where the plant would go wrong. */
  static RemarksByPlace ofGuards(Explanation explanation, Model model, Level level) {
    GuardWording wording = new GuardWording(explanation.synthesis(), model);
    RemarksByPlace lines = new RemarksByPlace(level);
    for (Explanation.GuardReason reason : provedReasons(explanation)) {
      Trouble trouble = reason.conflict().trouble();
      Supplier<String> message =
          () ->
              "Synthesis adds "
                  + guard(reason.guard(), wording)
                  + ". Without it, "
                  + trouble.message();
      Object subject = List.of(reason.guard().supervisor(), reason.guard().event());
      if (reason.conflict().requirements().isEmpty()) {
        lines.add(trouble.position(), subject, message);
      }
      for (Requirement requirement : reason.conflict().requirements()) {
        lines.add(requirement.position(), subject, message);
      }
    }
    return lines;
  }

  private static String guard(Synthesis.Guard guard, GuardWording wording) {
    String text = English.cut(wording.guard(guard), LONGEST_GUARD);
    GuardWording.Definitions definitions = wording.definitions(text, MOST_NAMED);
    StringBuilder words = new StringBuilder("'" + text + "'");
    String lead = ", where ";
    for (GuardWording.Helper helper : definitions.helpers()) {
      words.append(lead).append(English.cut(helper.toString(), LONGEST_GUARD));
      lead = "; ";
    }
    return words + (definitions.complete() ? "" : " (Explain Supervisor has the other helpers)");
  }

  private static String sentence(String message) {
    return message.substring(0, 1).toUpperCase(Locale.ROOT) + message.substring(1) + ".";
  }
}
