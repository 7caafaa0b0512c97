package org.cifmodsynth.report.internal.result;

import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.PaperAnalysis;

/** What {@code check --require} can ask of a model. */
public enum Demand {
  /** All of the paper's properties hold. */
  CNMS,
  /** All but property 3.g hold. */
  RCNMS,
  /** The chosen reduction leaves no partial problem. */
  NO_SYNTHESIS;

  /** Tells whether the analysis, which must come from a check, meets it. */
  public boolean isMetBy(Analysis analysis) {
    return switch (this) {
      case CNMS -> analysis.paper().orElseThrow().modelClass() == PaperAnalysis.ModelClass.CNMS;
      case RCNMS -> analysis.paper().orElseThrow().modelClass() != PaperAnalysis.ModelClass.OTHER;
      case NO_SYNTHESIS -> analysis.partialProblems().isEmpty();
    };
  }
}
