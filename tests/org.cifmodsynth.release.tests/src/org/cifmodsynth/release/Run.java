package org.cifmodsynth.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process that has ended. It had no display, no ESCET and no JVM options but the given ones. */
record Run(int exitCode, String out, String err) {
  private static final List<String> UNSET =
      List.of("DISPLAY", "ESCET_HOME", "JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS");

  /** Runs a command whose words are the given objects; a list stands for its elements. */
  static Run of(Path folder, Map<String, String> environment, Object... command) {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.of(command).flatMap(Run::words).toList())
            .directory(folder.toFile());
    builder.environment().keySet().removeAll(UNSET);
    builder.environment().putAll(environment);
    try {
      Path out = Files.createTempFile(Path.of("target"), "run", ".out");
      Path err = Files.createTempFile(Path.of("target"), "run", ".err");
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      if (!process.waitFor(5, TimeUnit.MINUTES)) {
        process.destroyForcibly();
        fail("Still running: " + builder.command());
      }
      return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  static Run ofJar(Path folder, Object... arguments) {
    return of(folder, Map.of(), Release.JAVA, "-jar", Release.JAR, List.of(arguments));
  }

  private static Stream<String> words(Object word) {
    return word instanceof List<?> list
        ? list.stream().flatMap(Run::words)
        : Stream.of(word.toString());
  }

  Run expectExit(int expected) {
    assertEquals(expected, exitCode, this::toString);
    return this;
  }
}
