package org.cifmodsynth.commands.internal.options;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.jar.Attributes;
import java.util.jar.Manifest;

/** The version of the bundles, which all have the same. */
public final class Version {
  private Version() {}

  /** Reads it from the manifest of this class's bundle or jar. */
  public static String current() {
    try {
      ClassLoader loader = Version.class.getClassLoader();
      for (URL url : Collections.list(loader.getResources("META-INF/MANIFEST.MF"))) {
        try (InputStream in = url.openStream()) {
          Attributes main = new Manifest(in).getMainAttributes();
          String name = main.getValue("Bundle-SymbolicName");
          if (name != null && name.startsWith("org.cifmodsynth.")) {
            return String.valueOf(main.getValue("Bundle-Version"));
          }
        }
      }
    } catch (IOException e) {
      return "(unreadable version)";
    }
    String packaged = Version.class.getPackage().getImplementationVersion();
    return packaged == null ? "(not packaged)" : packaged;
  }
}
