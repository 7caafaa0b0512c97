package org.cifmodsynth.report.internal.html;

import java.util.List;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.report.internal.result.AddedGuard;
import org.cifmodsynth.report.internal.result.Answer;
import org.cifmodsynth.report.internal.wording.English;
import org.cifmodsynth.report.internal.wording.GuardWording;
import org.cifmodsynth.report.internal.wording.Phrases;

/** The sections that say why: conflicts, counterexamples, guards and lost behaviour. */
final class ExplanationSections {
  private static final int FEW = 3;
  private static final int LISTED = 30;
  private static final int LONG_GUARD = 2000;
  private static final int HELPERS = 40;

  private final ReportBody page;
  private final ReportContent content;
  private final EvidenceHtml evidence;

  ExplanationSections(ReportBody page, ReportContent content) {
    this.page = page;
    this.content = content;
    this.evidence = new EvidenceHtml(page);
  }

  void addVerdict() {
    Explanation.Conflicts conflicts = content.answer().conflicts();
    if (!conflicts.all().isEmpty()) {
      page.section("emptiness", "Why no supervisor exists", () -> addConflicts(conflicts));
    }
    if (content.answer() instanceof Answer.Verified verified && verified.isNo()) {
      page.section(
          "counterexamples",
          "Counterexamples",
          () -> verified.verification().counterexamples().forEach(this::addCounterexample));
    }
    content
        .synthesis()
        .filter(synthesis -> !synthesis.guards().isEmpty())
        .ifPresent(synthesis -> page.section("guards", "Added guards", () -> addGuards(synthesis)));
  }

  void addLosses() {
    List<Explanation.Loss> losses =
        content.explanation().map(Explanation::losses).orElse(List.of());
    if (!losses.isEmpty()) {
      page.section(
          "losses",
          "Lost behaviour",
          () -> page.items(losses, loss -> page.finding(loss.position(), Phrases.loss(loss))));
    }
  }

  private void addCounterexample(Trouble trouble) {
    evidence.addTrouble(trouble);
    evidence.addTrace(trouble);
  }

  private void addConflicts(Explanation.Conflicts conflicts) {
    for (int i = 0; i < conflicts.all().size(); i++) {
      Explanation.Conflict conflict = conflicts.all().get(i);
      page.add("<article><h3>{}</h3>\n", Phrases.title(i, conflicts));
      page.add("<p>{}</p>\n", Phrases.conflict(conflict));
      evidence.addRequirements(conflict.requirements());
      Phrases.instances(conflict).ifPresent(instances -> page.add("<p>{}</p>\n", instances));
      page.add(i < FEW ? "<details open>" : "<details>");
      page.add("<summary>What goes wrong</summary>\n");
      addCounterexample(conflict.trouble());
      page.add("</details>\n</article>\n");
    }
    page.add("<p>{}</p>\n", Phrases.prospect(conflicts));
  }

  private void addGuards(Synthesis synthesis) {
    List<Explanation.GuardReason> reasons =
        content.explanation().map(Explanation::guards).orElse(List.of());
    GuardWording wording = new GuardWording(synthesis, content.outcome().input());
    boolean few = synthesis.guards().size() <= FEW;
    page.items(AddedGuard.of(synthesis, reasons), LISTED, added -> addGuard(added, wording, few));
  }

  private void addGuard(AddedGuard added, GuardWording wording, boolean open) {
    String guard = wording.guard(added.guard());
    page.add(
        "<article><h3 class=\"guard\"><code>{}</code></h3>\n",
        English.cutAtSpace(guard, LONG_GUARD));
    if (guard.length() > LONG_GUARD) {
      page.add(
          "<details><summary>The whole guard</summary><p><code>{}</code></p></details>\n", guard);
    }
    GuardWording.Definitions definitions = wording.definitions(guard, HELPERS);
    page.items(
        definitions.helpers(),
        helper ->
            page.add(
                "<p class=\"helper\">with <code>{}</code></p>\n",
                English.cutAtSpace(helper.toString(), LONG_GUARD)));
    if (!definitions.complete()) {
      page.add("<p class=\"helper\">And more helpers, which <code>--json</code> defines.</p>\n");
    }
    added.prevents().ifPresent(conflict -> addPrevented(conflict, open));
    page.add("</article>\n");
  }

  private void addPrevented(Explanation.Conflict conflict, boolean open) {
    page.add(open ? "<details open>" : "<details>");
    page.add("<summary>What it prevents ({})</summary>\n", Phrases.cause(conflict.trouble()));
    evidence.addTrouble(conflict.trouble());
    evidence.addRequirements("Requirements involved", conflict.requirements());
    if (conflict.trouble().trace().isPresent()) {
      page.add("<details><summary>How it comes to that</summary>\n");
      evidence.addTrace(conflict.trouble());
      page.add("</details>\n");
    }
    page.add("</details>\n");
  }
}
