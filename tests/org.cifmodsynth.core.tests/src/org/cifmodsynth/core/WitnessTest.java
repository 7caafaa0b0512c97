package org.cifmodsynth.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.cifmodsynth.cif.Cif;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The last reason for a problem shows a state that goes wrong, and what is to blame there. */
class WitnessTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          free/bad-by-range | uncontrollable event 'A.tick' can assign a value out of range, in a reachable state with A.x = 2 | ""
          free/bad-by-second-event | uncontrollable event 'A.slip' can break 'requirement A.slip needs A.wet => A.mode = slow', in a reachable state with A.wet = true, A.mode = fast | ""
          meaning/event-of-a-requirement | uncontrollable event 'R.alarm' can break requirement 'R', in a reachable state with R.deaf | ""
          free/no-marked-state | no marked state can be reached at all | ""
          partial-problems/unreachable-outside-state | no marked state can be reached from a reachable state with A.off, B.on | ""
          properties/3e-two-states-of-one-plant | no marked state can be reached from a reachable state with A.on | 'requirement A.down needs S.on and S.off' stops the way out
          """)
  void aReasonHasItsWitness(String name, String message, String notes) {
    Analysis analysis = new Synthesizer().check(Cif.read(Path.of("models", name + ".cif")).model());
    List<Reason> reasons = analysis.partialProblems().get(0).reasons();
    Reason last = reasons.get(reasons.size() - 1);
    assertEquals(message, last.message());
    assertEquals(
        notes, last.notes().stream().map(note -> note.message()).collect(Collectors.joining()));
  }
}
