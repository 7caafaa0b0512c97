package org.cifmodsynth.cif.internal.text;

import java.util.Locale;

/** CIF as XML, which ESCET tells from text by the file's name alone. */
public final class XmlForm {
  /** What to tell someone who asks to read such a file. */
  public static final String NOT_READ =
      ".cifx is CIF as XML, and cifmodsynth reads text; have ESCET write the model as a .cif file";

  /** What to tell someone who asks to write one. */
  public static final String NOT_WRITTEN =
      ".cifx is CIF as XML, and cifmodsynth writes text; use a name that ends in .cif";

  private XmlForm() {}

  public static boolean isNamedBy(String path) {
    return path.toLowerCase(Locale.ROOT).endsWith(".cifx");
  }
}
