package org.cifmodsynth.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each link between the pages leads to a file and a heading that are there. */
class LinksTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:)([^)#\\s]*)(?:#([^)]*))?\\)");

  @Test
  void inTheArchiveWhichHasOnlyTheUsersPages() throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(Release.ARCHIVE)) {
      Path home = zip.getPath("/cifmodsynth-" + Release.VERSION);
      assertTrue(Files.exists(home.resolve("docs/tutorial.md")));
      assertFalse(Files.exists(home.resolve("docs/maintainers")));
      assertEquals(List.of(), broken(home));
    }
  }

  @Test
  void inTheCheckout() throws IOException {
    for (String place : List.of("README.md", "CONTRIBUTING.md", "docs", "examples")) {
      assertEquals(List.of(), broken(Release.ROOT.resolve(place)));
    }
  }

  @Test
  void aMissingFileOrHeadingIsFound(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("a.md"), "# The `x` part\n[1](#the-x-part) [2](a.md#other) [3](b.md)");
    assertEquals(List.of("a.md: ](a.md#other)", "a.md: ](b.md)"), broken(folder));
  }

  private static List<String> broken(Path place) throws IOException {
    List<String> broken = new ArrayList<>();
    try (Stream<Path> files = Files.walk(place)) {
      for (Path page : files.filter(file -> file.toString().endsWith(".md")).toList()) {
        for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
          Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
          if (!Files.exists(target)
              || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
            broken.add(page.getFileName() + ": " + link.group());
          }
        }
      }
    }
    return broken;
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip())
        .map(heading -> heading.replace(' ', '-'))
        .toList();
  }
}
