package org.cifmodsynth.resources.internal.builder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.cifmodsynth.resources.internal.settings.NamedModels;
import org.cifmodsynth.resources.internal.settings.Settings;
import org.cifmodsynth.resources.internal.settings.Settings.Level;
import org.cifmodsynth.resources.internal.settings.SettingsException;
import org.cifmodsynth.resources.internal.settings.StoredSettings;
import org.cifmodsynth.resources.internal.workspace.JobMonitor;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.jspecify.annotations.Nullable;

/**
 * Checks each named model whose inputs or settings have changed, and updates the markers. An
 * automatic build gives way as soon as the user waits for the workspace, as a save does; Eclipse
 * then starts it again, and models that were done are not checked twice.
 */
public final class CheckBuilder extends IncrementalProjectBuilder {
  public static final String ID = "org.cifmodsynth.resources.builder";

  private final Map<IFile, ModelCheck> checks = new HashMap<>();

  @Override
  protected IProject[] build(
      int kind, @Nullable Map<String, String> arguments, @Nullable IProgressMonitor monitor)
      throws CoreException {
    IProject project = getProject();
    List<MarkerContent> findings;
    try {
      findings = checkModels(project, monitor);
    } catch (SettingsException e) {
      IFile file = StoredSettings.file(project);
      IResource place = file.exists() ? file : project;
      findings = List.of(MarkerContent.about(place, Level.ERROR, e.getMessage(), ""));
    } catch (CancellationException e) {
      throw new OperationCanceledException();
    }
    Markers.replace(project, findings);

    Set<IProject> watched = new HashSet<>();
    checks.values().forEach(check -> watched.addAll(check.inputs().projects()));
    watched.remove(project);
    return watched.toArray(IProject[]::new);
  }

  private List<MarkerContent> checkModels(IProject project, @Nullable IProgressMonitor monitor)
      throws SettingsException {
    Settings settings = StoredSettings.of(project);
    List<IFile> models = followMoves(project, NamedModels.of(project));
    checks.keySet().retainAll(models);
    if (models.isEmpty()) {
      String message =
          "No model is checked on save yet. Name the models under Properties > CIF Modular Synthesis.";
      return List.of(MarkerContent.about(project, Level.WARNING, message, ""));
    }

    SubMonitor progress = SubMonitor.convert(monitor, "Checking CIF models", models.size());
    List<MarkerContent> findings = new ArrayList<>();
    for (IFile model : models) {
      SubMonitor share = progress.split(1);
      ModelCheck check = checks.get(model);
      if (check == null || check.isStale(settings)) {
        JobMonitor follower = new JobMonitor(share, model.getName(), this::isInterrupted);
        check = ModelCheck.run(model, settings, follower);
        checks.put(model, check);
      }
      findings.addAll(check.findings());
    }
    return findings;
  }

  /** Keeps a model on the list when it is renamed or moved within its project. */
  private List<IFile> followMoves(IProject project, List<IFile> models) throws SettingsException {
    IResourceDelta delta = getDelta(project);
    if (delta == null) {
      return models;
    }
    List<IFile> moved = new ArrayList<>();
    for (IFile model : models) {
      IResourceDelta change = delta.findMember(model.getProjectRelativePath());
      IPath target = change == null ? null : change.getMovedToPath();
      boolean follow =
          target != null && !model.exists() && project.getFullPath().isPrefixOf(target);
      moved.add(follow ? project.getWorkspace().getRoot().getFile(target) : model);
    }
    if (!moved.equals(models)) {
      NamedModels.save(project, moved);
    }
    return moved;
  }

  @Override
  protected void clean(@Nullable IProgressMonitor monitor) throws CoreException {
    checks.clear();
    Markers.replace(getProject(), List.of());
  }
}
