package org.cifmodsynth.release;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Where the build leaves what is shipped. */
final class Release {
  static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
  static final String VERSION = System.getProperty("release.version");
  static final Path JAR = ROOT.resolve("releng/org.cifmodsynth.commandline/target/cifmodsynth.jar");
  static final Path ARCHIVE = JAR.resolveSibling("cifmodsynth-" + VERSION + ".zip");
  static final Path SITE =
      ROOT.resolve("releng/org.cifmodsynth.site/target/cifmodsynth-site-" + VERSION + ".zip");
  static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  private Release() {}

  /** One of our bundles, by its symbolic name. */
  record Bundle(String name) {
    Path folder() {
      return ROOT.resolve("plugins").resolve(name);
    }

    Path classes() {
      return folder().resolve("target/classes");
    }

    Path jar() {
      return folder().resolve("target").resolve(name + "-" + VERSION + ".jar");
    }

    /** The comma-separated clauses of a manifest header. */
    List<String> header(String header) {
      try (JarFile jar = new JarFile(jar().toFile())) {
        String value = jar.getManifest().getMainAttributes().getValue(header);
        return value == null ? List.of() : List.of(value.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)"));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    /** The packages that are exported to everyone. */
    List<String> apiPackages() {
      return header("Export-Package").stream()
          .filter(clause -> !clause.contains("x-friends") && !clause.contains("x-internal"))
          .map(clause -> clause.split(";")[0])
          .toList();
    }
  }

  static List<Bundle> bundles() {
    return list(ROOT.resolve("plugins")).stream()
        .filter(folder -> Files.exists(folder.resolve("META-INF/MANIFEST.MF")))
        .map(folder -> new Bundle(folder.getFileName().toString()))
        .toList();
  }

  static List<Path> list(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Copies a model from this module's folder of models. */
  static Path copyModel(String name, Path folder) throws IOException {
    return Files.copy(Path.of("models", name), folder.resolve(name));
  }
}
