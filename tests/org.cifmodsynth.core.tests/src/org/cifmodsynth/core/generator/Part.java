package org.cifmodsynth.core.generator;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** An automaton under construction. It reads mostly parts with a lower level. */
final class Part {
  final int level;
  final String name;
  final boolean plant;
  final List<Place> places = new ArrayList<>();
  final List<Signal> events = new ArrayList<>();
  final List<Value> variables = new ArrayList<>();
  final List<Value> algebraics = new ArrayList<>();
  final List<String> declarations = new ArrayList<>();
  final List<String> defaultEquations = new ArrayList<>();
  final Set<String> alphabet = new LinkedHashSet<>();
  final Set<String> monitored = new LinkedHashSet<>();
  boolean declaresAlphabet;

  Part(int level, String name, boolean plant) {
    this.level = level;
    this.name = name;
    this.plant = plant;
  }

  Place addPlace() {
    Place place = new Place("q" + places.size());
    place.lines.addAll(defaultEquations);
    places.add(place);
    return place;
  }

  Signal addEvent(boolean controllable) {
    Signal event = new Signal(name + ".e" + events.size(), controllable, level);
    declarations.add((controllable ? "" : "un") + "controllable e" + events.size() + ";");
    events.add(event);
    return event;
  }

  /** Adds an edge that synchronizes. The rest is its guard and updates, or empty. */
  void addEdge(Place from, Signal event, String rest, Place to) {
    alphabet.add(event.name());
    from.lines.add("edge " + event.name() + rest + " goto " + to.name + ";");
  }

  String at(Place place) {
    return name + "." + place.name;
  }

  String group() {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }

  String text() {
    StringBuilder text = new StringBuilder(plant ? "plant " : "requirement ");
    text.append(name.substring(name.lastIndexOf('.') + 1)).append(":\n");
    declarations.forEach(line -> text.append("  ").append(line).append('\n'));
    if (declaresAlphabet) {
      text.append("  alphabet ").append(String.join(", ", alphabet)).append(";\n");
    }
    if (!monitored.isEmpty()) {
      String listed = monitored.equals(alphabet) ? "" : " " + String.join(", ", monitored);
      text.append("  monitor").append(listed).append(";\n");
    }
    for (Place place : places) {
      text.append("  location ").append(place.name).append(place.lines.isEmpty() ? ";\n" : ":\n");
      place.lines.forEach(line -> text.append("    ").append(line).append('\n'));
    }
    return text.append("end\n").toString();
  }

  List<Value> values() {
    return Stream.concat(variables.stream(), algebraics.stream()).toList();
  }

  /** A location under construction. */
  static final class Place {
    final String name;
    final List<String> lines = new ArrayList<>();

    Place(String name) {
      this.name = name;
    }
  }

  /** An event, with the level of the part that it belongs to. */
  record Signal(String name, boolean controllable, int level) {}

  /** A variable of any kind, by its absolute name. */
  record Value(String name, Sort sort) {
    String localName() {
      return name.substring(name.lastIndexOf('.') + 1);
    }
  }
}
