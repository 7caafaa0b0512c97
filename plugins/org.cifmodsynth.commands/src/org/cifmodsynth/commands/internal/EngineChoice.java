package org.cifmodsynth.commands.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Which engine the user asked for.
 *
 * @param escetHome the folder that was named, resolved against the working directory
 * @param escetOptions what to pass on to {@code cifdatasynth}
 */
public record EngineChoice(
    Preference preference, Optional<Path> escetHome, List<String> escetOptions) {
  /** The values of {@code --engine}. */
  public enum Preference {
    /** ESCET where it is present. */
    AUTO,
    /** The engine that is part of cifmodsynth. */
    BUILTIN,
    /** ESCET, or an error. */
    ESCET
  }
}
