package org.cifmodsynth.commands.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Tells when two names mean one file, also if that file is yet to be written. */
final class FileIdentity {
  private static final int MAX_LINKS = 40;

  private FileIdentity() {}

  /** Returns what is equal for all names that a file has now, through links of either kind. */
  static Object of(Path file) {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return key == null ? place(file) : key;
    } catch (IOException e) {
      return place(file);
    }
  }

  /** Returns where writing the file would end up, after all symbolic links, dangling or not. */
  static Path place(Path file) {
    Path path = file.toAbsolutePath();
    Path missing = path.getFileSystem().getPath("");
    int links = 0;
    try {
      while (!Files.exists(path) && links <= MAX_LINKS) {
        Path parent = path.getParent();
        if (Files.isSymbolicLink(path)) {
          path = path.resolveSibling(Files.readSymbolicLink(path));
          links++;
        } else if (parent == null) {
          break;
        } else {
          missing = path.getName(path.getNameCount() - 1).resolve(missing);
          path = parent;
        }
      }
      return path.toRealPath().resolve(missing).normalize();
    } catch (IOException e) {
      // A loop of links or a folder that is closed to us, which the write will report.
      return path.resolve(missing).normalize();
    }
  }
}
