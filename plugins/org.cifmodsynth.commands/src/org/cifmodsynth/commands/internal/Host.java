package org.cifmodsynth.commands.internal;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.commands.internal.options.Request;
import org.cifmodsynth.commands.internal.run.FrontEnd;
import org.cifmodsynth.core.Engine;
import org.cifmodsynth.report.internal.result.Outcome;

/**
 * What a command runs in: a terminal, a script or the workbench.
 *
 * @param engines gives the engine, or throws a {@link ModelException} that says why there is none
 */
public record Host(
    Path directory,
    Consumer<String> out,
    Consumer<String> err,
    Monitor monitor,
    ReadOptions readOptions,
    Function<EngineChoice, Engine> engines,
    Consumer<Outcome> listener,
    boolean replaceableInput,
    boolean timing)
    implements FrontEnd {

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
        false,
        false);
  }

  /** Returns a copy with this monitor. */
  public Host withMonitor(Monitor value) {
    return new Host(
        directory, out, err, value, readOptions, engines, listener, replaceableInput, timing);
  }

  /** Returns a copy that reads models in this way. */
  public Host withReadOptions(ReadOptions value) {
    return new Host(
        directory, out, err, monitor, value, engines, listener, replaceableInput, timing);
  }

  /** Returns a copy with this listener. */
  public Host withListener(Consumer<Outcome> value) {
    return new Host(
        directory, out, err, monitor, readOptions, engines, value, replaceableInput, timing);
  }

  /** Returns a copy in which {@code -o} may name the model itself, though none of its imports. */
  public Host withReplaceableInput() {
    return new Host(directory, out, err, monitor, readOptions, engines, listener, true, timing);
  }

  /** Returns a copy that prints after each answer how long the phases took. */
  public Host withTiming() {
    return new Host(
        directory, out, err, monitor, readOptions, engines, listener, replaceableInput, true);
  }

  @Override
  public Engine engine(Request.EngineOptions options) {
    return engines.apply(EngineChoice.of(options));
  }
}
