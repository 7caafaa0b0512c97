package org.cifmodsynth.report;

import java.util.Locale;
import java.util.Optional;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.Analysis;

/** The file formats of a dependency graph. */
public enum GraphFormat {
  /** A finished picture. */
  SVG,
  /** The input of Graphviz. */
  DOT,
  /** XML for graph editors and libraries. */
  GRAPHML;

  /** Returns the format that the extension of a file name stands for. */
  public static Optional<GraphFormat> of(String fileName) {
    String name = fileName.toUpperCase(Locale.ROOT);
    for (GraphFormat format : values()) {
      if (name.endsWith("." + format.name())) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  /** Returns the text of the file. */
  public String render(String title, Analysis analysis, GraphDetail detail, Monitor monitor) {
    throw new UnsupportedOperationException("graphs are not drawn yet");
  }
}
