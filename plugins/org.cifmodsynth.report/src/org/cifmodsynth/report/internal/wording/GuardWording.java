package org.cifmodsynth.report.internal.wording;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.model.Algebraic;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.Synthesis;

/**
 * The guards of one synthesis in CIF. A long guard is built from helpers, algebraic variables that
 * synthesis adds, and whoever shows the guard must show those too.
 */
public final class GuardWording {
  private static final Pattern NAME = Pattern.compile("[$A-Za-z_][$A-Za-z0-9_.]*");

  private final Model input;
  private final Map<String, Algebraic> helpers = new HashMap<>();

  /** A helper and its value in CIF. */
  public record Helper(String name, String value) {
    @Override
    public String toString() {
      return name + " = " + value;
    }
  }

  /**
   * The first helpers that a text uses, directly or through other helpers.
   *
   * @param complete false when some are left out
   */
  public record Definitions(List<Helper> helpers, boolean complete) {}

  /** Takes a synthesis, and the model that it was given, whose names the guards use. */
  public GuardWording(Synthesis synthesis, Model input) {
    this.input = input;
    synthesis.helpers().forEach(helper -> helpers.put(helper.name().toString(), helper));
  }

  /** Returns the condition of a guard. */
  public String condition(Synthesis.Guard guard) {
    return Cif.print(guard.condition(), input);
  }

  /** Returns a guard in the form of a CIF invariant or initial predicate. */
  public String guard(Synthesis.Guard guard) {
    return guard.event().map(event -> event + " needs ").orElse("initial ") + condition(guard);
  }

  /** Defines the helpers in a text that came from this class, the nearest first. */
  public Definitions definitions(String text, int most) {
    Set<String> seen = new HashSet<>();
    Deque<Algebraic> waiting = new ArrayDeque<>();
    find(text, seen, waiting);
    List<Helper> found = new ArrayList<>();
    while (!waiting.isEmpty() && found.size() < most) {
      Algebraic helper = waiting.remove();
      String value = Cif.print(helper.value(), input);
      found.add(new Helper(helper.name().toString(), value));
      find(value, seen, waiting);
    }
    return new Definitions(List.copyOf(found), waiting.isEmpty());
  }

  private void find(String text, Set<String> seen, Deque<Algebraic> waiting) {
    for (Matcher match = NAME.matcher(text); !helpers.isEmpty() && match.find(); ) {
      String name = match.group().replace("$", "");
      Algebraic helper = helpers.get(name);
      if (helper != null && seen.add(name)) {
        waiting.add(helper);
      }
    }
  }
}
