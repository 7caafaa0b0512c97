package org.cifmodsynth.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.core.oracle.Oracle;

/** Checks what a result says beside its supervisor. Each method throws if that is not true. */
final class AnalysisChecks {
  private static final Pattern DEAD = Pattern.compile("^event '(.+?)' can never occur");

  private AnalysisChecks() {}

  /** Within its budget, the layered reduction leaves a problem only for a fault that is there. */
  static void reasonsAreTrue(Analysis analysis, Oracle oracle) {
    assertEquals(
        oracle.verdict() == Verdict.UNRESTRICTED,
        analysis.partialProblems().isEmpty(),
        "no problem is left");
    boolean starts = !oracle.composition().initial().isEmpty();
    boolean bad = oracle.composition().states().stream().anyMatch(oracle::bad);
    boolean blocks = !oracle.blocking().isEmpty();
    for (PartialProblem problem : analysis.partialProblems()) {
      assertFalse(problem.reasons().isEmpty(), "a problem without a reason");
      for (Reason reason : problem.reasons()) {
        boolean isTrue =
            switch (reason.cause()) {
              case BAD_STATE -> bad || !starts;
              case BLOCKING, CYCLE -> blocks || !starts;
              case CORRECTION -> true;
              case BUDGET, NOT_REDUCED -> false;
            };
        assertTrue(isTrue, reason::toString);
        assertTrue(reason.position().line() > 0, reason::toString);
      }
    }
  }

  static void graphShowsTheProblems(Analysis analysis) {
    List<PartialProblem> problems = analysis.partialProblems();
    List<Integer> sizes = problems.stream().map(PartialProblem::vertices).toList();
    assertEquals(sizes.stream().sorted(Comparator.reverseOrder()).toList(), sizes, "order");
    for (int i = 0; i < problems.size(); i++) {
      int index = i;
      List<DependencyGraph.Vertex> vertices =
          analysis.graph().vertices().stream().filter(v -> v.problem() == index).toList();
      assertEquals(sizes.get(i), vertices.size(), "vertices of a problem");
    }
  }

  static void eventsSaidToBeDeadNeverOccur(Synthesis result, Oracle oracle) {
    Set<String> occurring =
        oracle.controlled().transitions().stream()
            .map(step -> step.event().toString())
            .collect(Collectors.toSet());
    for (String event : deadEvents(result)) {
      assertFalse(occurring.contains(event), event + " is said to be dead");
    }
  }

  static List<String> deadEvents(Synthesis result) {
    return result.warnings().stream()
        .map(Diagnostic::message)
        .map(DEAD::matcher)
        .filter(Matcher::find)
        .map(match -> match.group(1))
        .toList();
  }
}
