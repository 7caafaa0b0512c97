package org.cifmodsynth.cif;

import java.time.Duration;
import org.cifmodsynth.cif.model.Position;

/** Follows long work and can stop it. Its methods may be called from several threads at once. */
public interface Monitor {
  /** Never stops the work and shows nothing. */
  Monitor NONE =
      new Monitor() {
        // Not a lambda, because the first lambda of a process costs start-up time.
        @Override
        public void checkpoint() {}
      };

  /**
   * Is called often. To stop the work, throw an unchecked exception, by convention a {@link
   * java.util.concurrent.CancellationException}; it reaches the caller unchanged.
   */
  void checkpoint();

  /** Reports the phase, and how many of its steps are done. The total is 0 when unknown. */
  default void progress(String phase, int done, int total) {}

  /** Returns a monitor like this one that also stops the work once the time, from now, is up. */
  default Monitor withTimeout(Duration limit) {
    long start = System.nanoTime();
    Monitor inner = this;
    return new Monitor() {
      @Override
      public void checkpoint() {
        inner.checkpoint();
        if (Duration.ofNanos(System.nanoTime() - start).compareTo(limit) > 0) {
          throw new ModelException(
              ModelException.Status.LIMIT,
              Position.NONE,
              "out of time after "
                  + limit.toMillis() / 1000.0
                  + " s; allow more time, or use check to see which part is costly");
        }
      }

      @Override
      public void progress(String phase, int done, int total) {
        inner.progress(phase, done, total);
      }
    };
  }
}
