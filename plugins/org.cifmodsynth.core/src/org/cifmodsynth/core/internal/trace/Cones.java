package org.cifmodsynth.core.internal.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.reduce.layered.Blocks;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.symbolic.VariableOrder;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * The blocks of a control problem, with the cones below them. A cone has all that its blocks read.
 * Nothing outside can change it or hold it back, so its runs are exactly those of the whole
 * problem, with the other steps left out.
 */
public final class Cones {
  /** Ordering this many variables takes about a tick. */
  private static final int VARIABLES_PER_TICK = 2;

  private final ControlProblem problem;
  private final Blocks blocks;
  private final Budget budget;
  private final UnaryOperator<Action> unguarded;
  private final Environment anything;
  private final Map<Integer, Integer> initialValues = new HashMap<>();

  public Cones(ControlProblem problem, Budget budget) {
    this(problem, budget, UnaryOperator.identity());
  }

  /**
   * Takes what to order variables by: a synthesized guard reads so much that it hides the
   * structure.
   */
  public Cones(ControlProblem problem, Budget budget, UnaryOperator<Action> unguarded) {
    this(Blocks.of(problem), budget, unguarded);
  }

  /** Takes the blocks as given. They may be coarser than those of the reduction. */
  public Cones(Blocks blocks, Budget budget, UnaryOperator<Action> unguarded) {
    problem = blocks.units().problem();
    this.budget = budget;
    this.unguarded = unguarded;
    this.blocks = blocks;
    anything = new Environment(problem);
  }

  public ControlProblem problem() {
    return problem;
  }

  public Budget budget() {
    return budget;
  }

  public Blocks blocks() {
    return blocks;
  }

  /** Returns the blocks that hold some variables, each after those that it reads. */
  public int[] holding(int... variables) {
    return blocks.units().variables().groupsOf(variables);
  }

  /** Returns the cone of some variables, each block after those that it reads. */
  public int[] below(int[] variables) {
    return below(holding(variables), block -> true);
  }

  /** Returns the blocks that some lead to, going through accepted ones only. */
  public int[] below(int[] start, IntPredicate accepted) {
    Set<Integer> seen = new HashSet<>();
    Ints found = new Ints();
    Ints todo = new Ints();
    todo.addAll(start);
    while (todo.size() > 0) {
      int block = todo.pop();
      if (seen.add(block) && accepted.test(block)) {
        found.add(block);
        todo.addAll(blocks.reads().successors(block));
      }
    }
    return found.toSet();
  }

  /** Encodes some blocks, with room for some more variables and for all that their actions read. */
  SymbolicPart encode(int[] members, int[] variables, Environment environment) {
    return encode(blocks.units().part(members), variables, environment);
  }

  /**
   * Encodes the predicates of the vertex that has a variable, with room for some more variables.
   */
  public SymbolicPart predicatesAround(int variable, int[] more) {
    return predicatesOf(new int[] {variable}, more);
  }

  /** Does the same for several variables. */
  public SymbolicPart predicatesOf(int[] variables, int[] more) {
    Part part = blocks.vertices().part(blocks.vertices().variables().groupsOf(variables));
    return encode(
        new Part(problem, part.variables(), List.of(), part.predicates(), List.of()),
        more,
        anything);
  }

  /** Does the same for any part. */
  SymbolicPart encode(Part part, int[] variables, Environment environment) {
    budget.charge(part.variables().length / VARIABLES_PER_TICK);
    List<Action> actions = new ArrayList<>();
    Ints needed = new Ints();
    needed.addAll(variables);
    for (Action action : part.actions()) {
      needed.addAll(action.reads());
      if (!action.inert()) {
        actions.add(unguarded.apply(action));
      }
    }
    List<int[]> layout = new ArrayList<>(VariableOrder.of(part, actions, environment));
    int[] placed = Ints.union(layout.toArray(new int[0][]));
    for (int variable : needed.toSet()) {
      if (!Ints.has(placed, variable)) {
        layout.add(new int[] {variable});
      }
    }
    return new SymbolicPart(part, new Encoding(problem, layout, budget.work()));
  }

  /** Starts a run. The problem must have an initial state. */
  public Run newRun() {
    return new Run(problem, this::initialValue);
  }

  /** Returns the value of a variable in one fixed initial state. */
  public int initialValue(int variable) {
    if (!initialValues.containsKey(variable)) {
      SymbolicPart part = predicatesAround(variable, new int[0]);
      int[] variables = part.part().variables();
      int[] values = part.encoding().pick(part.initial(), variables);
      for (int i = 0; i < variables.length; i++) {
        initialValues.put(variables[i], values[i]);
      }
    }
    return Objects.requireNonNull(initialValues.get(variable));
  }
}
