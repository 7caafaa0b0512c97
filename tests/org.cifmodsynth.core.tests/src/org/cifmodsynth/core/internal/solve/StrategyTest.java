package org.cifmodsynth.core.internal.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.Supervisor;
import org.cifmodsynth.core.Verdict;
import org.cifmodsynth.core.generator.ModelGenerator;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.guards.GuardSource;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Lowering;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.problem.Symbols;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.symbolic.Step;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.oracle.Oracle;

/** Small models never leave the first strategy's head start, so here each choice is forced. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class StrategyTest {
  @Provide
  Arbitrary<Integer> seeds() {
    return Arbitraries.randomValue(random -> random.nextInt(Integer.MAX_VALUE));
  }

  @Property(tries = 200, seed = "1")
  void everyStrategyOrderAndBudgetGivesTheOraclesSystem(@ForAll("seeds") int seed) {
    check(ModelGenerator.model(seed), seed);
  }

  @Property(tries = 100, seed = "2")
  void soTheyDoWithGoals(@ForAll("seeds") int seed) {
    check(ModelGenerator.modelWithGoals(seed), seed);
  }

  private static void check(Model model, int seed) {
    Oracle oracle = Oracle.of(model);
    ControlProblem problem = Lowering.lower(model, Monitor.NONE);
    Environment environment = new Environment(problem);
    for (Strategy strategy : Strategy.values()) {
      for (StrategyRace.Order order : StrategyRace.Order.values()) {
        SymbolicPart part =
            new SymbolicPart(Part.whole(problem), environment, new Work(Monitor.NONE));
        StrategyRace portfolio = new StrategyRace(new Behaviour(part, environment), environment);
        Behaviour behaviour = portfolio.behaviour(order, Monitor.NONE);
        behaviour.limitVariants(seed % 4);
        long safeSteps = (seed + order.ordinal()) % 2 == 0 ? 0 : Work.UNLIMITED;
        WinningStates winning =
            order == StrategyRace.Order.LEARNED
                ? portfolio.learn(strategy, 30, Monitor.NONE)
                : strategy.solve(behaviour, safeSteps, 1 + seed % 3);
        String who = strategy + " " + order + ": ";
        assertEquals(oracle.verdict() == Verdict.EMPTY, winning.empty(), who + "empty");
        if (!winning.empty()) {
          judge(winning.narrowed(0), oracle, environment, who);
        }
      }
    }
  }

  private static DirectSolver solver(boolean count) {
    return new DirectSolver(GuardSource.WRITTEN, count, 1, Monitor.NONE);
  }

  private static void judge(
      WinningStates winning, Oracle oracle, Environment environment, String who) {
    WinningStates exact = winning.narrowed(Work.UNLIMITED);
    boolean restricted = oracle.verdict() == Verdict.RESTRICTED;
    Solution counted = solver(true).solution(winning, exact);
    assertEquals(
        BigInteger.valueOf(oracle.controlled().states().size()), counted.states(), who + "states");
    assertEquals(restricted, counted.restricts(), who + "verdict");
    Solution hasty = solver(false).solution(winning, winning);
    assertTrue(hasty.restricts() || !restricted, who + "verdict without the last pass");
    assertTrue(counted.dead().containsAll(hasty.dead()), who + "dead events");
    allowsJustTheControlledSystem(counted.supervisor(), exact, environment, who);
    allowsJustTheControlledSystem(hasty.supervisor(), exact, environment, who);
  }

  private static void allowsJustTheControlledSystem(
      Supervisor supervisor, WinningStates exact, Environment environment, String who) {
    SymbolicPart part = exact.behaviour().part();
    Bdd bdd = part.bdd();
    Encoding encoding = part.encoding();
    Symbols symbols = part.part().problem().symbols().with(supervisor.helpers());
    List<Step> guarded = new ArrayList<>();
    for (Step step : part.steps()) {
      Expr guard = supervisor.guards().getOrDefault(step.action().name(), Expr.TRUE);
      guarded.add(step.guardedBy(bdd, encoding.where(symbols.term(guard))));
    }
    Behaviour closed = new Behaviour(part, guarded, environment);
    int initial = bdd.and(part.initial(), encoding.where(symbols.term(supervisor.initial())));
    assertEquals(exact.states(), closed.forward(initial, Bdd.TRUE), who + "guarded states");
    assertFalse(closed.leaves(exact.states()), who + "a way out");
  }
}
