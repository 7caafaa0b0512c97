package org.cifmodsynth.core.internal.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.internal.flat.Formulas;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.bdd.DiagramNodes;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Lowering;
import org.cifmodsynth.core.internal.problem.StateVariable;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.oracle.Semantics;
import org.cifmodsynth.core.oracle.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A written condition tells its two sets apart, as the oracle evaluates it, and is short. */
class FormulaWriterTest {
  private static final long[] BUDGETS = {0, 300, FormulaWriter.DEFAULT_BUDGET};
  private static final String MIXED =
      "enum E = u, v, w; input E e; input bool b; input int[-3..4] x; input int[2..7] y;";

  /** Integers that are wide or interleaved are tested bit by bit. Here, names with w interleave. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "enum E = u, v, w, z; input E e; input bool b; input bool c;",
        "input int[-3..4] x; input int[2..7] y;",
        "input int[0..5] w1; input int[-2..3] w2;",
        "input int[0..2] w1; input int[0..15] w2;",
        "input int[3..40] x; input bool b;",
        "input int[0..40] x;",
        "input int[28..35] x; input int[-20..-14] y;",
        "input int[-20..17] x; input bool b;"
      })
  void aConditionHoldsInOneSetAndNotInTheOther(String inputs) {
    Random random = new Random(1);
    for (int round = 0; round < 24; round++) {
      Space space = new Space(inputs, "");
      double known = round % 2 == 0 ? 1 : random.nextDouble();
      for (long budget : BUDGETS) {
        Predicate<State> wanted = round % 3 == 0 ? s -> random.nextBoolean() : space.boxes(random);
        List<State> yes = new ArrayList<>();
        List<State> no = new ArrayList<>();
        for (State state : space.states) {
          if (random.nextDouble() < known) {
            (wanted.test(state) ? yes : no).add(state);
          }
        }
        Expr condition = space.writer.separate(space.set(yes), space.set(no), budget);
        Semantics written = space.withHelpers();
        assertEquals(List.of(), yes.stream().filter(s -> !written.holds(condition, s)).toList());
        assertEquals(List.of(), no.stream().filter(s -> written.holds(condition, s)).toList());
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x = 3 or x = 4                  | x < 3                   | x >= 3
          x = -2 or x = 0                 | x = 2                   | x <= 0
          x > -2 and x < 2                | x <= -2 or x >= 2       | x >= -1 and x <= 1
          x < 1 or x > 1                  | x = 1                   | x != 1
          e = u or e = w                  | e = v                   | e != v
          b and y = 2 and P.one           | not b and y = 2         | b
          b and (y = 4 or P.two)          | not b or y != 4 and not P.two | b and (y = 4 or P.two)
          """)
  void aConditionIsAsShortAsTheStatesThatMatterAllow(String yes, String no, String expected) {
    Space space = new Space(MIXED, "marked " + yes + "; marked " + no + ";");
    Expr condition =
        space.writer.separate(space.marked(0), space.marked(1), FormulaWriter.DEFAULT_BUDGET);
    assertEquals(expected, Cif.print(condition, space.model));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          w1 + w2 <= 11            | w1 + w2 <= 11
          w1 + w2 + w3 > 13        | w1 + w2 + w3 >= 14
          w2 > w1                  | w1 < w2
          w1 - w2 > 3              | w1 >= w2 + 4
          w2 - w1 - w3 > 1         | w1 + w3 + 2 <= w2
          w1 + 2 = w2              | w1 + 2 = w2
          w1 + w2 != 9             | w1 + w2 != 9
          (w2 + 1) mod 10 != w1    | (w2 + 1) mod 10 != w1
          (w1 + 3) mod 10 = w2     | (w1 + 3) mod 10 = w2
          """)
  void aComparisonOfIntegersIsWrittenAsOne(String predicate, String expected) {
    Space space =
        new Space(
            "input int[0..9] w1, w2; input int[-2..6] w3;",
            "marked " + predicate + "; marked not (" + predicate + ");");
    Expr condition =
        space.writer.separate(space.marked(0), space.marked(1), FormulaWriter.DEFAULT_BUDGET);
    assertEquals(expected, Cif.print(condition, space.model));
  }

  /** In an interleaved group, a later and wider integer starts above an earlier one. */
  @Test
  void theTopBitsOfAWiderIntegerAreNotLost() {
    Space space =
        new Space(
            "input int[0..3] w1; input int[0..15] w2;",
            "marked w2 >= 8 and w1 != 1; marked w2 < 8 and w1 != 2;");
    Expr condition =
        space.writer.separate(space.marked(0), space.marked(1), FormulaWriter.DEFAULT_BUDGET);
    assertEquals("w2 >= 8", Cif.print(condition, space.model));
  }

  /** Parity has no short form without names for its parts. */
  @Test
  void theTextStaysInProportionToTheDiagram() {
    List<String> names = IntStream.range(0, 10).mapToObj(i -> "b" + i).toList();
    String parity = names.stream().reduce((a, b) -> "(" + a + " != " + b + ")").orElseThrow();
    Space space =
        new Space("input bool " + String.join(", ", names) + ";", "marked " + parity + ";");
    Bdd bdd = space.encoding.bdd();
    int odd = bdd.exists(space.marked(0), space.encoding.cube(new int[] {0}));
    int tests =
        Formulas.size(space.writer.separate(odd, bdd.not(odd), FormulaWriter.DEFAULT_BUDGET))
            + space.writer.helpers().stream().mapToInt(h -> Formulas.size(h.value())).sum();
    assertTrue(tests <= 4 * new DiagramNodes(bdd, odd).size(), tests + " tests");
  }

  /** The states of some inputs and of an automaton with three locations. */
  private static final class Space {
    final Model model;
    final List<State> states;
    final Encoding encoding;
    final FormulaWriter writer;
    private final ControlProblem problem;
    private final int[] variables;

    Space(String inputs, String predicates) {
      String automaton =
          "plant P: location one: initial; location two: initial; location three: initial; end ";
      model = Cif.parse(inputs + automaton + predicates, "m.cif", ReadOptions.DEFAULT).model();
      states = new Semantics(model).initialStates();
      problem = Lowering.lower(model, Monitor.NONE);
      variables = IntStream.range(0, problem.variables().size()).toArray();
      List<int[]> layout = new ArrayList<>();
      IntStream.of(variables).filter(v -> !wide(v)).forEach(v -> layout.add(new int[] {v}));
      layout.add(IntStream.of(variables).filter(this::wide).toArray());
      encoding = new Encoding(problem, layout, new Work(Monitor.NONE));
      writer = new FormulaWriter(encoding, Name.ROOT.child("$"));
    }

    private boolean wide(int variable) {
      StateVariable declared = problem.variables().get(variable);
      return declared.bits() > 5 || declared.name().last().startsWith("w");
    }

    private int[] values(State state) {
      return problem.variables().stream().mapToInt(v -> state.value(v.name())).toArray();
    }

    int set(List<State> some) {
      return encoding
          .bdd()
          .or(some.stream().mapToInt(state -> encoding.state(variables, values(state))).toArray());
    }

    int marked(int index) {
      int holds = encoding.where(problem.symbols().term(model.markeds().get(index).predicate()));
      return encoding.bdd().and(holds, encoding.range(variables));
    }

    /** Returns a union of boxes, each of which two random states span. */
    Predicate<State> boxes(Random random) {
      Predicate<State> union = state -> false;
      for (int box = random.nextInt(4); box >= 0; box--) {
        int[] a = values(states.get(random.nextInt(states.size())));
        int[] b = values(states.get(random.nextInt(states.size())));
        union =
            union.or(
                state -> {
                  int[] at = values(state);
                  return IntStream.of(variables)
                      .allMatch(v -> (at[v] - a[v]) * (at[v] - b[v]) <= 0);
                });
      }
      return union;
    }

    Semantics withHelpers() {
      return new Semantics(model.toBuilder().algebraics(writer.helpers()).build());
    }
  }
}
