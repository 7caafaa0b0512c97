package org.cifmodsynth.cif.internal.flat;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Edge;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Location;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.cif.model.Update;

/** Builds an automaton with one nameless location, which is initial and marked. */
public final class SelfLoops {
  private final List<Name> alphabet = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();

  /** Adds the one edge of an event. */
  public void add(Name event, Expr guard, List<Update> updates) {
    alphabet.add(event);
    edges.add(
        new Edge(
            List.of(new Edge.Label(event, Edge.Role.SYNCHRONIZE, null)),
            guard,
            updates,
            0,
            Position.NONE));
  }

  /** Returns the automaton with the edges so far. */
  public Automaton automaton(Name name, Kind kind) {
    Location only = new Location("", Expr.TRUE, Expr.TRUE, List.copyOf(edges), Position.NONE);
    return new Automaton(
        name, kind, List.copyOf(alphabet), List.of(), List.of(only), Position.NONE);
  }
}
