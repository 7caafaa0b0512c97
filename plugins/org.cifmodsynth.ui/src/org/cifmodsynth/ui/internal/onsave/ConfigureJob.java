package org.cifmodsynth.ui.internal.onsave;

import org.cifmodsynth.resources.internal.settings.SettingsException;
import org.cifmodsynth.ui.internal.Ui;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;

/** Changes how projects are checked, as one workspace operation that starts one build. */
public final class ConfigureJob extends WorkspaceJob {
  private final Change change;

  private ConfigureJob(Change change) {
    super("Configuring the CIF check on save");
    this.change = change;
    setRule(ResourcesPlugin.getWorkspace().getRoot());
  }

  public static void start(Change change) {
    new ConfigureJob(change).schedule();
  }

  @Override
  public IStatus runInWorkspace(IProgressMonitor monitor) {
    try {
      change.apply();
    } catch (CoreException | SettingsException e) {
      Ui.showError(String.valueOf(e.getMessage()));
    }
    return Status.OK_STATUS;
  }

  @Override
  public boolean belongsTo(Object family) {
    return Ui.JOBS.equals(family);
  }

  /** What to change. */
  @FunctionalInterface
  public interface Change {
    void apply() throws CoreException, SettingsException;
  }
}
