package org.cifmodsynth.resources.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.cifmodsynth.resources.internal.builder.Markers;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.ProgressProvider;
import org.junit.jupiter.api.Test;

class ResponsivenessTest extends WorkspaceCase {
  @Test
  void checksOnlyTheModelsThatAChangeReaches() throws Exception {
    IProject project = project("p");
    write(project, "parts.cif", PARTS);
    checkOnSave(
        write(project, "user.cif", "import \"parts.cif\";"), write(project, "own.cif", PARTS));
    assertEquals(Set.of("own.cif", "user.cif"), checkedByBuild());
    write(project, "parts.cif", PARTS + HARMLESS);
    assertEquals(Set.of("user.cif"), checkedByBuild());
    write(project, "notes.txt", "");
    assertEquals(Set.of(), checkedByBuild());
  }

  private Set<String> checkedByBuild() throws Exception {
    Set<String> models = new TreeSet<>();
    workspace.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, onModel(models::add));
    return models;
  }

  @Test
  void anAutomaticBuildGivesWayToASaveAndThenStartsAgain() throws Exception {
    IProject project = project("p");
    IFile model = write(project, "plant.cif", PARTS + HARMLESS);
    checkOnSave(model);
    CountDownLatch checking = new CountDownLatch(1);
    AtomicReference<String> verdictAtSave = new AtomicReference<>();
    Job.getJobManager().setProgressProvider(holdingTheFirstCheck(checking));
    try {
      setAutoBuilding(true);
      assertTrue(checking.await(30, TimeUnit.SECONDS));
      workspace.run(
          monitor -> {
            verdictAtSave.set(Markers.verdict(model).orElse("none"));
            write(project, "plant.cif", PARTS + DEADLOCK);
          },
          null);
      await("the second check", () -> Markers.verdict(model).isPresent());
    } finally {
      Job.getJobManager().setProgressProvider(null);
    }
    assertEquals("none", verdictAtSave.get(), "the save waited for the whole check");
    assertEquals("1 partial problem, 2 guards", Markers.verdict(model).orElse("none"));
  }

  /** Holds the first check at its start, until something waits for the workspace. */
  private static ProgressProvider holdingTheFirstCheck(CountDownLatch checking) {
    return new ProgressProvider() {
      @Override
      public IProgressMonitor createMonitor(Job job) {
        return onModel(
            model -> {
              if (checking.getCount() > 0 && job.belongsTo(ResourcesPlugin.FAMILY_AUTO_BUILD)) {
                checking.countDown();
                for (int i = 0; i < 3000 && !job.isBlocking(); i++) {
                  LockSupport.parkNanos(10_000_000);
                }
              }
            });
      }
    };
  }

  private static IProgressMonitor onModel(Consumer<String> listener) {
    return new NullProgressMonitor() {
      @Override
      public void subTask(String name) {
        if (name.matches("\\w+\\.cif: .*")) {
          listener.accept(name.substring(0, name.indexOf(':')));
        }
      }
    };
  }
}
