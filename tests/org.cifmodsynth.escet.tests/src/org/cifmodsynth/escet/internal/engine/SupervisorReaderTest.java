package org.cifmodsynth.escet.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.model.Algebraic;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.Supervisor;
import org.cifmodsynth.escet.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads texts that stand in for ESCET's output. */
class SupervisorReaderTest {
  private static final String PROBLEM =
      """
      enum Colour = red, green, blue;
      input Colour colour;
      input bool on;
      input int[3..22] n;
      plant p:
        controllable e, f;
        location a: initial; marked; edge e, f goto b;
        location b: edge e goto c;
        location c: edge e goto a;
      end
      """;
  private static final List<String> BITS =
      List.of(
          "p.b",
          "p.c",
          "colour = green",
          "colour = blue",
          "on",
          "n div 1 mod 2 > 0",
          "n div 2 mod 2 > 0",
          "n div 4 mod 2 > 0",
          "n div 8 mod 2 > 0",
          "n div 16 mod 2 > 0");

  private static Supervisor read(String nodes, String members) {
    StringBuilder output = new StringBuilder("const bdd_nodes_type bdd_nodes = [" + nodes + "];\n");
    for (int i = 0; i < BITS.size(); i++) {
      output.append("alg bool bdd_value" + i + " = " + BITS.get(i) + ";\n");
    }
    output.append("supervisor automaton sup_bdd:\n  alphabet p.e, p.f;\n" + members + "\nend\n");
    return new SupervisorReader(output.toString(), new FreshNames("bdd"))
        .read(PROBLEM, Monitor.NONE);
  }

  private static Supervisor guarding(String nodes) {
    return read(
        nodes,
        "location: initial; marked; edge p.e when bdd_eval(0, bdd_values); edge p.f when true;");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (0, 1, -2), (1, -1, -2)                | p.a
          (1, -1, -2)                            | not p.c
          (2, 1, -2), (3, -1, -2)                | colour = red
          (8, 1, -2), (9, -1, -2)                | n <= 7
          (0, -2, 1), (4, -1, -2)                | p.b and not on
          (5, -2, -1)                            | n div 1 mod 2 > 0
          """)
  void writesGuardsInTheModelsOwnTerms(String nodes, String expected) {
    Supervisor supervisor = guarding(nodes);
    Model model = Models.parse(PROBLEM + "alg bool expected = " + expected + ";");
    assertEquals(Map.of(Name.of("p.e"), model.algebraics().get(0).value()), supervisor.guards());
    assertEquals(Expr.TRUE, supervisor.initial());
  }

  @Test
  void readsAnEmptyTable() {
    String output =
        """
        const bdd_nodes_type bdd_nodes = <list[0] bdd_node_type>[];
        supervisor automaton sup_bdd:
          location: initial; marked; edge p.e when false; edge p.f when true;
        end
        """;
    assertEquals(
        new Supervisor(Expr.TRUE, Map.of(Name.of("p.e"), Expr.FALSE), List.of()),
        new SupervisorReader(output, new FreshNames("bdd")).read(PROBLEM, Monitor.NONE));
  }

  @Test
  void readsTheInitialPredicateAndAnEventWithoutAnEdge() {
    Supervisor supervisor =
        read(
            "(4, -2, -1)", "initial bdd_eval(0, bdd_values); location: initial; marked; edge p.e;");
    assertEquals(new Expr.VariableRef(Name.of("on")), supervisor.initial());
    assertEquals(Map.of(Name.of("p.f"), Expr.FALSE), supervisor.guards());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "(0, 1, -1)", "(99, -1, -2)", "(0, -1, -2, 5)", "(0, -3, -1)"})
  void refusesATableThatItDoesNotUnderstand(String nodes) {
    assertEquals(
        ModelException.Status.UNSUPPORTED,
        assertThrows(ModelException.class, () -> guarding(nodes)).status());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "location: initial; edge p.e when on;",
        "location: initial; edge p.e when false; edge p.e;",
        "location x: initial; edge p.e goto y; location y;"
      })
  void refusesAnAutomatonThatItDoesNotUnderstand(String members) {
    assertThrows(ModelException.class, () -> read("", members));
  }

  @Test
  void aGuardHoldsExactlyWhereItsDiagramDoes() {
    Random random = new Random(5);
    int withHelpers = 0;
    for (int round = 0; round < 150; round++) {
      List<ValueDecisions.Node> nodes = randomDiagram(random);
      String table =
          nodes.stream()
              .map(n -> "(" + n.bit() + ", " + n.low() + ", " + n.high() + ")")
              .collect(Collectors.joining(",\n"));
      Supervisor supervisor = guarding(table);
      withHelpers += supervisor.helpers().isEmpty() ? 0 : 1;
      Expr guard = supervisor.guards().getOrDefault(Name.of("p.e"), Expr.TRUE);
      for (int i = 0; i < 3 * 3 * 2 * 20; i++) {
        State state = new State(i % 3, i / 3 % 3, i / 9 % 2, 3 + i / 18, supervisor.helpers());
        assertEquals(state.satisfies(nodes), state.value(guard) != 0, table);
      }
    }
    assertTrue(withHelpers > 20, "only " + withHelpers + " diagrams had shared parts");
  }

  /** Half of the diagrams have the bits of different variables mixed. */
  private static List<ValueDecisions.Node> randomDiagram(Random random) {
    List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 9));
    if (random.nextBoolean()) {
      Collections.shuffle(order, random);
    }
    int size = 2 * order.size();
    List<ValueDecisions.Node> nodes = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      int[] next = random.ints(2, i / 2 * 2 + 2, i / 2 * 2 + 6).toArray();
      for (int side = 0; side < 2; side++) {
        if (next[side] >= size || random.nextInt(6) == 0) {
          next[side] = random.nextBoolean() ? ValueDecisions.TRUE : ValueDecisions.FALSE;
        }
      }
      nodes.add(new ValueDecisions.Node(order.get(i / 2), next[0], next[1]));
    }
    return nodes;
  }

  private record State(int p, int colour, int on, int n, List<Algebraic> helpers) {
    boolean satisfies(List<ValueDecisions.Node> nodes) {
      int bits = p | colour << 2 | on << 4 | n << 5;
      int index = 0;
      while (index >= 0) {
        ValueDecisions.Node node = nodes.get(index);
        index = (bits >> node.bit() & 1) == 1 ? node.high() : node.low();
      }
      return index == ValueDecisions.TRUE;
    }

    int value(Expr expr) {
      if (expr instanceof Expr.VariableRef ref) {
        return Map.of("colour", colour, "on", on, "n", n).get(ref.variable().toString());
      } else if (expr instanceof Expr.AlgebraicRef ref) {
        return value(
            helpers.stream()
                .filter(h -> h.name().equals(ref.algebraic()))
                .findAny()
                .orElseThrow()
                .value());
      } else if (expr instanceof Expr.Int number) {
        return number.value();
      } else if (expr instanceof Expr.Literal literal) {
        return literal.index();
      } else if (expr instanceof Expr.Binary b && b.operator() == Expr.Operator.DIV) {
        return value(b.left()) / value(b.right());
      } else if (expr instanceof Expr.Binary b && b.operator() == Expr.Operator.MOD) {
        return value(b.left()) % value(b.right());
      }
      return holds(expr) ? 1 : 0;
    }

    private boolean holds(Expr expr) {
      if (expr instanceof Expr.LocationRef ref) {
        return ref.location() == p;
      } else if (expr instanceof Expr.Not not) {
        return value(not.operand()) == 0;
      } else if (expr instanceof Expr.And and) {
        return and.operands().stream().allMatch(operand -> value(operand) != 0);
      } else if (expr instanceof Expr.Or or) {
        return or.operands().stream().anyMatch(operand -> value(operand) != 0);
      } else if (expr instanceof Expr.Binary binary) {
        int order = Integer.compare(value(binary.left()), value(binary.right()));
        return switch (binary.operator()) {
          case EQUAL -> order == 0;
          case UNEQUAL -> order != 0;
          case LESS_EQUAL -> order <= 0;
          case GREATER_EQUAL -> order >= 0;
          case GREATER -> order > 0;
          default -> throw new AssertionError(binary);
        };
      }
      return ((Expr.Bool) expr).value();
    }
  }
}
