package org.cifmodsynth.core.internal.standalone;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.internal.flat.SelfLoops;
import org.cifmodsynth.cif.model.Algebraic;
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
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.formula.FormulaWriter;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Builds the model of a part. Its automata, events and invariants are copied under their own names,
 * and what they read outside is resolved. An automaton whose location is outside has one location.
 */
public final class StandAloneModel {
  private final Part part;
  private final ControlProblem problem;
  private final Behaviour behaviour;
  private final FormulaWriter writer;
  private final ExpressionCopier copier;
  private final Name restName;
  private final List<Event> events = new ArrayList<>();
  private final StandAlonePredicates predicates;

  /** The events of each automaton that is needed, with whether its guards for them are kept. */
  private final Map<Integer, Map<Name, Boolean>> alphabets = new TreeMap<>();

  /** The events that are left with no automaton. */
  private final List<Name> orphans = new ArrayList<>();

  private StandAloneModel(Part part, Environment environment, Name restName, Monitor monitor) {
    this.part = part;
    this.problem = part.problem();
    this.restName = restName;
    behaviour = new Behaviour(new SymbolicPart(part, environment, new Work(monitor)), environment);
    writer = new FormulaWriter(behaviour.part().encoding(), restName);
    copier = new ExpressionCopier(part);
    predicates = new StandAlonePredicates(behaviour.part(), copier, writer);
  }

  /**
   * Returns the variables outside a part that its model must have, as no condition can stand for
   * them.
   */
  public static int[] needs(Part part) {
    Ints needed = new Ints();
    for (Action action : part.actions()) {
      if (ResolvedAction.entangled(part, action)) {
        for (int variable : action.reads()) {
          if (!part.has(variable)) {
            needed.add(variable);
          }
        }
      }
    }
    return needed.toSet();
  }

  /**
   * Builds the model of a part that needs nothing outside.
   *
   * @param restName an unused name, for what stands in for the rest of the model
   */
  public static Model of(Part part, Environment environment, Name restName, Monitor monitor) {
    return new StandAloneModel(part, environment, restName, monitor).build();
  }

  private Model build() {
    int active = 0;
    for (Action action : part.actions()) {
      if (part.hasAll(action.reads())) {
        add(action, new ResolvedAction(action.parties(), Expr.TRUE, Expr.TRUE));
      } else if (!action.inert()) {
        add(action, ResolvedAction.of(behaviour, behaviour.steps().get(active), writer));
      }
      active += action.inert() ? 0 : 1;
    }
    predicates.copyThoseOfThePart();
    List<Condition> goals = predicates.goals(behaviour);
    List<Variable> variables = variables();
    List<Automaton> automata = new ArrayList<>();
    boolean hasPlant = false;
    for (Map.Entry<Integer, Map<Name, Boolean>> entry : alphabets.entrySet()) {
      automata.add(automaton(entry.getKey(), entry.getValue()));
      hasPlant |= automata.get(automata.size() - 1).kind() == Kind.PLANT;
    }
    if (!hasPlant || !orphans.isEmpty()) {
      automata.add(rest());
    }
    List<Algebraic> algebraics = new ArrayList<>(copier.algebraics());
    algebraics.addAll(writer.helpers());
    return Model.builder()
        .enumerations(copier.enumerations())
        .events(events)
        .variables(variables)
        .algebraics(algebraics)
        .automata(automata)
        .invariants(predicates.invariants())
        .initials(predicates.initials())
        .markeds(predicates.markeds())
        .goals(goals)
        .build();
  }

  private Map<Name, Boolean> alphabet(int automaton) {
    return alphabets.computeIfAbsent(automaton, unused -> new LinkedHashMap<>());
  }

  private void add(Action action, ResolvedAction resolution) {
    Event event = action.event();
    if (event == null) {
      return;
    }
    for (Action.Party party : resolution.parties()) {
      for (int automaton : party.automata()) {
        alphabet(automaton).put(event.name(), !ResolvedAction.readsOutside(part, party));
      }
    }
    if (resolution.parties().isEmpty()) {
      orphans.add(event.name());
    }
    // The party of a channel's senders and receivers is the last one.
    boolean channel =
        event.channel()
            && resolution.parties().contains(action.parties().get(action.parties().size() - 1));
    events.add(
        channel
            ? event
            : new Event(event.name(), event.controllable(), false, null, event.position()));
    copier.declare(channel ? event.data() : null);
    for (List<Clause> clauses : List.of(action.conditions(), action.requirements())) {
      for (Clause clause : ResolvedAction.inside(part, clauses)) {
        if (clause.origin() instanceof Invariant invariant) {
          predicates.copy(invariant);
        }
      }
    }
    predicates.restrict(Kind.PLANT, event.name(), resolution.plant());
    predicates.restrict(Kind.REQUIREMENT, event.name(), resolution.requirement());
  }

  private List<Variable> variables() {
    List<Variable> variables = new ArrayList<>();
    int locations = problem.model().automata().size();
    for (int number : part.variables()) {
      if (problem.variables().get(number).automaton() >= 0) {
        alphabet(problem.variables().get(number).automaton());
      }
      if (number >= locations) {
        Variable variable = problem.model().variables().get(number - locations);
        copier.declare(variable.type());
        variables.add(
            new Variable(
                variable.name(),
                variable.input(),
                variable.type(),
                copier.rewrite(variable.initialValues()),
                variable.position()));
      }
    }
    return List.copyOf(variables);
  }

  private Automaton automaton(int index, Map<Name, Boolean> kept) {
    Automaton original = problem.model().automata().get(index);
    List<Location> locations = new ArrayList<>();
    if (part.has(index) || original.locations().size() == 1) {
      for (Location location : original.locations()) {
        locations.add(
            new Location(
                location.name(),
                predicates.keepsInitial(original) ? copier.rewrite(location.initial()) : Expr.TRUE,
                predicates.keepsMarked(original) ? copier.rewrite(location.marked()) : Expr.TRUE,
                edges(location, kept),
                location.position()));
      }
    } else {
      locations.add(new Location("", Expr.TRUE, Expr.TRUE, List.of(), original.position()));
    }
    return new Automaton(
        original.name(),
        original.kind(),
        original.alphabet().stream().filter(kept::containsKey).toList(),
        original.monitored().stream().filter(kept::containsKey).toList(),
        List.copyOf(locations),
        original.position());
  }

  private List<Edge> edges(Location location, Map<Name, Boolean> kept) {
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : location.edges()) {
      for (Edge.Label label : edge.labels()) {
        Boolean guarded = kept.get(label.event());
        if (guarded != null) {
          Expr sent = label.value();
          edges.add(
              new Edge(
                  List.of(
                      new Edge.Label(
                          label.event(), label.role(), sent == null ? null : copier.rewrite(sent))),
                  guarded ? copier.rewrite(edge.guard()) : Expr.TRUE,
                  copier.updates(edge.updates()),
                  edge.target(),
                  edge.position()));
        }
      }
    }
    return List.copyOf(edges);
  }

  /** Synthesis wants a plant, and each event wants an automaton. */
  private Automaton rest() {
    SelfLoops loops = new SelfLoops();
    for (Name event : orphans) {
      loops.add(event, Expr.TRUE, List.of());
    }
    return loops.automaton(restName, Kind.PLANT);
  }
}
