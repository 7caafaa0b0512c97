package org.cifmodsynth.cif;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.cifmodsynth.cif.model.Instance;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each sample has its flat form beside it. */
class SamplesTest {
  @ParameterizedTest
  @ValueSource(strings = {"definitions", "automata", "passengers"})
  void flattensToTheExpectedText(String name) throws IOException {
    Model model = Models.parse(Models.sample(name + ".cif"));
    assertEquals(Models.sample(name + ".flat.cif"), Cif.print(model));
    Models.assertRoundTrip(model);
  }

  @ParameterizedTest
  @ValueSource(strings = {"definitions", "automata", "passengers"})
  void aLostOrReplacedWordGivesARefusalOrAModelThatReadsBack(String name) throws IOException {
    String[] words = Models.sample(name + ".cif").split("\\b");
    Random random = new Random(1);
    for (int round = 0; round < 400; round++) {
      String[] changed = words.clone();
      changed[random.nextInt(words.length)] =
          round % 4 == 0 ? "" : words[random.nextInt(words.length)];
      ReaderFuzzer.fuzzerTestOneInput(String.join("", changed).getBytes(StandardCharsets.UTF_8));
    }
  }

  @Test
  void placesAnInstanceAtItsInstantiationAndItsEdgesInTheDefinition() throws IOException {
    Source source = Cif.parse(Models.sample("definitions.cif"), "m.cif", ReadOptions.DEFAULT);
    var west = source.model().automata().get(0);
    assertEquals("west: Sensor();", source.line(west.position()));
    assertEquals(new Position("m.cif", 8, 34), west.locations().get(0).edges().get(0).position());
    assertEquals(new Position("m.cif", 21, 3), source.model().invariants().get(0).position());
    assertEquals("", source.line(Position.NONE));
  }

  @Test
  void knowsTheDefinitionOfEachInstanceOuterOnesFirst() {
    Model model = Models.parse("plant def P(): location; end\ngroup def G(): p: P(); end\ng: G();");
    assertEquals(
        List.of(
            new Instance(
                Name.of("g"), new Position("m.cif", 3, 1), "G", new Position("m.cif", 2, 11)),
            new Instance(
                Name.of("g.p"), new Position("m.cif", 2, 16), "P", new Position("m.cif", 1, 11))),
        model.instances());
  }

  @Test
  void warnsOfDroppedDeclarations() throws IOException {
    Source source = Cif.parse(Models.sample("passengers.cif"), "m.cif", ReadOptions.DEFAULT);
    assertEquals(
        List.of(23, 24), source.warnings().stream().map(d -> d.position().line()).toList());
  }
}
