package org.cifmodsynth.escet.internal.tooldef;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.commands.internal.Commands;
import org.cifmodsynth.commands.internal.EngineChoice;
import org.cifmodsynth.commands.internal.Host;
import org.cifmodsynth.escet.internal.Engines;
import org.cifmodsynth.report.internal.result.Answer;
import org.cifmodsynth.report.internal.result.Outcome;

/** Runs the commands for {@code cifmodsynth.tooldef}. */
public final class Tools {
  private static final int WRONG_USAGE = 2;

  private Tools() {}

  /**
   * Runs a tool on the interpreter's thread, and returns its exit code.
   *
   * @param tool the name of a command, or {@code report}
   * @param directory the script's working directory
   */
  public static int run(
      String tool,
      List<String> arguments,
      String directory,
      String stdout,
      String stderr,
      boolean appendOut,
      boolean appendErr,
      boolean errToOut) {
    Redirection redirection = new Redirection(stdout, stderr, appendOut, appendErr, errToOut);
    return call(tool, arguments, Path.of(directory), redirection, new InterpretedScript());
  }

  static int call(
      String tool, List<String> arguments, Path directory, Redirection redirection, Script script) {
    try (ToolStreams streams = new ToolStreams(redirection, directory, script)) {
      try {
        return execute(ToolCall.parse(tool, arguments), directory, streams, script);
      } catch (ModelException e) {
        streams.err().accept(error(e));
        return WRONG_USAGE;
      }
    } catch (IOException e) {
      script.err(error(e));
      return WRONG_USAGE;
    } catch (CancellationException e) {
      // As with ESCET's tools: stopping one stops its script, and is no failure.
      script.stop();
      return 0;
    }
  }

  private static int execute(ToolCall call, Path directory, ToolStreams streams, Script script) {
    List<String> heldOut = Collections.synchronizedList(new ArrayList<>());
    List<String> heldErr = Collections.synchronizedList(new ArrayList<>());
    Consumer<String> out = call.mode().showsAnswers() ? streams.out() : heldOut::add;
    Consumer<String> err = call.mode().showsWarnings() ? streams.err() : heldErr::add;
    call.idle().forEach(note -> err.accept("cifmodsynth: warning: " + note + "\n"));
    Monitor monitor =
        () -> {
          if (script.isStopped()) {
            throw new CancellationException();
          }
        };
    Host host =
        Host.of(directory, out, err, choice -> Engines.choose(tuned(choice, call.tuning()), err))
            .withMonitor(monitor)
            .withReplaceableInput();
    host = call.timing() ? host.withTiming() : host;
    host = call.stateLine() ? host.withListener(outcome -> printStates(outcome, out)) : host;
    int code = Commands.run(call.command(), call.arguments(), host);
    // A quiet mode must not hide why the script stops.
    if (code != 0) {
      heldOut.forEach(streams.out());
      heldErr.forEach(streams.err());
    }
    return code;
  }

  /**
   * Tuning alone does not ask for ESCET's engine: most scripts have some, and ours is the faster.
   */
  private static EngineChoice tuned(EngineChoice choice, List<String> tuning) {
    List<String> options = new ArrayList<>(tuning);
    options.addAll(choice.escetOptions());
    return new EngineChoice(choice.preference(), choice.escetHome(), List.copyOf(options));
  }

  /** Scripts search the output of {@code cifdatasynth} for this line. */
  private static void printStates(Outcome outcome, Consumer<String> out) {
    if (outcome.answer().orElse(null) instanceof Answer.Synthesized answer) {
      BigInteger states = answer.synthesis().states().orElseThrow();
      out.accept(
          String.format(
                  Locale.US,
                  "Controlled system: exactly %,d state%s.",
                  states,
                  states.equals(BigInteger.ONE) ? "" : "s")
              + "\n");
    }
  }

  private static String error(Exception fault) {
    return "cifmodsynth: error: " + fault.getMessage() + "\n";
  }
}
