package org.cifmodsynth.resources.internal.settings;

import java.time.Duration;
import java.util.Optional;
import org.cifmodsynth.core.Reduction;

/**
 * The preferences that a project can override.
 *
 * @param timeoutSeconds for each model; 0 for no limit
 * @param count whether synthesis also counts the states of the controlled system
 * @param synthesisNeeded how the builder marks the lines that make synthesis necessary
 * @param escetOptions further arguments for {@code cifdatasynth}, one on each line
 */
public record Settings(
    Reduction reduction,
    EngineName engine,
    int timeoutSeconds,
    boolean count,
    Level synthesisNeeded,
    String escetOptions) {
  public static final Settings DEFAULT =
      new Settings(Reduction.LAYERED, EngineName.AUTO, 0, false, Level.WARNING, "");

  public Optional<Duration> timeout() {
    return timeoutSeconds == 0 ? Optional.empty() : Optional.of(Duration.ofSeconds(timeoutSeconds));
  }

  /** Who solves the partial problems. */
  public enum EngineName {
    AUTO,
    BUILTIN,
    ESCET
  }

  /** The weight of a marker, lightest first. */
  public enum Level {
    INFO,
    WARNING,
    ERROR
  }
}
