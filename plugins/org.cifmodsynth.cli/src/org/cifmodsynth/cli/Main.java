package org.cifmodsynth.cli;

import java.util.List;
import org.cifmodsynth.cli.internal.Terminal;

/** The entry point of the command line. */
public final class Main {
  private Main() {}

  /** Runs one command, and ends the process with its exit code. */
  public static void main(String[] arguments) {
    System.exit(Terminal.run(List.of(arguments)));
  }
}
