package org.cifmodsynth.cif.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.Member;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.Place;
import org.cifmodsynth.cif.internal.syntax.Term;
import org.cifmodsynth.cif.internal.text.Problems;
import org.jspecify.annotations.Nullable;

/**
 * Gives each algebraic variable its one value, and each continuous variable its one derivative.
 * Equations in locations become an {@code if} over those locations.
 */
final class Equations {
  private final Blueprint blueprint;
  private final Problems problems;
  private final Map<String, Term> whole = new HashMap<>();
  private final Map<String, Map<Integer, Term>> byPlace = new HashMap<>();

  private Equations(Blueprint blueprint, Problems problems) {
    this.blueprint = blueprint;
    this.problems = problems;
  }

  static boolean isEquation(Member member) {
    return member instanceof Term term && (term.op() == Op.EQUATION || term.op() == Op.FLOW);
  }

  static void attach(Blueprint blueprint, Problems problems) {
    Equations equations = new Equations(blueprint, problems);
    equations.collect(blueprint.body.members(), -1);
    for (int i = 0; i < blueprint.places.size(); i++) {
      equations.collect(blueprint.places.get(i).members(), i);
    }
    for (Symbol symbol : blueprint.symbols) {
      if (symbol.sort() == Sort.CONTINUOUS
          || (symbol.sort() == Sort.ALGEBRAIC && symbol.value == null)) {
        symbol.value = equations.value(symbol);
      }
    }
  }

  private void collect(List<Member> members, int place) {
    for (Member member : members) {
      if (isEquation(member)) {
        add((Term) member, place);
      }
    }
  }

  private void add(Term equation, int place) {
    String name = equation.text();
    Symbol symbol = blueprint.find(name);
    Sort sort = equation.op() == Op.FLOW ? Sort.CONTINUOUS : Sort.ALGEBRAIC;
    if (symbol == null || symbol.sort() != sort) {
      problems.invalid(
          equation.at(), "\"" + name + "\" is not " + sort.phrase() + " of this component");
      return;
    }
    boolean twice = whole.containsKey(name) || (sort == Sort.ALGEBRAIC && symbol.value != null);
    if (place < 0) {
      whole.put(name, equation.part(0));
    } else {
      twice |=
          byPlace.computeIfAbsent(name, key -> new HashMap<>()).put(place, equation.part(0))
              != null;
    }
    if (twice) {
      problems.invalid(equation.at(), symbol.quoted() + " is defined twice");
    }
  }

  private @Nullable Term value(Symbol symbol) {
    Map<Integer, Term> values = byPlace.get(symbol.name());
    String lack =
        symbol.quoted()
            + (symbol.sort() == Sort.ALGEBRAIC ? " has no value" : " has no derivative");
    if (values == null) {
      Term value = whole.get(symbol.name());
      if (value == null) {
        problems.invalid(symbol.at(), lack);
      }
      return value;
    }
    List<Term> parts = new ArrayList<>();
    for (int i = 0; i < blueprint.places.size(); i++) {
      Place place = blueprint.places.get(i);
      Term value = values.get(i);
      if (value == null) {
        problems.invalid(symbol.at(), lack + " in location \"" + place.name() + "\"");
        return null;
      } else if (i < blueprint.places.size() - 1) {
        if (place.name().isEmpty()) {
          // The automaton's own check reports a nameless location among others.
          return null;
        }
        Term here = new Term(Op.NAME, place.at(), place.name(), List.of());
        parts.add(new Term(Op.GUARDS, place.at(), "", List.of(here)));
      }
      parts.add(value);
    }
    return parts.size() == 1 ? parts.get(0) : new Term(Op.IF, symbol.at(), "", parts);
  }
}
