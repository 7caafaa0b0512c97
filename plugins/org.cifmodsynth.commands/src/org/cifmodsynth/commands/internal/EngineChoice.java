package org.cifmodsynth.commands.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cifmodsynth.commands.internal.options.Request;

/**
 * Which engine the user asked for.
 *
 * @param escetHome the folder that was named, resolved against the working directory
 * @param escetOptions what to pass on to {@code cifdatasynth}
 */
public record EngineChoice(
    Preference preference, Optional<Path> escetHome, List<String> escetOptions) {
  /** Whoever names an ESCET or one of its options, and no engine, means {@code auto}. */
  static EngineChoice of(Request.EngineOptions options) {
    Preference preference = Preference.BUILTIN;
    if (options.keyword().isPresent()) {
      preference = Preference.valueOf(options.keyword().get().toUpperCase(Locale.ROOT));
    } else if (options.escetHome().isPresent() || !options.escetOptions().isEmpty()) {
      preference = Preference.AUTO;
    }
    return new EngineChoice(preference, options.escetHome(), options.escetOptions());
  }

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
