package org.cifmodsynth.cli.internal;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cifmodsynth.commands.internal.Commands;
import org.cifmodsynth.commands.internal.Host;
import org.cifmodsynth.escet.internal.Engines;

/** Runs a command on the standard streams. */
public final class Terminal {
  private static final int UNWRITABLE = 2;

  private Terminal() {}

  /** Returns the exit code. */
  public static int run(List<String> arguments) {
    Optional<Console> terminal = terminal();
    Charset charset = charset(terminal);
    StandardStream out = new StandardStream(new FileOutputStream(FileDescriptor.out), charset);
    StandardStream err = new StandardStream(new FileOutputStream(FileDescriptor.err), charset);
    int exitCode;
    if (terminal.isEmpty() || "dumb".equals(System.getenv("TERM"))) {
      exitCode = Commands.run(arguments, host(out, err));
    } else {
      try (ProgressLine progress = new ProgressLine(err, System::nanoTime)) {
        progress.start();
        Host host = host(progress.clearing(out), progress.clearing(err));
        exitCode = Commands.run(arguments, host.withMonitor(progress));
      }
    }
    if (out.fault().isPresent()) {
      err.accept(
          "cifmodsynth: error: cannot write to standard output: " + out.fault().get() + "\n");
      return Math.max(exitCode, UNWRITABLE);
    }
    return exitCode;
  }

  private static Host host(Consumer<String> out, Consumer<String> err) {
    return Host.of(Path.of(""), out, err, choice -> Engines.choose(choice, err));
  }

  /** From Java 22 on a pipe may have a console too, and a method that Java 17 lacks tells which. */
  private static Optional<Console> terminal() {
    Optional<Console> console = Optional.ofNullable(System.console());
    if (console.isEmpty() || Runtime.version().feature() < 22) {
      return console;
    }
    try {
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console.get())
          ? console
          : Optional.empty();
    } catch (ReflectiveOperationException e) {
      return Optional.empty();
    }
  }

  /** The C locale claims ASCII, which would turn every accent into a question mark. */
  private static Charset charset(Optional<Console> terminal) {
    Charset charset = terminal.isEmpty() ? Charset.defaultCharset() : terminal.get().charset();
    return charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
  }
}
