package org.cifmodsynth.report.internal.wording;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShortPathsTest {
  @Test
  void aNameStandsForTheLastPathThatEndedInIt() {
    ShortPaths paths = new ShortPaths();
    assertEquals(
        List.of("east/a.cif", "a.cif", "b.cif", "west/a.cif", "a.cif", "east/a.cif"),
        Stream.of("east/a.cif", "east/a.cif", "b.cif", "west/a.cif", "west/a.cif", "east/a.cif")
            .map(paths::of)
            .toList());
  }
}
