package org.cifmodsynth.core.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.core.Verdict;

/** Holds the product's results for one model against the oracle, and throws where they differ. */
public final class Judge {
  private final Model model;
  private final Oracle oracle;
  private final Set<String> accepted = new HashSet<>();

  /** Takes a model without supervisors. */
  public Judge(Model model) {
    this.model = model;
    this.oracle = Oracle.of(model);
  }

  /** Returns the oracle of the model. */
  public Oracle oracle() {
    return oracle;
  }

  /** Synthesizes with counting, judges the result and returns it. */
  public Synthesis synthesize(Synthesizer synthesizer) {
    return judge(synthesizer.withCount(true).synthesize(model));
  }

  /** Judges an analysis: a model that it leaves no problem of must be fine as it is. */
  public Analysis judge(Analysis analysis) {
    if (analysis.partialProblems().isEmpty()) {
      assertEquals(
          Verdict.UNRESTRICTED, oracle.verdict(), analysis.reduction() + ": no synthesis needed");
    }
    return analysis;
  }

  /** Judges a result's analysis, verdict, count and written controlled system. */
  public Synthesis judge(Synthesis result) {
    String who = judge(result.analysis()).reduction() + " with " + result.engine() + ": ";
    boolean mayOverstate = result.states().isEmpty() && oracle.verdict() == Verdict.UNRESTRICTED;
    if (!(mayOverstate && result.verdict() == Verdict.RESTRICTED)) {
      assertEquals(oracle.verdict(), result.verdict(), who + "verdict");
    }
    BigInteger states = BigInteger.valueOf(oracle.controlled().states().size());
    assertEquals(states, result.states().orElse(states), who + "states");
    Optional<Model> system = result.controlledSystem();
    assertEquals(oracle.verdict() != Verdict.EMPTY, system.isPresent(), who + "has a system");
    if (system.isPresent()) {
      judgeKinds(system.get(), who);
      String text = Cif.print(system.get());
      if (!accepted.contains(text)) {
        ReadOptions options = ReadOptions.DEFAULT.withSupervisors(true);
        judgeBehaviour(Oracle.of(Cif.parse(text, "system.cif", options).model()), who);
        accepted.add(text);
      }
    }
    return result;
  }

  private void judgeKinds(Model system, String who) {
    assertEquals(model.goals(), system.goals(), who + "the goals");
    assertEquals(
        model.automata().stream().filter(a -> a.kind() == Kind.PLANT).toList(),
        system.automata().stream().filter(a -> a.kind() != Kind.SUPERVISOR).toList(),
        who + "the automata that are not supervisors");
    assertEquals(
        model.invariants().stream().filter(i -> i.kind() == Kind.PLANT).toList(),
        system.invariants().stream().filter(i -> i.kind() != Kind.SUPERVISOR).toList(),
        who + "the invariants that are not supervisors");
  }

  /** Runs the written system as plain CIF, with no further synthesis. */
  private void judgeBehaviour(Oracle written, String who) {
    StateSpace actual = written.composition();
    StateSpace expected = oracle.controlled();
    Map<State, State> original = new HashMap<>();
    actual.states().forEach(s -> original.put(s, oracle.semantics().layout().project(s)));
    assertEquals(
        expected.initial(),
        actual.initial().stream().map(original::get).collect(Collectors.toSet()),
        who + "initial states");
    for (State state : actual.states()) {
      State source = original.get(state);
      Set<Transition> steps = new HashSet<>();
      for (Transition step : actual.from(state)) {
        steps.add(
            new Transition(source, step.event(), step.controllable(), original.get(step.target())));
      }
      assertEquals(new HashSet<>(expected.from(source)), steps, who + "transitions");
      assertEquals(
          oracle.semantics().marked(source), written.semantics().marked(state), who + "marking");
      assertFalse(written.bad(state), () -> who + "an uncontrollable event fails in " + state);
      assertTrue(
          written.moves(state).stream().noneMatch(Move::failsAtRunTime),
          () -> who + "an assignment leaves its range in " + state);
    }
    assertEquals(expected.states().size(), actual.states().size(), who + "written states");
  }
}
