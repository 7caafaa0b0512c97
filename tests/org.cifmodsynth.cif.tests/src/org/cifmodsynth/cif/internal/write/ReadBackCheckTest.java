package org.cifmodsynth.cif.internal.write;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Writer;
import org.junit.jupiter.api.Test;

class ReadBackCheckTest {
  @Test
  void countsBytesAndNotCharacters() throws IOException {
    try (Writer out = new ReadBackCheck(Writer.nullWriter())) {
      String megabyte = "é".repeat(500_000);
      for (int i = 0; i < 250; i++) {
        out.write(megabyte);
      }
      assertTrue(
          assertThrows(IOException.class, () -> out.write('x'))
              .getMessage()
              .contains("250,000,000 bytes"));
    }
  }
}
