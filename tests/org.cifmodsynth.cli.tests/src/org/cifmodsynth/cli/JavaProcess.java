package org.cifmodsynth.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Starts a Java program on the tests' class path. */
final class JavaProcess {
  private JavaProcess() {}

  /**
   * The words are options for the JVM, a class, and its arguments. The folder is on the class path
   * too.
   */
  static ProcessBuilder in(Path folder, String... words) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp"));
    command.add(System.getProperty("java.class.path") + File.pathSeparator + folder);
    command.addAll(List.of(words));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder
        .environment()
        .keySet()
        .removeAll(Set.of("ESCET_HOME", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    return builder;
  }

  /** Runs it to its end, and returns what it printed. */
  static String output(ProcessBuilder builder, int exitCode)
      throws IOException, InterruptedException {
    boolean redirected = !builder.redirectOutput().equals(ProcessBuilder.Redirect.PIPE);
    Process process = builder.redirectErrorStream(!redirected).start();
    InputStream stream = redirected ? process.getErrorStream() : process.getInputStream();
    String output = new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(exitCode, process.waitFor(), output);
    return output;
  }
}
