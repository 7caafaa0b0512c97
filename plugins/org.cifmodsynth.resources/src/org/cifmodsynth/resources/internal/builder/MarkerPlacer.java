package org.cifmodsynth.resources.internal.builder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.resources.internal.remarks.ModelRemarks;
import org.cifmodsynth.resources.internal.remarks.Remark;
import org.cifmodsynth.resources.internal.workspace.WorkspaceFiles;
import org.eclipse.core.resources.IFile;

/** Finds the workspace file for each remark on a model. */
final class MarkerPlacer {
  private final IFile model;
  private final WorkspaceFiles workspace;
  private final Map<String, Optional<IFile>> files = new HashMap<>();

  MarkerPlacer(IFile model, WorkspaceFiles workspace) {
    this.model = model;
    this.workspace = workspace;
  }

  List<MarkerContent> place(ModelRemarks remarks) {
    List<MarkerContent> markers = new ArrayList<>();
    remarks.details().forEach(remark -> markers.add(place(remark)));
    Remark summary = remarks.summary();
    markers.add(MarkerContent.about(model, summary.level(), summary.message(), remarks.verdict()));
    return markers;
  }

  /** A place outside the workspace cannot have a marker, so the model gets it. */
  private MarkerContent place(Remark remark) {
    Position position = remark.position();
    Optional<IFile> file = files.computeIfAbsent(position.file(), name -> workspace.find(position));
    if (file.isPresent()) {
      return new MarkerContent(
          file.get(), position, remark.level(), remark.message(), remark.statement(), "");
    }
    String place = position.file().isEmpty() ? "" : position + ": ";
    return MarkerContent.about(model, remark.level(), place + remark.message(), "");
  }
}
