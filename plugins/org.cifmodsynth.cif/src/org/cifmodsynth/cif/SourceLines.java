package org.cifmodsynth.cif;

import org.cifmodsynth.cif.model.Position;

/** The text that a model was read from. */
public interface SourceLines {
  /** Returns the line at the position without its line end, or an empty text if there is none. */
  String line(Position position);
}
