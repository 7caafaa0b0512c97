package org.cifmodsynth.resources.internal.builder;

import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Clears the markers that a closed or deleted project has left on other projects' files. */
public final class Activator implements BundleActivator {
  private final Job sweep =
      Job.createSystem("Clearing CIF markers", (ICoreRunnable) monitor -> Markers.deleteOrphans());
  private final IResourceChangeListener listener = this::sweepIfProjectsChanged;

  @Override
  public void start(BundleContext context) {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
    sweep.setRule(ResourcesPlugin.getWorkspace().getRoot());
    sweep.schedule();
  }

  @Override
  public void stop(BundleContext context) throws InterruptedException {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
    sweep.cancel();
    sweep.join();
  }

  private void sweepIfProjectsChanged(IResourceChangeEvent event) {
    for (IResourceDelta project : event.getDelta().getAffectedChildren()) {
      if (project.getKind() == IResourceDelta.REMOVED
          || (project.getFlags() & (IResourceDelta.OPEN | IResourceDelta.DESCRIPTION)) != 0) {
        sweep.schedule();
      }
    }
  }
}
