package org.cifmodsynth.cif.internal.scope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.Member;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.WrittenLocation;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;
import org.cifmodsynth.cif.internal.text.DiagnosticLog;
import org.jspecify.annotations.Nullable;

/**
 * Gives each algebraic variable its one value, and each continuous variable its one derivative.
 * Equations in locations become an {@code if} over those locations.
 */
final class Equations {
  private final SymbolTable table;
  private final DiagnosticLog problems;
  private final Map<String, WrittenTerm> whole = new HashMap<>();
  private final Map<String, Map<Integer, WrittenTerm>> byPlace = new HashMap<>();

  private Equations(SymbolTable table, DiagnosticLog problems) {
    this.table = table;
    this.problems = problems;
  }

  static boolean isEquation(Member member) {
    return member instanceof WrittenTerm term && (term.op() == Op.EQUATION || term.op() == Op.FLOW);
  }

  static void attach(SymbolTable table, DiagnosticLog problems) {
    Equations equations = new Equations(table, problems);
    equations.collect(table.body.members(), -1);
    for (int i = 0; i < table.places.size(); i++) {
      equations.collect(table.places.get(i).members(), i);
    }
    for (Symbol symbol : table.symbols) {
      if (symbol.sort() == Sort.CONTINUOUS
          || (symbol.sort() == Sort.ALGEBRAIC && symbol.value == null)) {
        symbol.value = equations.value(symbol);
      }
    }
  }

  private void collect(List<Member> members, int place) {
    for (Member member : members) {
      if (isEquation(member)) {
        add((WrittenTerm) member, place);
      }
    }
  }

  private void add(WrittenTerm equation, int place) {
    String name = equation.text();
    Symbol symbol = table.find(name);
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

  private @Nullable WrittenTerm value(Symbol symbol) {
    Map<Integer, WrittenTerm> values = byPlace.get(symbol.name());
    String lack =
        symbol.quoted()
            + (symbol.sort() == Sort.ALGEBRAIC ? " has no value" : " has no derivative");
    if (values == null) {
      WrittenTerm value = whole.get(symbol.name());
      if (value == null) {
        problems.invalid(symbol.at(), lack);
      }
      return value;
    }
    List<WrittenTerm> parts = new ArrayList<>();
    for (int i = 0; i < table.places.size(); i++) {
      WrittenLocation place = table.places.get(i);
      WrittenTerm value = values.get(i);
      if (value == null) {
        problems.invalid(symbol.at(), lack + " in location \"" + place.name() + "\"");
        return null;
      } else if (i < table.places.size() - 1) {
        if (place.name().isEmpty()) {
          // The automaton's own check reports a nameless location among others.
          return null;
        }
        WrittenTerm here = new WrittenTerm(Op.NAME, place.at(), place.name(), List.of());
        parts.add(new WrittenTerm(Op.GUARDS, place.at(), "", List.of(here)));
      }
      parts.add(value);
    }
    return parts.size() == 1 ? parts.get(0) : new WrittenTerm(Op.IF, symbol.at(), "", parts);
  }
}
