package org.cifmodsynth.cif.internal.flat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.Models;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reader is the judge: a name is taken if it cannot be added to the printed model. */
class DeclaredNamesTest {
  private static final String ADDED = "plant x: location; end";

  private static Model parse(String text) {
    return Models.parse(text + " input bool b;" + Models.PLANT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "enum x = a;",
        "enum E = a, x;",
        "controllable x;",
        "input bool x;",
        "alg bool x = b;",
        "plant x: location; end",
        "requirement x: b;",
        "const int x = 1;",
        "type x = bool;",
        "func int x(): return 1; end",
        "group x: group deep: input bool v; end end",
        "group x: enum E = a; end",
        "group x: requirement b; end",
        "group x: initial b; end",
        "group x: marked b; end",
        "group x: const int c = 1; end"
      })
  void hasWhateverStandsAtTheTopLevel(String text) {
    Model model = parse(text);
    assertTrue(new DeclaredNames(model).has("x"));
    String refusal = Models.failure(Cif.print(model) + ADDED).getMessage();
    assertTrue(refusal.contains("twice"), refusal);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "input bool X;",
        "group g: input bool x; end",
        "group g: enum E = x; end",
        "group g: requirement x: b; end",
        "plant p: location x; end",
        "plant def x(): location; end"
      })
  void lacksWhatLeavesTheTopLevelFree(String text) {
    Model model = parse(text);
    assertFalse(new DeclaredNames(model).has("x"));
    assertEquals(
        model.automata().size() + 1, Models.parse(Cif.print(model) + ADDED).automata().size());
  }

  @Test
  void anUnusedNameGetsNoMoreUnderscoresThanItNeeds() {
    DeclaredNames names = new DeclaredNames(parse("input bool x, x_, x___, y_;"));
    assertEquals(Name.of("x__"), names.unused("x"));
    assertEquals(Name.of("y"), names.unused("y"));
  }
}
