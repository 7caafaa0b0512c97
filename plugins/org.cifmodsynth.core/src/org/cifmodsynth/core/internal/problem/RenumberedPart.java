package org.cifmodsynth.core.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Model;

/**
 * Some variables of a control problem as a problem of their own, numbered from 0, so that working
 * on it costs nothing for the rest.
 */
public final class RenumberedPart {
  private final int[] variables;
  private final Map<Term, Term> shared = new HashMap<>();
  private final ControlProblem problem;

  /**
   * Renumbers a part that reads nothing outside itself. It has the location of each automaton whose
   * variables it has, or that takes part in its actions.
   */
  public RenumberedPart(Part part) {
    variables = part.variables();
    ControlProblem whole = part.problem();
    Model model = whole.model();
    List<StateVariable> declared = new ArrayList<>();
    List<Automaton> automata = new ArrayList<>();
    for (int variable : variables) {
      StateVariable old = whole.variables().get(variable);
      int automaton = old.automaton() < 0 ? -1 : number(old.automaton());
      declared.add(
          new StateVariable(
              old.name(), old.type(), old.lower(), old.upper(), automaton, old.position()));
      if (old.type() == null) {
        automata.add(model.automata().get(variable));
      }
    }
    problem =
        new ControlProblem(
            model.toBuilder().automata(automata).build(),
            whole.symbols(),
            declared,
            part.actions().stream().map(this::action).toList(),
            part.predicates().stream()
                .map(
                    old ->
                        new ControlProblem.Predicate(
                            old.role(), clause(old.clause()), old.conjuncts()))
                .toList(),
            part.goals().stream().map(this::clause).toList(),
            whole.requirements(),
            List.of());
  }

  public ControlProblem problem() {
    return problem;
  }

  private int number(int variable) {
    return Arrays.binarySearch(variables, variable);
  }

  private int[] numbers(int[] old) {
    int[] numbers = new int[old.length];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = number(old[i]);
    }
    return numbers;
  }

  private Action action(Action old) {
    return new Action(
        old.name(),
        old.controllable(),
        old.event(),
        old.parties().stream().map(this::party).toList(),
        old.conditions().stream().map(this::clause).toList(),
        old.requirements().stream().map(this::clause).toList(),
        numbers(old.writes()),
        numbers(old.reads()),
        number(old.owner()),
        old.position());
  }

  private Action.Party party(Action.Party old) {
    List<Action.Move> moves = new ArrayList<>();
    for (Action.Move move : old.moves()) {
      List<Action.Assignment> assignments = new ArrayList<>();
      for (Action.Assignment assignment : move.assignments()) {
        assignments.add(
            new Action.Assignment(number(assignment.variable()), term(assignment.value())));
      }
      moves.add(new Action.Move(term(move.guard()), move.source(), assignments, move.position()));
    }
    return new Action.Party(numbers(old.automata()), moves, numbers(old.writes()));
  }

  private Clause clause(Clause old) {
    return new Clause(
        term(old.term()), numbers(old.support()), old.position(), old.requirement(), old.origin());
  }

  private Term term(Term old) {
    if (old.op() == Term.Op.VARIABLE) {
      return Term.valueOf(number(old.variable()));
    }
    if (old.op() == Term.Op.IS) {
      return Term.is(number(old.variable()), old.value());
    }
    Term term = old.arity() == 0 ? old : shared.get(old);
    if (term == null) {
      Term[] operands = new Term[old.arity()];
      for (int i = 0; i < operands.length; i++) {
        operands[i] = term(old.operand(i));
      }
      term = Term.of(old.op(), operands);
      shared.put(old, term);
    }
    return term;
  }
}
