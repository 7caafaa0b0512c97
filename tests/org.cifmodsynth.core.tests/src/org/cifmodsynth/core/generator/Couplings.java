package org.cifmodsynth.core.generator;

import java.util.List;
import org.cifmodsynth.core.generator.Part.Place;
import org.cifmodsynth.core.generator.Part.Signal;
import org.cifmodsynth.core.generator.Part.Value;

/** Ties the automata of a draft together through events. Controllable events stay deterministic. */
final class Couplings {
  private final Draft draft;
  private final Dice dice;
  private final Expressions expressions;

  Couplings(Draft draft, Expressions expressions) {
    this.draft = draft;
    this.dice = draft.dice;
    this.expressions = expressions;
  }

  /** Gives a new plant the edges of a ring, on events that also turn a ring of the leader. */
  void follow(Part leader, Part follower) {
    int length = Math.max(leader.places.size(), follower.places.size());
    for (int i = 0; i < length; i++) {
      Signal event = follower.addEvent(dice.chance(0.6));
      for (Part part : List.of(leader, follower)) {
        int last = part.places.size() - 1;
        Place to = part.places.get(i + 1 == length ? 0 : Math.min(i + 1, last));
        part.addEdge(part.places.get(Math.min(i, last)), event, "", to);
      }
      draft.events.add(event);
    }
  }

  /** Lets an automaton take part in an event that is new to it. */
  void share(Part part, Signal event, double coverage) {
    if (part.alphabet.contains(event.name())) {
      return;
    }
    Place sure = dice.of(part.places);
    for (Place from : part.places) {
      if (from == sure || dice.chance(coverage)) {
        String guard = dice.chance(0.2) ? " when " + expressions.condition(part.level) : "";
        Place next = part.places.get((part.places.indexOf(from) + 1) % part.places.size());
        part.addEdge(from, event, guard + expressions.updates(part), from == sure ? next : from);
      }
    }
    if (dice.chance(event.controllable() ? 0.25 : 0.6)) {
      part.monitored.add(event.name());
    }
  }

  /** Declares an alphabet, often with an event that has no edge. */
  void declareAlphabet(Part part) {
    part.declaresAlphabet = true;
    String extra = dice.of(draft.events).name();
    if (dice.chance(0.6) && part.alphabet.add(extra) && dice.chance(0.5)) {
      part.monitored.add(extra);
    }
  }

  /** Adds a channel between plants. An uncontrollable one may have several senders or receivers. */
  void addChannel(int number) {
    List<Part> plants = draft.plants();
    Part sender = dice.of(plants);
    Part receiver = dice.of(plants.stream().filter(part -> part != sender).toList());
    Value store = receiver.variables.isEmpty() ? null : dice.of(receiver.variables);
    Sort sort = store == null ? null : store.sort();
    if (sort != null && sort.integer() && dice.chance(0.3)) {
      sort = Sort.range(sort.lower(), sort.upper() + 1);
    }
    Signal channel = new Signal(draft.topName("ch" + number), dice.chance(0.6), receiver.level);
    draft.declarations.add(
        (channel.controllable() ? "controllable " : "uncontrollable ")
            + (sort == null ? "void " : sort.text() + " ")
            + channel.name()
            + ";");
    send(sender, channel, sort);
    String update = store == null ? "" : " do " + store.localName() + " := ?";
    addChannelEdges(receiver, channel.name() + "?" + update);
    for (Part other : draft.parts) {
      if (other != sender && other != receiver && dice.chance(0.25)) {
        if (channel.controllable() || !other.plant) {
          share(other, channel, 0.8);
        } else if (dice.chance(0.5)) {
          send(other, channel, sort);
        } else {
          addChannelEdges(other, channel.name() + "?");
        }
      }
    }
    draft.events.add(channel);
  }

  private void send(Part part, Signal channel, Sort sort) {
    String value = sort == null ? "" : expressions.value(sort, part.level);
    addChannelEdges(part, channel.name() + "!" + value + expressions.updates(part));
  }

  private void addChannelEdges(Part part, String text) {
    Place sure = dice.of(part.places);
    for (Place from : part.places) {
      if (from == sure || dice.chance(0.5)) {
        from.lines.add("edge " + text + " goto " + dice.of(part.places).name + ";");
      }
    }
  }

  /**
   * Adds a hazard to one plant that only a lower, controllable plant can ward off: directly, or by
   * keeping a plant in between from moving uncontrollably.
   */
  void addSteeredHazard(Part lever, Part relay, Part victim) {
    Place first = lever.places.get(0);
    Place armed = lever.addPlace();
    lever.addEdge(first, added(lever, true), "", armed);
    lever.addEdge(armed, added(lever, dice.chance(0.8)), "", first);
    String danger = lever.at(armed);
    if (relay != null) {
      Place calm = dice.of(relay.places);
      Place hot = relay.addPlace();
      String back = dice.chance(0.3) ? " when " + expressions.about(lever, relay.level) : "";
      relay.addEdge(calm, added(relay, false), " when " + danger, hot);
      relay.addEdge(hot, added(relay, dice.chance(0.2)), back, calm);
      danger = relay.at(hot);
    }
    harm(victim, danger);
  }

  private void harm(Part victim, String danger) {
    Place from = dice.of(victim.places);
    int way = dice.below(6);
    Signal event = added(victim, way == 5);
    switch (way) {
      case 0 -> victim.addEdge(from, event, " when " + danger, victim.addPlace());
      case 1 -> {
        victim.addEdge(from, event, "", from);
        draft.invariants.add("requirement " + danger + " disables " + event.name() + ";");
      }
      case 2 -> {
        victim.addEdge(from, event, "", victim.addPlace());
        draft.invariants.add("plant " + event.name() + " needs " + danger + ";");
      }
      case 3 -> {
        victim.declarations.add("disc int[0..2] heat = 0;");
        String rise = "if " + danger + ": " + dice.of("3", "4") + " else 0 end";
        victim.addEdge(from, event, " do heat := " + rise, from);
      }
      default -> {
        victim.addEdge(from, event, " when " + danger, victim.addPlace());
        victim.addEdge(from, event, " when not " + danger, dice.of(victim.places));
      }
    }
  }

  private Signal added(Part part, boolean controllable) {
    Signal event = part.addEvent(controllable);
    draft.events.add(event);
    return event;
  }
}
