package org.cifmodsynth.core.internal.controller.response;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.ControllerCheck.Answer;
import org.cifmodsynth.core.ControllerFinding.Continuation;
import org.cifmodsynth.core.ControllerFinding.Fault;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.core.internal.controller.finding.FindingDraft;
import org.cifmodsynth.core.internal.controller.finding.FindingWriter;
import org.cifmodsynth.core.internal.controller.finding.PartialState;
import org.cifmodsynth.core.internal.controller.system.EventGraph;
import org.cifmodsynth.core.internal.controller.system.ExploredSystem;
import org.cifmodsynth.core.internal.controller.system.Firing;
import org.cifmodsynth.core.internal.controller.system.Simulator;
import org.cifmodsynth.core.internal.controller.system.StateLookup;
import org.cifmodsynth.core.internal.controller.system.Valuation;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the loops of one kind of event. Sensors that no input holds make one finding together.
 */
final class LoopFindings {
  private final ExploredSystem explored;
  private final EventGraph graph;
  private final Simulator simulator;
  private final FindingWriter writer;
  private final List<FindingDraft> loops = new ArrayList<>();
  private final Set<Name> untied = new LinkedHashSet<>();
  private final Map<Integer, Valuation> starts = new HashMap<>();
  private @Nullable FindingDraft firstUntied;

  LoopFindings(ExploredSystem explored, EventGraph graph) {
    this.explored = explored;
    this.graph = graph;
    simulator = new Simulator(explored.system(), graph);
    writer = new FindingWriter(explored);
  }

  boolean any() {
    return firstUntied != null || !loops.isEmpty();
  }

  /** Returns the reachable state in which a loop starts with an event of a mover, or null. */
  @Nullable Valuation start(int mover) {
    return starts.get(mover);
  }

  /** Adds a loop of some events if a state with an endless run is reachable; returns its events. */
  List<Action> addLoopOf(List<Action> events, Encoding encoding, int endless) {
    if (firstUntied != null && untied(events) && writer.automata(events).size() == 1) {
      // Only the first sensor's loop is shown, so this one needs no more than its name.
      if (!explored.reachable().meet(encoding, endless)) {
        return List.of();
      }
      untied.addAll(writer.automata(events));
      return events;
    }
    Valuation state = explored.reachable().find(encoding, endless).orElse(null);
    if (state == null) {
      return List.of();
    }
    List<Firing> loop = simulator.loop(events, state, new StateLookup(encoding, endless));
    FindingDraft draft = draft(state, loop);
    starts.putIfAbsent(graph.moverOf(loop.get(0).action()), state);
    if (untied(FindingWriter.events(loop))) {
      untied.addAll(draft.automata());
      firstUntied = firstUntied == null ? draft : firstUntied;
    } else {
      loops.add(draft);
    }
    return FindingWriter.events(loop);
  }

  /** Returns those of some events that are about other automata than a loop is. */
  List<Action> apartFrom(List<Action> loop, List<Action> events) {
    List<Name> automata = writer.automata(loop);
    return events.stream().filter(event -> !automata.contains(writer.automaton(event))).toList();
  }

  /** Tells whether some events are uncontrollable, and none of them reads an input. */
  private boolean untied(List<Action> events) {
    for (Action event : events) {
      for (int variable : event.reads()) {
        if (explored.system().isInput(variable)) {
          return false;
        }
      }
    }
    return !events.get(0).controllable();
  }

  private FindingDraft draft(Valuation state, List<Firing> loop) {
    List<Action> events = FindingWriter.events(loop);
    int[] reasons = writer.reasons(state, loop);
    int[] changing = graph.variables().members(graph.moversOf(loop));
    String meanwhile =
        writer.describe(PartialState.of(state, EventGraph.without(reasons, changing)));
    boolean controllable = events.get(0).controllable();
    boolean several = events.size() > 1;
    List<Requirement> requirements = writer.requirements(events, clause -> true);
    PartialState shown = PartialState.of(state, reasons);
    return new FindingDraft(
        Fault.LOOP,
        FindingWriter.position(requirements, events.get(0)),
        (controllable ? "controllable event" : "uncontrollable event")
            + (several ? "s " : " ")
            + FindingWriter.named(events)
            + (several ? " can follow each other for ever" : " can repeat for ever")
            + (meanwhile.isEmpty() ? "" : " while " + meanwhile),
        several
            ? "make the conditions of these events exclude each other"
            : "let the event make its own condition false",
        writer.automata(events),
        requirements,
        shown,
        shown,
        List.of(new Continuation(writer.steps(state, loop), List.of())));
  }

  /** Returns the answer, once there is a loop. */
  Answer answer() {
    List<FindingDraft> all = new ArrayList<>(loops);
    if (firstUntied != null) {
      all.add(0, missingMapping(firstUntied));
    }
    return FindingDraft.no(all, writer);
  }

  private FindingDraft missingMapping(FindingDraft example) {
    List<Name> sensors = List.copyOf(untied);
    return new FindingDraft(
        Fault.UNTIED_SENSORS,
        example.position(),
        "the hardware mapping is still missing for "
            + FindingWriter.quoted(sensors)
            + ": no input holds "
            + (sensors.size() > 1 ? "their" : "its")
            + " uncontrollable events back, so they can go on for ever",
        "merge in a mapping that ties each of these events to an input variable, and check again",
        sensors,
        List.of(),
        example.reachable(),
        example.shown(),
        example.runs());
  }
}
