package org.cifmodsynth.core.internal.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Edge;
import org.cifmodsynth.cif.model.Event;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.cif.model.Update;
import org.cifmodsynth.core.internal.util.Ints;
import org.jspecify.annotations.Nullable;

/** Gathers what the automata and invariants of a model say about one event. */
final class ActionBuilder {
  private final Event event;
  private final Symbols symbols;
  private final List<Action.Party> parties = new ArrayList<>();
  private final List<Clause> conditions = new ArrayList<>();
  private final List<Clause> requirements = new ArrayList<>();
  private final List<Use> sends = new ArrayList<>();
  private final List<Use> receives = new ArrayList<>();

  /** An edge with one of its labels. The guard includes the source location. */
  record Use(int automaton, int source, Term guard, Edge edge, Edge.Label label) {}

  ActionBuilder(Event event, Symbols symbols) {
    this.event = event;
    this.symbols = symbols;
  }

  /**
   * Adds an automaton that has the event in its alphabet.
   *
   * @param requirement its number as a requirement, or -1 for a plant
   */
  void synchronize(
      int automaton, List<Use> uses, boolean monitor, int requirement, Automaton origin) {
    Position position = origin.position();
    List<Action.Move> moves = new ArrayList<>(uses.size() + 1);
    List<Term> guards = new ArrayList<>(uses.size());
    for (Use use : uses) {
      moves.add(
          new Action.Move(
              use.guard(), use.source(), assignments(use, Term.FALSE), use.edge().position()));
      guards.add(use.guard());
    }
    if (monitor || requirement >= 0) {
      Term enabled = Term.or(guards);
      if (!enabled.isTrue()) {
        moves.add(new Action.Move(Term.not(enabled), -1, List.of(), position));
        if (!monitor) {
          requirements.add(Clause.of(enabled, position, requirement, origin));
        }
      }
    }
    parties.add(party(new int[] {automaton}, moves));
  }

  void communicate(Use use) {
    (use.label().role() == Edge.Role.SEND ? sends : receives).add(use);
  }

  void restrict(Clause clause) {
    (clause.requirement() < 0 ? conditions : requirements).add(clause);
  }

  /** Returns the action, or null for an event that is in no alphabet. */
  @Nullable Action build() {
    if (parties.isEmpty() && sends.isEmpty() && receives.isEmpty()) {
      return null;
    }
    if (event.channel()) {
      parties.add(channel());
    }
    return Action.of(event, parties, conditions, requirements, -1);
  }

  private Action.Party channel() {
    Ints automata = new Ints();
    List<Action.Move> moves = new ArrayList<>();
    for (Use receive : receives) {
      automata.add(receive.automaton());
    }
    for (Use send : sends) {
      automata.add(send.automaton());
      Expr sent = send.label().value();
      Term value = sent == null ? Term.FALSE : Term.shared(symbols.term(sent));
      for (Use receive : receives) {
        if (receive.automaton() != send.automaton()) {
          List<Action.Assignment> both = new ArrayList<>(assignments(send, Term.FALSE));
          both.addAll(assignments(receive, value));
          moves.add(
              new Action.Move(
                  Term.and(List.of(send.guard(), receive.guard())),
                  0,
                  both,
                  send.edge().position()));
        }
      }
    }
    return party(automata.toSet(), moves);
  }

  private static Action.Party party(int[] automata, List<Action.Move> moves) {
    Ints writes = new Ints();
    for (Action.Move move : moves) {
      for (Action.Assignment assignment : move.assignments()) {
        writes.add(assignment.variable());
      }
    }
    return new Action.Party(automata, List.copyOf(moves), writes.toSet());
  }

  private List<Action.Assignment> assignments(Use use, Term received) {
    List<Action.Assignment> assignments = new ArrayList<>(1);
    if (use.edge().target() != use.source()) {
      assignments.add(new Action.Assignment(use.automaton(), Term.number(use.edge().target())));
    }
    if (!use.edge().updates().isEmpty()) {
      for (Map.Entry<Integer, Term> entry : nextValues(use.edge().updates(), received).entrySet()) {
        assignments.add(new Action.Assignment(entry.getKey(), entry.getValue()));
      }
    }
    return assignments;
  }

  /** Turns conditional updates into assignments of conditional values. */
  private Map<Integer, Term> nextValues(List<Update> updates, Term received) {
    Map<Integer, Term> values = new TreeMap<>();
    for (Update update : updates) {
      if (update instanceof Update.Assign assign) {
        values.put(symbols.number(assign.variable()), symbols.term(assign.value(), received));
      } else if (update instanceof Update.If choice) {
        Map<Integer, Term> rest = nextValues(choice.otherwise(), received);
        for (int i = choice.branches().size() - 1; i >= 0; i--) {
          Update.Branch branch = choice.branches().get(i);
          Term condition = Term.shared(symbols.term(branch.condition(), received));
          Map<Integer, Term> then = nextValues(branch.updates(), received);
          Set<Integer> assigned = new TreeSet<>(then.keySet());
          assigned.addAll(rest.keySet());
          for (int variable : assigned) {
            Term same = Term.valueOf(variable);
            rest.put(
                variable,
                Term.of(
                    Term.Op.IF,
                    condition,
                    then.getOrDefault(variable, same),
                    rest.getOrDefault(variable, same)));
          }
        }
        values.putAll(rest);
      }
    }
    return values;
  }
}
