package org.cifmodsynth.escet.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cifmodsynth.cif.ModelException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The layouts of each system, with empty files that stand in for the programs. */
class InstallationTest {
  @TempDir Path home;

  private Path standIn(String name) throws IOException {
    Files.createDirectories(home.resolve(name).getParent());
    return Files.createFile(home.resolve(name));
  }

  private List<String> command(boolean windows, String argument) {
    return Installation.find(home, windows).orElseThrow().command(List.of(argument));
  }

  @Test
  void linuxRunsTheScript() throws IOException {
    Path script = standIn("bin/cifdatasynth");
    assertEquals(List.of(script.toString(), "a&b"), command(false, "a&b"));
    assertEquals(Optional.empty(), Installation.find(home, true));
  }

  @Test
  void macOsRunsTheLauncher() throws IOException {
    Path launcher = standIn("Contents/MacOS/eclipse-escet");
    List<String> command = command(false, "m.cif");
    assertEquals(launcher.toString(), command.get(0));
    assertEquals(List.of(InProcess.APPLICATION, "m.cif"), command.subList(6, 8));
  }

  @Test
  void windowsPrefersTheLauncherWhichNeedsNoShell() throws IOException {
    standIn("bin/cifdatasynth.cmd");
    Path launcher = standIn("eclipse-escetc.exe");
    assertEquals(launcher.toString(), command(true, "a&b").get(0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a&b", "a|b", "%PATH%", "a>b", "a\"b", "a^b", "a\nb"})
  void aWindowsScriptGetsNothingThatIsCodeToIt(String argument) throws IOException {
    Path script = standIn("bin/cifdatasynth.cmd");
    assertEquals(List.of(script.toString(), "m.cif"), command(true, "m.cif"));
    assertThrows(ModelException.class, () -> command(true, argument));
  }
}
