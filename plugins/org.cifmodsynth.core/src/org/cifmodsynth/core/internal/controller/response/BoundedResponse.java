package org.cifmodsynth.core.internal.controller.response;

import java.util.List;
import java.util.Optional;
import org.cifmodsynth.core.ControllerCheck.Answer;
import org.cifmodsynth.core.ControllerCheck.Holds;
import org.cifmodsynth.core.internal.controller.system.ExploredSystem;

/** Answers whether the events of one kind always come to an end, and after how many. */
public final class BoundedResponse {
  private BoundedResponse() {}

  /** Words the loops that a search found, or else finds the bound. */
  public static Answer of(ExploredSystem explored, LoopSearch search) {
    return switch (search.holds()) {
      case NO -> search.findings().answer();
      case YES ->
          new Answer(Holds.YES, Optional.of(new ExactBound(explored, search).bound()), List.of());
      default -> Answer.of(Holds.UNDECIDED);
    };
  }
}
