package org.cifmodsynth.core.generator;

import java.util.List;
import org.cifmodsynth.core.generator.Part.Place;
import org.cifmodsynth.core.generator.Part.Signal;
import org.cifmodsynth.core.generator.Part.Value;

/** Gives a draft its automata, and each plant the edges for its own events. */
final class Plants {
  private final Draft draft;
  private final Dice dice;
  private final Expressions expressions;
  private final double markedShare;

  Plants(Draft draft, Expressions expressions) {
    this.draft = draft;
    this.dice = draft.dice;
    this.expressions = expressions;
    this.markedShare = dice.of(List.of(0.0, 0.3, 0.6, 0.9));
  }

  /** Declares everything that a condition can read, before the first condition is written. */
  void declare(int count) {
    for (int i = 0; i < 2 && draft.use(Feature.INPUTS, i == 0 ? 1 : 0.25); i++) {
      Value input = new Value(draft.topName("in" + i), draft.anySort());
      draft.grow(input.sort().literals().size());
      draft.inputs.add(input);
      draft.declarations.add("input " + input.sort().text() + " " + input.name() + ";");
    }
    List<String> groups =
        draft.has(Feature.GROUPS) ? List.of("", draft.topName("G") + ".", "H.K.") : List.of("");
    int requirements = draft.has(Feature.REQUIREMENT_AUTOMATA) ? dice.between(1, 2) : 0;
    for (int i = 0; i < count + requirements; i++) {
      int size = dice.of(List.of(1, 2, 2, 2, 2, 2, 2, 2, 2, 2, 3, 3, 3, 3, 4));
      size = draft.has(Feature.START_UP) && dice.chance(0.5) ? dice.between(3, 4) : size;
      size = draft.grow(size) ? size : draft.grow(2) ? 2 : 1;
      String group = dice.of(groups);
      String name = (i < count ? "P" : "R") + i;
      Part part = new Part(i, group.isEmpty() ? draft.topName(name) : group + name, i < count);
      for (int k = 0; k < size; k++) {
        part.addPlace();
      }
      draft.parts.add(part);
      declareVariables(part);
    }
    draft.parts.forEach(this::declareAlgebraic);
  }

  private void declareVariables(Part part) {
    for (int i = 0; i < 2 && draft.use(Feature.VARIABLES, i == 0 ? 0.55 : 0.2); i++) {
      Sort sort = draft.anySort();
      if (draft.grow(sort.literals().size())) {
        String start = start(sort);
        part.declarations.add("disc " + sort.text() + " x" + i + start + ";");
        part.variables.add(new Value(part.name + ".x" + i, sort));
      }
    }
  }

  private String start(Sort sort) {
    List<Value> earlier =
        draft.parts.stream()
            .flatMap(part -> part.variables.stream())
            .filter(value -> sort.contains(value.sort()))
            .toList();
    if (!earlier.isEmpty() && draft.use(Feature.INITIAL_PREDICATES, 0.4)) {
      return " = " + dice.of(earlier).name();
    }
    if (draft.use(Feature.SEVERAL_INITIAL_STATES, 0.5)) {
      List<String> all = sort.literals();
      return dice.of(" in any", " in {" + all.get(0) + ", " + all.get(all.size() - 1) + "}");
    }
    return dice.chance(0.5) ? "" : " = " + dice.of(sort.literals());
  }

  private void declareAlgebraic(Part part) {
    if (!draft.use(Feature.ALGEBRAICS, 0.5)) {
      return;
    }
    Sort sort = draft.has(Feature.VARIABLES) ? draft.anySort() : Sort.BOOL;
    if (dice.chance(0.4)) {
      part.declarations.add("alg " + sort.text() + " a;");
      part.places.forEach(p -> p.lines.add("equation a = " + dice.of(sort.literals()) + ";"));
      part.defaultEquations.add("equation a = " + sort.literals().get(0) + ";");
    } else {
      String value = expressions.value(sort, part.level);
      part.declarations.add("alg " + sort.text() + " a = " + value + ";");
    }
    part.algebraics.add(new Value(part.name + ".a", sort));
  }

  /** Lays a ring through a plant's locations, but for those that a feature takes out of it. */
  void connect(Part part) {
    double controllable = dice.of(List.of(0.0, 0.5, 0.7, 1.0, 1.0));
    List<Place> ring = part.places;
    Place first = ring.get(0);
    Place last = ring.get(ring.size() - 1);
    if (ring.size() > 1 && draft.use(Feature.START_UP, 0.55)) {
      ring = ring.subList(1, ring.size());
      addArc(part, first, ring.get(0), controllable);
    }
    if (ring.size() > 1 && draft.use(Feature.TRAPS, 0.45)) {
      ring = ring.subList(0, ring.size() - 1);
      addTrap(part, dice.chance(0.3) ? first : dice.of(ring), last);
    } else if (ring.size() > 1 && draft.use(Feature.UNREACHABLE_LOCATIONS, 0.5)) {
      ring = ring.subList(0, ring.size() - 1);
      addArc(part, last, dice.of(part.places), controllable);
    }
    for (int i = 0; i < ring.size(); i++) {
      addArc(part, ring.get(i), ring.get((i + 1) % ring.size()), controllable);
    }
    if (dice.chance(0.3)) {
      addArc(part, dice.of(ring), dice.of(ring), controllable);
    }
    mark(part, dice.chance(0.85) ? ring.get(0) : dice.of(part.places));
    draft.events.addAll(part.events);
  }

  private void addTrap(Part part, Place from, Place trap) {
    String guard = dice.chance(0.7) ? " when " + expressions.condition(part.level) : "";
    part.addEdge(from, part.addEvent(dice.chance(0.7)), guard, trap);
  }

  private void addArc(Part part, Place from, Place to, double controllable) {
    Signal event = part.addEvent(dice.chance(controllable));
    boolean reads = expressions.canRead(part.level);
    if (reads && draft.use(Feature.CHOICES, 0.3)) {
      String condition = expressions.condition(part.level);
      String other = event.controllable() || dice.chance(0.6) ? " when not " + condition : "";
      part.addEdge(from, event, " when " + condition + expressions.updates(part), to);
      part.addEdge(from, event, other + expressions.updates(part), dice.of(part.places));
      return;
    }
    String guard = "";
    if (reads && draft.use(Feature.GUARDS, 0.35)) {
      guard = " when " + expressions.condition(part.level);
    } else if (!part.variables.isEmpty() && dice.chance(0.2)) {
      guard = " when " + expressions.about(part, part.level);
    }
    part.addEdge(from, event, guard + expressions.updates(part), to);
  }

  /** Makes the first location initial and the given one marked, and perhaps others too. */
  void mark(Part part, Place home) {
    for (Place place : part.places) {
      if (place == home || dice.chance(markedShare)) {
        boolean conditional = draft.use(Feature.MARKER_PREDICATES, 0.2);
        place.lines.add(0, conditional ? "marked " + predicate(part) + ";" : "marked;");
      }
      if (place == part.places.get(0) || draft.use(Feature.SEVERAL_INITIAL_STATES, 0.35)) {
        boolean conditional = part.level > 0 && draft.use(Feature.INITIAL_PREDICATES, 0.3);
        place.lines.add(0, conditional ? "initial " + lowerStart(part) + ";" : "initial;");
      }
    }
  }

  /** CIF forbids a location's initial predicate to depend on itself, so this reads downwards. */
  private String lowerStart(Part part) {
    Part lower = draft.parts.get(dice.below(part.level));
    return lower.at(dice.chance(0.7) ? lower.places.get(0) : dice.of(lower.places));
  }

  private String predicate(Part part) {
    return dice.chance(0.5)
        ? expressions.weakCondition(part.level)
        : expressions.about(part, part.level);
  }
}
