package org.cifmodsynth.escet.internal.run;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The temporary folder and the child process of one run. Closing it, or Ctrl-C, removes both. */
public final class ScratchFolder implements AutoCloseable {
  private static final long DEATH_SECONDS = 5;

  private final Thread hook = new Thread(this::remove, "cifmodsynth-escet-cleanup");
  private final Path folder;
  private @Nullable Process child;
  private boolean removed;

  /** Makes a folder that only this user can read. */
  public ScratchFolder() throws IOException {
    folder = Files.createTempDirectory("cifmodsynth-escet").toAbsolutePath();
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException e) {
      remove();
      throw new IOException("the program is stopping", e);
    }
  }

  /** Returns the path of a file in the folder. */
  public Path file(String name) {
    return folder.resolve(name);
  }

  /** Writes a file in the folder. */
  public synchronized Path write(String name, String text) throws IOException {
    return Files.writeString(file(name), text);
  }

  /** Starts the child, with the folder as its working directory. */
  synchronized Process start(ProcessBuilder builder) throws IOException {
    if (removed) {
      throw new IOException("the program is stopping");
    }
    Process started = builder.directory(folder.toFile()).start();
    child = started;
    return started;
  }

  @Override
  public void close() {
    remove();
    removeHook();
  }

  private boolean removeHook() {
    try {
      return Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      return false;
    }
  }

  private synchronized void remove() {
    removed = true;
    if (child != null) {
      kill(child);
    }
    delete(folder.toFile());
  }

  /** ESCET's script starts a launcher, which starts a JVM; each would outlive its parent. */
  private static void kill(Process process) {
    if (!process.isAlive()) {
      return;
    }
    List<ProcessHandle> family = new ArrayList<>(process.descendants().toList());
    family.add(0, process.toHandle());
    for (ProcessHandle member : family) {
      List<ProcessHandle> latest = member.descendants().toList();
      member.destroyForcibly();
      latest.forEach(ProcessHandle::destroyForcibly);
    }
    // Windows deletes no file that a dying process still has open. A dead one has no command.
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(DEATH_SECONDS);
    for (ProcessHandle member : family) {
      while (member.isAlive()
          && member.info().command().isPresent()
          && System.nanoTime() - deadline < 0) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
      }
    }
  }

  private static boolean delete(File file) {
    File[] members = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (members != null) {
      for (File member : members) {
        delete(member);
      }
    }
    return file.delete();
  }
}
