package org.cifmodsynth.resources.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cifmodsynth.resources.internal.builder.CheckNature;
import org.cifmodsynth.resources.internal.builder.Markers;
import org.cifmodsynth.resources.internal.settings.NamedModels;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test an empty workspace that builds on request, and fails it on any log entry. */
abstract class WorkspaceCase {
  static final String NODE = "org.cifmodsynth.resources";
  static final String PARTS =
      """
      plant def Valve():
        controllable c_open, c_shut;
        location shut: initial; marked; edge c_open goto open;
        location open: edge c_shut goto shut;
      end
      a: Valve();
      b: Valve();
      """;
  static final String HARMLESS = "requirement a.c_open needs b.shut;\n";
  static final String DEADLOCK =
      "requirement a.c_shut needs b.shut;\nrequirement b.c_shut needs a.shut;\n";

  /** Five lines: a plant that breaks on its own, and has two ways back. */
  static final String FUSE =
      """
      plant def Fuse():
        uncontrollable u_blow; controllable c_reset, c_swap;
        location whole: initial; marked; edge u_blow goto blown;
        location blown: edge c_reset, c_swap goto whole;
      end
      """;

  final IWorkspace workspace = ResourcesPlugin.getWorkspace();
  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener log = (status, plugin) -> logged.add(status);

  @BeforeEach
  void startClean() throws CoreException {
    setAutoBuilding(false);
    Platform.addLogListener(log);
  }

  @AfterEach
  void leaveClean() throws Exception {
    setAutoBuilding(false);
    for (IProject project : workspace.getRoot().getProjects()) {
      project.delete(true, true, null);
    }
    InstanceScope.INSTANCE.getNode(NODE).clear();
    Platform.removeLogListener(log);
    assertEquals(List.of(), logged, "the error log");
  }

  /** Returns two lines that each close one of a fuse's ways back. */
  static String stuck(String fuse) {
    return "requirement F.c_reset needs F.whole;\nrequirement F.c_swap needs F.whole;\n"
        .replace("F", fuse);
  }

  void setAutoBuilding(boolean on) throws CoreException {
    var description = workspace.getDescription();
    description.setAutoBuilding(on);
    workspace.setDescription(description);
  }

  IProject project(String name) throws CoreException {
    IProject project = workspace.getRoot().getProject(name);
    project.create(null);
    project.open(null);
    return project;
  }

  static IFile write(IProject project, String path, String text) throws CoreException {
    return write(project.getFile(path), text.getBytes(StandardCharsets.UTF_8));
  }

  static IFile write(IFile file, byte[] bytes) throws CoreException {
    if (file.getParent() instanceof IFolder folder && !folder.exists()) {
      folder.create(true, true, null);
    }
    if (file.exists()) {
      file.setContents(new ByteArrayInputStream(bytes), IResource.FORCE, null);
    } else {
      file.create(new ByteArrayInputStream(bytes), true, null);
    }
    return file;
  }

  static void checkOnSave(IFile... models) throws Exception {
    NamedModels.save(models[0].getProject(), List.of(models));
    CheckNature.set(models[0].getProject(), true);
  }

  /** Waits for what a background job does, and fails if that never comes. */
  static void await(String what, Callable<Boolean> condition) throws Exception {
    for (int tries = 0; !condition.call(); tries++) {
      assertTrue(tries < 6000, "waited in vain for " + what);
      Thread.sleep(10);
    }
  }

  void build() throws CoreException {
    workspace.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
  }

  List<IMarker> markers(int severity) throws CoreException {
    return Arrays.stream(
            workspace.getRoot().findMarkers(Markers.TYPE, false, IResource.DEPTH_INFINITE))
        .filter(marker -> marker.getAttribute(IMarker.SEVERITY, -1) == severity)
        .toList();
  }

  List<String> messages(int severity) throws CoreException {
    return markers(severity).stream()
        .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
        .toList();
  }

  /** Builds, and returns where the markers of this severity are, as path and line. */
  List<String> places(int severity) throws CoreException {
    build();
    return markers(severity).stream()
        .map(m -> m.getResource().getFullPath() + ":" + m.getAttribute(IMarker.LINE_NUMBER, 0))
        .distinct()
        .sorted()
        .toList();
  }

  /** Builds, and returns the message of the one error. */
  String error() throws CoreException {
    build();
    List<String> messages = messages(IMarker.SEVERITY_ERROR);
    assertEquals(1, messages.size(), messages.toString());
    return messages.get(0);
  }

  String verdict(IFile model) throws CoreException {
    build();
    return Markers.verdict(model).orElse("none");
  }
}
