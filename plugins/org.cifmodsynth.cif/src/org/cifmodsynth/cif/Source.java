package org.cifmodsynth.cif;

import java.nio.file.Path;
import java.util.List;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Position;

/**
 * A model as it was read.
 *
 * @param files every file that was read, the model's own first
 */
public record Source(Model model, List<Diagnostic> warnings, List<Path> files, SourceLines lines) {
  /** Returns the line at the position without its line end, or an empty text if there is none. */
  public String line(Position position) {
    return lines.line(position);
  }
}
