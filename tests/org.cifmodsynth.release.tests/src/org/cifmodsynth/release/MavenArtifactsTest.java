package org.cifmodsynth.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a plain Maven project gets when it depends on a bundle. */
class MavenArtifactsTest {
  static List<Release.Bundle> withApi() {
    return Release.bundles().stream().filter(bundle -> !bundle.apiPackages().isEmpty()).toList();
  }

  /** Such a project ignores the versions that our root POM sets for indirect dependencies. */
  @ParameterizedTest
  @MethodSource("withApi")
  void namesEachLibraryWhoseVersionWeSet(Release.Bundle bundle) throws IOException {
    String root = Files.readString(Release.ROOT.resolve("pom.xml"));
    String own = Files.readString(bundle.folder().resolve("pom.xml"));
    List<String> unnamed =
        bundle.header("Bundle-ClassPath").stream()
            .map(entry -> entry.replaceAll("lib/(.*)\\.jar", "<artifactId>$1</artifactId>"))
            .filter(element -> root.contains(element) && !own.contains(element))
            .toList();
    assertEquals(List.of(), unnamed);
  }

  @ParameterizedTest
  @MethodSource("withApi")
  void hasSources(Release.Bundle bundle) throws IOException {
    assertHoldsApi(bundle, "sources", "package-info.java");
  }

  @ParameterizedTest
  @MethodSource("withApi")
  @DisabledIfSystemProperty(named = "lint.skip", matches = "true")
  void hasJavadocOfTheApiAlone(Release.Bundle bundle) throws IOException {
    assertHoldsApi(bundle, "javadoc", "package-summary.html");
    try (ZipFile jar = new ZipFile(attached(bundle, "javadoc").toFile())) {
      assertFalse(jar.stream().map(ZipEntry::getName).anyMatch(name -> name.contains("internal")));
    }
  }

  private static void assertHoldsApi(Release.Bundle bundle, String classifier, String file)
      throws IOException {
    Path path = attached(bundle, classifier);
    assertTrue(Files.exists(path), path::toString);
    try (ZipFile jar = new ZipFile(path.toFile())) {
      for (String name : bundle.apiPackages()) {
        assertNotNull(jar.getEntry(name.replace('.', '/') + "/" + file), name);
      }
    }
  }

  private static Path attached(Release.Bundle bundle, String classifier) {
    return bundle
        .jar()
        .resolveSibling(bundle.name() + "-" + Release.VERSION + "-" + classifier + ".jar");
  }
}
