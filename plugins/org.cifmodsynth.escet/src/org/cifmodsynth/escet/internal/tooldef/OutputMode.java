package org.cifmodsynth.escet.internal.tooldef;

/** The values of ESCET's {@code -m}. */
enum OutputMode {
  ERROR,
  WARNING,
  NORMAL,
  DEBUG;

  static OutputMode of(String text) {
    for (OutputMode mode : values()) {
      if (mode.name().equalsIgnoreCase(text)) {
        return mode;
      }
    }
    throw UsageError.of(
        "--output-mode takes one of error, warning, normal, debug, not '" + text + "'");
  }

  boolean showsWarnings() {
    return this != ERROR;
  }

  boolean showsAnswers() {
    return this == NORMAL || this == DEBUG;
  }
}
