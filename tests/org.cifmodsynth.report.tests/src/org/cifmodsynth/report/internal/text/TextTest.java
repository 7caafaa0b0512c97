package org.cifmodsynth.report.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import org.cifmodsynth.report.internal.wording.English;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "999999999, 999999999",
    "1234567890, 'about 1.23e9, exactly 1234567890'",
    "9996000000, 'about 1.00e10, exactly 9996000000'",
    "36864387364473123939287040, 'about 3.69e25, exactly 36864387364473123939287040'"
  })
  void largeCountsGetTheirMagnitude(BigInteger number, String text) {
    assertEquals(text, English.number(number));
  }

  @Test
  void aListIsCutOnlyWhereThatSavesRoom() {
    assertEquals("1, 2, 3", English.some(List.of(1, 2, 3), 2));
    assertEquals("1, 2 and 2 more", English.some(List.of(1, 2, 3, 4), 2));
  }

  @Test
  void aModelCannotSteerTheTerminal() {
    assertEquals(
        "a?[2J b?? \u00e9\ud83d\ude00",
        English.printable("a\u001b[2J\tb\r\u202e \u00e9\ud83d\ude00"));
  }

  @Test
  void wrappingKeepsAValueWithItsName() {
    for (int shift = 0; shift < 16; shift++) {
      IndentedLines lines = new IndentedLines();
      lines.wrap(shift, 0, "gate = closed, ".repeat(20));
      assertTrue(lines.toString().lines().allMatch(line -> line.endsWith(",")), lines.toString());
    }
  }

  @Test
  void wrappingKeepsEveryWord() {
    String paragraph = "word ".repeat(50) + "x".repeat(150) + " end";
    IndentedLines lines = new IndentedLines();
    lines.wrap(2, 4, paragraph);
    assertEquals(paragraph, lines.toString().strip().replaceAll("\\s+", " "));
    assertEquals(1, lines.toString().lines().filter(line -> line.length() > 100).count());
  }
}
