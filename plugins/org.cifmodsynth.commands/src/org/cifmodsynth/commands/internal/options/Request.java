package org.cifmodsynth.commands.internal.options;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.report.GraphDetail;
import org.cifmodsynth.report.internal.result.Demand;

/**
 * A command with its options, as they were understood. Paths are still the user's text.
 *
 * @param synthesizer the core, set up as the options say but for its engine, count and monitor
 * @param budget the steps for one question of the controller check
 * @param flags the options without a value that were given
 */
public record Request(
    String command,
    List<String> models,
    Optional<String> output,
    Optional<String> report,
    Synthesizer synthesizer,
    Reduction reduction,
    EngineOptions engine,
    Optional<Demand> demand,
    GraphDetail detail,
    Optional<Duration> timeout,
    int threads,
    long budget,
    Set<Option> flags)
    implements Invocation {

  /** Tells whether an option without a value was given. */
  public boolean has(Option flag) {
    return flags.contains(flag);
  }

  /** Returns the monitor for one model, whose time starts now. */
  public Monitor limit(Monitor monitor) {
    return timeout.isPresent() ? monitor.withTimeout(timeout.get()) : monitor;
  }

  /**
   * What was said about the engine.
   *
   * @param keyword the value of {@code --engine}, in lower case
   */
  public record EngineOptions(
      Optional<String> keyword, Optional<Path> escetHome, List<String> escetOptions) {}
}
