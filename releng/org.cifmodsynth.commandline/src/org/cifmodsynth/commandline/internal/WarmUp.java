package org.cifmodsynth.commandline.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.cifmodsynth.cli.Main;
import org.cifmodsynth.cli.internal.Terminal;

/**
 * Runs each command once, in the working directory. The launcher archives the classes that this
 * loads, and later runs start from that archive.
 */
public final class WarmUp {
  private static final String MODEL = "warm-up.cif";
  private static final String MISTAKES = "warm-up-mistakes.cif";
  private static final List<String> COMMANDS =
      List.of(
          "synth --count " + MODEL,
          "synth --json --reduction paper " + MODEL,
          "synth --reduction none --timeout 600 " + MODEL,
          "synth " + MISTAKES,
          "synth --reduction none " + MISTAKES,
          "check --report report.html " + MODEL,
          "check --json " + MODEL,
          "graph -o graph.svg " + MODEL,
          "reduce -o . " + MODEL,
          "explain " + MODEL,
          "verify warm-up.ctrlsys.cif",
          "check-controller -o checked.cif " + MODEL,
          "--help");

  private WarmUp() {}

  /** Ends in the main class, so that it is archived too. */
  public static void main(String[] arguments) throws IOException {
    for (String name : List.of(MODEL, MISTAKES)) {
      try (InputStream model = WarmUp.class.getResourceAsStream(name)) {
        Files.copy(Objects.requireNonNull(model), Path.of(name));
      }
    }
    for (String command : COMMANDS) {
      // Exit code 1 is an answer too: the model is no PLC program.
      if (Terminal.run(List.of(command.split(" "))) > 1) {
        throw new IllegalStateException("Failed: " + command);
      }
    }
    Main.main(new String[] {"--version"});
  }
}
