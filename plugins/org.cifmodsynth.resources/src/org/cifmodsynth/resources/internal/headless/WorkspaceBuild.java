package org.cifmodsynth.resources.internal.headless;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.cifmodsynth.report.internal.wording.English;
import org.cifmodsynth.resources.internal.builder.CheckBuilder;
import org.cifmodsynth.resources.internal.builder.CheckNature;
import org.cifmodsynth.resources.internal.builder.Markers;
import org.cifmodsynth.resources.internal.settings.NamedModels;
import org.cifmodsynth.resources.internal.settings.SettingsException;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;

/** Imports projects, builds the workspace, prints the builder's markers, and gives an exit code. */
public final class WorkspaceBuild {
  private static final int PASSED = 0;
  private static final int FAILED = 1;
  private static final int UNUSABLE = 2;

  private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
  private final PrintStream out;
  private final PrintStream err;

  public WorkspaceBuild(PrintStream out, PrintStream err) {
    this.out = out;
    this.err = err;
  }

  public int run(List<String> words) {
    BuildArguments arguments;
    try {
      arguments = BuildArguments.parse(words);
    } catch (IllegalArgumentException e) {
      err.println("error: " + e.getMessage());
      err.println(BuildArguments.USAGE);
      return UNUSABLE;
    }
    if (arguments.help()) {
      out.println(BuildArguments.USAGE);
      return PASSED;
    }
    try {
      List<IMarker> markers = new ArrayList<>();
      workspace.run(monitor -> markers.addAll(build(arguments.projects())), null);
      workspace.save(true, null);
      return report(markers, arguments.failOn());
    } catch (CoreException e) {
      err.println("error: " + e.getMessage());
      Arrays.stream(e.getStatus().getChildren()).forEach(c -> err.println("  " + c.getMessage()));
      return UNUSABLE;
    }
  }

  private List<IMarker> build(List<Path> folders) throws CoreException {
    for (Path folder : folders) {
      importProject(folder);
    }
    workspace.getRoot().refreshLocal(IResource.DEPTH_INFINITE, null);
    List<IProject> checked =
        Arrays.stream(workspace.getRoot().getProjects()).filter(CheckNature::isOn).toList();
    if (checked.stream().allMatch(WorkspaceBuild::namesNoModel)) {
      throw failure(
          "nothing to check: no open project has the check on save switched on and names a model");
    }
    workspace.build(IncrementalProjectBuilder.FULL_BUILD, null);
    List<IMarker> markers = new ArrayList<>();
    for (IProject project : checked) {
      // A project can switch the builder off and keep the nature; it must not pass unchecked.
      project.build(IncrementalProjectBuilder.FULL_BUILD, CheckBuilder.ID, null, null);
      markers.addAll(Markers.ownedBy(project));
    }
    return markers;
  }

  private static boolean namesNoModel(IProject project) {
    try {
      return NamedModels.of(project).isEmpty();
    } catch (SettingsException reportedByTheBuilder) {
      return false;
    }
  }

  private void importProject(Path folder) throws CoreException {
    Path file = folder.resolve(IProjectDescription.DESCRIPTION_FILE_NAME);
    if (!Files.isRegularFile(file)) {
      throw failure(folder + " is not an Eclipse project: it has no .project file");
    }
    IProjectDescription description = workspace.loadProjectDescription(IPath.fromPath(file));
    IProject project = workspace.getRoot().getProject(description.getName());
    if (!project.exists()) {
      project.create(description, null);
    } else if (!isAt(project, folder)) {
      throw failure(
          "cannot import %s: the workspace has a project %s at %s"
              .formatted(folder, project.getName(), project.getLocation()));
    }
    project.open(null);
  }

  private static boolean isAt(IProject project, Path folder) {
    try {
      IPath location = project.getLocation();
      return location != null && Files.isSameFile(location.toPath(), folder);
    } catch (IOException gone) {
      return false;
    }
  }

  private int report(List<IMarker> markers, int failOn) {
    markers.stream()
        .sorted(
            Comparator.comparing(WorkspaceBuild::file)
                .thenComparingInt(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 0))
                .thenComparing(WorkspaceBuild::describe))
        .forEach(marker -> out.println(describe(marker)));
    List<Integer> severities = markers.stream().map(WorkspaceBuild::severity).toList();
    int errors = Collections.frequency(severities, IMarker.SEVERITY_ERROR);
    int warnings = Collections.frequency(severities, IMarker.SEVERITY_WARNING);
    out.println(English.count(errors, "error") + ", " + English.count(warnings, "warning"));
    return markers.stream().anyMatch(marker -> severity(marker) >= failOn) ? FAILED : PASSED;
  }

  private static String describe(IMarker marker) {
    int line = marker.getAttribute(IMarker.LINE_NUMBER, 0);
    String place = line == 0 ? "" : ":" + line + ":" + marker.getAttribute(Markers.COLUMN, 1);
    String level =
        switch (severity(marker)) {
          case IMarker.SEVERITY_ERROR -> "error";
          case IMarker.SEVERITY_WARNING -> "warning";
          default -> "info";
        };
    return file(marker) + place + ": " + level + ": " + marker.getAttribute(IMarker.MESSAGE, "");
  }

  private static String file(IMarker marker) {
    IPath location = marker.getResource().getLocation();
    return location == null ? marker.getResource().getFullPath().toString() : location.toOSString();
  }

  private static int severity(IMarker marker) {
    return marker.getAttribute(IMarker.SEVERITY, IMarker.SEVERITY_INFO);
  }

  private static CoreException failure(String message) {
    return new CoreException(Status.error(message));
  }
}
