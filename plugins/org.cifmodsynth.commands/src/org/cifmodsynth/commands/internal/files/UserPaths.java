package org.cifmodsynth.commands.internal.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.model.Position;

/** Finds the files and folders that a user's text names. */
public final class UserPaths {
  private UserPaths() {}

  /** Returns the file that the text names, seen from the directory. */
  public static Path resolve(Path directory, String path) {
    try {
      return directory.resolve(path);
    } catch (InvalidPathException e) {
      throw new ModelException(
          ModelException.Status.INVALID,
          new Position(path, 0, 0),
          "this system cannot name such a file ("
              + e.getReason()
              + "); if it has accents, use a UTF-8 locale");
    }
  }

  /** Returns the model's file name without {@code .cif}. */
  public static String stem(Path model) {
    String name = String.valueOf(model.getFileName());
    int end = name.length() - ".cif".length();
    return name.regionMatches(true, end, ".cif", 0, ".cif".length())
        ? name.substring(0, end)
        : name;
  }

  /** Returns the file that the text names, or the one of the given name if it names a folder. */
  public static Path fileOrFolder(Path directory, String text, String name) throws IOException {
    Path path = resolve(directory, text);
    if (Files.isDirectory(path)) {
      return path.resolve(name);
    } else if (text.endsWith("/") || text.endsWith(File.separator)) {
      throw new IOException("cannot write into " + text + ": no such folder");
    }
    return path;
  }

  /** Makes the folder and its parents, unless it is there. */
  public static void createFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder) && !folder.toFile().mkdirs()) {
      String cause = Files.exists(folder) ? "a file has that name" : "its parent cannot be written";
      throw new IOException("cannot make the folder " + folder + ": " + cause);
    }
  }
}
