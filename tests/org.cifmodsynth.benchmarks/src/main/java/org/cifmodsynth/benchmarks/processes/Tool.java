package org.cifmodsynth.benchmarks.processes;

import java.io.IOException;
import java.nio.file.Path;

/** A way to synthesize a supervisor. */
interface Tool {
  String name();

  /** Runs once, and stops the run when the limit is passed. */
  Sample run(Path model, double limitSeconds) throws IOException, InterruptedException;
}
