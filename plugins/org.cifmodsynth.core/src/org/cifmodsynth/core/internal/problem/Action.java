package org.cifmodsynth.core.internal.problem;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.model.Event;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.cif.model.Type;
import org.cifmodsynth.core.internal.util.Ints;
import org.jspecify.annotations.Nullable;

/**
 * An event that can occur, or the change of an input. A transition is one move of each party, where
 * the conditions hold. A monitor has a move for staying put. So has a requirement automaton: what
 * it forbids is among the requirements.
 *
 * @param event null for an input, whose one written variable it gives any value
 * @param conditions the plant's invariants on the event
 * @param writes the variables that it can change, ascending
 * @param reads the variables that its guards, updates, conditions and requirements read, ascending
 * @param owner a variable that it writes, or else the location of one of its automata
 */
@SuppressWarnings("ArrayRecordComponent")
public record Action(
    Name name,
    boolean controllable,
    @Nullable Event event,
    List<Party> parties,
    List<Clause> conditions,
    List<Clause> requirements,
    int[] writes,
    int[] reads,
    int owner,
    Position position) {

  /**
   * Makes the action of an event.
   *
   * @param fallbackOwner its owner if it has no party
   */
  public static Action of(
      Event event,
      List<Party> parties,
      List<Clause> conditions,
      List<Clause> requirements,
      int fallbackOwner) {
    Ints written = new Ints();
    Ints automata = new Ints();
    for (Party party : parties) {
      written.addAll(party.writes());
      automata.addAll(party.automata());
    }
    Ints read = new Ints();
    addReads(parties, conditions, requirements, read);
    int[] writes = written.toSet();
    int owner =
        writes.length > 0 ? writes[0] : automata.size() > 0 ? automata.get(0) : fallbackOwner;
    return new Action(
        event.name(),
        event.controllable(),
        event,
        List.copyOf(parties),
        List.copyOf(conditions),
        List.copyOf(requirements),
        writes,
        read.toSet(),
        owner,
        event.position());
  }

  /** Returns this action with another owner. */
  public Action ownedBy(int variable) {
    return new Action(
        name,
        controllable,
        event,
        parties,
        conditions,
        requirements,
        writes,
        reads,
        variable,
        position);
  }

  /** Returns this action as a controllable one, which makes no state bad. */
  public Action madeControllable() {
    return new Action(
        name, true, event, parties, conditions, requirements, writes, reads, owner, position);
  }

  /** Returns this action with one more condition, as a supervisor's guard gives it. */
  public Action guardedBy(Clause guard) {
    List<Clause> more = new ArrayList<>(conditions);
    more.add(guard);
    return new Action(
        name,
        controllable,
        event,
        parties,
        more,
        requirements,
        writes,
        Ints.union(reads, guard.support()),
        owner,
        position);
  }

  /** Returns the variables that it reads or writes, ascending. */
  public int[] touches() {
    return Ints.union(writes, reads);
  }

  /** Tells whether it is the change of an input. */
  public boolean input() {
    return event == null;
  }

  /** Tells whether it assigns a computed integer, which may lie outside the variable's range. */
  public boolean mayLeaveRange(List<StateVariable> variables) {
    for (Party party : parties) {
      for (Move move : party.moves()) {
        for (Assignment assignment : move.assignments()) {
          StateVariable variable = variables.get(assignment.variable());
          Term value = assignment.value();
          if (variable.type() instanceof Type.Range
              && (value.op() != Term.Op.NUMBER
                  || value.value() < variable.lower()
                  || value.value() > variable.upper())) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /**
   * Tells whether it can neither change a state nor make one bad, so that synthesis can skip it.
   */
  public boolean inert() {
    return writes.length == 0 && (controllable || requirements.isEmpty());
  }

  /** Appends the variables that it reads, in the order of the text; some may be repeated. */
  public void addReads(Ints variables) {
    addReads(parties, conditions, requirements, variables);
  }

  private static void addReads(
      List<Party> parties, List<Clause> conditions, List<Clause> requirements, Ints variables) {
    for (Party party : parties) {
      party.addReads(variables);
    }
    for (Clause clause : conditions) {
      clause.term().addReads(variables);
    }
    for (Clause clause : requirements) {
      clause.term().addReads(variables);
    }
  }

  /**
   * An automaton that synchronizes on the event, or all senders and receivers of a channel
   * together.
   *
   * @param automata their indices, ascending
   * @param writes the variables that some move assigns, ascending
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Party(int[] automata, List<Move> moves, int[] writes) {
    /** Tells whether two moves start from the same location. Those of one location are adjacent. */
    public boolean hasChoice() {
      for (int i = 1; i < moves.size(); i++) {
        if (moves.get(i).source() == moves.get(i - 1).source()) {
          return true;
        }
      }
      return false;
    }

    /** Appends the variables that its guards and updates read. */
    public void addReads(Ints variables) {
      for (Move move : moves) {
        move.guard().addReads(variables);
        for (Assignment assignment : move.assignments()) {
          assignment.value().addReads(variables);
        }
      }
    }
  }

  /**
   * One way to take part.
   *
   * @param guard includes the source location
   * @param source the location that it starts from; 0 for a channel, and -1 for staying put
   * @param assignments at most one for each variable, and includes the target location
   */
  public record Move(Term guard, int source, List<Assignment> assignments, Position position) {}

  /** A variable and its next value. */
  public record Assignment(int variable, Term value) {}
}
