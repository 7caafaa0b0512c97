package org.cifmodsynth.commands.internal.run;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.internal.memory.MemoryAdvice;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.report.internal.result.Status;
import org.jspecify.annotations.Nullable;

/**
 * Turns whatever goes wrong into a failure. It stands in front of the host's monitor, to tell the
 * host's own request to stop from a fault.
 */
final class FailureHandler implements Monitor {
  private final Monitor host;
  private volatile @Nullable RuntimeException stop;
  private volatile String lastPhase = "reading";

  FailureHandler(Monitor host) {
    this.host = host;
  }

  @Override
  public void checkpoint() {
    try {
      host.checkpoint();
    } catch (RuntimeException e) {
      stop = e instanceof ModelException ? null : e;
      throw e;
    }
  }

  @Override
  public void progress(String phase, int done, int total) {
    lastPhase = phase;
    host.progress(phase, done, total);
  }

  /** Describes the fault, unless the host has stopped the work: then its exception goes on. */
  Failure describe(Throwable fault, String model) {
    RuntimeException stopped = stop;
    if (stopped != null) {
      throw stopped;
    } else if (fault instanceof CancellationException cancelled) {
      throw cancelled;
    }
    Position file = new Position(model, 0, 0);
    if (fault instanceof ModelException refusal) {
      return new Failure(
          Status.of(refusal), refusal.diagnostics().stream().map(this::withPhase).toList());
    } else if (fault instanceof IOException) {
      return failure(Status.UNWRITABLE, file, String.valueOf(fault.getMessage()));
    } else if (fault instanceof OutOfMemoryError) {
      return failure(Status.LIMIT, file, MemoryAdvice.message());
    } else if (fault instanceof StackOverflowError) {
      return failure(
          Status.LIMIT,
          file,
          "out of stack space; give Java more with -Xss (in JAVA_OPTS, or in eclipse.ini), or nest the model less deeply");
    }
    StackTraceElement[] frames = fault.getStackTrace();
    return failure(
        Status.FAULT,
        file,
        "a fault in cifmodsynth, not in the model; please report it with the model: "
            + fault
            + (frames.length == 0 ? "" : " in " + frames[0]));
  }

  /** A time-out in a part of the model comes with its place and phase. Any other gets the phase. */
  private Diagnostic withPhase(Diagnostic error) {
    String message = error.message();
    int advice = message.indexOf(';');
    if (!message.startsWith("out of time") || advice < 0 || message.contains(", while ")) {
      return error;
    }
    return new Diagnostic(
        error.severity(),
        error.position(),
        message.substring(0, advice) + ", while " + lastPhase + "; allow more time",
        error.sourceLine(),
        error.notes());
  }

  private static Failure failure(Status status, Position position, String message) {
    return new Failure(status, List.of(Diagnostic.error(position, message)));
  }
}
