package org.cifmodsynth.escet.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.Engine;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.core.Verdict;
import org.cifmodsynth.escet.Models;
import org.cifmodsynth.escet.internal.run.ScratchFolder;
import org.cifmodsynth.escet.internal.run.ToolRunner;
import org.junit.jupiter.api.Test;

class MergingWithStandInTest {
  /** Forbids {@code fall} in every problem, under the same names each time, as ESCET would. */
  private static final class StandInRunner implements ToolRunner {
    @Override
    public String description() {
      return "a stand-in";
    }

    @Override
    public String argumentFor(Path file) {
      return file.toString();
    }

    @Override
    public Exit run(List<String> arguments, ScratchFolder scratch, Monitor monitor)
        throws IOException {
      Name plant = Cif.read(Path.of(arguments.get(0))).model().automata().get(0).name();
      Files.writeString(
          Path.of(arguments.get(arguments.indexOf("-o") + 1)),
          """
          const bdd_nodes_type bdd_nodes = [(0, -2, -1)];
          alg bool bdd_value0 = $P.pit;
          supervisor automaton sup_bdd:
            alphabet $P.fall, $P.stay;
            location:
              initial;
              marked;
              edge $P.fall when bdd_eval(0, bdd_values);
              edge $P.stay when true;
          end
          """
              .replace("$P", plant.toString())
              .replace("\n", "\r\n"));
      return new Exit(0, "solved " + plant + "\r\n", "");
    }
  }

  @Test
  void supervisorsOfTheSameNameMergeIntoOneValidModel() {
    List<String> log = new ArrayList<>();
    Engine engine =
        new EscetEngine(new StandInRunner(), new ToolArguments(List.of()), log::add, false);
    Model model = Models.parse(Models.trap("sup") + Models.trap("sup1") + Models.trap("sup2"));

    Synthesis result = new Synthesizer().withEngine(engine).withCount(true).synthesize(model);

    assertEquals(Set.of("solved sup\n", "solved sup1\n", "solved sup2\n"), Set.copyOf(log));
    assertEquals("escet", result.engine());
    assertEquals(Verdict.RESTRICTED, result.verdict());
    assertEquals(Optional.of(BigInteger.ONE), result.states());
    Model written = Models.parse(Cif.print(result.controlledSystem().orElseThrow()));
    assertEquals(6, written.automata().size());
    assertTrue(new Synthesizer().verify(written).holds());
  }
}
