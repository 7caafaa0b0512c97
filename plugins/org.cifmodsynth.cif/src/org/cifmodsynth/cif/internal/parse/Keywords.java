package org.cifmodsynth.cif.internal.parse;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.cifmodsynth.cif.internal.grammar.CifLexer;

/** The reserved words of CIF. */
public final class Keywords {
  private static final String BUILTINS =
      "abs acos acosh asin asinh atan atanh bernoulli beta binomial cbrt ceil constant cos cosh del"
          + " empty erlang exp exponential floor fmt gamma geometric ln log lognormal max min normal"
          + " poisson pop pow random round scale sign sin sinh size sqrt tan tanh triangle uniform"
          + " weibull";

  private static final Map<String, Integer> TYPES = new HashMap<>(512);

  static {
    for (int type = CifLexer.ALG; type <= CifLexer.WHILE; type++) {
      TYPES.put(spelling(type), type);
    }
    for (String builtin : BUILTINS.split(" ", -1)) {
      TYPES.put(builtin, CifLexer.BUILTIN);
    }
  }

  private Keywords() {}

  /** Returns an identifier as it must be written: with a {@code $} if it is reserved. */
  public static String escape(String identifier) {
    return TYPES.containsKey(identifier) ? "$" + identifier : identifier;
  }

  static int tokenType(String word) {
    Integer type = TYPES.get(word);
    return type == null ? CifLexer.IDENTIFIER : type;
  }

  static boolean isKeyword(int type) {
    return type >= CifLexer.ALG && type <= CifLexer.BUILTIN;
  }

  static String spelling(int type) {
    return CifLexer.VOCABULARY.getSymbolicName(type).toLowerCase(Locale.ROOT);
  }
}
