package org.cifmodsynth.core.internal.lint;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Location;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Variable;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.StateVariable;
import org.cifmodsynth.core.internal.problem.Term;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * The values that each variable can get without some events, by the text of the edges alone: guards
 * are ignored, and a computed value may be any.
 */
final class PossibleValues {
  private final ControlProblem problem;
  private final Map<Integer, List<Write>> writes = new HashMap<>();
  private final Map<Integer, Optional<Set<Integer>>> known = new HashMap<>();

  /**
   * An assignment.
   *
   * @param source the location that it leaves, if it is to a location; else -1
   */
  private record Write(int source, Term value) {}

  /** Takes the only variables that it will be asked about. */
  PossibleValues(ControlProblem problem, Set<Name> without, BitSet variables) {
    this.problem = problem;
    for (Action action : problem.actions()) {
      boolean counts = false;
      for (int variable : action.writes()) {
        counts |= variables.get(variable) && !without.contains(action.name());
      }
      for (Action.Party party : counts ? action.parties() : List.<Action.Party>of()) {
        boolean channel = party.automata().length > 1;
        for (Action.Move move : party.moves()) {
          for (Action.Assignment assignment : move.assignments()) {
            boolean location = !channel && assignment.variable() == party.automata()[0];
            writes
                .computeIfAbsent(assignment.variable(), variable -> new ArrayList<>())
                .add(new Write(location ? move.source() : -1, assignment.value()));
          }
        }
      }
    }
  }

  /** Returns the value of a literal. */
  static OptionalInt constant(Term term) {
    if (term.op() == Term.Op.NUMBER) {
      return OptionalInt.of(term.value());
    }
    return term.isTrue() || term.equals(Term.FALSE)
        ? OptionalInt.of(term.isTrue() ? 1 : 0)
        : OptionalInt.empty();
  }

  boolean has(int variable, int value) {
    return of(variable).map(values -> values.contains(value)).orElse(true);
  }

  /** Tells whether each automaton of an event can get to a location with an edge for it. */
  boolean reachSources(Action action) {
    return action.parties().stream().allMatch(this::reachSource);
  }

  boolean reachSource(Action.Party party) {
    return party.automata().length > 1
        || party.moves().stream()
            .anyMatch(move -> move.source() < 0 || has(party.automata()[0], move.source()));
  }

  /** Returns the states in which all variables of an encoding have such values. */
  int in(Encoding encoding) {
    Bdd bdd = encoding.bdd();
    int states = Bdd.TRUE;
    for (int variable : encoding.variables()) {
      StateVariable declared = problem.variables().get(variable);
      Optional<Set<Integer>> values = of(variable);
      if (values.isPresent()) {
        int[] options =
            values.get().stream()
                .filter(value -> value >= declared.lower() && value <= declared.upper())
                .mapToInt(value -> encoding.is(variable, value))
                .toArray();
        states = bdd.and(states, bdd.or(options));
      }
    }
    return states;
  }

  private Optional<Set<Integer>> of(int variable) {
    return known.computeIfAbsent(variable, this::find);
  }

  private Optional<Set<Integer>> find(int variable) {
    List<Write> all = new ArrayList<>(writes.getOrDefault(variable, List.of()));
    List<Term> initial = initial(variable);
    initial.forEach(value -> all.add(new Write(-1, value)));
    if (initial.isEmpty() || all.stream().anyMatch(write -> constant(write.value()).isEmpty())) {
      return Optional.empty();
    }
    Map<Integer, List<Write>> bySource = all.stream().collect(Collectors.groupingBy(Write::source));
    Set<Integer> values = new TreeSet<>();
    Ints todo = new Ints();
    todo.add(-1);
    boolean location = problem.variables().get(variable).type() == null;
    while (todo.size() > 0) {
      for (Write write : bySource.getOrDefault(todo.pop(), List.of())) {
        int value = constant(write.value()).orElseThrow();
        if (values.add(value) && location) {
          todo.add(value);
        }
      }
    }
    return Optional.of(values);
  }

  /** Returns none for a variable that may start anywhere, and for an input. */
  private List<Term> initial(int variable) {
    Model model = problem.model();
    if (variable < model.automata().size()) {
      List<Location> locations = model.automata().get(variable).locations();
      return IntStream.range(0, locations.size())
          .filter(
              index ->
                  !(locations.get(index).initial() instanceof Expr.Bool literal) || literal.value())
          .mapToObj(Term::number)
          .toList();
    }
    Variable declared = model.variables().get(variable - model.automata().size());
    return declared.input()
        ? List.of()
        : declared.initialValues().stream().map(problem.symbols()::term).toList();
  }
}
