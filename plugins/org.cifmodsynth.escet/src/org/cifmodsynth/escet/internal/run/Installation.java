package org.cifmodsynth.escet.internal.run;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.model.Position;

/**
 * An ESCET on disk.
 *
 * @param program the script or launcher to start, as an absolute path
 * @param leadingArguments what makes that program the synthesis tool
 */
public record Installation(Path program, List<String> leadingArguments) {
  private static final String SCRIPT = "bin/cifdatasynth";
  private static final String MAC_LAUNCHER = "Contents/MacOS/eclipse-escet";
  private static final List<String> LAUNCHER_ARGUMENTS =
      List.of(
          "--launcher.suppressErrors",
          "-application",
          "org.eclipse.escet.common.app.framework.application",
          "-nosplash",
          "org.eclipse.escet.cif.datasynth",
          InProcess.APPLICATION);

  /** Returns the value of {@code ESCET_HOME}, or an empty text. */
  public static String homeVariable() {
    String value = System.getenv("ESCET_HOME");
    return value == null ? "" : value;
  }

  /** Returns the installation in {@code ESCET_HOME}, if there is one. */
  public static Optional<Installation> fromEnvironment() {
    String home = homeVariable();
    try {
      return home.isEmpty() ? Optional.empty() : find(Path.of(home), onWindows());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** Returns the installation in the folder, or throws a {@link ModelException}. */
  public static Installation require(Path home) {
    return find(home, onWindows())
        .orElseThrow(
            () ->
                new ModelException(
                    ModelException.Status.INVALID, Position.NONE, absence(home.toString())));
  }

  /** Says that a folder is no installation. */
  public static String absence(String home) {
    return "there is no ESCET in '"
        + home
        + "': expected the folder that holds "
        + SCRIPT
        + ", or on macOS the .app folder";
  }

  /**
   * The launcher comes first on Windows, because {@code cmd.exe} reads a script's path and
   * arguments as code. ESCET has no scripts for macOS.
   */
  static Optional<Installation> find(Path home, boolean windows) {
    Path folder = home.toAbsolutePath();
    Path launcher = folder.resolve(windows ? "eclipse-escetc.exe" : MAC_LAUNCHER);
    Path script = folder.resolve(windows ? SCRIPT + ".cmd" : SCRIPT);
    if (Files.isRegularFile(launcher)) {
      return Optional.of(new Installation(launcher, LAUNCHER_ARGUMENTS));
    }
    return Files.isRegularFile(script)
        ? Optional.of(new Installation(script, List.of()))
        : Optional.empty();
  }

  private static boolean onWindows() {
    return File.separatorChar == '\\';
  }

  /** Returns the whole command, in which no argument can be taken for code. */
  List<String> command(List<String> arguments) {
    List<String> command = new ArrayList<>();
    command.add(program.toString());
    command.addAll(leadingArguments);
    command.addAll(arguments);
    if (program.toString().endsWith(".cmd")) {
      for (String part : command) {
        if (part.chars().anyMatch(c -> c < ' ' || "&|<>^%!\"".indexOf(c) >= 0)) {
          throw new ModelException(
              ModelException.Status.INVALID,
              Position.NONE,
              "cannot pass '" + part + "' to ESCET's script: cmd.exe would read it as a command");
        }
      }
    }
    return command;
  }
}
