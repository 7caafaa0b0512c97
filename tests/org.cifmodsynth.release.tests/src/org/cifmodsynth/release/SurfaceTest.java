package org.cifmodsynth.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The product promises exactly what releng/surface records, one promise to a line. */
class SurfaceTest {
  private static final Path RECORDS = Release.ROOT.resolve("releng/surface");

  @Test
  void javaApi() throws IOException {
    assertRecorded("java-api.txt", JavaSurface.lines());
  }

  @Test
  void javaApiNamesOnlyTypesThatCallersCanSee() {
    assertTrue(JavaSurface.hiddenTypes().isEmpty(), () -> "Leaked: " + JavaSurface.hiddenTypes());
  }

  @Test
  void commandsAndFlags() throws IOException {
    assertRecorded("command-line.txt", CommandSurface.flags());
  }

  @Test
  void jsonFields(@TempDir Path work) throws IOException {
    assertRecorded("json.txt", JsonSurface.lines(work));
  }

  /** The record of JSON comes from samples, so it could miss a field. The manual is its check. */
  @Test
  @DisabledIfSystemProperty(named = "surface.record", matches = "true")
  void recordAndManualNameTheSameJson() throws IOException {
    String manual = Files.readString(Release.ROOT.resolve("docs/json.md"));
    Set<String> documented = words("`([a-z][\\w-]*)`", manual);
    String json = Files.readString(RECORDS.resolve("json.txt"));
    String flags = Files.readString(RECORDS.resolve("command-line.txt"));

    assertEquals("", absent("unrecorded", documented, words("([\\w-]+)", json + flags)));
    assertEquals("", absent("undocumented", words("\\.([a-z]\\w+)", json), documented));
  }

  private static Set<String> words(String regex, String text) {
    return Pattern.compile(regex)
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  @Test
  void toolDefTools() throws IOException {
    assertRecorded("tooldef.txt", PluginSurface.tools());
  }

  @Test
  void eclipseIds() throws Exception {
    assertRecorded("eclipse.txt", PluginSurface.ids());
  }

  private static void assertRecorded(String name, Collection<String> lines) throws IOException {
    assertFalse(lines.isEmpty());
    Set<String> actual = new TreeSet<>(lines);
    Path file = RECORDS.resolve(name);
    if (Boolean.getBoolean("surface.record")) {
      Files.writeString(file, String.join("\n", actual) + "\n");
    }
    List<String> recorded = Files.readAllLines(file);
    String differences = absent("broken", recorded, actual) + absent("new", actual, recorded);
    assertTrue(
        differences.isEmpty(),
        () -> name + " differs. If that is meant, run releng/record-surface.sh.\n" + differences);
  }

  private static String absent(String label, Collection<String> lines, Collection<String> from) {
    return lines.stream()
        .filter(line -> !from.contains(line))
        .map(line -> label + ": " + line + "\n")
        .collect(Collectors.joining());
  }
}
