package org.cifmodsynth.benchmarks;

import java.util.List;

/** Ends the processes that a benchmark started. */
public final class Children {
  private Children() {}

  /** Kills a process with all below it; a launcher script would leave its Java running. */
  public static void stop(ProcessHandle process) {
    List<ProcessHandle> below = process.descendants().toList();
    process.destroyForcibly();
    below.forEach(ProcessHandle::destroyForcibly);
  }

  static void stopAllOnExit() {
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(() -> ProcessHandle.current().children().forEach(Children::stop)));
  }
}
