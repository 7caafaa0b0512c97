package org.cifmodsynth.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.internal.flat.Formulas;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.cif.model.Type;
import org.cifmodsynth.cif.model.Variable;
import org.cifmodsynth.core.generator.Shrinker;
import org.cifmodsynth.core.oracle.Judge;
import org.cifmodsynth.core.oracle.OracleEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Guards can stand for the state requirements, and change nothing else. */
class StateRequirementsTest {
  private static final Synthesizer GUARDS =
      new Synthesizer().withThreads(1).withStateRequirements(StateRequirements.GUARDS);

  private static final String TANKS =
      """
      plant def Tank():
        controllable open, close, fill, drain;
        disc int[0..200] level = 0;
        location shut: initial; marked; edge open goto running;
        location running:
          edge close goto shut;
          edge fill when level < 200 do level := level + 1;
          edge drain when level > 0 do level := level - 1;
      end
      a: Tank(); b: Tank();
      """;

  /** The judge holds the states and transitions of each written system against the oracle's. */
  @Test
  void statesAndTransitionsAreThoseWithTheInvariantsKept() {
    Random seeds = new Random(14);
    AtomicInteger changed = new AtomicInteger();
    for (int round = 0; round < 300; round++) {
      Synthesizer synthesizer =
          GUARDS
              .withReduction(Reduction.values()[round % 3])
              .withEngine(round % 4 == 0 ? new OracleEngine() : Engine.builtin());
      int seed = seeds.nextInt(Integer.MAX_VALUE);
      Shrinker.check(
          seed,
          model -> {
            Judge judge = new Judge(withExclusions(model, new Random(seed)));
            changed.addAndGet(compare(judge, synthesizer) ? 1 : 0);
          });
    }
    assertTrue(changed.get() >= 50, changed + " models needed a guard");
  }

  /** Adds requirements that two things are not so at once; some stand in a location. */
  private static Model withExclusions(Model model, Random random) {
    List<Invariant> invariants = new ArrayList<>(model.invariants());
    for (int i = random.nextInt(2); i >= 0; i--) {
      Automaton automaton = model.automata().get(random.nextInt(model.automata().size()));
      int location = automaton.locations().size() - 1;
      boolean located = location > 0 && random.nextBoolean();
      Expr first = located ? Expr.TRUE : someTest(model, random);
      invariants.add(
          new Invariant(
              located ? automaton.name() : Name.ROOT,
              located ? location : -1,
              "",
              Kind.REQUIREMENT,
              Invariant.Form.STATE,
              null,
              new Expr.Not(Formulas.and(List.of(first, someTest(model, random)))),
              Position.NONE));
    }
    return model.toBuilder().invariants(invariants).build();
  }

  private static Expr someTest(Model model, Random random) {
    List<Expr> tests = new ArrayList<>(List.of(Expr.FALSE));
    for (Automaton automaton : model.automata()) {
      for (int location = 1; location < automaton.locations().size(); location++) {
        tests.add(new Expr.LocationRef(automaton.name(), location));
      }
    }
    for (Variable variable : model.variables()) {
      Expr value = new Expr.VariableRef(variable.name());
      if (variable.type() instanceof Type.Range range) {
        tests.add(new Expr.Binary(Expr.Operator.EQUAL, value, new Expr.Int(range.upper())));
      } else if (variable.type() instanceof Type.Bool) {
        tests.add(value);
      }
    }
    return tests.get(random.nextInt(tests.size()));
  }

  private static boolean isStateRequirement(Invariant invariant) {
    return invariant.form() == Invariant.Form.STATE && invariant.kind() != Kind.PLANT;
  }

  private static boolean compare(Judge judge, Synthesizer synthesizer) {
    Synthesis kept = judge.synthesize(synthesizer.withStateRequirements(StateRequirements.KEEP));
    Synthesis guarded = judge.synthesize(synthesizer);
    assertEquals(kept.guards(), guarded.guards());
    assertEquals(kept.stateInvariants(Kind.PLANT), guarded.stateInvariants(Kind.PLANT));
    return guarded
        .controlledSystem()
        .map(
            system -> {
              assertFalse(
                  system.invariants().stream().anyMatch(StateRequirementsTest::isStateRequirement));
              return system.automata().size()
                  > kept.controlledSystem().orElseThrow().automata().size();
            })
        .orElse(false);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          not (a.running and b.running) | a.open: b.shut; b.open: a.shut
          a.level + b.level <= 150      | a.fill: a.level + b.level <= 149; b.fill: a.level + b.level <= 149
          a.level <= b.level            | a.fill: a.level < b.level; b.drain: a.level < b.level
          a.level <= 200                | ''
          """)
  void theGuardsReadLikeTheRequirement(String requirement, String expected) {
    Model system = system(TANKS + "requirement " + requirement + ";");
    List<String> guards =
        system.automata().stream()
            .filter(automaton -> automaton.kind() == Kind.SUPERVISOR)
            .map(Automaton::locations)
            .flatMap(locations -> locations.get(0).edges().stream())
            .map(edge -> edge.labels().get(0).event() + ": " + Cif.print(edge.guard(), system))
            .toList();
    assertEquals(expected, String.join("; ", guards));
    assertEquals(List.of(), system.initials());
    assertEquals(List.of(), system.invariants());
  }

  @Test
  void onlyARequirementThatSomeInitialStateBreaksBecomesAnInitialPredicate() {
    Model system =
        system(
            """
            plant P: disc int[0..5] x in any; disc bool b = true; location: initial; marked; end
            requirement P.x != 3;
            requirement P.b or P.x = 0;
            """);
    assertEquals(
        List.of("P.x != 3"),
        system.initials().stream().map(each -> Cif.print(each.predicate(), system)).toList());
  }

  @Test
  void aResultNamesTheStateInvariantsThatStay() {
    Model model =
        parse(TANKS + "requirement a.level < 9; requirement true; plant invariant b.level < 9;");
    Synthesis kept = new Synthesizer().synthesize(model);
    assertEquals(1, kept.stateInvariants(Kind.SUPERVISOR).size());
    assertEquals(1, kept.stateInvariants(Kind.PLANT).size());
    assertEquals(List.of(), GUARDS.synthesize(model).stateInvariants(Kind.SUPERVISOR));
  }

  private static Model system(String text) {
    return GUARDS.synthesize(parse(text)).controlledSystem().orElseThrow();
  }

  private static Model parse(String text) {
    return Cif.parse(text, "m.cif", ReadOptions.DEFAULT).model();
  }
}
