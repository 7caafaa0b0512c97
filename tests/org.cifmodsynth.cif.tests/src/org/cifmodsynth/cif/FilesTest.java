package org.cifmodsynth.cif;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private static List<String> inputs(Source source) {
    return source.model().variables().stream().map(v -> v.name().toString()).toList();
  }

  @Test
  void asksTheHostForEncodingsAndPlatformPaths() throws IOException {
    Charset greek = Charset.forName("ISO-8859-7");
    Path library =
        Files.write(folder.resolve("elsewhere.cif"), "const string s = \"λ\";".getBytes(greek));
    FileAccess host =
        new FileAccess() {
          @Override
          public Path resolvePlatform(String uri) {
            return uri.equals("platform:/resource/p/a.cif") ? library : null;
          }

          @Override
          public Charset encoding(Path file) {
            return greek;
          }
        };
    Path main = write("m.cif", "import \"platform:/resource/p/a.cif\";" + Models.PLANT);
    Model model = Cif.read(main, ReadOptions.DEFAULT.withFileAccess(host)).model();
    assertEquals("const string s = \"λ\";", model.passengers().get(0).text());
  }

  @Test
  void findsAPlatformImportInANeighbouringProject() throws IOException {
    write("library/a.cif", "input bool a;");
    Path main =
        write("app/src/m.cif", "import \"platform:/resource/library/a.cif\";" + Models.PLANT);
    assertEquals(List.of("a"), inputs(Cif.read(main)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "my parts/tank.cif",
        "my parts\\\\tank.cif",
        "my parts\\tank.cif",
        ".\\my parts\\..\\my parts\\tank.cif"
      })
  void takesEachSpellingOfAPath(String path) throws IOException {
    Path part = write("my parts/tank.cif", "input bool a;");
    Path main = write("m.cif", "import \"" + path + "\";" + Models.PLANT);
    Source source = Cif.read(main);
    assertEquals(List.of(main, part), source.files());
    assertEquals(part.toString(), source.model().variables().get(0).position().file());
    assertEquals(List.of(), source.warnings());
  }

  @Test
  void takesAnAccentHoweverItIsComposed() throws IOException {
    assumeTrue("UTF-8".equalsIgnoreCase(System.getProperty("sun.jnu.encoding")));
    write("e\u0301cluse.cif", "input bool a;");
    assertEquals(
        List.of("a"), inputs(Cif.read(write("m.cif", "import \"écluse.cif\";" + Models.PLANT))));
  }

  @Test
  void takesAUniqueMatchInOtherLetterCaseWithAWarning() throws IOException {
    write("Parts/Tank.cif", "input bool a;");
    assumeFalse(Files.exists(folder.resolve("parts")));
    Path main = write("app/m.cif", "import \"../parts/tank.CIF\";" + Models.PLANT);
    Source source = Cif.read(main);
    assertEquals(List.of("a"), inputs(source));
    assertTrue(source.warnings().get(0).message().contains("Tank.cif"));

    write("Parts/TANK.cif", "input bool b;");
    assertTrue(
        assertThrows(ModelException.class, () -> Cif.read(main))
            .getMessage()
            .contains("matches both"));
  }

  @Test
  void readsRepeatedAndCircularImportsOnce() throws IOException {
    write("a.cif", "import \"b.cif\", \"m.cif\"; input bool a;");
    write("b.cif", "import \"./a.cif\", \"b.cif\"; input bool b;");
    Source source =
        Cif.read(write("m.cif", "import \"a.cif\", \"b.cif\", \"a.cif\";" + Models.PLANT));
    assertEquals(List.of("b", "a"), inputs(source));
    assertEquals(3, source.files().size());
  }

  @Test
  void mergesGroupsAndNamespacesOfDifferentFilesOnly() throws IOException {
    write("a.cif", "namespace site.hall; input bool a; requirement b;");
    String site = "group site: group hall: input bool b; end end ";
    Source source = Cif.read(write("m.cif", "import \"a.cif\";" + site + Models.PLANT));
    assertEquals(List.of("site.hall.a", "site.hall.b"), inputs(source));

    Path twice = write("n.cif", "import \"a.cif\";" + site + "group site: end" + Models.PLANT);
    assertTrue(
        assertThrows(ModelException.class, () -> Cif.read(twice)).getMessage().contains("twice"));
  }

  @Test
  void reportsEachBadImportAndStillTellsTheFiles() throws IOException {
    Path broken = write("parts/broken.cif", "input bool;");
    Path main = write("m.cif", "import \"gone.cif\";\nimport \"parts\", \"parts/broken.cif\";");
    List<Path> tried = new ArrayList<>();
    ReadOptions options = ReadOptions.DEFAULT.withFileListener(tried::add);
    assertEquals(
        List.of(
            main + ":1:8: cannot import \"gone.cif\": no such file or folder",
            main + ":2:8: cannot import \"parts\": it is a folder",
            broken + ":1:11: expected a name, but found \";\""),
        Models.messages(assertThrows(ModelException.class, () -> Cif.read(main, options))));
    assertEquals(List.of(main, folder.resolve("gone.cif"), folder.resolve("parts"), broken), tried);
  }

  @Test
  void reportsAMissingModel() {
    Path file = folder.resolve("gone.cif");
    ModelException failure = assertThrows(ModelException.class, () -> Cif.read(file));
    assertEquals(ModelException.Status.INVALID, failure.status());
    assertEquals(file + ": cannot read the file: no such file or folder", failure.getMessage());
  }

  @Test
  void refusesTheXmlFormByName(@TempDir Path here) throws IOException {
    Path xml = Files.writeString(here.resolve("m.CIFX"), Models.PLANT);
    Path importer = Files.writeString(here.resolve("m.cif"), "import \"m.CIFX\";");
    for (Path file : List.of(xml, importer)) {
      ModelException refusal = assertThrows(ModelException.class, () -> Cif.read(file));
      assertEquals(ModelException.Status.UNSUPPORTED, refusal.status());
      assertTrue(refusal.getMessage().contains("CIF as XML"));
    }
    IOException refusal =
        assertThrows(IOException.class, () -> Cif.write(Models.parse(Models.PLANT), xml));
    assertTrue(refusal.getMessage().contains("CIF as XML"));
    assertEquals(Models.PLANT, Files.readString(xml));
  }
}
