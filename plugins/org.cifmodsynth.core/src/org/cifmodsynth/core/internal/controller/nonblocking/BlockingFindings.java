package org.cifmodsynth.core.internal.controller.nonblocking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.ControllerCheck.Answer;
import org.cifmodsynth.core.ControllerFinding.Fault;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.controller.finding.FindingDraft;
import org.cifmodsynth.core.internal.controller.finding.FindingWriter;
import org.cifmodsynth.core.internal.controller.finding.PartialState;
import org.cifmodsynth.core.internal.controller.system.CheckBudget;
import org.cifmodsynth.core.internal.controller.system.EncodedActions;
import org.cifmodsynth.core.internal.controller.system.ExploredSystem;
import org.cifmodsynth.core.internal.controller.system.Firing;
import org.cifmodsynth.core.internal.controller.system.Valuation;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.Step;
import org.cifmodsynth.core.internal.util.Ints;

/** Gathers the states that block under control, and says why each does. */
final class BlockingFindings {
  private final ExploredSystem explored;
  private final ControlProblem problem;
  private final FindingWriter writer;
  private final CheckBudget forReasons;
  private final List<FindingDraft> drafts = new ArrayList<>();

  /** The blocks of the findings, and all above them. */
  private final BitSet affected = new BitSet();

  /** What keeps a state from a marked one at rest, and the events whose conditions bear on it. */
  private record Cause(
      String message, String advice, List<Name> automata, List<Action> events, Position position) {}

  BlockingFindings(ExploredSystem explored) {
    this.explored = explored;
    problem = explored.system().problem();
    writer = new FindingWriter(explored);
    forReasons = explored.system().newAllowance();
  }

  boolean any() {
    return !drafts.isEmpty();
  }

  /** Tells whether a block has a finding, or depends on one that has. */
  boolean affects(int block) {
    return affected.get(block);
  }

  Answer answer() {
    return FindingDraft.no(drafts, writer);
  }

  /** Adds a state that cannot come to rest, whatever the values that it does not know are. */
  void addLivelock(Valuation state, List<Firing> loop) {
    List<Action> events = FindingWriter.events(loop);
    PartialState shown = PartialState.of(state, writer.reasons(state, loop));
    add(
        new Cause(
            "the controller never comes to rest, since nothing ends the loop of "
                + FindingWriter.named(events),
            "mend that loop, which also breaks bounded response",
            writer.automata(events),
            events,
            FindingWriter.position(List.of(), events.get(0))),
        PartialState.of(state, state.known()),
        shown);
    affect(explored.system().cones().holding(events.get(0).owner())[0]);
  }

  /** Returns a reachable state that blocks, if there is one. */
  Optional<PartialState> reachableIn(ControlledBlocks blocks) {
    EncodedActions encoded = blocks.encoded();
    int[] tested = Ints.union(encoded.encoding().support(blocks.blocked()));
    return explored
        .reachable()
        .find(encoded.encoding(), blocks.blocked())
        .map(state -> PartialState.of(state, tested));
  }

  /** Adds a state that blocks. */
  void add(ControlledBlocks blocks, PartialState state, int block) {
    Part part = blocks.encoded().part().part();
    Cause cause =
        forReasons
            .share(8, () -> cause(blocks, state))
            .orElseGet(() -> unmarked(part, part.variables()));
    add(cause, state, state);
    affect(block);
  }

  private void add(Cause cause, PartialState reachable, PartialState shown) {
    List<Requirement> requirements = writer.requirements(cause.events(), clause -> true);
    drafts.add(
        new FindingDraft(
            Fault.BLOCKING,
            requirements.isEmpty() ? cause.position() : requirements.get(0).position(),
            cause.message(),
            cause.advice(),
            cause.automata(),
            requirements,
            reachable,
            shown,
            List.of()));
  }

  private void affect(int block) {
    BitSet start = new BitSet();
    start.set(block);
    affected.or(explored.system().cones().blocks().readers().closure(start));
  }

  private Cause cause(ControlledBlocks blocks, PartialState state) {
    EncodedActions encoded = blocks.encoded();
    Encoding encoding = encoded.encoding();
    Bdd bdd = encoded.bdd();
    Part part = encoded.part().part();
    int start = bdd.and(blocks.blocked(), encoding.state(state.variables(), state.values()));
    int ahead = blocks.ahead(start);
    int marked = bdd.and(ahead, blocks.markedOutside());
    Ints together = new Ints();
    for (ControlProblem.Predicate predicate : part.predicates()) {
      if (predicate.role() == ControlProblem.Role.MARKED && marked != Bdd.FALSE) {
        int holds = encoding.where(predicate.clause().term());
        if (!bdd.meets(ahead, holds)) {
          return unmarked(part, predicate.clause().support());
        }
        together.addAll(
            bdd.and(marked, holds) == marked ? new int[0] : predicate.clause().support());
        marked = bdd.and(marked, holds);
      }
    }
    return marked == Bdd.FALSE ? unmarked(part, together.toSet()) : restless(encoded, marked);
  }

  /** Says that some variables cannot all get to where their marker predicates hold. */
  private Cause unmarked(Part part, int[] variables) {
    List<Action> writers = writing(part, variables);
    List<Action> events = new ArrayList<>(writers);
    for (Action event : writers) {
      if (!event.controllable()) {
        events.addAll(writing(part, event.reads()));
      }
    }
    int[] named = variables.length > 0 ? variables : part.variables();
    List<Name> automata = new Part(problem, named, List.of(), List.of(), List.of()).automata();
    boolean several = automata.size() > 1;
    return new Cause(
        (automata.isEmpty() ? "the model" : FindingWriter.quoted(automata))
            + (several ? " cannot all be marked and at rest" : " cannot be marked and at rest")
            + " again, when controllable events always go first",
        "let the controller wait for the uncontrollable events on the way back, or mark a state"
            + " where it can stay",
        automata,
        events,
        problem.variables().get(named[0]).position());
  }

  private static List<Action> writing(Part part, int[] variables) {
    return part.actions().stream()
        .filter(action -> Arrays.stream(action.writes()).anyMatch(v -> Ints.has(variables, v)))
        .toList();
  }

  /** Names events of which one is possible in each of some marked states. */
  private Cause restless(EncodedActions encoded, int marked) {
    Bdd bdd = encoded.bdd();
    List<Action> events = new ArrayList<>();
    int left = marked;
    for (Step step : encoded.steps()) {
      if (step.action().controllable() && bdd.meets(left, step.enabled(bdd))) {
        events.add(step.action());
        left = bdd.minus(left, step.enabled(bdd));
      }
    }
    return new Cause(
        "the controller cannot rest in a marked state, since "
            + (events.size() > 1 ? "one of " : "")
            + FindingWriter.named(events)
            + " is possible in each that it can reach",
        "mark the state that this leads to, or let the event wait for a command",
        writer.automata(events),
        events,
        FindingWriter.position(List.of(), events.get(0)));
  }
}
