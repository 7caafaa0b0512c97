package org.cifmodsynth.cif;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A model reads the same whatever its encoding, line ends and spaces, and in any locale. */
class CharactersTest {
  private static final String CLEAN =
      "// café €\nconst string s = \"é€\";\n/* a\nb */ input bool i;" + Models.PLANT;

  @TempDir Path folder;

  private void assertSameAsClean(byte[] content) throws IOException {
    Path file = Files.write(folder.resolve("m.cif"), content);
    assertEquals(
        Cif.parse(CLEAN, file.toString(), ReadOptions.DEFAULT).model(), Cif.read(file).model());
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
}
