package org.cifmodsynth.core.oracle;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.Engine;
import org.cifmodsynth.core.PartialProblem;
import org.cifmodsynth.core.Supervisor;
import org.cifmodsynth.core.Verdict;

/** The oracle as an engine. Like an outside tool, it sees a partial problem only as CIF text. */
public final class OracleEngine implements Engine {
  @Override
  public String name() {
    return "oracle";
  }

  @Override
  public boolean knowsGoals() {
    return true;
  }

  @Override
  public Optional<Supervisor> solve(PartialProblem problem, Monitor monitor) {
    String text = Cif.print(problem.model());
    return supervisor(Cif.parse(text, "problem.cif", ReadOptions.DEFAULT).model());
  }

  /** Returns a supervisor that names each state in which it says no, or nothing if none exists. */
  public static Optional<Supervisor> supervisor(Model model) {
    Oracle oracle = Oracle.of(model);
    if (oracle.verdict() == Verdict.EMPTY) {
      return Optional.empty();
    }
    Map<Name, Set<State>> refusals = new LinkedHashMap<>();
    for (State state : oracle.controlled().states()) {
      for (Move move : oracle.moves(state)) {
        boolean leaves = move.inComposition() && !oracle.good().contains(move.target());
        if (leaves || move.failsAtRunTime()) {
          refusals.computeIfAbsent(move.event(), event -> new LinkedHashSet<>()).add(state);
        }
      }
    }
    List<Layout.Slot> slots = oracle.semantics().layout().slots();
    Map<Name, Expr> guards = new LinkedHashMap<>();
    refusals.forEach((event, states) -> guards.put(event, new Expr.Not(oneOf(states, slots, 0))));
    Set<State> dropped = new LinkedHashSet<>(oracle.composition().initial());
    dropped.removeAll(oracle.good());
    Expr initial = dropped.isEmpty() ? Expr.TRUE : new Expr.Not(oneOf(dropped, slots, 0));
    return Optional.of(new Supervisor(initial, guards, List.of()));
  }

  /** Returns a decision tree, over the slots from an index on, for some states. */
  private static Expr oneOf(Collection<State> states, List<Layout.Slot> slots, int index) {
    if (index == slots.size()) {
      return Expr.TRUE;
    }
    Layout.Slot slot = slots.get(index);
    if (slot.lower() == slot.upper()) {
      return oneOf(states, slots, index + 1);
    }
    Map<Integer, List<State>> byValue = new TreeMap<>();
    states.forEach(s -> byValue.computeIfAbsent(s.values[index], v -> new ArrayList<>()).add(s));
    List<Expr> cases = new ArrayList<>();
    byValue.forEach(
        (value, some) ->
            cases.add(new Expr.And(List.of(slot.is(value), oneOf(some, slots, index + 1)))));
    return cases.size() == 1 ? cases.get(0) : new Expr.Or(cases);
  }
}
