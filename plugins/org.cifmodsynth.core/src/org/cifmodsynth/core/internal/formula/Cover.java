package org.cifmodsynth.core.internal.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.cif.internal.flat.Formulas;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.formula.Literals.Test;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.jspecify.annotations.Nullable;

/**
 * Finds a disjunction of conjunctions that holds in one set and not in another. Each conjunction
 * grows from one state until no test can be dropped or loosened, as in Espresso; needless ones are
 * then removed, and tests that several have in common are factored out.
 */
final class Cover {
  private final Encoding encoding;
  private final Bdd bdd;
  private final Literals literals;
  private final int[] variables;
  private final int yes;
  private final int no;

  /** The two sets test no variables but the given ones. */
  Cover(Encoding encoding, int[] variables, int yes, int no) {
    this.encoding = encoding;
    this.bdd = encoding.bdd();
    this.literals = new Literals(encoding);
    this.variables = variables;
    this.yes = yes;
    this.no = no;
  }

  /** Returns the formula, or null if it takes more conjunctions than the limit. */
  @Nullable Expr find(int limit) {
    List<int[]> products = new ArrayList<>();
    for (int open = yes;
        open != Bdd.FALSE;
        open = bdd.minus(open, bdd.and(products.get(products.size() - 1)))) {
      if (products.size() == limit) {
        return null;
      }
      products.add(grow(encoding.pick(open, variables)));
    }
    for (int i = 0; i < products.size(); ) {
      if (onlyCoveredBy(i, products) == Bdd.FALSE) {
        products.remove(i);
      } else {
        i++;
      }
    }
    List<List<Test>> worded = new ArrayList<>();
    for (int i = 0; i < products.size(); i++) {
      worded.add(word(products.get(i), onlyCoveredBy(i, products)));
    }
    return factor(worded);
  }

  /**
   * Returns a set of values for each variable, whose product has the state and avoids {@code no}.
   */
  private int[] grow(int[] state) {
    int[] product = new int[variables.length];
    for (int i = 0; i < product.length; i++) {
      product[i] = encoding.is(variables[i], state[i]);
    }
    for (int i = 0; i < product.length; i++) {
      int test = product[i];
      product[i] = Bdd.TRUE;
      product[i] = bdd.meets(bdd.and(product), no) ? test : Bdd.TRUE;
    }
    for (int i = 0; i < product.length; i++) {
      if (product[i] != Bdd.TRUE && encoding.bits(variables[i]) > 1) {
        product[i] = Bdd.TRUE;
        product[i] = bdd.not(valuesOf(i, bdd.and(product), no));
      }
    }
    return product;
  }

  private int valuesOf(int index, int a, int b) {
    int all = encoding.cube(variables);
    return bdd.andExists(a, b, bdd.exists(all, encoding.cube(new int[] {variables[index]})));
  }

  private int onlyCoveredBy(int index, List<int[]> products) {
    int rest = bdd.and(yes, bdd.and(products.get(index)));
    for (int i = 0; i < products.size() && rest != Bdd.FALSE; i++) {
      rest = i == index ? rest : bdd.minus(rest, bdd.and(products.get(i)));
    }
    return rest;
  }

  /**
   * Words a product with tests that may leave out values it does not need, and narrows it to match.
   */
  private List<Test> word(int[] product, int needed) {
    List<Test> tests = new ArrayList<>();
    for (int i = 0; i < product.length; i++) {
      if (product[i] != Bdd.TRUE) {
        int values = valuesOf(i, needed, Bdd.TRUE);
        Test test = literals.separate(variables[i], values, bdd.not(product[i]));
        product[i] = test.set();
        tests.add(test);
      }
    }
    return tests;
  }

  private static Expr factor(List<List<Test>> products) {
    Test commonest = null;
    int most = 1;
    Map<Integer, Integer> counts = new HashMap<>();
    for (List<Test> product : products) {
      for (Test test : product) {
        int count = counts.getOrDefault(test.set(), 0) + 1;
        counts.put(test.set(), count);
        if (count > most) {
          most = count;
          commonest = test;
        }
      }
    }
    List<Expr> options = new ArrayList<>();
    List<List<Test>> with = new ArrayList<>();
    List<List<Test>> without = new ArrayList<>();
    for (List<Test> product : products) {
      List<Test> rest = new ArrayList<>();
      List<Expr> tests = new ArrayList<>();
      for (Test test : product) {
        tests.add(test.expr());
        if (commonest == null || test.set() != commonest.set()) {
          rest.add(test);
        }
      }
      options.add(Formulas.and(tests));
      (rest.size() < product.size() ? with : without).add(rest);
    }
    return commonest == null
        ? Formulas.or(options)
        : Formulas.or(
            List.of(Formulas.and(List.of(commonest.expr(), factor(with))), factor(without)));
  }
}
