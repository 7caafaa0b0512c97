package org.cifmodsynth.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Update;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What a partial problem has as a model of its own. {@link ModelFolderTest} checks that it has the
 * right behaviour.
 */
class StandAloneProblemTest {
  private static Model firstProblem(String name) {
    Model model = Cif.read(Path.of("models", name + ".cif")).model();
    return new Synthesizer().check(model).partialProblems().get(0).model();
  }

  private static String automata(String name) {
    return firstProblem(name).automata().stream()
        .map(automaton -> automaton.name().toString())
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "stand-alone/guard-reads-outside, A",
    "stand-alone/partner-is-outside, A",
    "stand-alone/only-location-is-outside, A",
    "stand-alone/inert-event-reads-outside, A"
  })
  void whatOnlyDecidesWhetherAnEventHappensIsLeftOut(String name, String automata) {
    assertEquals(automata, automata(name));
  }

  @ParameterizedTest
  @CsvSource({
    "free/edge-choice-reads-outside, S A",
    "stand-alone/update-reads-only-outside, S A",
    "stand-alone/guard-prevents-overflow, S A",
    "stand-alone/monitor-reads-outside, S M",
    "stand-alone/channel-reads-outside, S Sender Good Bad"
  })
  void whatDecidesWhereAnEventLeadsIsWrittenOut(String name, String automata) {
    assertEquals(automata, automata(name));
  }

  @ParameterizedTest
  @CsvSource({
    "stand-alone/requirement-alone, R rest",
    "stand-alone/event-left-without-automaton, A rest"
  })
  void aPlantIsAddedWhenThereIsNoneOrAnEventHasNoAutomaton(String name, String automata) {
    assertEquals(automata, automata(name));
  }

  @Test
  void invariantsLeaveTheirLocationsAndTheOthersKeepTheirNames() {
    List<Invariant> invariants = firstProblem("stand-alone/invariants-in-locations").invariants();
    assertEquals(List.of(-1, -1, -1), invariants.stream().map(Invariant::location).toList());
    assertTrue(invariants.stream().anyMatch(invariant -> invariant.label().equals("Late")));
  }

  @Test
  void aConditionalUpdateBecomesAssignmentsThatSubtractOnlyAtTheTop() {
    Model model = firstProblem("stand-alone/conditional-update");
    assertEquals(
        List.of(
            "if A.x = 3: A.x elif A.y = 0: A.x elif A.x = 2: A.x else A.x end"
                + " - if A.x = 3: 1 elif A.y = 0: 0 elif A.x = 2: A.y else 0 end",
            "if A.x = 3: A.y elif A.y = 0: A.y + 1 elif A.x = 2: A.y else 2 end"),
        model.automata().get(0).locations().get(0).edges().get(0).updates().stream()
            .map(update -> Cif.print(((Update.Assign) update).value(), model))
            .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "stand-alone/enumeration-without-literal, Colour",
    "stand-alone/edge-that-never-happens, Colour",
    "stand-alone/algebraic-variables, Phase"
  })
  void anEnumerationThatIsUsedIsDeclared(String name, String enumeration) {
    assertEquals(
        List.of(enumeration),
        firstProblem(name).enumerations().stream().map(type -> type.name().toString()).toList());
  }
}
