package org.cifmodsynth.report.internal.html;

import java.util.Map;
import java.util.Optional;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.report.GraphDetail;
import org.cifmodsynth.report.internal.graph.Drawing;
import org.cifmodsynth.report.internal.result.Answer;
import org.cifmodsynth.report.internal.result.Outcome;

/**
 * All that a report shows.
 *
 * @param outcome one that has an answer
 * @param analysis with the paper's findings where they are at hand; absent for a verification
 * @param explanation present when there was a synthesis and it could be explained
 * @param drawings the views of the analysis's graph, the one to show first in front
 */
public record ReportContent(
    Outcome outcome,
    Optional<Analysis> analysis,
    Optional<Explanation> explanation,
    Map<GraphDetail, Drawing> drawings,
    String version) {

  Answer answer() {
    return outcome.answer().orElseThrow();
  }

  Optional<Synthesis> synthesis() {
    return answer() instanceof Answer.Synthesized synthesized
        ? Optional.of(synthesized.synthesis())
        : explanation.map(Explanation::synthesis);
  }
}
