package org.cifmodsynth.escet.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.cifmodsynth.cif.ModelException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ToolArgumentsTest {
  private static List<String> with(String option) {
    return new ToolArguments(List.of(option)).of("in.cif", "out.cif", FreshNames.of(""), false);
  }

  @Test
  void aUsersOptionOverridesOurDefault() {
    List<String> arguments = with("--forward-reach off");
    assertTrue(arguments.contains("--forward-reach=on"));
    assertTrue(arguments.indexOf("--forward-reach=off") > arguments.indexOf("--forward-reach=on"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-ox",
        "-o x",
        "--output=x",
        "-tdnf",
        "--sup-namespace=x",
        "-h",
        "--state-req-invs=per-edge",
        "x.cif",
        "",
        "-"
      })
  void refusesWhatWouldChangeTheOutputOrItsPlace(String option) {
    ModelException error = assertThrows(ModelException.class, () -> with(option));
    assertTrue(error.getMessage().startsWith("cannot pass '" + option + "'"), error.getMessage());
  }

  @Test
  void namesAreNewToTheProblem() {
    assertEquals("bdd3", FreshNames.of("plant bdd2x: end").prefix());
  }
}
