package org.cifmodsynth.resources.internal.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.resources.internal.workspace.SourceText;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;

/**
 * The builder's markers. Each belongs to the project whose model gave rise to it, which need not be
 * the project of the file that it is on.
 */
public final class Markers {
  public static final String TYPE = "org.cifmodsynth.resources.problem";
  public static final String COLUMN = "column";
  private static final String OWNER = "owner";
  private static final String VERDICT = "verdict";

  // The workspace refuses a text attribute of more than 65535 bytes.
  private static final int LONGEST_MESSAGE = 4000;

  private Markers() {}

  /** Returns the builder's last word on the model, such as "no synthesis needed". */
  public static Optional<String> verdict(IFile model) {
    try {
      return Arrays.stream(model.findMarkers(TYPE, false, IResource.DEPTH_ZERO))
          .map(marker -> marker.getAttribute(VERDICT, ""))
          .filter(verdict -> !verdict.isEmpty())
          .findFirst();
    } catch (CoreException deletedMeanwhile) {
      return Optional.empty();
    }
  }

  /** Returns the markers that the project's models gave rise to, wherever they are. */
  public static List<IMarker> ownedBy(IProject project) throws CoreException {
    return all().stream().filter(marker -> owner(marker).equals(project.getName())).toList();
  }

  /**
   * Makes the findings the project's markers, in one workspace change. Markers that are still right
   * stay, so that views keep their selection, and equal findings share one marker.
   */
  static void replace(IProject project, List<MarkerContent> findings) throws CoreException {
    Map<IFile, SourceText> texts = new HashMap<>();
    Set<Wanted> wanted = new LinkedHashSet<>();
    for (MarkerContent finding : findings) {
      wanted.add(new Wanted(finding.resource(), attributes(project, finding, texts)));
    }
    ICoreRunnable update =
        monitor -> {
          for (IMarker marker : ownedBy(project)) {
            if (!wanted.remove(new Wanted(marker.getResource(), marker.getAttributes()))) {
              marker.delete();
            }
          }
          for (Wanted marker : wanted) {
            if (marker.resource().isAccessible()) {
              marker.resource().createMarker(TYPE, marker.attributes());
            }
          }
        };
    project.getWorkspace().run(update, null, IWorkspace.AVOID_UPDATE, null);
  }

  /** Deletes the markers of projects that are closed, gone, or no longer checked. */
  static void deleteOrphans() throws CoreException {
    List<IMarker> orphans = new ArrayList<>();
    for (IMarker marker : all()) {
      String owner = owner(marker);
      if (owner.isEmpty() || !CheckNature.isOn(root().getProject(owner))) {
        orphans.add(marker);
      }
    }
    root().getWorkspace().deleteMarkers(orphans.toArray(IMarker[]::new));
  }

  private static Map<String, Object> attributes(
      IProject project, MarkerContent finding, Map<IFile, SourceText> texts) {
    Map<String, Object> attributes = new HashMap<>();
    String message = finding.message();
    attributes.put(OWNER, project.getName());
    attributes.put(
        IMarker.MESSAGE,
        message.length() > LONGEST_MESSAGE ? message.substring(0, LONGEST_MESSAGE) + "…" : message);
    attributes.put(
        IMarker.SEVERITY,
        switch (finding.level()) {
          case INFO -> IMarker.SEVERITY_INFO;
          case WARNING -> IMarker.SEVERITY_WARNING;
          case ERROR -> IMarker.SEVERITY_ERROR;
        });
    if (!finding.verdict().isEmpty()) {
      attributes.put(VERDICT, finding.verdict());
    }
    Position position = finding.position();
    if (position.line() > 0 && finding.resource() instanceof IFile file) {
      attributes.put(IMarker.LINE_NUMBER, position.line());
      attributes.put(COLUMN, position.column());
      SourceText text = texts.computeIfAbsent(file, SourceText::of);
      (finding.statement() ? text.statement(position) : text.token(position))
          .ifPresent(
              range -> {
                attributes.put(IMarker.CHAR_START, range.start());
                attributes.put(IMarker.CHAR_END, range.end());
              });
    }
    return attributes;
  }

  private static String owner(IMarker marker) {
    return marker.getAttribute(OWNER, "");
  }

  private static List<IMarker> all() throws CoreException {
    return List.of(root().findMarkers(TYPE, false, IResource.DEPTH_INFINITE));
  }

  private static IWorkspaceRoot root() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  private record Wanted(IResource resource, Map<String, Object> attributes) {}
}
