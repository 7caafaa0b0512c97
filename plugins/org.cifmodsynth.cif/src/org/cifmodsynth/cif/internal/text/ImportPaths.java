package org.cifmodsynth.cif.internal.text;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cifmodsynth.cif.FileAccess;
import org.jspecify.annotations.Nullable;

/** Finds the file that an import names, as Windows and Eclipse would. */
public final class ImportPaths {
  private static final String WORKSPACE = "platform:/resource/";

  private ImportPaths() {}

  /**
   * Returns the path as the import spells it, whether or not it exists.
   *
   * @throws IOException if the import names no path of this machine
   */
  public static Path spelt(Path importer, String written, FileAccess access) throws IOException {
    String path = written.replace('\\', '/');
    try {
      if (path.startsWith("platform:")) {
        Path known = access.resolvePlatform(path);
        return known != null ? known : inWorkspace(importer, path);
      }
      Path joined = importer.resolveSibling(path);
      Path tidy = joined.normalize();
      // Behind a linked folder, ".." can lead elsewhere than the tidy path does.
      return Files.exists(tidy) || !Files.exists(joined) ? tidy : joined;
    } catch (InvalidPathException e) {
      throw new IOException("it is not a path on this system, or not in its locale", e);
    }
  }

  private static Path inWorkspace(Path importer, String uri) throws IOException {
    if (uri.startsWith(WORKSPACE)) {
      String inside = uri.substring(WORKSPACE.length());
      Path folder = importer.toAbsolutePath().normalize().getParent();
      for (; folder != null; folder = folder.getParent()) {
        for (String spelling : List.of(inside, inside.replace("%20", " "))) {
          if (Files.exists(folder.resolve(spelling))) {
            return folder.resolve(spelling).normalize();
          }
        }
      }
    }
    throw new IOException("no Eclipse project with that file is at hand; use a relative path");
  }

  /**
   * Returns the file whose path differs only in letter case or in how accents are encoded, or null.
   *
   * @throws IOException if there are several
   */
  public static @Nullable Path loosely(Path path) throws IOException {
    Path root = path.getRoot();
    List<Path> found = List.of(root == null ? Path.of("") : root);
    for (Path step : path) {
      List<Path> next = new ArrayList<>();
      for (Path folder : found) {
        addMatches(folder, step.toString(), next);
      }
      found = next;
    }
    if (found.size() > 1) {
      Collections.sort(found);
      throw new IOException(
          "it matches both " + found.get(0) + " and " + found.get(1) + " but for letter case");
    }
    return found.isEmpty() ? null : found.get(0);
  }

  private static void addMatches(Path folder, String step, List<Path> matches) {
    int before = matches.size();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        if (composed(String.valueOf(entry.getFileName())).equalsIgnoreCase(composed(step))) {
          matches.add(entry);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      matches.subList(before, matches.size()).clear();
    }
    // No listing has "..", and a folder may let one pass without letting one look.
    if (matches.size() == before && Files.exists(folder.resolve(step))) {
      matches.add(folder.resolve(step));
    }
  }

  private static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }
}
