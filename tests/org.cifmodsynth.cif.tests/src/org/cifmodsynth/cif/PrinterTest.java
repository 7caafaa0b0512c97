package org.cifmodsynth.cif;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Edge;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Location;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.junit.jupiter.api.Test;

class PrinterTest {
  private static void assertPrints(String source, String... lines) {
    Model model = Models.parse(source + Models.PLANT);
    List<String> printed = Cif.print(model).lines().map(String::strip).toList();
    assertTrue(printed.containsAll(List.of(lines)), String.join("\n", printed));
    Models.assertRoundTrip(model);
  }

  @Test
  void takesTheShortestReferenceThatIsNotHidden() {
    assertPrints(
        """
        input bool a, top;
        group g:
          input bool a, b;
          group h: input bool b; requirement .g.h.b and .g.a and .g.b and .a and .top; end
        end
        """,
        "requirement invariant b and a and g.b and .a and top;");
  }

  @Test
  void seesThatLocationsLiteralsAndInvariantNamesHide() {
    assertPrints(
        "input bool a, b, c; plant p: enum E = b; plant c: .a and .b and .c; location a; end",
        "plant invariant c: .a and .b and .c;");
  }

  @Test
  void escapesKeywords() {
    assertPrints(
        "group $group: input bool $min, $plain; end requirement $group.min or group.plain;",
        "input bool $min;",
        "requirement invariant $group.$min or $group.plain;");
  }

  @Test
  void keepsAnAssignmentValidThatIsAlwaysOutOfRange() {
    assertPrints(
        "plant p: controllable e; disc int[0..2] x; const int[0..9] c = 7; location: edge e do x := c; end",
        "edge e do x := if true: 7 else 0 end;");
  }

  @Test
  void writesACallWhereItsIfWouldNotFit() {
    assertPrints(
        "input int[-9..9] x; alg int[0..5] a = min(abs(x), 5); alg int[-9..9] b = max(x, 0);",
        "alg int[0..5] a = min(abs(x), 5);",
        "alg int[-9..9] b = if x >= 0: x else 0 end;");
  }

  @Test
  void printsAnAddedSupervisorAndListsInAnyOrder() {
    Model read =
        Models.parse(
            "group a: controllable void c; plant p: location: edge c!; end end plant q: location k; end");
    Name channel = Name.of("a.c");
    Edge.Label label = new Edge.Label(channel, Edge.Role.SYNCHRONIZE, null);
    Expr guard =
        new Expr.Or(
            List.of(
                new Expr.LocationRef(Name.of("q"), 0), new Expr.LocationRef(Name.of("a.p"), 0)));
    Edge loop = new Edge(List.of(label), guard, List.of(), 0, Position.NONE);
    Location only = new Location("", Expr.TRUE, Expr.TRUE, List.of(loop), Position.NONE);
    List<Automaton> automata = new ArrayList<>(read.automata());
    automata.add(
        new Automaton(
            Name.of("a.sup"),
            Kind.SUPERVISOR,
            List.of(channel),
            List.of(),
            List.of(only),
            Position.NONE));
    Model model =
        new Model(
            List.of(),
            read.events(),
            List.of(),
            List.of(),
            automata,
            List.of(),
            List.of(),
            List.of(),
            List.of());
    assertEquals(
        """
        group a:
          controllable void c;

          plant automaton p:
            location:
              edge c!;
          end

          supervisor automaton sup:
            location:
              initial;
              marked;
              edge c when q.k or true;
          end
        end

        plant automaton q:
          location k;
        end
        """,
        Cif.print(model));
  }

  @Test
  void printsAnExpressionTooDeepForTheCallersStack() {
    Expr expr = Expr.TRUE;
    for (int i = 0; i < 100_000; i++) {
      expr = new Expr.Not(expr);
    }
    assertEquals("not ".repeat(100_000) + "true", Cif.print(expr, Models.parse(Models.PLANT)));
  }
}
