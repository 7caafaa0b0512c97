package org.cifmodsynth.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Lowering;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.reduce.layered.LayeredReduction;
import org.junit.jupiter.api.Test;

/** The words in which a check says why a part needs synthesis. */
class ReasonsTest {
  @Test
  void aTimeOutNamesTheBlockAndWhatTiesIt() {
    Model model = Cif.read(Path.of("models/partial-problems/two-wait-cycles.cif")).model();
    Monitor impatient =
        new Monitor() {
          private boolean checking;

          @Override
          public void checkpoint() {
            if (checking) {
              throw new ModelException(
                  ModelException.Status.LIMIT, Position.NONE, "out of time; wait");
            }
          }

          @Override
          public void progress(String phase, int done, int total) {
            checking |= phase.equals("checking blocks");
          }
        };
    WorkLimits limits = new WorkLimits(WorkLimits.DEFAULT_BUDGET, 1, impatient);
    ControlProblem problem = Lowering.lower(model, Monitor.NONE);
    Diagnostic error =
        assertThrows(ModelException.class, () -> LayeredReduction.reduce(problem, limits))
            .diagnostics()
            .get(0);
    assertEquals(
        "out of time, while checking the part with A, B, C, D; allow more time, or loosen a requirement that ties this part together",
        error.message());
    assertEquals(6, error.notes().size());
  }

  @Test
  void tellsEachPairThatWaitsForEachOther() {
    Model model = Cif.read(Path.of("models/partial-problems/two-wait-cycles.cif")).model();
    List<PartialProblem> problems = new Synthesizer().check(model).partialProblems();
    assertEquals(1, problems.size());
    assertEquals(
        Set.of(List.of(0, 1), List.of(2, 3)),
        problems.get(0).reasons().stream()
            .filter(reason -> reason.cause() == Reason.Cause.CYCLE)
            .map(reason -> reason.requirements().stream().map(Requirement::index).toList())
            .collect(Collectors.toSet()));
  }

  @Test
  void theInterlocksTieAPartMoreThanWhatReadsAMode() {
    Model model = Cif.read(Path.of("models/cut/button-in-one-mode.cif")).model();
    Subproblem problem = (Subproblem) new Synthesizer().check(model).partialProblems().get(0);
    assertEquals(
        List.of(
            "'requirement A.off needs B.idle' ties automata of this part together",
            "'requirement B.off needs A.idle' ties automata of this part together"),
        problem.ties(2).stream().map(Diagnostic.Note::message).toList());
  }

  @Test
  void showsWhatABrokenStateInvariantReads() {
    Model model = Cif.read(Path.of("models/meaning/input-and-requirement-invariant.cif")).model();
    Reason reason = new Synthesizer().check(model).partialProblems().get(0).reasons().get(0);
    assertEquals(Reason.Cause.BAD_STATE, reason.cause());
    String state = reason.message().substring(reason.message().indexOf("in a reachable"));
    assertEquals("in a reachable state with P.on, level = 0", state);
  }

  @Test
  void namesTheFirstPlantThatIsNoSensor() {
    Model model = Cif.read(Path.of("models/properties/3g-both-of-two.cif")).model();
    assertEquals(
        List.of("the condition for 'A.beep' reads 'B', which is not a sensor"),
        new Synthesizer()
            .check(model).paper().orElseThrow().properties().stream()
                .flatMap(property -> property.violations().stream())
                .map(violation -> violation.message())
                .toList());
  }
}
