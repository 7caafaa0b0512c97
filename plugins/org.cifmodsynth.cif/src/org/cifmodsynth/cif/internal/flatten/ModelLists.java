package org.cifmodsynth.cif.internal.flatten;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.model.Algebraic;
import org.cifmodsynth.cif.model.Annotation;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Condition;
import org.cifmodsynth.cif.model.Event;
import org.cifmodsynth.cif.model.Instance;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Passenger;
import org.cifmodsynth.cif.model.Type;
import org.cifmodsynth.cif.model.Variable;

/** The lists of a flat model while they grow. */
final class ModelLists {
  final List<Type.Enumeration> enumerations = new ArrayList<>();
  final List<Event> events = new ArrayList<>();
  final List<Variable> variables = new ArrayList<>();
  final List<Algebraic> algebraics = new ArrayList<>();
  final List<Automaton> automata = new ArrayList<>();
  final List<Invariant> invariants = new ArrayList<>();
  final List<Condition> initials = new ArrayList<>();
  final List<Condition> markeds = new ArrayList<>();
  final List<Passenger> passengers = new ArrayList<>();
  final List<Condition> goals = new ArrayList<>();
  final List<Annotation> annotations = new ArrayList<>();
  final List<Instance> instances = new ArrayList<>();

  /** Counts all that makes the writer declare the group around it. */
  int size() {
    return enumerations.size()
        + events.size()
        + variables.size()
        + algebraics.size()
        + automata.size()
        + invariants.size()
        + initials.size()
        + markeds.size()
        + passengers.size()
        + goals.size();
  }

  Model model() {
    return new Model(
        List.copyOf(enumerations),
        List.copyOf(events),
        List.copyOf(variables),
        List.copyOf(algebraics),
        List.copyOf(automata),
        List.copyOf(invariants),
        List.copyOf(initials),
        List.copyOf(markeds),
        List.copyOf(passengers),
        List.copyOf(goals),
        List.copyOf(annotations),
        List.copyOf(instances));
  }
}
