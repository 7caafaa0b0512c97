package org.cifmodsynth.core.internal.util;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.cifmodsynth.cif.Monitor;
import org.jspecify.annotations.Nullable;

/** Runs work on threads whose stack is deep enough for long expressions and tall diagrams. */
public final class Workers {
  /** Address space only: the system gives a stack memory as it is used. */
  private static final long STACK_BYTES = 1L << 30;

  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  private Workers() {}

  /** One of several independent pieces of work. */
  public interface Job<T> {
    /** Does the piece with this index. The monitor also stops it when another piece has failed. */
    T run(int index, Monitor monitor);
  }

  /**
   * Does the pieces side by side, and returns their results in order. The first failure is thrown
   * once all threads have ended. An interrupt cancels the work.
   *
   * @param phase what progress is reported under, or empty for none
   */
  public static <T> List<T> map(String phase, int count, int threads, Monitor monitor, Job<T> job) {
    return new Workers().run(phase, count, threads, monitor, job);
  }

  /** Does one piece of work on a deep stack. */
  public static <T> T call(Monitor monitor, Function<Monitor, T> work) {
    return Thread.currentThread() instanceof DeepThread
        ? work.apply(monitor)
        : map("", 1, 1, monitor, (index, inner) -> work.apply(inner)).get(0);
  }

  private <T> List<T> run(String phase, int count, int threads, Monitor outer, Job<T> job) {
    List<T> results = new ArrayList<>(Collections.nCopies(count, null));
    AtomicInteger next = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    Monitor monitor = stoppingOnFailure(outer);
    Runnable loop =
        new Runnable() {
          @Override
          public void run() {
            try {
              for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                monitor.checkpoint();
                if (!phase.isEmpty()) {
                  monitor.progress(phase, done.get(), count);
                }
                results.set(i, job.run(i, monitor));
                done.incrementAndGet();
              }
            } catch (RuntimeException | Error e) {
              failure.compareAndSet(null, e);
            }
          }
        };
    List<Thread> started = new ArrayList<>();
    boolean deep = Thread.currentThread() instanceof DeepThread;
    for (int i = deep ? 1 : 0; i < Math.min(threads, count); i++) {
      Thread thread = new DeepThread(loop);
      thread.start();
      started.add(thread);
    }
    if (deep) {
      loop.run();
    }
    await(started);
    rethrow(failure.get());
    return results;
  }

  static Thread deepThread(Runnable work) {
    return new DeepThread(work);
  }

  /** Throws the unchecked failure of another thread, if there is one. */
  static void rethrow(@Nullable Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private Monitor stoppingOnFailure(Monitor outer) {
    return new Monitor() {
      @Override
      public void checkpoint() {
        if (failure.get() != null) {
          throw new CancellationException();
        }
        outer.checkpoint();
      }

      @Override
      public void progress(String phase, int done, int total) {
        outer.progress(phase, done, total);
      }
    };
  }

  private void await(List<Thread> threads) {
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
          failure.compareAndSet(null, new CancellationException("interrupted"));
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static final class DeepThread extends Thread {
    DeepThread(Runnable work) {
      super(null, work, "cifmodsynth", STACK_BYTES);
      setDaemon(true);
    }
  }
}
