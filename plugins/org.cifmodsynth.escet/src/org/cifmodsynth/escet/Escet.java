package org.cifmodsynth.escet;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.core.Engine;
import org.cifmodsynth.escet.internal.engine.EscetEngine;
import org.cifmodsynth.escet.internal.engine.ToolArguments;
import org.cifmodsynth.escet.internal.run.ChildProcess;
import org.cifmodsynth.escet.internal.run.InProcess;
import org.cifmodsynth.escet.internal.run.Installation;
import org.cifmodsynth.escet.internal.run.ToolRunner;

/**
 * An ESCET that can solve partial problems. An instance is immutable.
 *
 * <pre>{@code
 * Engine engine = Escet.find(Optional.empty()).map(Escet::engine).orElse(Engine.builtin());
 * Synthesis result = new Synthesizer().withEngine(engine).synthesize(model);
 * }</pre>
 */
public final class Escet {
  private final ToolRunner runner;

  private Escet(ToolRunner runner) {
    this.runner = runner;
  }

  /**
   * Returns the installation in the given folder. Without a folder, returns the ESCET that is part
   * of this process, or else the installation in {@code ESCET_HOME}, or else nothing.
   *
   * @throws ModelException if the given folder holds no installation
   */
  public static Optional<Escet> find(Optional<Path> home) {
    if (home.isPresent()) {
      return Optional.of(new Escet(new ChildProcess(Installation.require(home.get()))));
    }
    Optional<ToolRunner> inProcess = InProcess.find(Escet.class.getClassLoader());
    if (inProcess.isPresent()) {
      return Optional.of(new Escet(inProcess.get()));
    }
    Optional<Installation> installed = Installation.fromEnvironment();
    return installed.isPresent()
        ? Optional.of(new Escet(new ChildProcess(installed.get())))
        : Optional.empty();
  }

  /** Says where it runs, in words for a user. */
  public String description() {
    return runner.description();
  }

  /** Returns the engine, whose name is {@code escet}. */
  public Engine engine() {
    return engine(List.of(), text -> {});
  }

  /**
   * Returns the engine with options of the user's own.
   *
   * @param options for {@code cifdatasynth}, each with its value, such as {@code
   *     --bdd-table=500000}
   * @param log takes what ESCET prints for each problem, such as statistics, in whole lines
   * @throws ModelException if an option is one that the engine has to set itself
   */
  public Engine engine(List<String> options, Consumer<String> log) {
    return new EscetEngine(runner, new ToolArguments(options), log, false);
  }

  /**
   * Is {@link #engine(List, Consumer)}, except that in a synthesis the built-in engine solves what
   * ESCET refuses, fails on, or answers in an unknown form, with a warning.
   */
  public Engine engineOrBuiltin(List<String> options, Consumer<String> log) {
    return new EscetEngine(runner, new ToolArguments(options), log, true);
  }
}
