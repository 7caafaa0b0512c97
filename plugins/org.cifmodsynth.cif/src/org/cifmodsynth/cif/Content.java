package org.cifmodsynth.cif;

import java.io.IOException;
import java.io.Writer;

/** The text of a file, produced piece by piece. */
@FunctionalInterface
public interface Content {
  /** Writes all of the text, and leaves the writer open. */
  void writeTo(Writer out) throws IOException;
}
