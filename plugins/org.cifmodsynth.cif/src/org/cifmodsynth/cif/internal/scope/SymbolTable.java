package org.cifmodsynth.cif.internal.scope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.cif.Diagnostic.Note;
import org.cifmodsynth.cif.internal.syntax.Annotated;
import org.cifmodsynth.cif.internal.syntax.Body;
import org.cifmodsynth.cif.internal.syntax.Declaration;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.Member;
import org.cifmodsynth.cif.internal.syntax.WrittenAnnotation;
import org.cifmodsynth.cif.internal.syntax.WrittenInvariant;
import org.cifmodsynth.cif.internal.syntax.WrittenLocation;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;
import org.cifmodsynth.cif.internal.text.DiagnosticLog;
import org.jspecify.annotations.Nullable;

/** The names that a body declares. It is made once, however often the body is instantiated. */
public final class SymbolTable {
  final Body body;
  final @Nullable SymbolTable outer;

  /** In the order of the source. */
  final List<Symbol> symbols = new ArrayList<>();

  final List<WrittenLocation> places = new ArrayList<>(0);
  final int parameters;

  /** Its size after instantiation, once counted. */
  InstanceCount.@Nullable Size size;

  private final Map<String, Symbol> byName = new HashMap<>();
  private Map<Integer, List<WrittenAnnotation>> annotations = Map.of();

  SymbolTable(Body body, @Nullable SymbolTable outer, DiagnosticLog problems) {
    this.body = body;
    this.outer = outer;
    int count = 0;
    boolean variables = false;
    for (Member member : body.members()) {
      if (member instanceof Declaration declaration) {
        declare(declaration, problems);
        count += declaration.sort().isParameter() ? 1 : 0;
        variables |= declaration.sort() == Sort.ALGEBRAIC || declaration.sort() == Sort.CONTINUOUS;
      } else if (member instanceof Body inner) {
        Sort sort = inner.definition() ? Sort.DEFINITION : Sort.COMPONENT;
        declare(sort, inner.name(), inner.at(), 0, problems).inner =
            new SymbolTable(inner, this, problems);
      } else if (member instanceof WrittenLocation place) {
        if (!place.name().isEmpty()) {
          declare(Sort.LOCATION, place.name(), place.at(), places.size(), problems);
        }
        places.add(place);
        for (Member element : place.members()) {
          variables |= other(element, problems);
        }
      } else if (member instanceof Annotated annotated) {
        annotations = annotations.isEmpty() ? new HashMap<>() : annotations;
        annotations
            .computeIfAbsent(annotated.at(), at -> new ArrayList<>())
            .addAll(annotated.annotations());
      } else {
        variables |= other(member, problems);
      }
    }
    this.parameters = count;
    if (variables) {
      Equations.attach(this, problems);
    }
  }

  /** Declares an invariant's name, and tells whether the member is an equation. */
  private boolean other(Member member, DiagnosticLog problems) {
    if (member instanceof WrittenInvariant constraint) {
      WrittenTerm label = constraint.label();
      if (label != null) {
        declare(Sort.INVARIANT, label.text(), label.at(), 0, problems);
      }
    }
    return Equations.isEquation(member);
  }

  private Symbol declare(Sort sort, String name, int at, int index, DiagnosticLog problems) {
    return declare(new Declaration(sort, name, at, null, null, index), problems);
  }

  private Symbol declare(Declaration declaration, DiagnosticLog problems) {
    Symbol symbol = new Symbol(declaration, symbols.size());
    symbols.add(symbol);
    Symbol first = byName.putIfAbsent(symbol.name(), symbol);
    if (first != null) {
      Note note =
          new Note(
              problems.position(first.at()), "first declared here, as " + first.sort().phrase());
      problems.invalid(
          symbol.at(), symbol.quoted() + " is declared twice in one scope", List.of(note));
    }
    return symbol;
  }

  public Body body() {
    return body;
  }

  /** Returns its names in the order of the source, so with the parameters first. */
  public List<Symbol> symbols() {
    return symbols;
  }

  public List<Symbol> parameters() {
    return symbols.subList(0, parameters);
  }

  public List<WrittenLocation> locations() {
    return places;
  }

  /** Returns the annotations on what is at an offset, or on {@link Annotated#BODY}. */
  public List<WrittenAnnotation> annotationsOn(int at) {
    return annotations.isEmpty() ? List.of() : annotations.getOrDefault(at, List.of());
  }

  @Nullable Symbol find(String identifier) {
    return byName.get(identifier);
  }

  /** Returns where a name that starts with {@code .} or {@code ^} is looked up. */
  SymbolTable top(char prefix) {
    SymbolTable top = this;
    while (top.outer != null && (prefix == '^' || !top.body.definition())) {
      top = top.outer;
    }
    return top;
  }
}
