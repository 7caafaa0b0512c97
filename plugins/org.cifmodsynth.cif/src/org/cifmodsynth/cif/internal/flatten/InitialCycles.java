package org.cifmodsynth.cif.internal.flatten;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.internal.flat.Operands;
import org.cifmodsynth.cif.model.Algebraic;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Location;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.cif.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Finds initial values and initial locations that are defined in terms of themselves, directly or
 * by way of algebraic variables. CIF does not allow them.
 */
public final class InitialCycles {
  private final Map<Name, Vertex> vertices = new HashMap<>();
  private final Map<Name, Automaton> automata = new HashMap<>();

  private InitialCycles() {}

  /** Returns an error for one such cycle, or null if there is none. */
  static @Nullable Diagnostic find(Model model) {
    InitialCycles cycles = new InitialCycles();
    List<Vertex> roots = new ArrayList<>();
    for (Variable variable : model.variables()) {
      cycles.add(variable.name(), variable.initialValues(), variable.position(), roots);
    }
    for (Automaton automaton : model.automata()) {
      for (Location location : automaton.locations()) {
        if (!(location.initial() instanceof Expr.Bool)) {
          cycles.automata.put(automaton.name(), automaton);
          cycles.add(
              automaton.name().child(location.name()),
              List.of(location.initial()),
              location.position(),
              roots);
        }
      }
    }
    if (!roots.isEmpty()) {
      for (Algebraic algebraic : model.algebraics()) {
        cycles.add(
            algebraic.name(), List.of(algebraic.value()), algebraic.position(), new ArrayList<>());
      }
    }
    for (Vertex root : roots) {
      Vertex found = cycles.search(root);
      if (found != null) {
        return Diagnostic.error(
            found.position,
            "in the initial state, \"" + found.name + "\" is defined in terms of itself");
      }
    }
    return null;
  }

  private void add(Name name, List<Expr> values, Position position, List<Vertex> into) {
    List<Expr> references = new ArrayList<>();
    for (Expr value : values) {
      collect(value, references);
    }
    if (!references.isEmpty()) {
      Vertex vertex = new Vertex(name, position, references.iterator());
      vertices.put(name, vertex);
      into.add(vertex);
    }
  }

  private static void collect(Expr expr, List<Expr> references) {
    if (expr instanceof Expr.VariableRef
        || expr instanceof Expr.LocationRef
        || expr instanceof Expr.AlgebraicRef) {
      references.add(expr);
    }
    for (Expr operand : Operands.of(expr)) {
      collect(operand, references);
    }
  }

  private @Nullable Vertex search(Vertex root) {
    Deque<Vertex> path = new ArrayDeque<>();
    path.push(root);
    while (!path.isEmpty()) {
      Vertex top = path.element();
      top.onPath = top.references.hasNext();
      Vertex next = top.onPath ? target(top.references.next()) : null;
      if (!top.onPath) {
        path.pop();
      } else if (next != null && next.onPath) {
        return next;
      } else if (next != null) {
        path.push(next);
      }
    }
    return null;
  }

  private @Nullable Vertex target(Expr reference) {
    if (reference instanceof Expr.VariableRef variable) {
      return vertices.get(variable.variable());
    } else if (reference instanceof Expr.LocationRef location) {
      Automaton automaton = automata.get(location.automaton());
      return automaton == null
          ? null
          : vertices.get(
              automaton.name().child(automaton.locations().get(location.location()).name()));
    }
    return vertices.get(((Expr.AlgebraicRef) reference).algebraic());
  }

  private static final class Vertex {
    final Name name;
    final Position position;
    final Iterator<Expr> references;
    boolean onPath;

    Vertex(Name name, Position position, Iterator<Expr> references) {
      this.name = name;
      this.position = position;
      this.references = references;
    }
  }
}
