package org.cifmodsynth.core.internal.handoff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Engine;
import org.cifmodsynth.core.PartialProblem;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.Supervisor;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.core.Verdict;
import org.cifmodsynth.core.generator.ModelGenerator;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.solve.Solution;
import org.cifmodsynth.core.oracle.OracleEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class HandOffTest {
  private static final Synthesizer COUNTING = new Synthesizer().withCount(true).withThreads(1);
  private static final Expr.LocationRef HOME = new Expr.LocationRef(Name.of("a"), 0);

  private static String trap(String name) {
    return """
        plant %s:
          controllable fall, walk, skip, back;
          location home: initial; marked; edge fall goto pit; edge walk, skip goto yard;
          location yard: initial; edge back goto home;
          location pit;
        end
        """
        .formatted(name);
  }

  private static Model parse(String text) {
    return Cif.parse(text, "m.cif", ReadOptions.DEFAULT).model();
  }

  private record StandIn(
      boolean knowsGoals,
      boolean fallsBackToBuiltin,
      BiFunction<PartialProblem, Monitor, Optional<Supervisor>> answer)
      implements Engine {
    @Override
    public String name() {
      return "other";
    }

    @Override
    public Optional<Supervisor> solve(PartialProblem problem, Monitor monitor) {
      return answer.apply(problem, monitor);
    }
  }

  private static Optional<Supervisor> forbidding(Expr initial, String... events) {
    Map<Name, Expr> guards = new LinkedHashMap<>();
    for (String event : events) {
      guards.put(Name.of(event), Expr.FALSE);
    }
    return Optional.of(new Supervisor(initial, guards, List.of()));
  }

  private static List<String> takeovers(Synthesis synthesis) {
    return synthesis.warnings().stream()
        .map(Diagnostic::message)
        .filter(text -> text.startsWith("the built-in engine solved"))
        .toList();
  }

  static Stream<Arguments> wrongAnswers() {
    String counter =
        "plant a: controllable up, fall; disc int[0..2] n; location l: initial; marked; edge up do n := n + 1; edge fall goto pit; location pit; end";
    return Stream.of(
        arguments(trap("a"), Optional.empty(), "there is one"),
        arguments(trap("a"), forbidding(Expr.TRUE), "unsafe or blocks"),
        arguments(trap("a"), forbidding(Expr.TRUE, "a.fall", "a.skip"), "forbids 'a.skip'"),
        arguments(trap("a"), forbidding(HOME, "a.fall"), "initial state"),
        arguments(counter, forbidding(Expr.TRUE, "a.fall"), "out of its range"),
        arguments("plant a: location: initial; end", forbidding(Expr.TRUE), "there is none"));
  }

  @ParameterizedTest
  @MethodSource("wrongAnswers")
  void wrongAnswerIsReplaced(String text, Optional<Supervisor> answer, String cause) {
    Model model = parse(text);
    Synthesis result =
        new Synthesizer()
            .withEngine(new StandIn(false, false, (problem, monitor) -> answer))
            .synthesize(model);
    assertEquals(COUNTING.synthesize(model).controlledSystem(), result.controlledSystem());
    assertEquals("builtin", result.engine());
    assertTrue(takeovers(result).get(0).contains(cause), takeovers(result)::toString);
  }

  @Test
  void rightAnswersPassTheCheck() {
    Engine wrapper = new StandIn(true, false, Engine.builtin()::solve);
    for (long seed = 0; seed < 150; seed++) {
      Model model =
          seed % 2 == 0 ? ModelGenerator.model(seed) : ModelGenerator.modelWithGoals(seed);
      for (Reduction reduction : Reduction.values()) {
        Synthesizer synthesizer = COUNTING.withReduction(reduction);
        Synthesis result = synthesizer.withEngine(wrapper).synthesize(model);
        assertEquals(List.of(), takeovers(result), "seed " + seed);
        assertEquals(synthesizer.synthesize(model).states(), result.states(), "seed " + seed);
      }
    }
  }

  @Test
  void engineThatClaimsGoalsAndDropsThemIsCaught() {
    Engine dropping =
        new StandIn(
            true,
            false,
            (problem, monitor) ->
                OracleEngine.supervisor(problem.model().toBuilder().goals(List.of()).build()));
    int caught = 0;
    for (long seed = 0; seed < 100; seed++) {
      Model model = ModelGenerator.modelWithGoals(seed);
      Synthesis result = COUNTING.withEngine(dropping).synthesize(model);
      assertEquals(COUNTING.synthesize(model).states(), result.states(), "seed " + seed);
      caught += takeovers(result).size();
    }
    assertTrue(caught > 0);
  }

  @Test
  void engineThatDoesNotKnowGoalsGetsOnlyTheProblemsWithout() {
    List<Name> given = new ArrayList<>();
    Engine old =
        new Engine() {
          @Override
          public String name() {
            return "old";
          }

          @Override
          public Optional<Supervisor> solve(PartialProblem problem, Monitor monitor) {
            given.addAll(problem.automata());
            return Engine.builtin().solve(problem, monitor);
          }
        };
    Synthesis result =
        COUNTING
            .withEngine(old)
            .synthesize(parse("@requirement:reachable(yard) " + trap("a") + trap("b")));
    assertEquals(List.of(Name.of("b")), given);
    assertEquals("old", result.engine());
    assertEquals(
        List.of(
            "the built-in engine solved the partial problem of 'a', because the engine 'old' does not know reachability requirements"),
        takeovers(result));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void failuresOfOneKindGiveOneWarningUpToTheFirstEmptyProblem(int threads) {
    Engine failing =
        new StandIn(
            false,
            true,
            (problem, monitor) -> {
              throw new ModelException(ModelException.Status.LIMIT, Position.NONE, "it is tired");
            });
    String doomed =
        "plant c: uncontrollable u; location l: initial; marked; edge u goto pit; location pit; end ";
    Synthesis result =
        COUNTING
            .withThreads(threads)
            .withEngine(failing)
            .synthesize(parse(trap("a") + trap("b") + doomed + trap("d")));
    assertEquals(Verdict.EMPTY, result.verdict());
    assertEquals(
        List.of(
            "the built-in engine solved the partial problem of 'a' and 2 more, because it is tired"),
        takeovers(result));
  }

  @Test
  void rangeOfFreeBlockThatComesAlongIsNotHeldAgainstTheEngine() {
    Model model =
        parse(
            """
            plant dial: controllable up, reset; disc int[0..2] at = 0;
              location: initial; marked; edge up do at := at + 1; edge reset do at := 0;
            end
            plant copy: controllable take, fall; disc int[0..2] at = 0;
              location home: initial; marked; edge take do at := dial.at; edge fall goto pit;
              location pit;
            end
            """);
    Synthesis result = COUNTING.withEngine(new OracleEngine()).synthesize(model);
    assertEquals(List.of(), takeovers(result));
    assertEquals(BigInteger.valueOf(9), result.states().orElseThrow());
  }

  @Test
  void timeOutIsNoFailureOfTheEngine() {
    ModelException stop =
        new ModelException(ModelException.Status.LIMIT, Position.NONE, "out of time");
    AtomicBoolean due = new AtomicBoolean();
    Monitor once =
        () -> {
          if (due.getAndSet(false)) {
            throw stop;
          }
        };
    Engine slow =
        new StandIn(
            false,
            true,
            (problem, monitor) -> {
              due.set(true);
              monitor.checkpoint();
              return Optional.empty();
            });
    assertSame(
        stop,
        assertThrows(
            ModelException.class,
            () -> COUNTING.withMonitor(once).withEngine(slow).synthesize(parse(trap("a")))));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void pastTheBudgetAnAnswerIsTakenOnTrustAndStillCounted(boolean count)
      throws ForeignAnswer.Wrong {
    Subproblem piece = (Subproblem) COUNTING.check(parse(trap("a"))).partialProblems().get(0);
    Optional<Supervisor> tooStrict = forbidding(HOME, "a.fall", "a.walk", "a.skip");
    Solution solution =
        ForeignAnswer.accept(piece, tooStrict, count, new Work(Monitor.NONE).allow(0))
            .orElseThrow();
    assertEquals(tooStrict.get(), solution.supervisor());
    assertTrue(solution.restricts());
    assertEquals(count ? BigInteger.ONE : null, solution.states());
  }
}
