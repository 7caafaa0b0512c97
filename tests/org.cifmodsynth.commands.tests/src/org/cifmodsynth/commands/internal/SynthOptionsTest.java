package org.cifmodsynth.commands.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.model.Model;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SynthOptionsTest {
  @TempDir Path folder;

  @BeforeEach
  void writeModels() throws IOException {
    Models.write(folder);
    Files.writeString(
        folder.resolve("state.cif"), Models.FREE + "requirement invariant Belt.Off or Fan.Off;\n");
  }

  private Model written(String line) {
    Run.in(folder, line + " -o out.cif").expect(0);
    Run.in(folder, "verify out.cif").expect(0);
    return Cif.read(folder.resolve("out.cif"), ReadOptions.DEFAULT.withSupervisors(true)).model();
  }

  @Test
  void stateRequirementsStayUnlessGuardsAreAskedFor() {
    assertEquals(2, written("synth state.cif").invariants().size());
    assertEquals(1, written("synth --state-requirements guards state.cif").invariants().size());
  }

  @Test
  void theNamespaceAndTheSupervisorsNameReachTheFile() {
    assertEquals(
        Set.of("plc.main.Belt", "plc.main.Fan", "plc.main.Button", "plc.main.boss"),
        written("synth -n plc.main -s boss cycle.cif").automata().stream()
            .map(automaton -> automaton.name().toString())
            .collect(Collectors.toSet()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "explain", "reduce", "graph -o g.dot"})
  void thePapersPropertiesComeOnRequest(String command) {
    String plain = Run.in(folder, command + " cycle.cif").expect(0).out();
    String paper = Run.in(folder, command + " --paper cycle.cif").expect(0).out();
    assertTrue(paper.contains("CNMS") || paper.contains("Theorems"), paper);
    assertTrue(paper.lines().count() > plain.lines().count(), paper);
  }

  @Test
  void anEmptySupervisorComesWithAllItsConflicts() throws IOException {
    Files.writeString(folder.resolve("two.cif"), Models.EMPTY + "requirement invariant Fan.On;\n");
    Run.in(folder, "synth two.cif")
        .expect(1)
        .says("Conflict 2 of 2")
        .says("cif:14:1")
        .says("cif:15:1");
  }
}
