package org.cifmodsynth.report.internal.wording;

import java.io.File;
import java.util.HashMap;
import java.util.Map;
import org.cifmodsynth.cif.model.Position;

/**
 * Shortens the paths that a text repeats: a file's name alone stands for the last path that ended
 * in it.
 */
public final class ShortPaths {
  private final Map<String, String> lastPath = new HashMap<>();

  /** Returns the path, or only its name if the reader has just seen the path. */
  public String of(String path) {
    String name = name(path);
    return path.equals(lastPath.put(name, path)) ? name : path;
  }

  /** Returns the position with such a path. */
  public String of(Position position) {
    return new Position(of(position.file()), position.line(), position.column()).toString();
  }

  /** Returns a position with only the name of its file. */
  public static String brief(Position position) {
    return new Position(name(position.file()), position.line(), position.column()).toString();
  }

  /** Returns the last part of a path. */
  public static String name(String path) {
    return path.substring(
        Math.max(path.lastIndexOf('/'), path.lastIndexOf(File.separatorChar)) + 1);
  }
}
