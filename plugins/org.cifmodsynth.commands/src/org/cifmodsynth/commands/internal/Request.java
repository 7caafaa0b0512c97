package org.cifmodsynth.commands.internal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.report.GraphDetail;
import org.cifmodsynth.report.internal.result.Demand;

/** A command with its options, as they were understood. Paths are still the user's text. */
record Request(
    Command command,
    List<String> models,
    Optional<String> output,
    Optional<String> report,
    Reduction reduction,
    EngineChoice engine,
    Optional<Demand> demand,
    GraphDetail detail,
    Optional<Duration> timeout,
    int threads,
    boolean count,
    boolean json) {

  /** Returns the monitor for one model, whose time starts now. */
  Monitor limit(Monitor monitor) {
    return timeout.isPresent() ? monitor.withTimeout(timeout.get()) : monitor;
  }
}
