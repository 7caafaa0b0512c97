package org.cifmodsynth.report.internal.html;

import java.util.List;
import java.util.Optional;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Trace;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.report.internal.result.AddedGuard;
import org.cifmodsynth.report.internal.result.Answer;
import org.cifmodsynth.report.internal.text.English;
import org.cifmodsynth.report.internal.text.Phrases;

/** The sections that say why: conflicts, counterexamples, guards and lost behaviour. */
final class ExplanationSections {
  private static final int FEW_GUARDS = 3;
  private static final int LISTED_GUARDS = 30;
  private static final int LONG_GUARD = 2000;
  private static final int MOST_STEPS = 1000;

  private final ReportBody page;
  private final ReportContent review;

  ExplanationSections(ReportBody page, ReportContent review) {
    this.page = page;
    this.review = review;
  }

  void addVerdict() {
    Optional<Explanation.Conflict> emptiness =
        review.answer() instanceof Answer.Synthesized synthesized
            ? synthesized.emptiness()
            : review.explanation().flatMap(Explanation::emptiness);
    emptiness.ifPresent(
        conflict ->
            page.section("emptiness", "Why no supervisor exists", () -> addEmptiness(conflict)));
    if (review.answer() instanceof Answer.Verified verified && verified.isNo()) {
      page.section(
          "counterexamples",
          "Counterexamples",
          () -> verified.verification().counterexamples().forEach(this::addTrouble));
    }
    review
        .synthesis()
        .filter(synthesis -> !synthesis.guards().isEmpty())
        .ifPresent(synthesis -> page.section("guards", "Added guards", () -> addGuards(synthesis)));
  }

  void addLosses() {
    List<Explanation.Loss> losses = review.explanation().map(Explanation::losses).orElse(List.of());
    if (!losses.isEmpty()) {
      page.section(
          "losses",
          "Lost behaviour",
          () -> page.items(losses, loss -> page.finding(loss.position(), Phrases.loss(loss))));
    }
  }

  void addObstacles() {
    List<Explanation.Obstacle> obstacles =
        review.explanation().map(Explanation::obstacles).orElse(List.of());
    if (!obstacles.isEmpty()) {
      page.section(
          "obstacles",
          "Obstacles to the paper's theorems",
          () ->
              page.items(
                  obstacles, each -> page.finding(each.requirement().position(), each.message())));
    }
  }

  private void addEmptiness(Explanation.Conflict conflict) {
    page.add("<p>{}</p>\n", Phrases.emptiness(conflict));
    page.items(conflict.requirements(), page::requirement);
    page.add("<h3>What goes wrong</h3>\n");
    addTrouble(conflict.trouble());
  }

  private void addGuards(Synthesis synthesis) {
    List<Explanation.GuardReason> reasons =
        review.explanation().map(Explanation::guards).orElse(List.of());
    boolean few = synthesis.guards().size() <= FEW_GUARDS;
    page.items(
        AddedGuard.of(synthesis, reasons),
        LISTED_GUARDS,
        added -> addGuard(Phrases.guard(added.guard(), synthesis), added.prevents(), few));
  }

  private void addGuard(String guard, Optional<Explanation.Conflict> prevented, boolean open) {
    page.add("<article><h3 class=\"guard\"><code>{}</code></h3>\n", English.cut(guard, LONG_GUARD));
    if (guard.length() > LONG_GUARD) {
      page.add(
          "<details><summary>The whole guard</summary><p><code>{}</code></p></details>\n", guard);
    }
    if (prevented.isPresent()) {
      page.add(open ? "<details open>" : "<details>");
      page.add(
          "<summary>What it prevents ({})</summary>\n", Phrases.cause(prevented.get().trouble()));
      addTrouble(prevented.get().trouble());
      if (!prevented.get().requirements().isEmpty()) {
        page.add("<h4>Requirements involved</h4>\n");
        page.items(prevented.get().requirements(), page::requirement);
      }
      page.add("</details>\n");
    }
    page.add("</article>\n");
  }

  private void addTrouble(Trouble trouble) {
    page.finding(trouble.position(), Phrases.cause(trouble) + ": " + trouble.message());
    trouble.trace().ifPresent(this::addTrace);
  }

  private void addTrace(Trace trace) {
    page.add(
        """
        <table class="trace"><caption>{}</caption>
        <thead><tr><th scope="col">Step</th><th scope="col">Event</th>\
        <th scope="col">State, as far as it matters</th></tr></thead>
        <tr><th scope="row">start</th><td></td><td><code>{}</code></td></tr>
        """,
        Phrases.length(trace),
        String.join(", ", Phrases.values(trace.initial())));
    int shown = English.shown(trace.steps().size(), MOST_STEPS);
    for (int i = 0; i < shown; i++) {
      Trace.Step step = trace.steps().get(i);
      page.add(
          "<tr><th scope=\"row\">{}</th><td><code>{}</code> <small>{}</small></td><td><code>{}</code></td></tr>\n",
          i + 1,
          step.event(),
          step.controllable() ? "" : "uncontrollable",
          String.join(", ", Phrases.values(step.changes())));
    }
    page.add("</table>\n");
    if (shown < trace.steps().size()) {
      page.add(
          "<p>And {} more steps, which <code>--json</code> lists.</p>\n",
          trace.steps().size() - shown);
    }
  }
}
