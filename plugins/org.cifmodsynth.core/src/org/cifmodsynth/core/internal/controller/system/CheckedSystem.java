package org.cifmodsynth.core.internal.controller.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.budget.ExplanationLimits;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.problem.StateVariable;
import org.cifmodsynth.core.internal.problem.Term;
import org.cifmodsynth.core.internal.problem.VariableGroups;
import org.cifmodsynth.core.internal.reduce.layered.Blocks;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.symbolic.VariableOrder;
import org.cifmodsynth.core.internal.trace.Cones;
import org.cifmodsynth.core.internal.util.Digraph;
import org.cifmodsynth.core.internal.util.Ints;
import org.cifmodsynth.core.internal.util.Partition;

/**
 * A controlled system, prepared for the checks. Only its transitions count, so it makes no
 * difference whether a plant or a supervisor holds one back.
 */
public final class CheckedSystem {
  /** A shortest trace is a courtesy here, so its search is soon given up. */
  private static final long SEARCH_TICKS = 24;

  private final ControlProblem problem;
  private final boolean whole;
  private final long ticks;
  private final Budget budget;
  private final Cones cones;
  private final Environment anything;
  private final Ints[] predicatesOn;

  /**
   * Takes a lowered controlled system.
   *
   * @param whole whether it is to be taken as one block
   */
  public CheckedSystem(ControlProblem lowered, boolean whole, WorkLimits limits) {
    this.whole = whole;
    problem = withSelfLoopsActive(lowered);
    // Rounded up, and small enough to be doubled and turned back into steps.
    ticks = Math.min(-Math.floorDiv(-limits.budget(), Work.STEPS_PER_TICK), Integer.MAX_VALUE);
    budget =
        new Budget(
            limits,
            new ExplanationLimits(Math.min(SEARCH_TICKS, ticks), ticks, ticks, ticks, ticks));
    cones = new Cones(whole ? oneBlock(problem) : Blocks.of(problem), budget, this::unguarded);
    anything = new Environment(problem);
    predicatesOn = Ints.lists(problem.variables().size());
    for (int i = 0; i < problem.predicates().size(); i++) {
      ControlProblem.Predicate predicate = problem.predicates().get(i);
      if (predicate.role() != ControlProblem.Role.INITIAL) {
        for (int variable : predicate.clause().support()) {
          predicatesOn[variable].add(i);
        }
      }
    }
  }

  /**
   * Synthesis skips an event that writes nothing, but a controller fires it. Each such event gets a
   * variable with one value to write, and so a block of its own above all that it reads.
   */
  private static ControlProblem withSelfLoopsActive(ControlProblem problem) {
    List<StateVariable> variables = new ArrayList<>(problem.variables());
    List<Action> actions = new ArrayList<>();
    for (Action action : problem.actions()) {
      if (action.writes().length > 0) {
        actions.add(action);
      } else {
        List<Action.Party> parties = new ArrayList<>(action.parties());
        Action.Move stay = new Action.Move(Term.TRUE, -1, List.of(), action.position());
        parties.add(new Action.Party(new int[0], List.of(stay), new int[] {variables.size()}));
        variables.add(new StateVariable(action.name(), null, 0, 0, -1, action.position()));
        actions.add(with(action, parties, action.requirements()));
      }
    }
    return new ControlProblem(
        problem.model(),
        problem.symbols(),
        variables,
        actions,
        problem.predicates(),
        List.of(),
        problem.requirements(),
        problem.warnings());
  }

  private static Action with(Action action, List<Action.Party> parties, List<Clause> requirements) {
    return Action.of(
        Objects.requireNonNull(action.event()),
        parties,
        action.conditions(),
        requirements,
        action.owner());
  }

  private static Blocks oneBlock(ControlProblem problem) {
    Digraph alone = new Digraph(Ints.lists(1));
    Partition all = new Partition(new int[problem.variables().size()], 1);
    return new Blocks(Blocks.vertices(problem), new VariableGroups(problem, all), alone, alone);
  }

  /** Leaves out synthesized guards, which read so much that they would spoil the variable order. */
  private Action unguarded(Action action) {
    List<Action.Party> parties = new ArrayList<>();
    for (Action.Party party : action.parties()) {
      if (party.writes().length > 0
          || party.automata().length != 1
          || !holdsGuards(problem.model().automata().get(party.automata()[0]))) {
        parties.add(party);
      }
    }
    if (parties.size() == action.parties().size()) {
      return action;
    }
    List<Clause> requirements = new ArrayList<>(action.requirements());
    requirements.removeIf(clause -> clause.origin() instanceof Automaton a && holdsGuards(a));
    return with(action, parties, requirements);
  }

  private static boolean holdsGuards(Automaton automaton) {
    return automaton.kind() == Kind.SUPERVISOR && automaton.locations().size() == 1;
  }

  /** Returns the problem, in which each action writes some variable. */
  public ControlProblem problem() {
    return problem;
  }

  /** Tells whether the model is to be taken as one block. */
  public boolean whole() {
    return whole;
  }

  public Cones cones() {
    return cones;
  }

  public Budget budget() {
    return budget;
  }

  /** Returns the ticks that the hardest question may use. */
  public long ticks() {
    return ticks;
  }

  /** Returns the budget for one more check. */
  public CheckBudget newAllowance() {
    return new CheckBudget(budget, ticks);
  }

  /** Returns the environment that knows only the ranges. */
  public Environment anything() {
    return anything;
  }

  /** Tells whether there is a state to start in. */
  public boolean hasInitialState() {
    Partition vertices = cones.blocks().vertices().variables();
    for (int vertex = 0; vertex < vertices.size(); vertex++) {
      if (cones.predicatesAround(vertices.members(vertex)[0], new int[0]).initial() == Bdd.FALSE) {
        return false;
      }
    }
    return true;
  }

  /** Returns the conjuncts that read some variables: of the markers, or of the state invariants. */
  public List<ControlProblem.Predicate> predicatesOn(int[] variables, boolean markers) {
    Ints indices = new Ints();
    for (int variable : variables) {
      indices.addAll(predicatesOn[variable].toArray());
    }
    List<ControlProblem.Predicate> found = new ArrayList<>();
    for (int index : indices.toSet()) {
      ControlProblem.Predicate predicate = problem.predicates().get(index);
      if ((predicate.role() == ControlProblem.Role.MARKED) == markers) {
        found.add(predicate);
      }
    }
    return found;
  }

  /** Returns all that decides on an action: what it reads, and what the invariants at stake do. */
  public int[] reads(Action action) {
    Ints variables = new Ints();
    variables.addAll(action.reads());
    for (ControlProblem.Predicate invariant : predicatesOn(action.writes(), false)) {
      variables.addAll(invariant.clause().support());
    }
    return variables.toSet();
  }

  /** Tells whether a variable is an input. */
  public boolean isInput(int variable) {
    StateVariable declared = problem.variables().get(variable);
    return declared.automaton() < 0 && declared.type() != null;
  }

  /** Encodes some actions, with room for what some more read. */
  public EncodedActions encode(List<Action> actions, List<Action> more, Environment environment) {
    List<Action> all = new ArrayList<>(actions);
    all.addAll(more);
    Ints written = new Ints();
    for (Action action : all) {
      written.addAll(action.writes());
    }
    List<ControlProblem.Predicate> invariants = predicatesOn(written.toSet(), false);
    for (ControlProblem.Predicate invariant : invariants) {
      written.addAll(invariant.clause().support());
    }
    return encode(
        new Part(problem, written.toSet(), actions, invariants, List.of()), all, environment);
  }

  /**
   * Returns an encoding of what some actions touch, in the order that the environment's sets have.
   */
  public Encoding encodeRead(List<Action> actions, Environment environment) {
    Part nothing = new Part(problem, new int[0], List.of(), List.of(), List.of());
    return encoding(nothing, actions, environment);
  }

  /** Encodes the actions and predicates of some blocks. */
  public EncodedActions encode(int[] blocks, Environment environment) {
    Part part = cones.blocks().units().part(blocks);
    return encode(part, part.actions(), environment);
  }

  private EncodedActions encode(Part part, List<Action> all, Environment environment) {
    return new EncodedActions(
        new SymbolicPart(part, encoding(part, all, environment)), environment);
  }

  private Encoding encoding(Part part, List<Action> actions, Environment environment) {
    // Ordering is work too, and keeps a large part from being tried on a small budget.
    budget.charge(part.variables().length / 8);
    List<Action> plain = new ArrayList<>();
    Ints read = new Ints();
    for (Action action : actions) {
      plain.add(unguarded(action));
      read.addAll(reads(action));
    }
    List<int[]> layout = new ArrayList<>(VariableOrder.of(part, plain, environment));
    int[] placed = Ints.union(layout.toArray(new int[0][]));
    for (int variable : read.toSet()) {
      if (!Ints.has(placed, variable)) {
        layout.add(new int[] {variable});
      }
    }
    return new Encoding(problem, layout, budget.work());
  }
}
