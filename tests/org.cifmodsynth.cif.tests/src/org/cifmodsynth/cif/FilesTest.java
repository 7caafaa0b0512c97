package org.cifmodsynth.cif;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cifmodsynth.cif.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
  private static final String CLEAN =
      "// café €\nconst string s = \"é€\";\n/* a\nb */ input bool i;" + Models.PLANT;

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private void assertSameAsClean(byte[] content) throws IOException {
    Path file = Files.write(folder.resolve("m.cif"), content);
    assertEquals(
        Cif.parse(CLEAN, file.toString(), ReadOptions.DEFAULT).model(), Cif.read(file).model());
  }

  private static List<String> inputs(Source source) {
    return source.model().variables().stream().map(v -> v.name().toString()).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16LE,false",
    "UTF-16BE,true",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void readsEachEncoding(String encoding, boolean mark) throws IOException {
    assertSameAsClean(((mark ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(encoding)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r"})
  void readsEachLineEnd(String end) throws IOException {
    assertSameAsClean(CLEAN.replace("\n", end).getBytes(StandardCharsets.UTF_8));
    Diagnostic error =
        Models.failure("// a" + end + end + "input oops x;" + end).diagnostics().get(0);
    assertEquals("m.cif:3:7 input oops x;", error.position() + " " + error.sourceLine());
  }

  @ParameterizedTest
  @ValueSource(strings = {"\u00A0", "\u202F", "\u3000", "\t", "\f"})
  void readsEachSpace(String space) throws IOException {
    assertSameAsClean(CLEAN.replace(" ", space).getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void readsUtf8WithALineInWindows1252() throws IOException {
    byte[] content = (CLEAN + "// ?").getBytes(StandardCharsets.UTF_8);
    content[content.length - 1] = (byte) 0xE9;
    assertSameAsClean(content);
  }

  @Test
  void readsAndPrintsTheSameInATurkishLocale() throws IOException {
    String text = Models.sample("passengers.cif") + "const string s = fmt(\"%.1f\", 1.5);";
    String expected = Cif.print(Models.parse(text));
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertEquals(expected, Cif.print(Models.parse(text)));
    } finally {
      Locale.setDefault(before);
    }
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
}
