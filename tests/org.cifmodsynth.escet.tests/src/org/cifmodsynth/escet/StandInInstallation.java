package org.cifmodsynth.escet;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A folder whose {@code bin/cifdatasynth} is a shell script that stands in for ESCET. */
public final class StandInInstallation {
  private StandInInstallation() {}

  /** Returns the folder. The script finds a folder of its own for notes in {@code $NOTES}. */
  public static Path create(Path home, String commands) throws IOException {
    Path script = Files.createDirectories(home.resolve("bin")).resolve("cifdatasynth");
    Files.writeString(script, "#!/bin/sh\nNOTES=\"$(dirname \"$0\")/..\"\n" + commands + "\n");
    assertTrue(script.toFile().setExecutable(true));
    return home;
  }
}
