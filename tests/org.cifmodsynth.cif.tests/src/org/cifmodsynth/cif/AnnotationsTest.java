package org.cifmodsynth.cif;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cifmodsynth.cif.internal.flat.Renaming;
import org.cifmodsynth.cif.model.Annotation;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnnotationsTest {
  private static final String LAMP =
      "plant p: controllable c; location off: initial; marked; edge c goto on; location on; end\n";

  private static Source read(String text) {
    return Cif.parse(text, "m.cif", ReadOptions.DEFAULT);
  }

  private static List<String> goals(Model model) {
    return model.goals().stream()
        .map(goal -> goal.scope() + ": " + Cif.print(goal.predicate(), model))
        .toList();
  }

  @Test
  void goalsStandOnTheRootComponentsDefinitionsAndInstantiations() {
    Model model =
        read("""
        @@requirement:reachable(on and a.on)
        input bool on;
        @requirement:reachable(on)
        plant def D(): location off: initial; location on; end
        @requirement:reachable(on) a: D();
        b: D();
        @requirement:reachable(not on) group g: end
        @requirement:reachable(time > 1.0) group def Unused(): end
        """)
            .model();
    List<String> expected = List.of(": on and a.on", "a: a.on", "a: on", "b: b.on", "g: not on");
    assertEquals(expected, goals(model));
    assertEquals(new Position("m.cif", 3, 1), model.goals().get(1).position());
    assertEquals(expected, goals(read(Cif.print(model)).model()));
  }

  @Test
  void annotationsOfImportedFilesAndMergedGroupsAllCount(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("a.cif"),
        "@@requirement:reachable(n.g.x) namespace n; @requirement:reachable(x) group g: input bool x; end");
    Files.writeString(
        folder.resolve("m.cif"),
        "import \"a.cif\"; group n: @requirement:reachable(not x) group g: end end " + LAMP);
    assertEquals(
        List.of(": n.g.x", "n.g: n.g.x", "n.g: not n.g.x"),
        goals(Cif.read(folder.resolve("m.cif")).model()));
  }

  @Test
  void annotationsAreWrittenWhereTheyStood() {
    String written =
        Cif.print(
            read("""
        @@doc("root")
        @doc("enum") enum E = @doc("first") a, b;
        @doc("const") const int k = 2;
        @doc("func") func int f(@doc("in") int x): @mine(x) int y = 1; return x + y; end
        @doc("events") controllable c, d;
        @doc(fmt("motor %d", n), "more") plant def D(@doc("number") alg int[0..9] n):
          @plc:io($id: k + 1, a.b: v, true,) disc bool v;
          @doc("rest") location l:
            initial;
            @@doc("guarded") requirement {c, d} needs v;
            @@doc("step") edge c;
            edge d;
        end
        @doc("left") m: D(3);
        @doc("say \\"no\\"") requirement not m.v;
        """)
                .model());
    assertEquals(
        """
        @@doc("root")
        @doc("enum")
        enum E = @doc("first") a, b;
        @doc("const")
        const int k = 2;
        @doc("func")
        func int f(@doc("in") int x):
          @mine(x) int y = 1;
          return x + y;
        end
        @doc("events")
        controllable c;
        @doc("events")
        controllable d;

        @doc("motor 3", "more")
        @doc("left")
        plant automaton m:
          @plc:io($id: .k + 1, a.b: .m.v, true)
          disc bool v = false;
          @doc("number")
          alg int[0..9] n = 3;
          @doc("rest")
          location l:
            initial;
            @@doc("guarded")
            requirement invariant c needs v;
            @@doc("guarded")
            requirement invariant d needs v;
            @@doc("step")
            edge c;
            edge d;
        end

        @doc("say \\"no\\"")
        requirement invariant not m.v;
        """,
        written);
    assertEquals(written, Cif.print(read(written).model()));
  }

  @Test
  void controllerPropertiesAreReplacedOrDropped() {
    Model model = read("@@controller:properties(confluence: true) @@doc(\"x\") " + LAMP).model();
    assertTrue(
        Cif.print(model.withControllerProperties(List.of())).startsWith("@@doc(\"x\")\nplant"));
    Model checked =
        model.withControllerProperties(List.of(new Annotation.Argument("confluence", "false")));
    assertTrue(
        Cif.print(checked)
            .startsWith("@@doc(\"x\")\n@@controller:properties(confluence: false)\nplant"));
  }

  @Test
  void renamingFollowsGoalsAndAnnotations() {
    Model model =
        read("@@doc(\"r\") @requirement:reachable(x) @mine(x) plant p: @doc(\"e\") controllable c; disc bool x; location: initial; @@doc(\"s\") edge c; end")
            .model();
    Model moved =
        read(Cif.print(new Renaming(name -> Name.of(name.isRoot() ? "n" : "n." + name)).of(model)))
            .model();
    assertEquals(List.of("n.p: n.p.x"), goals(moved));
    assertEquals(
        List.of(" \"r\"", "n.p \"s\"", "n.p .n.p.x", "p.c \"e\""),
        moved.annotations().stream()
            .map(each -> each.owner() + " " + each.arguments().get(0).value())
            .sorted()
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      @@requirement:reachable                            | INVALID     | takes one argument
      @@requirement:reachable(true, true)                | INVALID     | takes one argument
      @@requirement:reachable(x: true)                   | INVALID     | without a name
      @@requirement:reachable(1)                         | INVALID     | a condition is needed
      @requirement:reachable(nope) group def G(): end    | INVALID     | is not declared
      @requirement:reachable(true) input bool i;         | INVALID     | must stand on the specification
      @requirement:reachable(true) marked true;          | INVALID     | takes no annotation
      group g: @@requirement:reachable(true) end         | INVALID     | belongs at the top
      func int f(@requirement:reachable(true) int x): return x; end | INVALID | must stand on
      @@requirement:reachable(time > 1.0)                | UNSUPPORTED | time
      @@requirement:other(true)                          | UNSUPPORTED | wrong supervisor
      @@doc                                              | INVALID     | needs a text
      @@doc(1)                                           | INVALID     | takes a string
      @@doc(t: "x")                                      | INVALID     | cannot have a name
      @@doc(<string>p.on)                                | INVALID     | fixed text
      @@mine(nope)                                       | INVALID     | is not declared
      @@mine(a: 1, a: 2)                                 | INVALID     | given twice
      @@mine(1 + 1: 2)                                   | INVALID     | name of an argument
      @@controller:properties(confluence: 1)             | INVALID     | true or false
      @@controller:properties(true)                      | INVALID     | needs a name
      @controller:properties input bool i;               | INVALID     | top of the file
      @state(x: 1) input bool i;                         | INVALID     | on a location
      enum E = @doc(, a;                                 | INVALID     | expected
      """)
  void wrongAnnotationsAreRefused(String text, ModelException.Status status, String cause) {
    ModelException refusal = assertThrows(ModelException.class, () -> read(text + "\n" + LAMP));
    assertEquals(status, refusal.status());
    assertTrue(refusal.diagnostics().get(0).message().contains(cause), refusal.getMessage());
  }

  @Test
  void hardwareMappingWithoutKindsIsReadAsPlantOnRequest() {
    Model model =
        Cif.parse(
                "automaton hw: location: initial; end invariant true;",
                "m.cif",
                ReadOptions.DEFAULT.withKindlessAsPlants(true))
            .model();
    assertEquals(Kind.PLANT, model.automata().get(0).kind());
    assertEquals(Kind.PLANT, model.invariants().get(0).kind());
  }

  @ParameterizedTest
  @CsvSource({
    "requirment:reachable, 1",
    "Requirement:Reachable, 1",
    "reachable, 1",
    "requirement_reachabel, 1",
    "plant:layout, 0"
  })
  void misspeltGoalGetsWarning(String name, int warnings) {
    Source source = read("@" + name + "(false) " + LAMP);
    assertEquals(warnings, source.warnings().size());
    assertEquals(List.of(), source.model().goals());
  }

  @Test
  void harmlessAnnotationInTheWrongPlaceIsLeftOutWithWarning() {
    Source source = read("@doc(\"x\") marked true; " + LAMP);
    assertEquals(List.of(), source.model().annotations());
    assertTrue(source.warnings().get(0).message().contains("left out"));
  }
}
