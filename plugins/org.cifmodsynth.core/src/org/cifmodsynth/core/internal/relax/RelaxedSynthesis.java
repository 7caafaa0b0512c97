package org.cifmodsynth.core.internal.relax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.problem.RenumberedPart;
import org.cifmodsynth.core.internal.reduce.Decomposition;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.reduce.layered.LayeredReduction;
import org.cifmodsynth.core.internal.solve.SupremalStates;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.trace.FaultyPart;
import org.cifmodsynth.core.internal.trace.Run;

/** What synthesis makes of one connected part of a relaxation. */
public final class RelaxedSynthesis {
  /** Copying and ordering this many variables and actions takes about a tick. */
  private static final int SIZE_PER_TICK = 32;

  private final Budget budget;
  private final int[] variables;
  private final List<Subproblem> subproblems;
  private final List<Solved> solved = new ArrayList<>();

  /** A partial problem, and the reachable states that a supervisor can allow it to be in. */
  public record Solved(FaultyPart fault, int winning) {
    public Bdd bdd() {
      return fault.behaviour().part().bdd();
    }

    public boolean empty() {
      return !bdd().meets(fault.behaviour().part().initial(), winning);
    }

    /** Tells whether uncontrollable events alone lead from every initial state into trouble. */
    public boolean forcedIntoTrouble() {
      return empty()
          && bdd().minus(fault.behaviour().part().initial(), fault.doomed()) == Bdd.FALSE;
    }

    public boolean loses(Run run) {
      return !bdd().meets(fault.state(run), winning);
    }
  }

  /** Reduces a part that reads nothing outside itself. */
  public RelaxedSynthesis(Part part, Budget budget) {
    this.budget = budget;
    variables = part.variables();
    budget.charge((variables.length + part.actions().size()) / SIZE_PER_TICK);
    Decomposition decomposition =
        LayeredReduction.reduce(new RenumberedPart(part).problem(), budget.limits());
    subproblems = new ArrayList<>(decomposition.pieces());
    Collections.reverse(subproblems);
  }

  /** Returns the partial problems that pass a test. They are solved when first needed. */
  public List<Solved> select(Predicate<Solved> test) {
    while (solved.size() < subproblems.size()) {
      Behaviour behaviour = subproblems.get(solved.size()).behaviour(budget);
      FaultyPart fault = new FaultyPart(behaviour, variable -> variables[variable], budget);
      solved.add(new Solved(fault, SupremalStates.winning(behaviour)));
    }
    return solved.stream().filter(test).toList();
  }

  public int nodes() {
    return solved.stream().mapToInt(subproblem -> subproblem.bdd().size()).sum();
  }
}
