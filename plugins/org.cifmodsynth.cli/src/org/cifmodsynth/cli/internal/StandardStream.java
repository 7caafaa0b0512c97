package org.cifmodsynth.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/** Writes text at once, and remembers if it could not. */
final class StandardStream implements Consumer<String> {
  private final OutputStream stream;
  private final Charset charset;
  private Optional<String> fault = Optional.empty();

  StandardStream(OutputStream stream, Charset charset) {
    this.stream = stream;
    this.charset = charset;
  }

  @Override
  public synchronized void accept(String text) {
    try {
      stream.write(text.getBytes(charset));
    } catch (IOException e) {
      String message = String.valueOf(e.getMessage());
      // A reader such as head has seen enough, which is no fault.
      if (!message.toLowerCase(Locale.ROOT).contains("pipe")) {
        fault = Optional.of(message);
      }
    }
  }

  synchronized Optional<String> fault() {
    return fault;
  }
}
