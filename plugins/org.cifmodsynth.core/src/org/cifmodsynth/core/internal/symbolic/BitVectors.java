package org.cifmodsynth.core.internal.symbolic;

import java.util.Arrays;
import org.cifmodsynth.core.internal.bdd.Bdd;

/**
 * Integers that depend on the state: one diagram for each bit of the two's complement, lowest
 * first. A result is as wide as its values need, so nothing overflows.
 */
final class BitVectors {
  private final Bdd bdd;

  BitVectors(Bdd bdd) {
    this.bdd = bdd;
  }

  static int[] constant(int value) {
    int[] bits = new int[33 - Integer.numberOfLeadingZeros(value < 0 ? ~value : value)];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = value >> i & 1;
    }
    return bits;
  }

  static int bit(int[] number, int index) {
    return number[Math.min(index, number.length - 1)];
  }

  private static int sign(int[] number) {
    return number[number.length - 1];
  }

  private static int[] trim(int[] bits) {
    int length = bits.length;
    while (length > 1 && bits[length - 1] == bits[length - 2]) {
      length--;
    }
    return length == bits.length ? bits : Arrays.copyOf(bits, length);
  }

  int[] add(int[] a, int[] b) {
    return sum(a, b, Bdd.FALSE);
  }

  int[] subtract(int[] a, int[] b) {
    return sum(a, b, Bdd.TRUE);
  }

  /** Adds {@code b} where {@code negate} is false, and subtracts it elsewhere. */
  private int[] sum(int[] a, int[] b, int negate) {
    int[] result = new int[Math.max(a.length, b.length) + 1];
    int carry = negate;
    for (int i = 0; i < result.length; i++) {
      int differ = bdd.xor(bit(a, i), bdd.xor(bit(b, i), negate));
      result[i] = bdd.xor(differ, carry);
      carry = bdd.ite(differ, carry, bit(a, i));
    }
    return trim(result);
  }

  int[] multiply(int[] a, int[] b) {
    int[] product = constant(0);
    for (int shift = 0; shift < b.length; shift++) {
      int[] row = new int[a.length + shift];
      for (int i = 0; i < a.length; i++) {
        row[i + shift] = bdd.and(a[i], b[shift]);
      }
      product = shift == b.length - 1 ? subtract(product, row) : add(product, row);
    }
    return product;
  }

  /** Divides by a positive number, towards zero, and gives the quotient or the remainder. */
  int[] divide(int[] a, int[] divisor, boolean remainder) {
    int[] magnitude = sum(constant(0), a, sign(a));
    int[] quotient = new int[magnitude.length];
    int[] rest = constant(0);
    for (int i = magnitude.length - 2; i >= 0; i--) {
      int[] doubled = new int[rest.length + 1];
      doubled[0] = magnitude[i];
      System.arraycopy(rest, 0, doubled, 1, rest.length);
      int[] reduced = subtract(doubled, divisor);
      quotient[i] = bdd.not(sign(reduced));
      rest = choose(quotient[i], reduced, doubled);
    }
    return sum(constant(0), remainder ? rest : quotient, sign(a));
  }

  int[] choose(int condition, int[] then, int[] otherwise) {
    int[] result = new int[Math.max(then.length, otherwise.length)];
    for (int i = 0; i < result.length; i++) {
      result[i] = bdd.ite(condition, bit(then, i), bit(otherwise, i));
    }
    return trim(result);
  }

  int equal(int[] a, int[] b) {
    int equal = Bdd.TRUE;
    for (int i = 0; i < Math.max(a.length, b.length); i++) {
      equal = bdd.minus(equal, bdd.xor(bit(a, i), bit(b, i)));
    }
    return equal;
  }

  int less(int[] a, int[] b) {
    int less = Bdd.FALSE;
    int last = Math.max(a.length, b.length) - 1;
    for (int i = 0; i <= last; i++) {
      less = bdd.ite(bdd.xor(bit(a, i), bit(b, i)), bit(i == last ? a : b, i), less);
    }
    return less;
  }
}
