package org.cifmodsynth.report.internal.wording;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.cifmodsynth.core.ControllerCheck;
import org.cifmodsynth.core.ControllerFinding;

/**
 * One of the four questions of a controller check, with its answer.
 *
 * @param key its name in JSON, and the anchor of its section in a report
 */
public record ControllerQuestion(String key, String title, ControllerCheck.Answer answer) {
  /** Returns all four, in the order in which they are shown. */
  public static List<ControllerQuestion> of(ControllerCheck check) {
    return List.of(
        new ControllerQuestion(
            "uncontrollables", "Bounded response, uncontrollable events", check.uncontrollables()),
        new ControllerQuestion(
            "controllables", "Bounded response, controllable events", check.controllables()),
        new ControllerQuestion(
            "nonBlockingUnderControl",
            "Non-blocking under control",
            check.nonBlockingUnderControl()),
        new ControllerQuestion("confluence", "Confluence", check.confluence()));
  }

  /** Returns the answer in a few words. */
  public String result() {
    return switch (answer.holds()) {
      case YES -> "yes" + answer.bound().map(ControllerQuestion::bound).orElse("");
      case NO -> "NO: " + faults();
      case UNDECIDED -> "undecided within the budget";
      case NOT_APPLICABLE -> "not asked, since controllable events can go on for ever";
      case NOT_CHECKED -> "not checked";
    };
  }

  private static String bound(ControllerCheck.Bound bound) {
    String events =
        English.number(bound.events())
            + (bound.events().equals(BigInteger.ONE) ? " event" : " events");
    return bound.exact()
        ? ": the longest run has " + events
        : ": a run has at most " + events + " (a safe bound)";
  }

  private String faults() {
    Map<ControllerFinding.Fault, Integer> counts = new TreeMap<>();
    answer.findings().forEach(finding -> counts.merge(finding.fault(), 1, Integer::sum));
    StringJoiner text = new StringJoiner(", ");
    counts.forEach(
        (fault, count) ->
            text.add(
                switch (fault) {
                  case LOOP -> English.count(count, "endless loop");
                  case UNTIED_SENSORS -> "sensors without a hardware mapping";
                  case RACE -> English.count(count, "race");
                  case BLOCKING -> English.count(count, "blocking state");
                }));
    return text.toString();
  }

  /** Names a finding by its index. */
  public String title(int index) {
    String kind =
        switch (answer.findings().get(index).fault()) {
          case LOOP -> "Endless loop";
          case UNTIED_SENSORS -> "No hardware mapping";
          case RACE -> "Race";
          case BLOCKING -> "Blocking under control";
        };
    int size = answer.findings().size();
    return size == 1 ? kind : kind + " (finding " + (index + 1) + " of " + size + ")";
  }

  /** Introduces the values that bring a finding about. */
  public static String stateLead(ControllerFinding finding) {
    return switch (finding.fault()) {
      case LOOP, UNTIED_SENSORS -> "It spins from a state with";
      case RACE -> "The race starts in a state with";
      case BLOCKING -> "It blocks in a state with";
    };
  }

  /** Introduces one of the runs of a finding. */
  public static String runLead(ControllerFinding finding, int index) {
    if (finding.fault() != ControllerFinding.Fault.RACE) {
      return "The loop";
    }
    return index == 0 ? "One order" : "The other order";
  }
}
