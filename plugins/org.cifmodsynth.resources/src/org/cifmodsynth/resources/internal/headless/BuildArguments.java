package org.cifmodsynth.resources.internal.headless;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.eclipse.core.resources.IMarker;

/**
 * The arguments of the headless build.
 *
 * @param projects folders to import into the workspace first
 * @param failOn the lowest marker severity that fails the build
 */
record BuildArguments(List<Path> projects, int failOn, boolean help) {
  static final String USAGE =
      """
      Usage: eclipse -nosplash -data WORKSPACE -application org.cifmodsynth.resources.build
                     [--fail-on error|warning|never] [PROJECT_FOLDER...]

      Imports the project folders, builds the workspace, and prints the markers of the
      CIF check on save. Exit code 0: passed. 1: a marker is as severe as --fail-on
      (default: error). 2: wrong usage, or nothing to check.""";

  /**
   * Reads the arguments.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  static BuildArguments parse(List<String> arguments) {
    List<Path> projects = new ArrayList<>();
    int failOn = IMarker.SEVERITY_ERROR;
    boolean help = false;
    for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
      String argument = rest.next();
      if (argument.equals("--help") || argument.equals("-h")) {
        help = true;
      } else if (argument.equals("--fail-on")) {
        failOn = severity(rest.hasNext() ? rest.next() : "");
      } else if (argument.startsWith("--fail-on=")) {
        failOn = severity(argument.substring("--fail-on=".length()));
      } else if (argument.startsWith("-")) {
        throw new IllegalArgumentException("unknown option " + argument);
      } else {
        projects.add(Path.of(argument).toAbsolutePath().normalize());
      }
    }
    return new BuildArguments(List.copyOf(projects), failOn, help);
  }

  private static int severity(String word) {
    return switch (word) {
      case "error" -> IMarker.SEVERITY_ERROR;
      case "warning" -> IMarker.SEVERITY_WARNING;
      case "never" -> Integer.MAX_VALUE;
      default ->
          throw new IllegalArgumentException(
              "--fail-on takes error, warning or never, not \"" + word + "\"");
    };
  }
}
