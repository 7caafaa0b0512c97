package org.cifmodsynth.core.internal.lint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Event;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Location;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Lowering;
import org.cifmodsynth.core.internal.problem.Term;
import org.cifmodsynth.core.internal.trace.ClauseKinds;
import org.cifmodsynth.core.internal.trace.TroubleWording;
import org.cifmodsynth.core.internal.util.Ints;
import org.cifmodsynth.core.internal.util.ShortList;

/** Words why an event is dead, at the line to change. */
final class DeadEventWording {
  /** A longer condition is left to the line that the warning shows. */
  private static final int QUOTED = 70;

  private static final int NAMED = 3;

  private final ControlProblem problem;
  private final PossibleValues values;

  DeadEventWording(ControlProblem problem, PossibleValues values) {
    this.problem = problem;
    this.values = values;
  }

  /** Tells whether an event is switched off on purpose: by a plain false, or by a supervisor. */
  static boolean deliberate(List<DeadEvent> root) {
    for (DeadEvent event : root) {
      for (Clause clause : event.clauses()) {
        if (ClauseKinds.of(clause) == Kind.SUPERVISOR || switchesOff(clause)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean switchesOff(Clause clause) {
    return clause.origin() instanceof Invariant && clause.term().equals(Term.FALSE);
  }

  static String never(Action action) {
    return "event '" + action.name() + "' can never occur";
  }

  /** Words dead events of one cause that wait for each other, or a single one. */
  Mistake of(List<DeadEvent> root) {
    DeadEvent first = root.get(0);
    return switch (first.cause()) {
      case NO_EDGE -> noEdge(first.action());
      case OUT_OF_RANGE ->
          mistake(
              first.action(),
              edge(first.action()).position(),
              ", because it always assigns a value out of range",
              "change the update, or widen the range");
      case CONTRADICTED, REFUSED -> refused(root);
      case NOT_OFFERED -> notOffered(first.action());
      case UNREACHED -> unreached(root);
      case FORBIDDEN, UNKNOWN ->
          mistake(
              first.action(),
              first.action().position(),
              " in the controlled system",
              "the command 'explain' says what rules it out");
    };
  }

  private static Mistake mistake(Action action, Position position, String why, String advice) {
    return new Mistake(Mistake.Kind.EVENT, position, action.name(), never(action) + why, advice);
  }

  private Mistake noEdge(Action action) {
    Event event = Objects.requireNonNull(action.event());
    for (Action.Party party : action.parties()) {
      if (party.moves().isEmpty()) {
        return event.channel() && party.equals(action.parties().get(action.parties().size() - 1))
            ? mistake(
                action,
                action.position(),
                ", because it lacks a sender or a receiver",
                "give it both, in two automata")
            : withoutEdge(action, problem.model().automata().get(party.automata()[0]));
      }
    }
    return mistake(
        action,
        edge(action).position(),
        action.parties().size() > 1
            ? ", because its guards in " + automata(action) + " never hold together"
            : ", because its guard is never true where this edge starts",
        "change this edge"
            + (action.parties().size() > 1 ? ", or one that it synchronizes with" : ""));
  }

  private String automata(Action action) {
    return ShortList.some(
        action.parties().stream()
            .flatMapToInt(party -> Arrays.stream(party.automata()))
            .mapToObj(automaton -> "'" + problem.variables().get(automaton).name() + "'")
            .toList(),
        NAMED);
  }

  private static Mistake withoutEdge(Action action, Automaton automaton) {
    return mistake(
        action,
        automaton.position(),
        ", because '" + automaton.name() + "' has it in its alphabet but on no edge",
        "add an edge, or take it out of the alphabet");
  }

  /** Returns an edge of the event, by choice one with a guard or an update. */
  private static Action.Move edge(Action action) {
    List<Action.Move> edges =
        action.parties().stream().flatMap(party -> party.moves().stream()).toList();
    return edges.stream()
        .filter(
            move ->
                move.source() >= 0 && (move.guard().arity() > 0 || move.guard().equals(Term.FALSE)))
        .findFirst()
        .orElse(edges.get(0));
  }

  private Mistake unreached(List<DeadEvent> root) {
    for (DeadEvent event : root) {
      for (Action.Party party : event.action().parties()) {
        int index = party.automata()[0];
        if (!values.reachSource(party)
            && root.stream().noneMatch(other -> leadsOutOfReach(other.action(), index))) {
          Automaton automaton = problem.model().automata().get(index);
          Location source = automaton.locations().get(party.moves().get(0).source());
          return mistake(
              event.action(),
              source.position(),
              ", because no edge leads to '"
                  + automaton.name().child(source.name())
                  + "' from a location that is reached",
              "add one, or remove the location");
        }
      }
    }
    return notOffered(root.get(0).action());
  }

  private Mistake notOffered(Action action) {
    return mistake(
        action,
        edge(action).position(),
        action.parties().size() > 1
            ? ", because " + automata(action) + " never have an edge for it at the same time"
            : ", because its guard never holds where this edge starts",
        action.parties().size() > 1
            ? "check their guards, and the order of their events"
            : "change the guard, or what it waits for");
  }

  /** Tells whether an event has an edge from a reached location of an automaton to another. */
  private boolean leadsOutOfReach(Action action, int automaton) {
    for (Action.Party party : action.parties()) {
      for (Action.Move move : party.moves()) {
        if (Ints.has(party.writes(), automaton)
            && move.source() >= 0
            && values.has(automaton, move.source())) {
          return true;
        }
      }
    }
    return false;
  }

  private Mistake refused(List<DeadEvent> root) {
    DeadEvent first = root.get(0);
    Action action = first.action();
    List<Clause> clauses = first.clauses();
    Clause last = clauses.get(clauses.size() - 1);
    List<Clause> others = new ArrayList<>(clauses.subList(0, clauses.size() - 1));
    for (DeadEvent event : root.subList(1, root.size())) {
      event.clauses().stream()
          .filter(clause -> !clause.equals(last) && !others.contains(clause))
          .forEach(others::add);
    }
    String why = because(first);
    if (root.size() > 1) {
      List<String> events =
          root.stream().skip(1).map(event -> "'" + event.action().name() + "'").toList();
      why +=
          ": it waits for "
              + ShortList.some(events, NAMED)
              + (root.size() == 2 ? ", which waits" : ", which wait")
              + " for it in turn";
    }
    String advice =
        others.isEmpty() ? "change or remove this line" : "change or remove one of these";
    if (!action.controllable() && action.requirements().contains(last)) {
      why += ", so the supervisor has to avoid each state that offers this uncontrollable event";
      advice = TroubleWording.PLANT_IS_THE_WORD;
    } else if (switchesOff(last)) {
      advice = "remove this line if that is not meant";
    }
    return new Mistake(
        Mistake.Kind.EVENT,
        last.position(),
        action.name(),
        never(action) + ", because " + why,
        advice,
        others.stream().map(this::note).toList());
  }

  private String because(DeadEvent event) {
    List<Clause> clauses = event.clauses();
    if (switchesOff(clauses.get(0))) {
      return "this line switches it off";
    }
    List<String> needs = clauses.stream().flatMap(clause -> need(clause).stream()).toList();
    if (clauses.size() > 1) {
      return needs.size() == 2 && clauses.size() == 2
          ? "it needs both " + needs.get(0) + " and " + needs.get(1) + ", which never hold together"
          : "these " + clauses.size() + " conditions never allow it together";
    }
    Clause clause = clauses.get(0);
    if (clause.origin() instanceof Automaton automaton) {
      return "requirement '"
          + automaton.name()
          + "' has it in its alphabet, but never allows it where the plant can do it";
    }
    if (clause.origin() instanceof Invariant invariant
        && invariant.form() == Invariant.Form.STATE) {
      return "it would break this state invariant";
    }
    return (needs.isEmpty()
            ? "this condition never allows it"
            : "it needs " + needs.get(0) + ", which never holds")
        + " where the plant can do it";
  }

  /** Quotes what an invariant on an event asks for, if that is short. */
  private Optional<String> need(Clause clause) {
    if (!(clause.origin() instanceof Invariant invariant)
        || invariant.form() == Invariant.Form.STATE) {
      return Optional.empty();
    }
    return Optional.of("'" + Cif.print(Lowering.meaning(invariant), problem.model()) + "'")
        .filter(text -> text.length() <= QUOTED);
  }

  private Diagnostic.Note note(Clause clause) {
    return clause.requirement() < 0
        ? new Diagnostic.Note(clause.position(), "this plant invariant has a part in it")
        : note(problem.requirements().get(clause.requirement()));
  }

  static Diagnostic.Note note(Requirement requirement) {
    return new Diagnostic.Note(
        requirement.position(),
        (requirement.automaton() ? "requirement " : "") + requirement.text());
  }
}
