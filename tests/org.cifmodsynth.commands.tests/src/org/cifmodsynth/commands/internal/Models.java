package org.cifmodsynth.commands.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Small models, one for each kind of answer. */
public final class Models {
  private static final String PLANTS =
      """
      plant def Motor():
        controllable start, stop;
        location Off: initial; marked; edge start goto On;
        location On: edge stop goto Off;
      end
      plant Button:
        uncontrollable push, release;
        location Up: initial; marked; edge push goto Down;
        location Down: edge release goto Up;
      end
      Belt: Motor();
      Fan: Motor();
      """;

  /** Satisfies CNMS, and has 8 states. */
  public static final String FREE = PLANTS + "requirement Belt.start needs Button.Down;\n";

  /** The motors wait for each other on lines 13 and 14, so neither may start. 2 states remain. */
  public static final String CYCLE =
      PLANTS + "requirement Belt.stop needs Fan.On;\nrequirement Fan.stop needs Belt.On;\n";

  /** Line 14 forbids what cannot be prevented. */
  public static final String EMPTY = FREE + "requirement Button.push needs Belt.On;\n";

  /** Has a misspelt name at 13:30. */
  public static final String INVALID = PLANTS + "requirement Belt.start needs Buton.Down;\n";

  private Models() {}

  public static void write(Path folder) throws IOException {
    Files.writeString(folder.resolve("free.cif"), FREE);
    Files.writeString(folder.resolve("cycle.cif"), CYCLE);
    Files.writeString(folder.resolve("empty.cif"), EMPTY);
    Files.writeString(folder.resolve("invalid.cif"), INVALID);
  }

  public static Set<String> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).collect(Collectors.toSet());
    }
  }
}
