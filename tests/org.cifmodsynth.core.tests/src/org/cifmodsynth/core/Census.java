package org.cifmodsynth.core;

import java.util.Map;
import java.util.TreeMap;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.oracle.Move;
import org.cifmodsynth.core.oracle.Oracle;

/** Counts how many models reach each rule of the reductions, and each corner of the meaning. */
final class Census {
  private final Map<String, Integer> counts = new TreeMap<>();

  void add(Model model, Oracle oracle, Analysis analysis) {
    count("verdict " + oracle.verdict(), true);
    count("no synthesis needed", analysis.partialProblems().isEmpty());
    count("several partial problems", analysis.partialProblems().size() > 1);
    addLayers(analysis);
    PaperAnalysis paper = analysis.paper().orElseThrow();
    count("paper " + paper.modelClass(), true);
    count("paper with several partial problems", paper.partialProblems().size() > 1);
    count(
        "paper with a cycle that needs a supervisor",
        paper.modelClass() == PaperAnalysis.ModelClass.RCNMS_CYCLIC
            && oracle.verdict() == Verdict.RESTRICTED);
    for (PaperAnalysis.PropertyResult result : paper.properties()) {
      count("breaks " + result.property().number(), !result.violations().isEmpty());
    }
    if (oracle.verdict() != Verdict.EMPTY) {
      addMeaning(model, oracle);
    }
  }

  private void addLayers(Analysis analysis) {
    Analysis.Layers layers = analysis.layers().orElseThrow();
    count("free blocks", layers.free() > 0);
    count(
        "free blocks beside a problem", layers.free() > 0 && !analysis.partialProblems().isEmpty());
    count("settled blocks", layers.settled() > 0);
    count("verified blocks", layers.verified() > 0);
    analysis.partialProblems().stream()
        .flatMap(problem -> problem.reasons().stream())
        .map(Reason::cause)
        .distinct()
        .forEach(cause -> count("cause " + cause, true));
  }

  private void addMeaning(Model model, Oracle oracle) {
    count("several initial states", oracle.controlled().initial().size() > 1);
    count(
        "initial states removed",
        !oracle.controlled().initial().equals(oracle.composition().initial()));
    count("inputs", model.variables().stream().anyMatch(variable -> variable.input()));
    count("channels", model.events().stream().anyMatch(event -> event.channel()));
    count("monitors", model.automata().stream().anyMatch(a -> !a.monitored().isEmpty()));
    oracle.composition().states().stream()
        .flatMap(state -> oracle.moves(state).stream())
        .filter(move -> move.range() != Move.Range.INSIDE)
        .map(move -> (move.controllable() ? "controllable " : "uncontrollable ") + move.range())
        .distinct()
        .forEach(kind -> count(kind, true));
  }

  private void count(String what, boolean seen) {
    if (seen) {
      counts.merge(what, 1, Integer::sum);
    }
  }

  int models(String what) {
    return counts.getOrDefault(what, 0);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    counts.forEach((what, count) -> text.append("%8d  %s\n".formatted(count, what)));
    return text.toString();
  }
}
