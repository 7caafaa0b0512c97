package org.cifmodsynth.cif.internal.flat;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.Models;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Model;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperandsTest {
  private static final String DECLARATIONS =
      """
      enum Colour = red, green;
      input bool a, b, c;
      input int[0..3] x, y;
      alg bool both = a and b;
      plant p: location l: initial; location k; end
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bool   | c and a and (a or b)             | c; a; a or b
          bool   | c or a or not b                  | c; a; not b
          bool   | not (a and b)                    | a and b
          int    | -x                               | x
          int    | y - x * 2                        | y; x * 2
          int    | if a: x elif b: 1 else y + 1 end | a; x; b; 1; y + 1
          bool   | true                             | ''
          int    | 2                                | ''
          Colour | green                            | ''
          bool   | a                                | ''
          bool   | both                             | ''
          bool   | p.k                              | ''
          """)
  void areOneLevelDownInTheOrderOfTheText(String type, String text, String operands) {
    Model model = Models.parse(DECLARATIONS + "alg " + type + " whole = " + text + ";");
    Expr whole = model.algebraics().get(1).value();
    assertEquals(
        operands,
        Operands.of(whole).stream()
            .map(operand -> Cif.print(operand, model))
            .collect(Collectors.joining("; ")));
  }
}
