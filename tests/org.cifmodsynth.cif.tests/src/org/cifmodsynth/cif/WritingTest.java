package org.cifmodsynth.cif;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.cifmodsynth.cif.model.Model;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WritingTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeAnOlderFile() throws IOException {
    file = Files.writeString(folder.resolve("out.cif"), "older");
  }

  private List<Path> listing() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  private void assertOnlyFileHolds(String text) throws IOException {
    assertEquals(List.of(file), listing());
    assertEquals(text, Files.readString(file));
  }

  @Test
  void replacesTheFile() throws IOException {
    Model model = Models.parse("const string s = \"é\";" + Models.PLANT);
    Cif.write(model, file);
    assertOnlyFileHolds(Cif.print(model));
  }

  @Test
  void losesNothingWhenWritingFails() throws IOException {
    Content failing =
        out -> {
          out.write("x".repeat(200_000));
          throw new IOException("No space left on device");
        };
    IOException failure = assertThrows(IOException.class, () -> Cif.write(failing, file));
    assertEquals("cannot write " + file + ": no space left on device", failure.getMessage());
    assertOnlyFileHolds("older");
  }

  @Test
  void losesNothingWhenCancelled() throws IOException {
    Content cancelled =
        out -> {
          throw new CancellationException();
        };
    assertThrows(CancellationException.class, () -> Cif.write(cancelled, file));
    assertOnlyFileHolds("older");
  }

  @Test
  void saysWhyAPathCannotBeWritten() throws IOException {
    assertTrue(
        assertThrows(IOException.class, () -> Cif.write("x", folder))
            .getMessage()
            .endsWith("it is a folder"));
    Path lost = folder.resolve("gone/out.cif");
    assertTrue(
        assertThrows(IOException.class, () -> Cif.write("x", lost))
            .getMessage()
            .endsWith("no such file or folder"));
    assertOnlyFileHolds("older");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsALinkAndThePermissions() throws IOException {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.cif"), file.getFileName());
    Cif.write("newer", link);
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("newer", Files.readString(file));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void losesNothingWhenTheProcessIsStopped() throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    Process process =
        new ProcessBuilder(java, "-cp", classes, Stuck.class.getName(), file.toString()).start();
    try {
      assertEquals('!', process.getInputStream().read());
      assertEquals(2, listing().size());
    } finally {
      process.destroy();
      process.waitFor();
    }
    assertOnlyFileHolds("older");
  }

  /** Starts to write a file, says so, and never finishes. */
  static final class Stuck {
    private Stuck() {}

    public static void main(String[] arguments) throws IOException {
      Content endless =
          out -> {
            System.out.println("!");
            while (!Thread.interrupted()) {
              LockSupport.park();
            }
          };
      Cif.write(endless, Path.of(arguments[0]));
    }
  }
}
