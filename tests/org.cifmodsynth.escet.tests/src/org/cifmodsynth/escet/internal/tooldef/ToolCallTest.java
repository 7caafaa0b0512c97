package org.cifmodsynth.escet.internal.tooldef;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.commands.internal.Command;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ToolCallTest {
  private static ToolCall call(String tool, String... strings) {
    return ToolCall.parse(tool, List.of(strings));
  }

  @Test
  void stringsSplitAtSpacesOutsideQuotes() {
    assertEquals(
        List.of("a", "b c", "d\"e", "f g", "", "h'i", "jk l"),
        ArgumentSplitter.of(List.of(" a  'b c' 'd\"e'", "", "f\\ g \"\" \"h\\'i\" j'k l'")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          m.cif -o x.cif                        | m.cif --output=x.cif
          m.cif -ox.cif --gui=off -mdebug       | m.cif --output=x.cif
          in\\\\m.cif --output=out\\\\x.cif     | in/m.cif --output=out/x.cif
          m.cif -t normal --option-dialog=yes   | m.cif
          m.cif -n a.b -s boss                  | m.cif --namespace=a.b --supervisor-name=boss
          m.cif --stats=timing,+ctrl-sys-states | m.cif --count
          m.cif --bdd-simplify=-guards-state-req-invs | m.cif --state-requirements=guards
          m.cif --bdd-simplify=guards-plants    | m.cif --state-requirements=guards
          m.cif --bdd-simplify=                 | m.cif --state-requirements=guards
          m.cif --bdd-simplify=-guards-plants   | m.cif
          m.cif --bdd-simplify= --state-requirements keep | m.cif --state-requirements keep
          m.cif --escet-option -mdebug          | m.cif --escet-option=-mdebug
          -- -n.cif                             | -- -n.cif
          """)
  void optionsOfCifdatasynthBecomeOurs(String given, String expected) {
    ToolCall call = call("synth", given);
    assertEquals(List.of(expected.split(" ")), call.arguments());
    assertEquals(List.of(), call.idle());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-p x", "-t nodes", "--var-order=a,b", "--stats=bdd-perf-cont", "--event-warn=no"})
  void anOptionWithoutEffectIsNamed(String option) {
    ToolCall call = call("synth", "m.cif", option);
    assertEquals(List.of("m.cif"), call.arguments());
    assertEquals(1, call.idle().size());
  }

  @Test
  void tuningIsKeptForEscetWithoutAskingForIt() {
    ToolCall call =
        call("synth", "m.cif --bdd-table=1 --bdd-table=9 -r random:3 --stats=timing,max-memory");
    assertEquals(List.of("m.cif"), call.arguments());
    assertEquals(
        List.of("--bdd-table=9", "--var-order=random:3", "--stats=max-memory"), call.tuning());
  }

  @Test
  void optionsOfCifcontrollercheckBecomeOurs() {
    ToolCall call =
        call(
            "check-controller",
            "m.cif --confluence-check=no --bounded-response-check=off --bounded-response-check=on",
            "--non-blocking-under-control-check=false --finite-response-check=no --print-events=no -o x.cif");
    assertEquals(Command.CHECK_CONTROLLER, call.command());
    assertEquals(
        List.of("m.cif", "--no-confluence", "--no-non-blocking", "--output=x.cif"),
        call.arguments());
    assertEquals(List.of(), call.idle());
  }

  @Test
  void theReportIsAnExplanationWithAPage() {
    ToolCall call = call("report", "m.cif -o m.html");
    assertEquals(Command.EXPLAIN, call.command());
    assertEquals(List.of("m.cif", "--report=m.html"), call.arguments());
    assertThrows(ModelException.class, () -> call("report", "m.cif"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'m.cif",
        "m.cif\\",
        "-o",
        "-m loud",
        "--stats=timng",
        "--bdd-simplify=-guards-state-req-inv",
        "--forward-reach=maybe",
        "--bdd-table=big",
        "-t node"
      })
  void refusesWrongUsage(String given) {
    assertThrows(ModelException.class, () -> call("synth", given));
  }
}
