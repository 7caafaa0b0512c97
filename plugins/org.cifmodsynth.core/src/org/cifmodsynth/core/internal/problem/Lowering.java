package org.cifmodsynth.core.internal.problem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.Monitor;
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
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.cif.model.Variable;

/** Turns a flat model into a control problem with the same behaviour. */
public final class Lowering {
  private final Model model;
  private final Symbols symbols;
  private final Requirements requirements;
  private final Map<Name, ActionBuilder> events = new LinkedHashMap<>();
  private final List<ControlProblem.Predicate> predicates = new ArrayList<>();
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final int[] requirementOf;

  private Lowering(Model model) {
    this.model = model;
    symbols = new Symbols(model);
    requirements = new Requirements(model);
    requirementOf = new int[model.automata().size()];
  }

  /** Lowers a model. The stack must be as deep as its expressions. */
  public static ControlProblem lower(Model model, Monitor monitor) {
    if (model.automata().isEmpty()) {
      throw new ModelException(
          ModelException.Status.UNSUPPORTED, Position.NONE, "the model has no automaton");
    }
    return new Lowering(model).run(monitor);
  }

  private ControlProblem run(Monitor monitor) {
    for (Event event : model.events()) {
      events.put(event.name(), new ActionBuilder(event, symbols));
    }
    for (int i = 0; i < model.automata().size(); i++) {
      monitor.checkpoint();
      automaton(i);
    }
    for (int i = 0; i < model.invariants().size(); i++) {
      invariant(i);
    }
    for (Condition condition : model.initials()) {
      add(
          ControlProblem.Role.INITIAL,
          symbols.term(condition.predicate()),
          condition.position(),
          owningRequirement(condition.scope()),
          condition);
    }
    for (Condition condition : model.markeds()) {
      add(
          ControlProblem.Role.MARKED,
          symbols.term(condition.predicate()),
          condition.position(),
          owningRequirement(condition.scope()),
          condition);
    }
    List<Action> actions = new ArrayList<>();
    for (ActionBuilder builder : events.values()) {
      monitor.checkpoint();
      Action action = builder.build();
      if (action != null) {
        actions.add(action);
      }
    }
    for (Variable variable : model.variables()) {
      variable(variable, actions);
    }
    return new ControlProblem(
        model, symbols, symbols.variables(), actions, predicates, goals(), requirements, warnings);
  }

  private List<Clause> goals() {
    List<Clause> goals = new ArrayList<>();
    for (Condition goal : model.goals()) {
      int requirement = requirements.addGoal(goals.size());
      goals.add(Clause.of(symbols.term(goal.predicate()), goal.position(), requirement, goal));
    }
    return goals;
  }

  private int owningRequirement(Name scope) {
    int automaton = symbols.automaton(scope);
    return automaton < 0 ? -1 : requirementOf[automaton];
  }

  private void automaton(int index) {
    Automaton automaton = model.automata().get(index);
    int requirement = automaton.kind() == Kind.PLANT ? -1 : requirements.addAutomaton(index);
    requirementOf[index] = requirement;
    Map<Name, List<ActionBuilder.Use>> uses = new LinkedHashMap<>();
    for (Name event : automaton.alphabet()) {
      uses.put(event, new ArrayList<>(1));
    }
    List<Term> initial = new ArrayList<>();
    List<Term> marked = new ArrayList<>();
    for (int source = 0; source < automaton.locations().size(); source++) {
      Location location = automaton.locations().get(source);
      Term here = automaton.locations().size() == 1 ? Term.TRUE : Term.is(index, source);
      initial.add(at(here, location.initial()));
      marked.add(at(here, location.marked()));
      for (Edge edge : location.edges()) {
        Term guard = at(here, edge.guard());
        for (Edge.Label label : edge.labels()) {
          ActionBuilder.Use use = new ActionBuilder.Use(index, source, guard, edge, label);
          if (label.role() == Edge.Role.SYNCHRONIZE) {
            Objects.requireNonNull(uses.get(label.event()), "event outside the alphabet").add(use);
          } else {
            event(label.event()).communicate(use);
          }
        }
      }
    }
    Set<Name> monitored = new HashSet<>(automaton.monitored());
    for (Map.Entry<Name, List<ActionBuilder.Use>> entry : uses.entrySet()) {
      event(entry.getKey())
          .synchronize(
              index, entry.getValue(), monitored.contains(entry.getKey()), requirement, automaton);
    }
    addForAutomaton(ControlProblem.Role.INITIAL, Term.or(initial), index);
    addForAutomaton(ControlProblem.Role.MARKED, Term.or(marked), index);
  }

  /** A predicate that is plainly false stays with its automaton, so that results can name it. */
  private void addForAutomaton(ControlProblem.Role role, Term term, int index) {
    Term tied =
        term.arity() == 0 && term.op() == Term.Op.OR
            ? Term.of(Term.Op.LESS, Term.valueOf(index), Term.number(0))
            : term;
    add(
        role,
        tied,
        model.automata().get(index).position(),
        requirementOf[index],
        model.automata().get(index));
  }

  private Term at(Term here, Expr predicate) {
    return Term.and(List.of(here, symbols.term(predicate)));
  }

  private ActionBuilder event(Name name) {
    return Objects.requireNonNull(events.get(name), "undeclared event");
  }

  private void invariant(int index) {
    Invariant invariant = model.invariants().get(index);
    int requirement = invariant.kind() == Kind.PLANT ? -1 : requirements.addInvariant(index);
    Term term = symbols.term(meaning(invariant));
    Name event = invariant.event();
    if (event == null) {
      add(
          requirement < 0
              ? ControlProblem.Role.PLANT_INVARIANT
              : ControlProblem.Role.REQUIREMENT_INVARIANT,
          term,
          invariant.position(),
          requirement,
          invariant);
      return;
    }
    event(event).restrict(Clause.of(term, invariant.position(), requirement, invariant));
    if (invariant.form() == Invariant.Form.DISABLES
        && invariant.location() >= 0
        && model.automata().get(symbols.number(invariant.scope())).locations().size() > 1) {
      warnings.add(
          Diagnostic.warning(
              invariant.position(),
              "this invariant disables '"
                  + event
                  + "' only in its own location, as CIF defines; cifdatasynth of ESCET v5 also disables it in the automaton's other locations. Write it with 'needs' to have both agree"));
    }
  }

  /**
   * Returns what must hold, in every state or for the event to occur, for an invariant to be met.
   */
  public static Expr meaning(Invariant invariant) {
    Expr condition =
        invariant.form() == Invariant.Form.DISABLES
            ? new Expr.Not(invariant.condition())
            : invariant.condition();
    return invariant.location() < 0
        ? condition
        : new Expr.Binary(
            Expr.Operator.IMPLIES,
            new Expr.LocationRef(invariant.scope(), invariant.location()),
            condition);
  }

  private void variable(Variable variable, List<Action> actions) {
    int number = symbols.number(variable.name());
    if (variable.input()) {
      actions.add(
          new Action(
              variable.name(),
              false,
              null,
              List.of(),
              List.of(),
              List.of(),
              new int[] {number},
              new int[0],
              number,
              variable.position()));
    }
    List<Term> options = new ArrayList<>();
    for (Expr value : variable.initialValues()) {
      options.add(Term.of(Term.Op.EQUAL, Term.valueOf(number), symbols.term(value)));
    }
    if (!options.isEmpty()) {
      add(
          ControlProblem.Role.INITIAL,
          Term.or(options),
          variable.position(),
          owningRequirement(variable.name().parent()),
          variable);
    }
  }

  private void add(
      ControlProblem.Role role, Term term, Position position, int requirement, Object origin) {
    List<Term> conjuncts = term.conjuncts();
    for (Term conjunct : conjuncts) {
      predicates.add(
          new ControlProblem.Predicate(
              role, Clause.of(conjunct, position, requirement, origin), conjuncts.size()));
    }
  }
}
