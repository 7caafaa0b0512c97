package org.cifmodsynth.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.model.Event;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.oracle.Judge;
import org.cifmodsynth.core.oracle.OracleEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the API promises beside the controlled behaviour. */
class SynthesizerTest {
  private static Model model(String name) {
    return Cif.read(Path.of("models", name + ".cif")).model();
  }

  private static Model parse(String text) {
    return Cif.parse(text, "m.cif", ReadOptions.DEFAULT.withSupervisors(true)).model();
  }

  @ParameterizedTest
  @EnumSource
  void refusesAControllableEventWithTwoEdgesFromOneState(Reduction reduction) {
    Model model =
        parse(
            """
            plant P:
              controllable go;
              disc int[0..2] x;
              location: initial; marked;
                edge go when x <= 1 do x := 0;
                edge go when x >= 1 do x := 2;
            end
            """);
    ModelException refusal =
        assertThrows(
            ModelException.class, () -> new Synthesizer().withReduction(reduction).check(model));
    assertEquals(ModelException.Status.UNSUPPORTED, refusal.status());
    Diagnostic error = refusal.diagnostics().get(0);
    assertEquals(6, error.position().line());
    assertEquals(5, error.notes().get(0).position().line());
  }

  @ParameterizedTest
  @CsvSource({"supervisor S: location: initial; marked; end", "supervisor invariant P.on;"})
  void refusesSupervisorsInItsInput(String supervisor) {
    Model model = parse("plant P: location on: initial; marked; end\n" + supervisor);
    ModelException refusal =
        assertThrows(ModelException.class, () -> new Synthesizer().synthesize(model));
    assertEquals(ModelException.Status.UNSUPPORTED, refusal.status());
    assertEquals(2, refusal.diagnostics().get(0).position().line());
  }

  @ParameterizedTest
  @EnumSource
  void passesOnWhatTheMonitorThrows(Reduction reduction) {
    CancellationException stop = new CancellationException();
    Synthesizer synthesizer =
        new Synthesizer()
            .withReduction(reduction)
            .withMonitor(
                () -> {
                  throw stop;
                });
    Model model = model("free/independent-classes");
    assertSame(stop, assertThrows(RuntimeException.class, () -> synthesizer.synthesize(model)));
  }

  @Test
  void oneInstanceServesSeveralThreads() {
    Synthesizer synthesizer = new Synthesizer();
    Model model = model("free/independent-classes");
    List<Optional<String>> texts =
        IntStream.range(0, 16)
            .parallel()
            .mapToObj(i -> synthesizer.synthesize(model).controlledSystem().map(Cif::print))
            .distinct()
            .toList();
    assertEquals(List.of(synthesizer.synthesize(model).controlledSystem().map(Cif::print)), texts);
  }

  @Test
  void aBlockPastItsBudgetGoesToSynthesis() {
    Model model = model("free/layers");
    Synthesis result = new Judge(model).synthesize(new Synthesizer().withBudget(0));
    assertEquals(new Analysis.Layers(3, 1, 0, 0, 0), result.analysis().layers().orElseThrow());
    assertEquals(
        List.of(Reason.Cause.BUDGET),
        result.analysis().partialProblems().get(0).reasons().stream().map(Reason::cause).toList());
    assertEquals(List.of(), result.guards());
  }

  @Test
  void thePapersPropertiesHaveABudgetOnlyOnceOneOfThemFails() {
    Synthesizer poor = new Synthesizer().withReduction(Reduction.PAPER).withBudget(0);
    PaperAnalysis holds = poor.check(model("properties/all-hold")).paper().orElseThrow();
    assertEquals(PaperAnalysis.ModelClass.CNMS, holds.modelClass());
    PaperAnalysis fails = poor.check(model("properties/3a-state-invariant")).paper().orElseThrow();
    List<PaperAnalysis.Violation> unchecked = fails.properties().get(1).violations();
    assertEquals(2, unchecked.size());
    assertTrue(unchecked.get(0).message().contains("too large to check"), unchecked::toString);
  }

  /** Budgets run out in the middle of every step in turn: blocks, settling and classes. */
  @ParameterizedTest
  @CsvSource({"settling/fine-as-a-whole", "settling/two-ends-read-west", "correction/relay"})
  void noBudgetChangesTheBehaviour(String name) {
    Judge judge = new Judge(model(name));
    for (long budget = 0; budget < 400; budget += 5) {
      judge.synthesize(new Synthesizer().withThreads(1).withBudget(budget));
    }
  }

  /**
   * The reduction hands a costly block's diagrams on to the engine, finished or not. It must not
   * when the correction has made the problem larger than that block.
   */
  @ParameterizedTest
  @CsvSource({"controllable, 1", "uncontrollable, 2"})
  void workThatIsHandedToTheEngineChangesNoBehaviour(String kind, int automata) {
    Synthesizer cutShort = new Synthesizer().withBudget(101_000);
    Model model =
        IntStream.iterate(65, size -> size < 200, size -> size + 4)
            .mapToObj(size -> parse(scrambler(kind, size)))
            .filter(m -> firstProblem(cutShort, m).reasons().get(0).cause() == Reason.Cause.BUDGET)
            .findFirst()
            .orElseThrow();
    assertEquals(automata, firstProblem(new Synthesizer(), model).automata().size());
    Judge judge = new Judge(model);
    judge.synthesize(new Synthesizer());
    judge.synthesize(cutShort);
  }

  /** The costly class starts with a block that comes before the one that the correction adds. */
  @Test
  void workOnAClassIsNotHandedOnWhenTheCorrectionAddsABlock() {
    Model model =
        parse(
            """
            plant A:
              uncontrollable boot;
              location cold: initial; edge boot goto warm;
              location warm: marked;
            end
            """
                + scrambler("uncontrollable", 101)
                + "requirement P.step needs A.warm;");
    assertEquals(3, firstProblem(new Synthesizer(), model).automata().size());
    new Judge(model).synthesize(new Synthesizer());
  }

  private static PartialProblem firstProblem(Synthesizer synthesizer, Model model) {
    return synthesizer.check(model).partialProblems().get(0);
  }

  private static String scrambler(String kindOfFall, int size) {
    return """
        const int N = %d;
        plant P:
          controllable mix, step;
          %s fall;
          disc int[0..N - 1] x;
          disc int[0..N - 1] y;
          location run: initial; marked;
            edge mix when L.off do x := (x + y + y + y) mod N;
            edge step do y := (y + x + 1) mod N;
            edge fall when x = 7 and L.on goto stuck;
          location stuck;
        end
        plant L:
          controllable up, down;
          location off: initial; marked; edge up goto on;
          location on: edge down goto off;
        end
        """
        .formatted(size, kindOfFall);
  }

  @Test
  void theBuiltinEngineCanStandBehindAnother() {
    Engine wrapper =
        new Engine() {
          @Override
          public String name() {
            return "wrapper";
          }

          @Override
          public Optional<Supervisor> solve(PartialProblem problem, Monitor monitor) {
            return Engine.builtin().solve(problem, monitor);
          }
        };
    for (String name :
        List.of("correction/relay", "free/update-reads-outside", "meaning/initial-state-removed")) {
      Model model = model(name);
      Judge judge = new Judge(model);
      assertEquals("wrapper", judge.synthesize(new Synthesizer().withEngine(wrapper)).engine());
      judge.judge(new Synthesizer().withEngine(wrapper).synthesize(model));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "PAPER, paper/cycle-blocking, 22 23",
    "LAYERED, paper/cycle-blocking, 22 23",
    "LAYERED, paper/self-loop-blocking, 22",
    "LAYERED, lock/lock, 37 40"
  })
  void aCycleIsReportedWithTheRequirementsThatFormIt(
      Reduction reduction, String example, String lines) {
    Model model = Cif.read(Path.of("../../examples", example + ".cif")).model();
    Analysis analysis = new Synthesizer().withReduction(reduction).check(model);
    Reason reason = analysis.partialProblems().get(0).reasons().get(0);
    assertEquals(Reason.Cause.CYCLE, reason.cause());
    assertEquals(
        lines,
        reason.notes().stream()
            .map(note -> Integer.toString(note.position().line()))
            .sorted()
            .collect(Collectors.joining(" ")));
  }

  @Test
  void warnsThatAProvedPartNeedsItsRangeGuards() {
    Model model = model("meaning/out-of-range-controllable");
    List<Position> events = model.events().stream().map(Event::position).toList();
    Analysis analysis = new Synthesizer().check(model);
    assertEquals(List.of(), analysis.partialProblems());
    assertEquals(events, analysis.warnings().stream().map(Diagnostic::position).toList());
    Synthesis result = new Synthesizer().synthesize(model);
    assertEquals(2, result.guards().size());
    assertEquals(Verdict.UNRESTRICTED, result.verdict());
    assertEquals(List.of(), new Synthesizer().check(model("free/layers")).warnings());
  }

  @ParameterizedTest
  @CsvSource({
    "free/bad-by-requirement, A.slip, S.on",
    "free/bad-by-state-invariant, A.slip, A.on",
    "meaning/input-and-requirement-invariant, level, level"
  })
  void aBadStateIsReportedAtTheRequirementThatItBreaks(String name, String event, String state) {
    Model model = model(name);
    Reason reason = new Synthesizer().check(model).partialProblems().get(0).reasons().get(0);
    assertEquals(model.invariants().get(0).position(), reason.position());
    assertTrue(reason.message().contains("'" + event + "' can break"), reason.message());
    assertTrue(reason.message().split("in a reachable state")[1].contains(state), reason.message());
  }

  @Test
  void eventsThatAnotherEnginesSupervisorRulesOutAreFoundWhenCounting() {
    Synthesizer synthesizer = new Synthesizer().withEngine(new OracleEngine()).withCount(true);
    assertEquals(
        List.of("A.fall", "A.never", "A.barred"),
        AnalysisChecks.deadEvents(synthesizer.synthesize(model("meaning/dead-events"))));
  }
}
