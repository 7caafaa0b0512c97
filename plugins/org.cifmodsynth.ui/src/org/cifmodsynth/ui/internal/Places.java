package org.cifmodsynth.ui.internal;

import java.nio.file.Path;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.resources.internal.workspace.WorkspaceFiles;

/** Names places in a model where room is short. */
public final class Places {
  private Places() {}

  /** Returns the file's name without its folders, and the line. */
  public static String brief(Position position) {
    String name =
        WorkspaceFiles.location(position).map(Path::getFileName).map(Path::toString).orElse("");
    return position.line() == 0 ? name : name + ":" + position.line();
  }
}
