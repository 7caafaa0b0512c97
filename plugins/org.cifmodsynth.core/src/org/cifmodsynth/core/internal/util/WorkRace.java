package org.cifmodsynth.core.internal.util;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.cifmodsynth.cif.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * Tries several ways to one result, and takes the one that needs the least work. Each runner has a
 * clock that its checkpoints advance, and the winner is the one that finishes at the earliest time
 * on its own clock. So the result does not depend on the number of threads or on their speed.
 *
 * <p>Each runner has a thread, which starts only when its time has come. A runner that gets ahead
 * waits for the others, and no more than the allowed number run at once.
 */
public final class WorkRace<T> {
  /** The checkpoints that a runner may be ahead of the last one. */
  private static final int LEAD = 12;

  private final Monitor outer;
  private final List<Lane> lanes = new ArrayList<>();
  private final List<Thread> started = new ArrayList<>();
  private int idleThreads;
  private @Nullable Lane winner;
  private @Nullable Throwable failure;
  private boolean over;

  /** One way to the result. */
  public interface Runner<T> {
    /** Returns the time on its clock when it starts. */
    long start();

    /** Returns what a checkpoint adds to its clock; at 2 it gets half the work of one at 1. */
    int pace();

    /** Finds the result. The monitor remains of use afterwards. */
    T run(Monitor monitor);
  }

  private enum State {
    NEW,
    RUNNING,
    WAITING,
    ENDED
  }

  private WorkRace(List<? extends Runner<T>> runners, int threads, Monitor outer) {
    this.outer = outer;
    idleThreads = threads - 1;
    for (Runner<T> runner : runners) {
      lanes.add(new Lane(runner, lanes.size()));
    }
  }

  /**
   * Returns the result of the winner, once all have stopped. The first runner runs on this thread,
   * and must start earliest. A failure of any runner ends the race, and is thrown.
   */
  public static <T> T run(List<? extends Runner<T>> runners, int threads, Monitor monitor) {
    return new WorkRace<T>(runners, threads, monitor).result();
  }

  private T result() {
    lanes.get(0).state = State.RUNNING;
    lanes.get(0).run();
    boolean interrupted = false;
    for (Thread thread = nextStarted(); thread != null; thread = nextStarted()) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
          fail(new CancellationException("interrupted"));
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return outcome();
  }

  private synchronized @Nullable Thread nextStarted() {
    return started.isEmpty() ? null : started.remove(started.size() - 1);
  }

  private synchronized T outcome() {
    over = true;
    Workers.rethrow(failure);
    Lane best = Objects.requireNonNull(winner);
    T result = Objects.requireNonNull(best.result);
    lanes.clear();
    best.result = null;
    return result;
  }

  private synchronized void fail(Throwable thrown) {
    if (failure == null) {
      failure = thrown;
    }
    notifyAll();
  }

  /** Returns the time up to which runners may go on. */
  private long horizon() {
    long earliest = Long.MAX_VALUE - LEAD;
    for (Lane lane : lanes) {
      if (lane.state != State.ENDED && !lane.beaten()) {
        earliest = Math.min(earliest, lane.clock);
      }
    }
    return earliest + LEAD;
  }

  /** Gives the idle threads to the runners that are furthest behind. */
  private void dispatch() {
    while (idleThreads > 0) {
      Lane next = null;
      for (Lane lane : lanes) {
        boolean ready = lane.state == State.NEW || lane.state == State.WAITING;
        if (ready && !lane.beaten() && (next == null || lane.clock < next.clock)) {
          next = lane;
        }
      }
      if (next == null || next.clock > horizon()) {
        return;
      }
      idleThreads--;
      if (next.state == State.NEW) {
        Thread thread = Workers.deepThread(next);
        thread.start();
        started.add(thread);
      }
      next.state = State.RUNNING;
      notifyAll();
    }
  }

  /** A runner with its clock. All of its state is guarded by the race. */
  private final class Lane implements Runnable, Monitor {
    private final int index;
    private final int pace;
    private @Nullable Runner<T> runner;
    private long clock;
    private State state = State.NEW;
    private @Nullable T result;

    Lane(Runner<T> runner, int index) {
      this.runner = runner;
      this.index = index;
      pace = runner.pace();
      clock = runner.start();
    }

    boolean beaten() {
      Lane best = winner;
      return failure != null
          || (best != null && (clock > best.clock || (clock == best.clock && index > best.index)));
    }

    @Override
    public void run() {
      T found = null;
      try {
        found = Objects.requireNonNull(runner).run(this);
      } catch (Beaten e) {
        // Another runner has the result, or has failed.
      } catch (RuntimeException | Error e) {
        fail(e);
      }
      end(found);
    }

    private void end(@Nullable T found) {
      synchronized (WorkRace.this) {
        runner = null;
        if (found != null && !beaten()) {
          result = found;
          winner = this;
        }
        idleThreads += state == State.RUNNING ? 1 : 0;
        state = State.ENDED;
        dispatch();
        WorkRace.this.notifyAll();
      }
    }

    @Override
    public void checkpoint() {
      outer.checkpoint();
      synchronized (WorkRace.this) {
        if (over) {
          return;
        }
        clock += pace;
        if (clock > horizon()) {
          state = State.WAITING;
          idleThreads++;
        }
        dispatch();
        while (state == State.WAITING && !beaten()) {
          pause();
        }
        if (beaten()) {
          throw new Beaten();
        }
      }
    }

    @SuppressWarnings("WaitNotInLoop")
    private void pause() {
      try {
        WorkRace.this.wait();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        fail(new CancellationException("interrupted"));
      }
    }

    @Override
    public void progress(String phase, int done, int total) {
      outer.progress(phase, done, total);
    }
  }

  private static final class Beaten extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Beaten() {
      super("another runner has won", null, false, false);
    }
  }
}
