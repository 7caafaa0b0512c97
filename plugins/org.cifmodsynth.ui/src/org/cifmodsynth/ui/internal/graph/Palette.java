package org.cifmodsynth.ui.internal.graph;

import org.cifmodsynth.report.internal.graph.Emphasis;
import org.eclipse.swt.graphics.Color;

/** The colours of the graph. Shape, line weight and labels say the same as they do. */
record Palette(
    Color paper,
    Color ink,
    Color line,
    Color faint,
    Color box,
    Color problem,
    Color problemLine,
    Color culprit,
    Color harmless,
    Color selected,
    Color found) {
  private static final Palette LIGHT =
      new Palette(
          rgb(0xFFFFFF),
          rgb(0x1B1F24),
          rgb(0x667080),
          rgb(0xD9DDE3),
          rgb(0xF1F4F8),
          rgb(0xFFF5E0),
          rgb(0x94600A),
          rgb(0xC22A1E),
          rgb(0x1E7A46),
          rgb(0x0B62D6),
          rgb(0xFFE95C));
  private static final Palette DARK =
      new Palette(
          rgb(0x1F2124),
          rgb(0xE8EAED),
          rgb(0x98A2B0),
          rgb(0x3A3F46),
          rgb(0x30353C),
          rgb(0x352D1C),
          rgb(0xE5B358),
          rgb(0xFF8573),
          rgb(0x63CC8F),
          rgb(0x6FB2FF),
          rgb(0x6B5D00));

  /** Returns the palette that goes with the theme's background. */
  static Palette on(Color background) {
    return background.getRGB().getHSB()[2] < 0.5 ? DARK : LIGHT;
  }

  /** Returns the colour of a line or outline. */
  Color of(Emphasis emphasis) {
    return switch (emphasis) {
      case NONE -> line;
      case HARMLESS_CYCLE -> harmless;
      case CYCLE -> problemLine;
      case CULPRIT -> culprit;
    };
  }

  private static Color rgb(int value) {
    return new Color(value >> 16, (value >> 8) & 0xFF, value & 0xFF);
  }
}
