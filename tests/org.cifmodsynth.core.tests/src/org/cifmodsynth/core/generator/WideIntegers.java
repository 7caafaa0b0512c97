package org.cifmodsynth.core.generator;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Writes models that compare integers of unequal widths, so that their bits are interleaved. Each
 * takes only a few values, which often differ in their top bits alone.
 */
public final class WideIntegers {
  private static final List<Integer> OFFSETS = List.of(0, 0, 0, 0, 1, -3, -64, 1000);

  private final Dice dice;
  private final StringBuilder text = new StringBuilder();
  private final List<Gauge> gauges = new ArrayList<>();

  /** An automaton with one integer, and the values that this takes. */
  private record Gauge(String name, int lower, int upper, List<Integer> values) {}

  private WideIntegers(long seed) {
    dice = new Dice(seed);
  }

  /** Returns the text of a seed's model. */
  public static String text(long seed) {
    return new WideIntegers(seed).write();
  }

  private String write() {
    int count = dice.between(2, 3);
    int wide = dice.below(count);
    for (int i = 0; i < count; i++) {
      gauges.add(gauge("G" + i, i == wide ? dice.between(6, 10) : dice.between(1, 7)));
    }
    gauges.forEach(this::addGauge);
    line("plant Valve:\n  controllable open, close;\n  uncontrollable burst;");
    line("  location shut:\n    initial; marked;\n    edge open" + maybeGuard() + " goto ajar;");
    line("  location ajar:\n    edge close when " + comparison() + " goto shut;");
    line("    edge burst when " + condition() + " goto broken;\n  location broken;\nend");
    if (dice.chance(0.3)) {
      line("requirement invariant Valve.shut or " + condition() + ";");
    }
    if (dice.chance(0.15)) {
      text.insert(0, "@@requirement:reachable(" + condition() + ")\n");
    }
    return text.toString();
  }

  private Gauge gauge(String name, int bits) {
    int lower = dice.of(OFFSETS);
    int size = 1 << bits;
    int stride = dice.chance(0.7) ? size >> Math.min(bits, 2) : 1;
    int first = dice.below(stride);
    Set<Integer> values = new LinkedHashSet<>();
    for (int wanted = Math.min(size, dice.between(2, 3)); values.size() < wanted; ) {
      values.add(lower + first + stride * dice.below(size / stride));
    }
    return new Gauge(name, lower, lower + size - 1, List.copyOf(values));
  }

  private void addGauge(Gauge gauge) {
    List<Integer> values = gauge.values();
    line("plant " + gauge.name() + ":");
    line("  disc int[%d..%d] x = %d;".formatted(gauge.lower(), gauge.upper(), values.get(0)));
    for (int i = 0; i < values.size(); i++) {
      line("  " + (dice.chance(0.75) ? "controllable" : "uncontrollable") + " set" + i + ";");
    }
    line("  location:\n    initial; marked;");
    for (int i = 0; i < values.size(); i++) {
      String guard = dice.chance(0.4) ? " when Valve.shut" : maybeGuard();
      line("    edge set" + i + guard + " do x := " + values.get(i) + ";");
    }
    line("end");
  }

  private String maybeGuard() {
    return dice.chance(0.3) ? " when " + condition() : "";
  }

  private String condition() {
    return dice.chance(0.7) ? atom() : "(" + atom() + dice.of(" and ", " or ") + atom() + ")";
  }

  private String atom() {
    Gauge gauge = dice.of(gauges);
    return dice.chance(0.5)
        ? comparison()
        : gauge.name() + ".x" + relation() + dice.of(gauge.values());
  }

  /** The constant puts two of the values that occur side by side, so that it can go either way. */
  private String comparison() {
    int index = dice.below(gauges.size());
    Gauge a = gauges.get(index);
    Gauge b = gauges.get((index + dice.between(1, gauges.size() - 1)) % gauges.size());
    int gap = dice.chance(0.3) ? 0 : dice.of(a.values()) - dice.of(b.values());
    String shift = gap == 0 ? "" : (gap < 0 ? " - " : " + ") + Math.abs(gap);
    return a.name() + ".x" + relation() + b.name() + ".x" + shift;
  }

  private String relation() {
    return dice.of(" < ", " <= ", " > ", " >= ", " = ", " != ");
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}
