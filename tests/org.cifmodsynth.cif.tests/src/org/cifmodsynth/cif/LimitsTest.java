package org.cifmodsynth.cif;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
  private static final String INPUTS = "input bool b; input int[0..1] x;" + Models.PLANT;

  /** Repeats a line, with its number for {@code #} and the number before for {@code ~}. */
  private static String lines(int count, String line) {
    IntFunction<String> numbered = i -> line.replace("#", "" + i).replace("~", "" + (i - 1));
    return IntStream.rangeClosed(1, count)
        .mapToObj(numbered)
        .collect(Collectors.joining("\n", "\n", "\n"));
  }

  private static void assertPast(String words, String text) {
    ModelException failure = Models.failure(text);
    assertEquals(ModelException.Status.LIMIT, failure.status(), failure.getMessage());
    assertTrue(failure.getMessage().contains(words), failure.getMessage());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      requirement | (b or     | b              | )            | ;
      requirement | not       | b              | ''           | ;
      requirement | <bool>    | b              | ''           | ;
      requirement | if b: b else | b           | end          | ;
      ''          | group g:  | requirement b; | end          | ''
      type t =    | list      | bool           | ''           | ;
      plant p: controllable e; disc bool y; location: edge e do | if b: | y := b | end | ; end
      """)
  void takesDeepNestingAndRefusesDeeper(
      String head, String open, String core, String close, String tail) {
    IntFunction<String> nested =
        n ->
            String.join(
                " ", INPUTS, head, (open + " ").repeat(n), core, (close + " ").repeat(n), tail);
    String printed = Cif.print(Models.parse(nested.apply(4_900)));
    assertEquals(printed, Cif.print(Models.parse(printed)));
    assertPast("5,000 levels", nested.apply(5_100));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      plant def D0(): location; end | group def D#(): a: D~(); b: D~(); end | top: D40(); | 2,000,000 automata
      group def D0(): end           | group def D#(): a: D~(); b: D~(); end | top: D40(); | 250,000,000 tokens
      const string s0 = "ab";       | const string s# = s~ + s~;            | ''          | 1,000,000 elements
      const list int s0 = [1];      | const list int s# = s~ + s~;          | ''          | 1,000,000 elements
      type t0 = bool;               | type t# = tuple(t~ a, b);             | ''          | 10,000 parts
      """)
  void refusesWhatDoublesFortyTimes(String first, String step, String last, String words) {
    assertPast(words, first + lines(40, step) + last + Models.PLANT);
  }

  @Test
  void takesDoublingDefinitionsThatNothingUses() {
    String step =
        "group def D#(): a: D~(); b: D~(); const bool c = a.c and b.c; alg bool v = a.v or b.v; end";
    String first = "group def D0(): const bool c = true; input bool v; end";
    assertEquals(1, Models.parse(first + lines(40, step) + Models.PLANT).automata().size());
  }

  @Test
  void refusesDefinitionsThatNestTooDeeply() {
    String chain = "group def D0(): end" + lines(5_100, "group def D#(): a: D~(); end");
    assertPast("5,000 levels", chain + "top: D5100();" + Models.PLANT);
  }

  @Test
  void refusesCallsWhoseRewritingDoubles() {
    assertPast(
        "operands",
        INPUTS + "requirement " + "min(".repeat(40) + "x" + ", 1)".repeat(40) + " = 0;");
  }

  @Test
  void refusesAProductThatIsTooDeep() {
    assertPast("10,000 deep", INPUTS + "requirement x" + " * x".repeat(10_001) + " = 0;");
  }

  @Test
  void refusesAHugeFileWithoutReadingIt(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("huge.cif");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(250_000_001);
    }
    ModelException failure = assertThrows(ModelException.class, () -> Cif.read(file));
    assertEquals(ModelException.Status.LIMIT, failure.status());
    assertTrue(failure.getMessage().contains("250,000,000 bytes"));
  }

  @Test
  void keepsAHundredThousandOrsFlat() {
    Model model = Models.parse(INPUTS + "requirement b" + " or b".repeat(100_000) + ";");
    assertEquals(
        100_001,
        assertInstanceOf(Expr.Or.class, model.invariants().get(0).condition()).operands().size());
    assertTrue(Cif.print(model).lines().allMatch(line -> line.length() <= 100));
  }

  @Test
  void balancesALongSumWithoutChangingIt() {
    Model model =
        Models.parse(INPUTS + "alg int s = x" + " - x + 2 - 5 + x - x".repeat(4_000) + ";");
    assertEquals(1 - 4 * 4_000, valueWhenXIsOne(model.algebraics().get(0).value(), 20));
    Models.assertRoundTrip(model);
  }

  private static int valueWhenXIsOne(Expr expr, int depthLeft) {
    assertTrue(depthLeft > 0);
    if (expr instanceof Expr.Binary sum) {
      int sign = sum.operator() == Expr.Operator.ADD ? 1 : -1;
      return valueWhenXIsOne(sum.left(), depthLeft - 1)
          + sign * valueWhenXIsOne(sum.right(), depthLeft - 1);
    }
    return expr instanceof Expr.Int number ? number.value() : 1;
  }

  @Test
  void keepsAChainOfAlgebraicVariablesAsSmallAsItsText() {
    Model model =
        Models.parse(INPUTS + "alg bool a0 = b;" + lines(100, "alg bool a# = a~ or not a~;"));
    assertEquals("a99 or not a99", Cif.print(model.algebraics().get(100).value(), model));
  }

  @Test
  void takesALongChainOfForwardReferences() {
    Model model =
        Models.parse(INPUTS + lines(20_000, "alg bool a~ = a#;") + "alg bool a20000 = true;");
    assertEquals(Expr.TRUE, model.algebraics().get(0).value());
  }

  @Test
  void readsBackAChainOfAlgebraicVariablesThatIsNeededFromItsEnd() {
    // The automaton has an event, so it is written before the chain that it reads.
    String chain = "input bool a0;" + lines(250_000, "alg bool a# = not a~;");
    Model model =
        Models.parse(
            chain + "plant p: controllable c; location: initial; edge c when a250000; end");
    String printed = Cif.print(model);
    assertTrue(printed.indexOf("when a250000") < printed.indexOf("alg bool a1 "));
    assertEquals(model.algebraics().size(), Models.parse(printed).algebraics().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"b or b and ( | b | ) | ''", "- | x | '' | = 0"})
  void writesNoParenthesesThatTakeAnExpressionPastTheLimit(
      String open, String core, String close, String tail, @TempDir Path folder)
      throws IOException {
    Model model =
        Models.parse(
            INPUTS + "requirement " + open.repeat(4_900) + core + close.repeat(4_900) + tail + ";");
    Cif.write(model, folder.resolve("out.cif"));
    assertEquals(Cif.print(model), Cif.print(Cif.read(folder.resolve("out.cif")).model()));
  }

  @Test
  void readsBackADeepExpressionInADeepInstance() {
    String definitions =
        "group def D0(): requirement "
            + "not ".repeat(3_000)
            + "b; end"
            + lines(3_000, "group def D#(): a: D~(); end");
    assertEquals(
        1,
        Models.parse(Cif.print(Models.parse(INPUTS + definitions + "top: D3000();")))
            .invariants()
            .size());
  }

  @Test
  void writesNoFileThatItWouldRefuseToRead(@TempDir Path folder) throws IOException {
    // A type is written in full, so its two halves add up.
    Model model =
        Models.parse(
            INPUTS
                + "type a = "
                + "list ".repeat(3_000)
                + "bool; type c = "
                + "list ".repeat(3_000)
                + "a;");
    Path file = Files.writeString(folder.resolve("out.cif"), "older");
    IOException failure = assertThrows(IOException.class, () -> Cif.write(model, file));
    assertTrue(
        failure.getMessage().contains("could not be read back, as the model is nested"),
        failure.getMessage());
    assertEquals("older", Files.readString(file));
  }

  @Test
  void stopsAfterAThousandErrors() {
    ModelException failure = Models.failure(lines(1_500, "requirement unknown#;"));
    assertEquals(1_001, failure.diagnostics().size());
    assertEquals("stopped after 1000 errors", failure.diagnostics().get(1_000).message());
  }

  @Test
  void passesOnWhatTheMonitorThrowsDuringInstantiation() {
    CancellationException stop = new CancellationException();
    int[] calls = {0};
    Monitor monitor =
        () -> {
          if (++calls[0] == 5) {
            throw stop;
          }
        };
    String text =
        "plant def D0(): location; end"
            + lines(18, "group def D#(): a: D~(); b: D~(); end")
            + "top: D18();";
    ReadOptions options = ReadOptions.DEFAULT.withMonitor(monitor);
    assertSame(
        stop, assertThrows(CancellationException.class, () -> Cif.parse(text, "m.cif", options)));
  }
}
