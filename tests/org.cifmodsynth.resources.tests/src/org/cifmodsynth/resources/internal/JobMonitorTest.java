package org.cifmodsynth.resources.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.cifmodsynth.resources.internal.workspace.JobMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;

class JobMonitorTest {
  @Test
  void progressNamesThePhaseAndOnlyMovesForward() {
    List<String> texts = new ArrayList<>();
    List<Integer> steps = new ArrayList<>();
    NullProgressMonitor bar =
        new NullProgressMonitor() {
          @Override
          public void subTask(String name) {
            texts.add(name);
          }

          @Override
          public void worked(int work) {
            steps.add(work);
          }
        };
    JobMonitor monitor = new JobMonitor(bar, "m.cif", () -> false);
    monitor.progress("reading", 0, 0);
    monitor.progress("solving", 2, 4);
    monitor.progress("solving", 1, 4);
    monitor.progress("solving", 4, 4);
    monitor.progress("counting", 1, 1);
    assertEquals(List.of("m.cif: reading", "m.cif: solving, 2 of 4"), texts.subList(0, 2));
    assertEquals(List.of(250, 250, 250), steps);
  }

  @Test
  void aCancelStopsTheNextCheckpoint() {
    NullProgressMonitor bar = new NullProgressMonitor();
    JobMonitor monitor = new JobMonitor(bar, "m.cif", () -> false);
    monitor.checkpoint();
    bar.setCanceled(true);
    assertThrows(CancellationException.class, monitor::checkpoint);
  }
}
