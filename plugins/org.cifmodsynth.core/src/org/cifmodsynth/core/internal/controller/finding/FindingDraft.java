package org.cifmodsynth.core.internal.controller.finding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.ControllerCheck.Answer;
import org.cifmodsynth.core.ControllerCheck.Holds;
import org.cifmodsynth.core.ControllerFinding;
import org.cifmodsynth.core.ControllerFinding.Continuation;
import org.cifmodsynth.core.ControllerFinding.Fault;
import org.cifmodsynth.core.Requirement;

/**
 * A finding that still lacks its trace, which has a budget of its own.
 *
 * @param reachable values of a reachable state; all holds in each state that has them
 * @param shown those of them that explain the fault
 */
public record FindingDraft(
    Fault fault,
    Position position,
    String message,
    String advice,
    List<Name> automata,
    List<Requirement> requirements,
    PartialState reachable,
    PartialState shown,
    List<Continuation> runs) {

  /** Returns the answer that some findings give, in their order. */
  public static Answer no(List<FindingDraft> drafts, FindingWriter writer) {
    List<ControllerFinding> findings = new ArrayList<>();
    for (FindingDraft draft : drafts) {
      findings.add(draft.finish(writer));
    }
    return new Answer(Holds.NO, Optional.empty(), List.copyOf(findings));
  }

  private ControllerFinding finish(FindingWriter writer) {
    return new ControllerFinding(
        fault,
        position,
        message,
        advice,
        automata,
        requirements,
        writer.trace(reachable, shown.variables()),
        writer.values(shown),
        runs);
  }
}
