package org.cifmodsynth.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** Whatever holds a library also holds its licence. */
class LicencesTest {
  private static final Path LICENCES = Release.ROOT.resolve("releng/licenses");

  @Test
  void listNamesExactlyTheEmbeddedLibraries() throws IOException {
    List<String> embedded =
        Release.bundles().stream()
            .flatMap(bundle -> bundle.header("Bundle-ClassPath").stream())
            .filter(entry -> entry.endsWith(".jar"))
            .map(entry -> entry.substring("lib/".length()))
            .distinct()
            .sorted()
            .toList();
    List<String> listed =
        Pattern.compile("`([^`]+\\.jar)`")
            .matcher(Files.readString(LICENCES.resolve("THIRD-PARTY.md")))
            .results()
            .map(match -> match.group(1))
            .sorted()
            .toList();
    assertEquals(embedded, listed);
  }

  @Test
  void everythingShippedHoldsTheTexts() throws IOException {
    assertHoldsTexts(Release.JAR, "META-INF/licenses/");
    assertHoldsTexts(Release.ARCHIVE, "cifmodsynth-" + Release.VERSION + "/licenses/");
    for (Release.Bundle bundle : Release.bundles()) {
      assertHoldsTexts(bundle.jar(), "about_files/");
    }
  }

  private static void assertHoldsTexts(Path file, String folder) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (Path text : Release.list(LICENCES)) {
        assertNotNull(zip.getEntry(folder + text.getFileName()), file + " lacks " + text);
      }
    }
  }
}
