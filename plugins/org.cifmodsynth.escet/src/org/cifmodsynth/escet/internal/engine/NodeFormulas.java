package org.cifmodsynth.escet.internal.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.internal.flat.Formulas;
import org.cifmodsynth.cif.model.Algebraic;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.cif.model.Type;

/**
 * Turns the decisions of a diagram into formulas. A part that several decisions lead to becomes an
 * algebraic variable, so the formulas grow no faster than the diagram.
 */
final class NodeFormulas {
  /** A formula with more alternations of and and or than this is hard to read, and gets a name. */
  private static final int MAX_DEPTH = 6;

  private final String prefix;
  private final Monitor monitor;
  private final Map<Integer, List<ValueDecisions.Case>> decisions = new HashMap<>();
  private final Map<Integer, Integer> uses = new HashMap<>();
  private final Map<Integer, Expr> formulas =
      new HashMap<>(Map.of(ValueDecisions.TRUE, Expr.TRUE, ValueDecisions.FALSE, Expr.FALSE));
  private final List<Algebraic> helpers = new ArrayList<>();

  /** Takes every node that will be asked for, once for each use. */
  NodeFormulas(ValueDecisions diagram, List<Integer> roots, String prefix, Monitor monitor) {
    this.prefix = prefix;
    this.monitor = monitor;
    Deque<Integer> open = new ArrayDeque<>(roots);
    while (!open.isEmpty()) {
      monitor.checkpoint();
      int node = open.pop();
      if (node >= 0 && uses.merge(node, 1, Integer::sum) == 1) {
        List<ValueDecisions.Case> cases = diagram.decide(node);
        decisions.put(node, cases);
        cases.forEach(each -> open.push(each.target()));
      }
    }
  }

  /** Returns the formula of a node. It needs no recursion, as a diagram can be very deep. */
  Expr of(int root) {
    Deque<Integer> path = new ArrayDeque<>(List.of(root));
    while (!formulas.containsKey(root)) {
      monitor.checkpoint();
      int node = path.getFirst();
      List<ValueDecisions.Case> cases = Objects.requireNonNull(decisions.get(node));
      Optional<ValueDecisions.Case> pending =
          cases.stream().filter(each -> !formulas.containsKey(each.target())).findFirst();
      if (pending.isPresent()) {
        path.push(pending.get().target());
      } else {
        formulas.put(path.pop(), share(combine(cases), uses.getOrDefault(node, 0) > 1));
      }
    }
    return known(root);
  }

  /** Returns the algebraic variables so far, each after those that it uses. */
  List<Algebraic> helpers() {
    return List.copyOf(helpers);
  }

  private Expr known(int node) {
    return Objects.requireNonNull(formulas.get(node));
  }

  private Expr combine(List<ValueDecisions.Case> cases) {
    List<Expr> terms = new ArrayList<>();
    // In "c or (not c and f)" the second test of c is idle.
    boolean idle =
        cases.size() == 2 && cases.stream().anyMatch(each -> each.target() == ValueDecisions.TRUE);
    for (ValueDecisions.Case each : cases) {
      Expr rest = known(each.target());
      terms.add(
          idle && each.target() != ValueDecisions.TRUE
              ? rest
              : Formulas.and(List.of(each.condition(), rest)));
    }
    return Formulas.or(terms);
  }

  private Expr share(Expr formula, boolean usedAgain) {
    if (depth(formula) < (usedAgain ? 1 : MAX_DEPTH)) {
      return formula;
    }
    Name name = Name.ROOT.child(prefix + "_" + (helpers.size() + 1));
    helpers.add(new Algebraic(name, Type.BOOL, formula, Position.NONE));
    return new Expr.AlgebraicRef(name);
  }

  private static int depth(Expr formula) {
    List<Expr> operands = List.of();
    if (formula instanceof Expr.And and) {
      operands = and.operands();
    } else if (formula instanceof Expr.Or or) {
      operands = or.operands();
    }
    return operands.stream().mapToInt(operand -> depth(operand) + 1).max().orElse(0);
  }
}
