package org.cifmodsynth.escet.internal.engine;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.Set;
import java.util.stream.Collectors;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.escet.internal.run.ToolRunner;

/** Tells apart the ways in which a run of {@code cifdatasynth} gives no supervisor. */
final class RunFailures {
  private static final int OUT_OF_MEMORY = 2;
  private static final int CRASH = 3;
  private static final int SIGNAL_BASE = 128;
  private static final Set<Integer> STOP_SIGNALS = Set.of(1, 2, 9, 15);
  private static final int MAX_LINES = 12;

  private RunFailures() {}

  static boolean isEmptySupervisor(ToolRunner.Exit exit) {
    return exit.code() == 1 && exit.err().lines().anyMatch("ERROR: Empty supervisor."::equals);
  }

  static ModelException of(ToolRunner.Exit exit) {
    String message = message(exit.err().isBlank() ? exit.out() : exit.err());
    String said = message.isEmpty() ? "" : ": " + message;
    // A shell also exits with 2, so the code alone does not tell.
    if (message.contains("OutOfMemoryError")
        || (exit.code() == OUT_OF_MEMORY && message.contains("out of memory"))) {
      return failure(
          ModelException.Status.LIMIT,
          "ESCET ran out of memory; give it more with -Xmx in eclipse-escet.ini" + said);
    } else if (STOP_SIGNALS.contains(exit.code() - SIGNAL_BASE)) {
      return failure(
          ModelException.Status.LIMIT,
          "ESCET was stopped by signal " + (exit.code() - SIGNAL_BASE) + said);
    } else if (exit.code() == 0) {
      return failure(ModelException.Status.INVALID, "ESCET ended without a result" + said);
    } else if (message.contains("unsatisfied preconditions")) {
      return failure(
          ModelException.Status.UNSUPPORTED,
          "ESCET refuses the problem" + said.replaceFirst(".*?unsatisfied preconditions", ""));
    } else if (exit.code() == CRASH) {
      return failure(
          message.contains("StackOverflowError")
              ? ModelException.Status.LIMIT
              : ModelException.Status.INVALID,
          "ESCET crashed" + said);
    }
    return failure(
        ModelException.Status.INVALID, "ESCET failed with exit code " + exit.code() + said);
  }

  /** Returns why a file or program could not be used, without the name of an exception. */
  static String cause(IOException fault) {
    if (fault instanceof FileSystemException file && file.getReason() == null) {
      return "the temporary file " + file.getFile() + " cannot be used";
    }
    return String.valueOf(
        fault.getCause() instanceof IOException inner ? inner.getMessage() : fault.getMessage());
  }

  /** Keeps the errors and their causes, on one line, and drops warnings, rules and stack frames. */
  private static String message(String printed) {
    return printed
        .lines()
        .map(String::strip)
        .filter(
            line -> !line.isEmpty() && !line.matches("[-^]+|(WARNING:|at |\\.\\.\\. \\d+ more).*"))
        .map(line -> line.replaceFirst("^(ERROR|CAUSE|CRASH): ", ""))
        .limit(MAX_LINES)
        .collect(Collectors.joining(" "));
  }

  private static ModelException failure(ModelException.Status status, String message) {
    return new ModelException(status, Position.NONE, message);
  }
}
