package org.cifmodsynth.core.internal.certify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.internal.flat.Formulas;
import org.cifmodsynth.cif.internal.flat.SelfLoops;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Edge;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.core.Verdict;
import org.cifmodsynth.core.Verification;
import org.cifmodsynth.core.generator.ModelGenerator;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.budget.ExplanationLimits;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.util.Workers;
import org.cifmodsynth.core.oracle.Move;
import org.cifmodsynth.core.oracle.Oracle;
import org.junit.jupiter.api.Test;

/** A system is certified only if it is sound, and one that synthesis wrote mostly is. */
class CertifierTest {
  private static final Synthesizer SERIAL = new Synthesizer().withThreads(1);

  @Test
  void nothingIsCertifiedThatTheOracleFaults() {
    Random random = new Random(15);
    int certified = 0;
    int faulty = 0;
    for (int round = 0; round < 700; round++) {
      int seed = random.nextInt(Integer.MAX_VALUE);
      Synthesis result =
          SERIAL.synthesize(
              round % 4 == 0 ? ModelGenerator.modelWithGoals(seed) : ModelGenerator.model(seed));
      if (result.guards().isEmpty()) {
        continue;
      }
      Model written = result.controlledSystem().orElseThrow();
      certified += certifies(written, 0) ? 1 : 0;
      for (int i = 0; i < 4; i++) {
        Model changed = changed(written, random);
        if (!isSound(Oracle.of(changed))) {
          faulty++;
          assertFalse(certifies(changed, 0), () -> Cif.print(changed));
        }
      }
    }
    assertTrue(certified >= 30 && faulty >= 100, certified + " and " + faulty);
  }

  private static boolean isSound(Oracle oracle) {
    return oracle.verdict() == Verdict.UNRESTRICTED
        && oracle.composition().states().stream()
            .flatMap(state -> oracle.moves(state).stream())
            .noneMatch(Move::failsAtRunTime);
  }

  /** Drops the initial predicates, or drops, negates, loosens or tightens one added guard. */
  private static Model changed(Model system, Random random) {
    List<Automaton> automata = new ArrayList<>(system.automata());
    Automaton last = automata.remove(automata.size() - 1);
    List<Edge> edges = last.locations().get(0).edges();
    if (edges.isEmpty() || random.nextInt(8) == 0) {
      return system.toBuilder().initials(List.of()).build();
    }
    Automaton read = automata.get(random.nextInt(automata.size()));
    Expr test =
        read.locations().size() == 1
            ? Expr.TRUE
            : new Expr.LocationRef(read.name(), random.nextInt(read.locations().size()));
    int chosen = random.nextInt(edges.size());
    int change = random.nextInt(4);
    SelfLoops loops = new SelfLoops();
    for (int i = 0; i < edges.size(); i++) {
      Expr guard = edges.get(i).guard();
      List<Expr> both = List.of(guard, test);
      if (i != chosen || change > 0) {
        loops.add(
            edges.get(i).labels().get(0).event(),
            i != chosen
                ? guard
                : List.of(Formulas.not(guard), Formulas.or(both), Formulas.and(both))
                    .get(change - 1),
            List.of());
      }
    }
    automata.add(loops.automaton(last.name(), Kind.SUPERVISOR));
    return system.toBuilder().automata(automata).build();
  }

  /** A turntable locks once all its slots are full, so each guard reads all other slots. */
  @Test
  void guardsThatShareTheirPartsAreCertifiedAndOneWrongHelperIsFound() {
    String slots =
        IntStream.range(0, 70)
            .mapToObj(i -> "s" + i + ": Slot();")
            .collect(Collectors.joining("\n"));
    String room =
        IntStream.range(0, 70)
            .mapToObj(i -> "s" + i + ".free")
            .collect(Collectors.joining(" or ", "alg bool room = ", ";\n"));
    String text =
        """
        plant def Slot():
          controllable load, unload;
          location free: initial; marked; edge load goto full;
          location full: edge unload when room goto free;
        end
        """;
    String written =
        Cif.print(SERIAL.synthesize(parse(text + room + slots)).controlledSystem().orElseThrow());
    assertTrue(certifies(parse(written), 16));
    String wrong = written.replaceFirst("(alg bool c30 =) [^;]*;", "$1 true;");
    assertFalse(certifies(parse(wrong), 16));
    Verification verification = SERIAL.verify(parse(wrong));
    assertEquals(
        List.of(true, false), List.of(verification.controllable(), verification.nonblocking()));
  }

  private static boolean certifies(Model system, int wide) {
    Optional<Verification> found =
        Workers.call(
            Monitor.NONE,
            monitor -> {
              WorkLimits limits = new WorkLimits(WorkLimits.DEFAULT_BUDGET, 1, monitor);
              Budget budget = new Budget(limits, ExplanationLimits.DEFAULT);
              return Certifier.of(system, wide).flatMap(certifier -> certifier.certify(budget));
            });
    return found.isPresent();
  }

  private static Model parse(String text) {
    return Cif.parse(text, "m.cif", ReadOptions.DEFAULT.withSupervisors(true)).model();
  }
}
