package org.cifmodsynth.resources.internal.settings;

import java.time.Duration;
import java.util.Optional;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.StateRequirements;
import org.cifmodsynth.core.Synthesizer;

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
    String escetOptions,
    Output output) {
  public static final Settings DEFAULT =
      new Settings(
          Reduction.LAYERED, EngineName.BUILTIN, 0, false, Level.WARNING, "", Output.DEFAULT);

  public Optional<Duration> timeout() {
    return timeoutSeconds == 0 ? Optional.empty() : Optional.of(Duration.ofSeconds(timeoutSeconds));
  }

  /**
   * The form of the controlled system.
   *
   * @param namespace empty for none
   * @param supervisorName empty for the usual names
   */
  public record Output(
      StateRequirements stateRequirements, String namespace, String supervisorName) {
    public static final Output DEFAULT = new Output(StateRequirements.KEEP, "", "");

    /** Says which name synthesis would refuse, and why. */
    public Optional<String> problem() {
      try {
        new Synthesizer().withNamespace(namespace).withSupervisorName(supervisorName);
        return Optional.empty();
      } catch (IllegalArgumentException badName) {
        return Optional.of(String.valueOf(badName.getMessage()));
      }
    }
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
