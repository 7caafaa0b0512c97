package org.cifmodsynth.escet.internal.tooldef;

import static org.cifmodsynth.escet.internal.tooldef.StandInScript.CONSOLE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.model.Edge;
import org.cifmodsynth.cif.model.Event;
import org.cifmodsynth.cif.model.Location;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.escet.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options {@code -n} and {@code -s}, judged by the file that is written. */
class NamingTest {
  private static final String THREE_TRAPS = Models.trap("a") + Models.trap("b") + Models.trap("c");

  @TempDir Path folder;
  private final StandInScript script = new StandInScript();

  private int synth(String model, String options) throws IOException {
    Files.writeString(folder.resolve("m.cif"), model);
    Files.deleteIfExists(folder.resolve("m.ctrlsys.cif"));
    return Tools.call("synth", List.of("--engine=builtin m.cif", options), folder, CONSOLE, script);
  }

  private Model written(String model, String options) throws IOException {
    assertEquals(0, synth(model, options), script.err::toString);
    return Models.parse(Files.readString(folder.resolve("m.ctrlsys.cif")));
  }

  private static Set<String> automata(Model model) {
    return model.automata().stream().map(a -> a.name().toString()).collect(Collectors.toSet());
  }

  @Test
  void aNamespaceTakesEverythingButTheEvents() throws IOException {
    Model plain = written(Models.RICH, "");
    Model moved = written(Models.RICH, "-n x.end");
    assertEquals(
        automata(plain).stream().map(name -> "x.end." + name).collect(Collectors.toSet()),
        automata(moved));
    assertEquals(
        plain.events().stream().map(Event::name).collect(Collectors.toSet()),
        moved.events().stream().map(Event::name).collect(Collectors.toSet()));
    assertEquals(plain.passengers().size(), moved.passengers().size());
    assertTrue(Cif.print(moved).contains("\"g.twice .go\""));
    assertTrue(Cif.print(moved).contains("\"\\\" .go\""));
    assertTrue(new Synthesizer().verify(moved).holds());
  }

  @ParameterizedTest
  @ValueSource(strings = {"g", "g.paint", "g.paint.x"})
  void aNamespaceCannotMeetAnEvent(String namespace) throws IOException {
    assertEquals(2, synth(Models.RICH, "-n " + namespace));
    assertTrue(script.err.toString().contains("clashes with the event g.paint"));
    assertFalse(Files.exists(folder.resolve("m.ctrlsys.cif")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                 | -s boss         | a b c boss boss2 boss3
          ''                                 | -s a            | a b c a2 a3 a4
          ''                                 | -s sup          | a b c sup sup2 sup3
          ''                                 | -s sup2         | a b c sup2 sup22 sup23
          input bool boss2;                  | -s boss         | a b c boss boss3 boss4
          enum E = boss, boss3;              | -s boss         | a b c boss2 boss4 boss5
          group boss: const int n = 1; end   | -s boss         | a b c boss2 boss3 boss4
          group g: input bool boss; end      | -s boss         | a b c boss boss2 boss3
          requirement sup2: location: initial; marked; end | -s sup | a b c sup2 sup sup3 sup4
          input bool boss2;                  | -s boss -n boss | boss.a boss.b boss.c boss.boss boss.boss3 boss.boss4
          """)
  void supervisorsAreNumberedApartFromEachOtherAndFromNamesInUse(
      String declarations, String options, String automata) throws IOException {
    Model model = written(THREE_TRAPS + declarations, options);
    assertEquals(Set.of(automata.split(" ")), automata(model));
    assertTrue(new Synthesizer().verify(model).holds());
  }

  @ParameterizedTest
  @CsvSource({"-n x, x.valve", "-s boss, valve", "-n x -s boss, x.valve"})
  void urgentLocationsAndEdgesStaySo(String options, String name) throws IOException {
    List<Location> valve =
        written(Models.URGENT + Models.trap("a"), options).automata().stream()
            .filter(automaton -> automaton.name().equals(Name.of(name)))
            .findAny()
            .orElseThrow()
            .locations();
    assertEquals(List.of(true, false), valve.stream().map(Location::urgent).toList());
    assertEquals(
        List.of(true, false),
        valve.stream().flatMap(location -> location.edges().stream()).map(Edge::urgent).toList());
  }
}
