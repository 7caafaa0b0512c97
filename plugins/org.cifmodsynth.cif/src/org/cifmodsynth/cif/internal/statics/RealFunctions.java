package org.cifmodsynth.cif.internal.statics;

/** The standard library functions that take one real number. */
final class RealFunctions {
  private RealFunctions() {}

  static double apply(String name, double x) {
    return switch (name) {
      case "ceil" -> Math.ceil(x);
      case "floor" -> Math.floor(x);
      case "round" -> (double) Math.round(x);
      case "sqrt" -> Math.sqrt(x);
      case "cbrt" -> Math.cbrt(x);
      case "exp" -> Math.exp(x);
      case "ln" -> Math.log(x);
      case "log" -> Math.log10(x);
      case "sin" -> Math.sin(x);
      case "cos" -> Math.cos(x);
      case "tan" -> Math.tan(x);
      case "asin" -> Math.asin(x);
      case "acos" -> Math.acos(x);
      case "atan" -> Math.atan(x);
      case "sinh" -> Math.sinh(x);
      case "cosh" -> Math.cosh(x);
      case "tanh" -> Math.tanh(x);
      case "asinh" -> Math.log(x + Math.sqrt(x * x + 1));
      case "acosh" -> Math.log(x + Math.sqrt(x * x - 1));
      case "atanh" -> Math.log((1 + x) / (1 - x)) / 2;
      default -> throw new IllegalArgumentException(name);
    };
  }
}
