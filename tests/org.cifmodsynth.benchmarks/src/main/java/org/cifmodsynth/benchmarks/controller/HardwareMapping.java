package org.cifmodsynth.benchmarks.controller;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cifmodsynth.cif.internal.flat.DeclaredNames;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Edge;
import org.cifmodsynth.cif.model.Event;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Location;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.cif.model.Type;
import org.cifmodsynth.cif.model.Variable;

/**
 * Ties the uncontrollable events of any model to inputs, as a hardware mapping would.
 *
 * <p>A plant that such events move gets one input, which names the location that the hardware
 * reports. An event may happen only where it brings the plant nearer to that location. Any other
 * uncontrollable event happens once for each rising edge of an input of its own. The inputs are
 * free, so the model can still do all that it could.
 */
public final class HardwareMapping {
  private final Name group;
  private final List<Event> events;
  private final List<Variable> variables;
  private final List<Automaton> automata;
  private final List<Invariant> invariants;

  /** The uncontrollable events that are in an alphabet, and not tied yet. */
  private final Set<Name> loose = new LinkedHashSet<>();

  private HardwareMapping(Model model) {
    group = new DeclaredNames(model).unused("hardware");
    events = new ArrayList<>(model.events());
    variables = new ArrayList<>(model.variables());
    automata = new ArrayList<>(model.automata());
    invariants = new ArrayList<>(model.invariants());
    Set<Name> used = new HashSet<>();
    for (Automaton automaton : model.automata()) {
      used.addAll(automaton.alphabet());
      for (Location location : automaton.locations()) {
        location.edges().forEach(edge -> edge.labels().forEach(label -> used.add(label.event())));
      }
    }
    for (Event event : model.events()) {
      if (!event.controllable() && used.contains(event.name())) {
        loose.add(event.name());
      }
    }
  }

  /** Returns the model with a mapping, in a new group {@code hardware}. */
  public static Model addTo(Model model) {
    HardwareMapping mapping = new HardwareMapping(model);
    for (Automaton automaton : model.automata()) {
      if (automaton.kind() == Kind.PLANT) {
        mapping.report(automaton);
      }
    }
    mapping.loose.forEach(mapping::pulse);
    return model.toBuilder()
        .events(List.copyOf(mapping.events))
        .variables(List.copyOf(mapping.variables))
        .automata(List.copyOf(mapping.automata))
        .invariants(List.copyOf(mapping.invariants))
        .build();
  }

  private record Arc(Name event, int source, int target) {}

  /** Ties the events that move a plant wherever it takes part in them. */
  private void report(Automaton plant) {
    List<Arc> arcs = new ArrayList<>();
    int size = plant.locations().size();
    for (int source = 0; source < size; source++) {
      for (Edge edge : plant.locations().get(source).edges()) {
        for (Edge.Label label : edge.labels()) {
          if (loose.contains(label.event()) && label.role() == Edge.Role.SYNCHRONIZE) {
            arcs.add(new Arc(label.event(), source, edge.target()));
          }
        }
      }
    }
    Set<Name> staying = new HashSet<>(plant.monitored());
    arcs.stream().filter(arc -> arc.source() == arc.target()).forEach(a -> staying.add(a.event()));
    arcs.removeIf(arc -> staying.contains(arc.event()));
    if (arcs.isEmpty()) {
      return;
    }
    Name input = Name.of(group + ".reported." + plant.name());
    variables.add(new Variable(input, true, new Type.Range(0, size - 1), List.of(), Position.NONE));
    Map<Name, List<Expr>> allowed = new LinkedHashMap<>();
    for (int reported = 0; reported < size; reported++) {
      int[] distance = distancesTo(reported, arcs, size);
      Expr says =
          new Expr.Binary(Expr.Operator.EQUAL, new Expr.VariableRef(input), new Expr.Int(reported));
      for (Arc arc : arcs) {
        if (distance[arc.target()] < distance[arc.source()]) {
          Expr here = new Expr.LocationRef(plant.name(), arc.source());
          allowed
              .computeIfAbsent(arc.event(), unused -> new ArrayList<>())
              .add(new Expr.And(List.of(here, says)));
        }
      }
    }
    allowed.forEach(
        (event, cases) -> {
          Expr condition = cases.size() == 1 ? cases.get(0) : new Expr.Or(cases);
          invariants.add(
              new Invariant(
                  group,
                  -1,
                  "",
                  Kind.PLANT,
                  Invariant.Form.NEEDS,
                  event,
                  condition,
                  Position.NONE));
          loose.remove(event);
        });
  }

  /** Returns the fewest arcs from each location to one, or {@code size} where there is no way. */
  private static int[] distancesTo(int location, List<Arc> arcs, int size) {
    int[] distance = new int[size];
    Arrays.fill(distance, size);
    distance[location] = 0;
    for (int round = 1; round < size; round++) {
      for (Arc arc : arcs) {
        distance[arc.source()] = Math.min(distance[arc.source()], distance[arc.target()] + 1);
      }
    }
    return distance;
  }

  private void pulse(Name event) {
    Name detector = Name.of(group + ".pulses." + event);
    Name input = detector.child("high");
    Name fall = detector.child("u_fall");
    Expr high = new Expr.VariableRef(input);
    variables.add(new Variable(input, true, Type.BOOL, List.of(), Position.NONE));
    events.add(new Event(fall, false, false, null, Position.NONE));
    automata.add(
        new Automaton(
            detector,
            Kind.PLANT,
            List.of(event, fall),
            List.of(),
            List.of(
                location("armed", Expr.TRUE, event, high, 1),
                location("fired", Expr.FALSE, fall, new Expr.Not(high), 0)),
            Position.NONE));
  }

  private static Location location(String name, Expr initial, Name event, Expr guard, int target) {
    Edge.Label label = new Edge.Label(event, Edge.Role.SYNCHRONIZE, null);
    Edge edge = new Edge(List.of(label), guard, List.of(), target, Position.NONE);
    return new Location(name, initial, Expr.TRUE, List.of(edge), Position.NONE);
  }
}
