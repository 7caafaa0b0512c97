package org.cifmodsynth.cif.internal.typing;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The signatures of the standard library functions that make a distribution. */
public final class DistributionSignatures {
  /** The arguments, as {@code r} for real and {@code i} for int, and then the type of a sample. */
  private static final Map<String, String> SIGNATURES =
      Map.ofEntries(
          Map.entry("bernoulli", "rb"),
          Map.entry("beta", "rrr"),
          Map.entry("binomial", "rii"),
          Map.entry("erlang", "irr"),
          Map.entry("exponential", "rr"),
          Map.entry("gamma", "rrr"),
          Map.entry("geometric", "ri"),
          Map.entry("lognormal", "rrr"),
          Map.entry("normal", "rrr"),
          Map.entry("poisson", "ri"),
          Map.entry("random", "r"),
          Map.entry("triangle", "rrrr"),
          Map.entry("uniform", "rrr iii"),
          Map.entry("weibull", "rrr"),
          Map.entry("constant", "bb ii rr"));

  private DistributionSignatures() {}

  public static boolean has(String name) {
    return SIGNATURES.containsKey(name);
  }

  public static boolean takesInteger(String name, int index) {
    return SIGNATURES.getOrDefault(name, "").startsWith("i", index);
  }

  /**
   * Returns the type of a sample, or null if the function does not take arguments with these
   * letters.
   */
  public static @Nullable DataType sample(String name, String given) {
    for (String signature : SIGNATURES.getOrDefault(name, "").split(" ", -1)) {
      if (signature.length() == given.length() + 1 && signature.startsWith(given)) {
        return signature.endsWith("b")
            ? DataType.BOOL
            : signature.endsWith("i") ? DataType.INT : DataType.REAL;
      }
    }
    return null;
  }
}
