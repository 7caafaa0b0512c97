package org.cifmodsynth.escet.internal.engine;

/**
 * The names for what ESCET adds to a problem.
 *
 * @param prefix a word that occurs nowhere in the problem
 */
record FreshNames(String prefix) {
  static FreshNames of(String problem) {
    String prefix = "bdd";
    for (int number = 2; problem.contains(prefix); number++) {
      prefix = "bdd" + number;
    }
    return new FreshNames(prefix);
  }

  /** ESCET refuses a supervisor whose name starts with the prefix. */
  String supervisor() {
    return "sup_" + prefix;
  }

  String inputPrefix() {
    return "input_" + prefix;
  }
}
