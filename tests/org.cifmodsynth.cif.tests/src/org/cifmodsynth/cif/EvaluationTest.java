package org.cifmodsynth.cif;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.cifmodsynth.cif.model.Model;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    y / 2 > 2 and b       | p.b
    half < 2.0            | false
    z in {0} and time = 0 | true
    b = ([l] = [true])    | p.b = true
    y > 2                 | p.y > 2
    """)
  void evaluatesAnInitialPredicateWhoseVariablesHaveOneValue(String condition, String flat) {
    String variables =
        "disc int[0..9] x = 4, y = min(x + 1, 9), z; disc bool b in any; alg real half = y / 2;";
    Model model =
        Models.parse("plant p: " + variables + "initial " + condition + "; location l; end");
    assertEquals(flat, Cif.print(model.initials().get(0).predicate(), model));
    Models.assertRoundTrip(model);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      int    | 2 + 3 * 4 - 1                          | 13
      int    | -7 div 2                               | -3
      int    | -7 mod 2                               | -1
      int    | 7 mod -2                               | 1
      int    | -2147483647 - 1                        | (-2147483647 - 1)
      int    | pow(2, 10) + abs(-3) + sign(-9)        | 1026
      int    | min(3, 4) * max(3, 4)                  | 12
      int    | ceil(1.2) + floor(-1.2) + round(2.5)   | 3
      int    | round(-2.5)                            | -2
      int    | <int>"-12"                             | -12
      int    | size("abc") + size({1, 1, 2})          | 5
      int    | {"a": 1, "b": 2}["b"]                  | 2
      int    | (1, (2, 3))[1][0]                      | 2
      int    | pop([7, 8])[0]                         | 7
      int    | switch 2: case 1: 10 case 2: 20 else 0 end | 20
      int    | if false: [1][size("ab")] elif true: 5 else 6 end | 5
      real   | 7 / 2                                  | 3.5
      real   | 3                                      | 3.0
      real   | -0.0                                   | 0.0
      real   | 1e10 * 2                               | 2.0e10
      real   | sqrt(16) + cbrt(27.0) + log(100.0)     | 9.0
      real   | pow(2, -1)                             | 0.5
      real   | scale(5, 0, 10, 100, 200)              | 150.0
      real   | exp(ln(1.0)) + sin(0.0) + cos(0.0) + tan(0.0) + atanh(0.0) + asinh(0.0) | 2.0
      bool   | 1 = 1.0 and 2.5 > 2                    | true
      bool   | false => [true][size("ab")]            | true
      bool   | false and [true][size("ab")]           | false
      bool   | 2 in [1, 2] and "a" in {"a": 1}        | true
      bool   | {1, 2} sub {2, 3} or {1, 2} != {2, 1}  | false
      bool   | empty([1][1:]) <=> <bool>"true"        | true
      string | "a\\"b" + <string>1.5 + <string>true   | "a\\"b1.5true"
      string | "hello"[1:-1] + "hello"[-1]            | "ello"
      string | fmt("%2$s %1$03d%% %3$.1f", 7, [1], 2.0) | "[1] 007% 2.0"
      list int | del([1, 2, 3], -1) + [9]             | [1, 2, 9]
      list real | [1.5, 2]                            | [1.5, 2.0]
      set int | ({1, 2} or {3}) - ({2, 3} and {2})    | {1, 3}
      dict(int: bool) | {1: true, 2: true} + {2: false} - [1] | {2: false}
      dict(int: bool) | {}                            | {}
      """)
  void evaluatesConstants(String type, String expression, String value) {
    Model model = Models.parse("const " + type + " c = " + expression + ";" + Models.PLANT);
    assertEquals("const " + type + " c = " + value + ";", model.passengers().get(0).text());
    Models.assertRoundTrip(model);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a and (b and true) and not false         | a and b
      a or b and not (a or b)                  | a or (b and not (a or b))
      a and false                              | false
      not a = b                                | not a = b
      not (a = b)                              | not (a = b)
      (a => b) => a                            | (a => b) => a
      x - (x - 1) = -x * 2                     | x - (x - 1) = -x * 2
      x mod three = 0                          | x mod 3 = 0
      x div one = size([4, 5])                 | x div 1 = 2
      if false: a elif b, a: a elif true: b else a end | if b and a: a else b end
      switch a: case true: b case false: a end | if a = true: b else a end
      min(x, 2) = 1                            | if x <= 2: x else 2 end = 1
      max(x, 2) = 1                            | if x >= 2: x else 2 end = 1
      abs(x) = 1                               | if x < 0: -x else x end = 1
      sign(x) = 1                              | if x < 0: -1 elif x > 0: 1 else 0 end = 1
      """)
  void foldsWhatIsStaticAndKeepsTheRest(String condition, String flat) {
    String declarations =
        "input bool a, b; input int[-4..4] x; input int[1..1] one; alg int three = 3;";
    Model model = Models.parse(declarations + "requirement " + condition + ";" + Models.PLANT);
    assertEquals("requirement " + flat, Cif.print(model.invariants().get(0), model));
    Models.assertRoundTrip(model);
  }
}
