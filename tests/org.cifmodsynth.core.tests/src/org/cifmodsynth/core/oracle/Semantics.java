package org.cifmodsynth.core.oracle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Condition;
import org.cifmodsynth.cif.model.Edge;
import org.cifmodsynth.cif.model.Event;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Location;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Variable;

/** What a flat model means, one state at a time. */
public final class Semantics {
  private final Model model;
  private final Layout layout;
  private final Evaluator evaluator;
  private final List<Invariant> stateInvariants = new ArrayList<>();
  private final Map<Name, List<Invariant>> eventInvariants = new HashMap<>();
  private final Map<Event, List<Integer>> synchronizers = new LinkedHashMap<>();

  /** Takes a model with any kinds of automata and invariants. */
  public Semantics(Model model) {
    this.model = model;
    this.layout = new Layout(model);
    this.evaluator = new Evaluator(model, layout);
    for (Invariant invariant : model.invariants()) {
      if (invariant.form() == Invariant.Form.STATE) {
        stateInvariants.add(invariant);
      } else {
        eventInvariants.computeIfAbsent(invariant.event(), e -> new ArrayList<>()).add(invariant);
      }
    }
    for (Event event : model.events()) {
      List<Integer> automata =
          IntStream.range(0, model.automata().size())
              .filter(i -> model.automata().get(i).alphabet().contains(event.name()))
              .boxed()
              .toList();
      if (event.channel() || !automata.isEmpty()) {
        synchronizers.put(event, automata);
      }
    }
  }

  /** Returns the slots of the states. */
  public Layout layout() {
    return layout;
  }

  /** Tells whether a predicate holds in a state. */
  public boolean holds(Expr predicate, State state) {
    return evaluator.holds(predicate, state.values);
  }

  /** Tells whether all automata and all marker predicates mark a state. */
  public boolean marked(State state) {
    return IntStream.range(0, model.automata().size())
            .allMatch(i -> holds(location(i, state).marked(), state))
        && allHold(model.markeds(), state);
  }

  /** Tells whether the state invariants of requirements and supervisors hold. */
  public boolean safe(State state) {
    return satisfied(stateInvariants, false, state);
  }

  /** Returns the initial states that satisfy the plant's state invariants. */
  public List<State> initialStates() {
    List<int[]> candidates = List.of(new int[layout.slots().size()]);
    for (int slot = 0; slot < layout.slots().size(); slot++) {
      List<int[]> longer = new ArrayList<>();
      for (int value : initialCandidates(slot)) {
        for (int[] candidate : candidates) {
          int[] values = candidate.clone();
          values[slot] = value;
          longer.add(values);
        }
        StateSpace.requireSmall(longer.size());
      }
      candidates = longer;
    }
    return candidates.stream().map(v -> new State(layout, v)).filter(this::initial).toList();
  }

  /** Leaves out what literals alone rule out, so that not every state has to be tried. */
  private Set<Integer> initialCandidates(int index) {
    Layout.Slot slot = layout.slots().get(index);
    Set<Integer> values = new TreeSet<>();
    if (slot.automaton()) {
      List<Location> locations = model.automata().get(index).locations();
      IntStream.range(0, locations.size())
          .filter(i -> !locations.get(i).initial().equals(Expr.FALSE))
          .forEach(values::add);
      return values;
    }
    List<Expr> listed = model.variables().get(index - model.automata().size()).initialValues();
    if (!listed.isEmpty() && listed.stream().allMatch(Semantics::literal)) {
      listed.forEach(value -> values.add(evaluator.value(value, new int[0], 0)));
    } else {
      StateSpace.requireSmall((long) slot.upper() - slot.lower());
      IntStream.rangeClosed(slot.lower(), slot.upper()).forEach(values::add);
    }
    return values;
  }

  private static boolean literal(Expr expr) {
    return expr instanceof Expr.Bool || expr instanceof Expr.Int || expr instanceof Expr.Literal;
  }

  private boolean initial(State state) {
    for (Variable variable : model.variables()) {
      int actual = state.value(variable.name());
      if (!variable.initialValues().isEmpty()
          && variable.initialValues().stream()
              .noneMatch(value -> evaluator.value(value, state.values, 0) == actual)) {
        return false;
      }
    }
    return IntStream.range(0, model.automata().size())
            .allMatch(i -> holds(location(i, state).initial(), state))
        && allHold(model.initials(), state)
        && satisfied(stateInvariants, true, state);
  }

  /** Returns every move from a state. */
  public List<Move> moves(State state) {
    List<Move> moves = new ArrayList<>();
    synchronizers.forEach((event, automata) -> addMoves(event, automata, state, moves));
    for (Variable variable : model.variables()) {
      if (variable.input()) {
        addChanges(variable.name(), state, moves);
      }
    }
    return moves;
  }

  private void addChanges(Name input, State state, List<Move> moves) {
    int index = layout.indexOf(input);
    Layout.Slot slot = layout.slots().get(index);
    for (int value = slot.lower(); value <= slot.upper(); value++) {
      if (value != state.values[index]) {
        int[] target = state.values.clone();
        target[index] = value;
        moves.add(move(input, false, true, state, target));
      }
    }
  }

  private void addMoves(Event event, List<Integer> automata, State state, List<Move> moves) {
    List<int[]> targets = event.channel() ? exchanges(event.name(), state) : List.of(state.values);
    boolean automataAgree = true;
    for (int index : automata) {
      Automaton automaton = model.automata().get(index);
      List<Choice> choices = choices(index, event.name(), Edge.Role.SYNCHRONIZE, state);
      if (!choices.isEmpty()) {
        List<int[]> next = new ArrayList<>();
        for (int[] target : targets) {
          choices.forEach(choice -> next.add(take(choice, state, 0, target)));
        }
        targets = next;
      } else if (!automaton.monitored().contains(event.name())) {
        if (automaton.kind() == Kind.PLANT) {
          return;
        }
        automataAgree = false;
      }
    }
    for (int[] target : targets) {
      moves.add(move(event.name(), event.controllable(), automataAgree, state, target));
    }
  }

  /** Returns the effect of each pair of one sending and one receiving edge. */
  private List<int[]> exchanges(Name channel, State state) {
    List<Choice> sends = new ArrayList<>();
    List<Choice> receives = new ArrayList<>();
    for (int index = 0; index < model.automata().size(); index++) {
      sends.addAll(choices(index, channel, Edge.Role.SEND, state));
      receives.addAll(choices(index, channel, Edge.Role.RECEIVE, state));
    }
    List<int[]> targets = new ArrayList<>();
    for (Choice send : sends) {
      int value = send.sent() == null ? 0 : evaluator.value(send.sent(), state.values, 0);
      int[] sent = take(send, state, 0, state.values);
      receives.forEach(receive -> targets.add(take(receive, state, value, sent)));
    }
    return targets;
  }

  private List<Choice> choices(int automaton, Name event, Edge.Role role, State state) {
    List<Choice> choices = new ArrayList<>();
    for (Edge edge : location(automaton, state).edges()) {
      for (Edge.Label label : edge.labels()) {
        if (label.role() == role && label.event().equals(event) && holds(edge.guard(), state)) {
          choices.add(new Choice(automaton, edge, label.value()));
        }
      }
    }
    return choices;
  }

  private int[] take(Choice choice, State source, int received, int[] targetSoFar) {
    int[] target = targetSoFar.clone();
    target[choice.automaton()] = choice.edge().target();
    evaluator.apply(choice.edge().updates(), source.values, received, target);
    return target;
  }

  private Move move(
      Name event, boolean controllable, boolean automataAgree, State source, int[] values) {
    State target = new State(layout, values);
    List<Invariant> exclusions = eventInvariants.getOrDefault(event, List.of());
    return new Move(
        event,
        controllable,
        target,
        range(values),
        satisfied(exclusions, true, source),
        satisfied(stateInvariants, true, target),
        automataAgree && satisfied(exclusions, false, source),
        safe(target));
  }

  private Move.Range range(int[] values) {
    Move.Range range = Move.Range.INSIDE;
    for (int i = model.automata().size(); i < values.length; i++) {
      Layout.Slot slot = layout.slots().get(i);
      if (!slot.inRange(values[i])) {
        if (!slot.fitsBits(values[i])) {
          return Move.Range.OVERFLOW;
        }
        range = Move.Range.OUTSIDE;
      }
    }
    return range;
  }

  /** An invariant of a location applies only there, whatever its form. */
  private boolean satisfied(List<Invariant> invariants, boolean ofPlant, State state) {
    for (Invariant invariant : invariants) {
      boolean applies =
          (invariant.kind() == Kind.PLANT) == ofPlant
              && (invariant.location() < 0
                  || state.value(invariant.scope()) == invariant.location());
      boolean wanted = invariant.form() != Invariant.Form.DISABLES;
      if (applies && holds(invariant.condition(), state) != wanted) {
        return false;
      }
    }
    return true;
  }

  private boolean allHold(List<Condition> conditions, State state) {
    return conditions.stream().allMatch(condition -> holds(condition.predicate(), state));
  }

  private Location location(int automaton, State state) {
    return model.automata().get(automaton).locations().get(state.values[automaton]);
  }

  private record Choice(int automaton, Edge edge, Expr sent) {}
}
