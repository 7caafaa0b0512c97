package org.cifmodsynth.escet.internal.run;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.cifmodsynth.cif.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * Runs ESCET's application class by reflection, as ESCET's bundles are not there to compile with.
 */
public final class InProcess implements ToolRunner {
  static final String APPLICATION = "org.eclipse.escet.cif.datasynth.CifDataSynthesisApp";

  private static final String STREAMS = "org.eclipse.escet.common.app.framework.io.AppStreams";
  private static final String MEMORY = "org.eclipse.escet.common.app.framework.io.MemAppStream";
  private static final long STACK_BYTES = 256L << 20;
  private static final long POLL_MILLISECONDS = 20;
  private static final long GRACE_MILLISECONDS = 2000;

  /** EMF sets up its metamodels on first use, and not safely from two threads. */
  private static final Semaphore TURN = new Semaphore(1, true);

  private final Constructor<?> newApplication;
  private final Constructor<?> newStreams;
  private final Constructor<?> newMemory;
  private final Method run;
  private final Method terminate;
  private final Method isTerminationRequested;

  private InProcess(Class<?> application, Class<?> streams, Class<?> memory)
      throws NoSuchMethodException {
    Class<?> stream = memory.getSuperclass();
    newApplication = application.getConstructor(streams);
    newStreams = streams.getConstructor(InputStream.class, stream, stream, stream);
    newMemory = memory.getConstructor();
    run = application.getMethod("run", String[].class, boolean.class);
    terminate = application.getMethod("terminate");
    isTerminationRequested = application.getMethod("isTerminationRequested");
  }

  /** Returns the runner, if the loader has an ESCET with the interface that it needs. */
  public static Optional<ToolRunner> find(@Nullable ClassLoader loader) {
    return find(loader, APPLICATION, STREAMS, MEMORY);
  }

  static Optional<ToolRunner> find(
      @Nullable ClassLoader loader, String application, String streams, String memory) {
    try {
      return Optional.of(
          new InProcess(
              Class.forName(application, false, loader),
              Class.forName(streams, false, loader),
              Class.forName(memory, false, loader)));
    } catch (ReflectiveOperationException | LinkageError e) {
      return Optional.empty();
    }
  }

  @Override
  public String description() {
    return "the ESCET in this process";
  }

  @Override
  public String argumentFor(Path file) {
    return file.toString();
  }

  @Override
  public Exit run(List<String> arguments, ScratchFolder scratch, Monitor monitor)
      throws IOException {
    try {
      while (!TURN.tryAcquire(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        monitor.checkpoint();
      }
      try {
        return new Run(arguments).await(monitor);
      } finally {
        TURN.release();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while ESCET was running");
    }
  }

  /** An application keeps its options in its thread, and the caller's may have one already. */
  private final class Run {
    private final List<String> arguments;
    private volatile @Nullable Object application;
    private volatile boolean stopped;

    Run(List<String> arguments) {
      this.arguments = arguments;
    }

    Exit await(Monitor monitor) throws IOException, InterruptedException {
      FutureTask<Exit> task = new FutureTask<>(this::work);
      Thread thread = new Thread(null, task, "cifmodsynth-escet", STACK_BYTES);
      thread.setDaemon(true);
      thread.start();
      try {
        while (thread.isAlive()) {
          monitor.checkpoint();
          thread.join(POLL_MILLISECONDS);
        }
        return task.get();
      } catch (ExecutionException e) {
        Throwable cause = e.getCause();
        cause = cause instanceof InvocationTargetException ? cause.getCause() : cause;
        if (cause instanceof CancellationException cancelled) {
          throw cancelled;
        } else if (cause instanceof OutOfMemoryError full) {
          throw full;
        }
        throw new IOException(String.valueOf(cause), e);
      } finally {
        if (thread.isAlive()) {
          stop();
          // ESCET notices only between two BDD operations, and one of them can take minutes.
          thread.join(GRACE_MILLISECONDS);
        }
      }
    }

    private Exit work() throws ReflectiveOperationException, IOException {
      Object out = newMemory.newInstance();
      Object err = newMemory.newInstance();
      Object created =
          newApplication.newInstance(
              newStreams.newInstance(InputStream.nullInputStream(), out, err, err));
      application = created;
      if (stopped) {
        stop();
      }
      int code = (Integer) run.invoke(created, arguments.toArray(new String[0]), false);
      if ((Boolean) isTerminationRequested.invoke(created)) {
        throw new CancellationException("ESCET was stopped");
      }
      return new Exit(code, out.toString(), err.toString());
    }

    private void stop() throws IOException {
      stopped = true;
      Object running = application;
      try {
        if (running != null) {
          terminate.invoke(running);
        }
      } catch (ReflectiveOperationException e) {
        throw new IOException("it does not take a request to stop", e);
      }
    }
  }
}
