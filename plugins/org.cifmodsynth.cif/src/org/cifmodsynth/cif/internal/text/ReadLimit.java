package org.cifmodsynth.cif.internal.text;

import java.util.Locale;

/** The stated limits of the reader. */
public enum ReadLimit {
  SOURCE_BYTES(250_000_000, "the model has more than %s bytes of source"),
  NESTING(5_000, "the model is nested more than %s levels deep"),
  OPERATOR_DEPTH(10_000, "the operators of this expression are more than %s deep"),
  WAITING(100_000, "more than %s constants or types in a row each need a later one"),
  AUTOMATA(2_000_000, "the model has more than %s automata after instantiation"),
  TOKENS(250_000_000, "the model has more than %s tokens after instantiation"),
  COPIES(10_000_000, "rewriting switch, min, max, abs and sign repeats more than %s operands"),
  TYPE_SIZE(10_000, "this type has more than %s parts"),
  VALUE_SIZE(1_000_000, "this value has more than %s elements or characters"),
  STATIC_WORK(50_000_000, "constant expressions make more than %s elements or characters");

  private final int most;
  private final String pattern;

  ReadLimit(int most, String pattern) {
    this.most = most;
    this.pattern = pattern;
  }

  /** Returns the largest amount that is still read. */
  public int most() {
    return most;
  }

  /** Says what is past the limit. */
  public String message() {
    return pattern.replace("%s", String.format(Locale.ROOT, "%,d", most)) + ", which is the limit";
  }
}
