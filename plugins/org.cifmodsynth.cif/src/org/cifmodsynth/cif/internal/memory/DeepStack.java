package org.cifmodsynth.cif.internal.memory;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Work that recurses as deep as a model is nested. It runs on a thread with a large stack, of which
 * only the part that is used takes memory.
 */
public abstract class DeepStack<T> implements Runnable {
  private static final long STACK_BYTES = 512L << 20;

  private @Nullable T result;
  private @Nullable Throwable failure;

  /** Does the work. */
  protected abstract T work() throws IOException;

  @Override
  public final void run() {
    try {
      result = work();
    } catch (IOException | RuntimeException | Error e) {
      failure = e;
    }
  }

  /** Waits for the work, and returns or throws what it does. An interrupt is passed on to it. */
  public final T call() throws IOException {
    Thread thread = new Thread(null, this, "cif", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
        thread.interrupt();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (failure instanceof IOException e) {
      throw e;
    } else if (failure instanceof RuntimeException e) {
      throw e;
    } else if (failure instanceof Error e) {
      throw e;
    }
    return Objects.requireNonNull(result);
  }

  /** Is {@link #call} for work that touches no file, or that reports file faults itself. */
  public final T get() {
    try {
      return call();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
