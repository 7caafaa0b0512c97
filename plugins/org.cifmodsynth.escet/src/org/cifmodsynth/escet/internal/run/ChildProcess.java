package org.cifmodsynth.escet.internal.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.cifmodsynth.cif.Monitor;

/** Runs the tool of an installation. */
public record ChildProcess(Installation installation) implements ToolRunner {
  private static final long POLL_MILLISECONDS = 20;

  @Override
  public String description() {
    return installation.program().toString();
  }

  /** ESCET's script splits its arguments at spaces, so it gets no path but a plain name. */
  @Override
  public String argumentFor(Path file) {
    return String.valueOf(file.getFileName());
  }

  @Override
  public Exit run(List<String> arguments, ScratchFolder scratch, Monitor monitor)
      throws IOException {
    Path out = scratch.file("out.txt");
    Path err = scratch.file("err.txt");
    Process process =
        scratch.start(
            new ProcessBuilder(installation.command(arguments))
                .redirectOutput(out.toFile())
                .redirectError(err.toFile()));
    process.getOutputStream().close();
    try {
      while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        monitor.checkpoint();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while ESCET was running");
    }
    return new Exit(process.exitValue(), text(out), text(err));
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }
}
