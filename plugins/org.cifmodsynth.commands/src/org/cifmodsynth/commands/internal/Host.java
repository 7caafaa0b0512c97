package org.cifmodsynth.commands.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Engine;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.report.internal.result.Outcome;

/**
 * What a command runs in: a terminal, a script or the workbench.
 *
 * @param directory what relative paths start from; the empty path leaves them as they are
 * @param out takes the answers, as whole lines that each end in a line feed
 * @param err takes errors and warnings, in the same form
 * @param monitor follows the work; what it throws to stop it reaches the caller unchanged
 * @param readOptions how files are found and decoded; the command sets the monitor in it
 * @param engines gives the engine, or throws a {@link ModelException} that says why there is none
 * @param listener is told of each model's outcome, after it is printed
 * @param finish gives the model to write for a synthesis that is not empty
 */
public record Host(
    Path directory,
    Consumer<String> out,
    Consumer<String> err,
    Monitor monitor,
    ReadOptions readOptions,
    Function<EngineChoice, Engine> engines,
    Consumer<Outcome> listener,
    Function<Synthesis, Model> finish) {

  /** Returns a host with no monitor, plain files and no listener. */
  public static Host of(
      Path directory,
      Consumer<String> out,
      Consumer<String> err,
      Function<EngineChoice, Engine> engines) {
    return new Host(
        directory,
        out,
        err,
        Monitor.NONE,
        ReadOptions.DEFAULT,
        engines,
        outcome -> {},
        synthesis -> synthesis.controlledSystem().orElseThrow());
  }

  /** Returns a copy with this monitor. */
  public Host withMonitor(Monitor value) {
    return new Host(directory, out, err, value, readOptions, engines, listener, finish);
  }

  /** Returns a copy that reads models in this way. */
  public Host withReadOptions(ReadOptions value) {
    return new Host(directory, out, err, monitor, value, engines, listener, finish);
  }

  /** Returns a copy with this listener. */
  public Host withListener(Consumer<Outcome> value) {
    return new Host(directory, out, err, monitor, readOptions, engines, value, finish);
  }

  /** Returns a copy that writes what this makes of a synthesis, such as a renamed supervisor. */
  public Host withFinish(Function<Synthesis, Model> value) {
    return new Host(directory, out, err, monitor, readOptions, engines, listener, value);
  }

  /** Returns the file that a user's text names. */
  Path resolve(String path) {
    try {
      return directory.resolve(path);
    } catch (InvalidPathException e) {
      throw new ModelException(
          ModelException.Status.INVALID,
          new Position(path, 0, 0),
          "this system cannot name such a file ("
              + e.getReason()
              + "); if it has accents, use a UTF-8 locale");
    }
  }
}
