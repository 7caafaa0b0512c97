package org.cifmodsynth.escet.internal.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.jspecify.annotations.Nullable;

/**
 * ESCET's BDDs, seen as decisions on whole automata and variables. A run of nodes on the bits of
 * one of them is one decision, so that a guard says {@code gate.open} and {@code level < 3}.
 */
final class ValueDecisions {
  static final int TRUE = -1;
  static final int FALSE = -2;

  private final List<Node> nodes;
  private final Map<Integer, Bit> bits = new HashMap<>();

  /** Takes the nodes, and for each BDD variable in them the predicate that it stands for. */
  ValueDecisions(List<Node> nodes, Map<Integer, Expr> predicates, Model model) {
    this.nodes = nodes;
    Map<Name, ValueDomain> domains = ValueDomain.allOf(model);
    predicates.forEach(
        (number, predicate) ->
            bits.put(
                number,
                new Bit(
                    predicate, ValueDomain.subjectOf(predicate).map(domains::get).orElse(null))));
  }

  /** Returns the cases of a node. They exclude each other, and together they cover all states. */
  List<Case> decide(int index) {
    Node node = nodes.get(index);
    Bit bit = bit(node);
    ValueDomain domain = bit.domain();
    if (domain != null) {
      Map<Integer, BitSet> values = new LinkedHashMap<>();
      for (int value = 0; value < domain.size(); value++) {
        values.computeIfAbsent(follow(index, domain, value), target -> new BitSet()).set(value);
      }
      if (values.values().stream().allMatch(domain::hasShortFormula)) {
        List<Case> cases = new ArrayList<>();
        values.forEach((target, set) -> cases.add(new Case(domain.oneOf(set), target)));
        return cases;
      }
    }
    return List.of(
        new Case(bit.predicate(), node.high()),
        new Case(new Expr.Not(bit.predicate()), node.low()));
  }

  private int follow(int start, ValueDomain domain, int value) {
    int index = start;
    while (index >= 0 && domain.equals(bit(nodes.get(index)).domain())) {
      Node node = nodes.get(index);
      index = domain.holds(bit(node).predicate(), value) ? node.high() : node.low();
    }
    return index;
  }

  private Bit bit(Node node) {
    return Objects.requireNonNull(bits.get(node.bit()));
  }

  /** A test of one BDD variable, with the indices of the nodes that follow. */
  record Node(int bit, int low, int high) {}

  /** Where the condition holds, the predicate is that of the target node. */
  record Case(Expr condition, int target) {}

  private record Bit(Expr predicate, @Nullable ValueDomain domain) {}
}
