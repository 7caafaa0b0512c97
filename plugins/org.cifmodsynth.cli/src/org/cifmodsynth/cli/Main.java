package org.cifmodsynth.cli;

import java.util.List;
import org.cifmodsynth.cli.internal.Terminal;

/** The entry point of the command line. */
public final class Main {
  private Main() {}

  /** Runs one command, and ends the process with its exit code. */
  public static void main(String[] arguments) {
    // No option has these types, and picocli would load their classes for nothing.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.exit(Terminal.run(List.of(arguments)));
  }
}
