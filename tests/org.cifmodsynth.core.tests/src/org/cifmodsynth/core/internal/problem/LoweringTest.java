package org.cifmodsynth.core.internal.problem;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.model.Algebraic;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.core.Requirement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the control problem keeps of a model beside its transitions. */
class LoweringTest {
  private static final String NAMED_PARTS =
      """
      plant P: location: initial; marked; end
      input bool x, y, z;
      alg bool both = x and y;
      alg bool either = y or z;
      initial both and not either and both;
      """;

  private static ControlProblem lower(String text) {
    return Lowering.lower(Cif.parse(text, "m.cif", ReadOptions.DEFAULT).model(), Monitor.NONE);
  }

  @Test
  void aPredicateIsSplitThroughAlgebraicVariablesAndEachCountsOnce() {
    ControlProblem problem = lower(NAMED_PARTS);
    assertEquals(
        List.of("x", "y", "y", "z"),
        problem.predicates().stream()
            .map(predicate -> problem.variables().get(predicate.clause().support()[0]))
            .map(variable -> variable.name().toString())
            .toList());
  }

  @Test
  void addedAlgebraicVariablesHideOnlyThoseOfTheSameName() {
    ControlProblem problem = lower(NAMED_PARTS);
    Algebraic both = problem.model().algebraics().get(0);
    Algebraic either = problem.model().algebraics().get(1);
    Symbols more =
        problem
            .symbols()
            .with(List.of(new Algebraic(both.name(), both.type(), Expr.TRUE, both.position())));
    assertArrayEquals(new int[0], more.term(new Expr.AlgebraicRef(both.name())).support());
    assertArrayEquals(new int[] {2, 3}, more.term(new Expr.AlgebraicRef(either.name())).support());
    assertSame(either, more.algebraic(either.name()));
  }

  @Test
  void aPredicateInARequirementAutomatonBelongsToThatRequirement() {
    ControlProblem problem =
        lower(
            """
            requirement First: marked x; location: initial; marked; end
            plant P: marked x; location: initial; marked; end
            requirement Second: marked x; location: initial; marked; end
            input bool x;
            marked x;
            """);
    assertEquals(
        List.of("1: First 0", "2: plant", "3: Second 2", "5: plant"),
        problem.predicates().stream()
            .map(ControlProblem.Predicate::clause)
            .map(clause -> clause.position().line() + ": " + owner(problem, clause))
            .sorted()
            .toList());
  }

  private static String owner(ControlProblem problem, Clause clause) {
    if (clause.requirement() < 0) {
      return "plant";
    }
    Requirement requirement = problem.requirements().get(clause.requirement());
    return requirement.text() + " " + requirement.index();
  }

  @ParameterizedTest
  @CsvSource({
    "'', requirement x disables e;, location b;, true",
    "'', requirement e needs not x;, location b;, false",
    "'', requirement x disables e;, '', false",
    "requirement x disables e;, '', location b;, false"
  })
  void disablesIsWarnedOfWhereCifdatasynthReadsItOtherwise(
      String inAutomaton, String inLocation, String otherLocation, boolean warned) {
    ControlProblem problem =
        lower(
            """
            input bool x;
            plant P: controllable e; %s
              location a: initial; marked; %s edge e;
              %s
            end
            """
                .formatted(inAutomaton, inLocation, otherLocation));
    assertEquals(
        warned ? List.of(3) : List.of(),
        problem.warnings().stream().map(warning -> warning.position().line()).toList());
  }
}
