package org.cifmodsynth.core.internal.formula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.cifmodsynth.cif.internal.flat.Formulas;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.formula.VariableBranches.Branch;
import org.jspecify.annotations.Nullable;

/**
 * Words conditions that depend on the path of a state through one diagram.
 *
 * <p>Diagrams only share what lies below a node. Here what lies above it is shared too, as a helper
 * that says whether the path visits the node. So any number of conditions cost two helpers for each
 * node at most, and a few tests for each case.
 *
 * <p>The state is taken to be in the set, so a test may go either way for values that leave it. A
 * path has one way on from each node, so evaluating a condition meets each such helper once.
 */
final class PathFormula {
  private final Bdd bdd;
  private final VariableBranches branches;
  private final DiagramFormula diagrams;
  private final HelperVariables helpers;
  private final Map<Integer, Node> nodes = new HashMap<>();

  /** A way into a node; {@code either} are the parent's values that leave the set. */
  private record Arc(Node parent, int values, int either) {}

  /** A node of the diagram, read by variables. */
  private static final class Node {
    final int diagram;
    final int level;
    final List<Arc> arcs = new ArrayList<>(2);

    /** Whether every path visits it. */
    boolean certain;

    int uses;
    @Nullable Expr visited;

    Node(int diagram, int level) {
      this.diagram = diagram;
      this.level = level;
    }
  }

  PathFormula(
      Bdd bdd,
      VariableBranches branches,
      DiagramFormula diagrams,
      HelperVariables helpers,
      int set) {
    this.bdd = bdd;
    this.branches = branches;
    this.diagrams = diagrams;
    this.helpers = helpers;
    PriorityQueue<Node> pending =
        new PriorityQueue<>(Comparator.comparingInt((Node node) -> node.level));
    discover(set, pending);
    while (!pending.isEmpty()) {
      Node node = pending.remove();
      node.certain = pending.isEmpty();
      if (node.diagram > Bdd.TRUE) {
        link(node, pending);
      }
    }
  }

  private Node discover(int diagram, PriorityQueue<Node> pending) {
    Node node = nodes.get(diagram);
    if (node == null) {
      node = new Node(diagram, bdd.level(diagram));
      nodes.put(diagram, node);
      pending.add(node);
    }
    return node;
  }

  private void link(Node node, PriorityQueue<Node> pending) {
    List<Branch> all = branches.of(node.diagram);
    int leaving = VariableBranches.valuesTo(Bdd.FALSE, all);
    for (Branch branch : all) {
      if (branch.child() != Bdd.FALSE) {
        discover(branch.child(), pending).arcs.add(new Arc(node, branch.values(), leaving));
      }
    }
  }

  List<Expr> of(List<PathCondition> conditions) {
    List<Choice> choices = new ArrayList<>();
    for (PathCondition condition : conditions) {
      Choice choice = new Choice(condition);
      choice.expect();
      choices.add(choice);
    }
    List<Expr> written = new ArrayList<>();
    for (Choice choice : choices) {
      written.add(choice.write());
    }
    return written;
  }

  /** Returns the arcs into a node that start above a level. */
  private static List<Arc> crossing(Node node, int level) {
    int count = 0;
    while (count < node.arcs.size() && node.arcs.get(count).parent().level < level) {
      count++;
    }
    return node.arcs.subList(0, count);
  }

  private void expectCrossing(Node node, int level) {
    List<Arc> arcs = crossing(node, level);
    if (arcs.size() < node.arcs.size() || (!node.certain && ++node.uses == 1)) {
      for (Arc arc : arcs) {
        expectCrossing(arc.parent(), Integer.MAX_VALUE);
      }
    }
  }

  /** Words that the path crosses a level into a node. */
  private Expr crosses(Node node, int level) {
    List<Arc> arcs = crossing(node, level);
    if (arcs.size() < node.arcs.size()) {
      return takes(arcs);
    }
    if (node.visited == null) {
      node.visited = node.certain ? Expr.TRUE : helpers.reference(takes(arcs), node.uses);
    }
    return node.visited;
  }

  private Expr takes(List<Arc> arcs) {
    Map<Long, List<Arc>> byTest = new LinkedHashMap<>();
    for (Arc arc : arcs) {
      byTest
          .computeIfAbsent(YesNoSets.key(arc.values(), arc.either()), unused -> new ArrayList<>(2))
          .add(arc);
    }
    List<Expr> options = new ArrayList<>();
    for (List<Arc> alike : byTest.values()) {
      List<Expr> parents = new ArrayList<>();
      for (Arc arc : alike) {
        parents.add(crosses(arc.parent(), Integer.MAX_VALUE));
      }
      Arc first = alike.get(0);
      Expr test = branches.test(first.parent().diagram, first.values(), first.either());
      options.add(Formulas.and(List.of(test, helpers.any(parents))));
    }
    return helpers.any(options);
  }

  /** One condition, as the ways in which it holds, or those in which it fails if they are fewer. */
  private final class Choice {
    private final int level;
    private final Map<Integer, List<Node>> nodesByThen = new LinkedHashMap<>();
    private final boolean positive;

    Choice(PathCondition condition) {
      level = condition.level();
      for (PathCondition.Case each : condition.cases()) {
        // A node is unknown if only values out of range lead to it.
        Node node = nodes.get(each.node());
        if (node != null) {
          nodesByThen.computeIfAbsent(each.then(), unused -> new ArrayList<>()).add(node);
        }
      }
      positive =
          nodesByThen.getOrDefault(Bdd.TRUE, List.of()).size()
              < nodesByThen.getOrDefault(Bdd.FALSE, List.of()).size();
      nodesByThen.remove(positive ? Bdd.FALSE : Bdd.TRUE);
    }

    void expect() {
      for (Map.Entry<Integer, List<Node>> entry : nodesByThen.entrySet()) {
        diagrams.expect(entry.getKey());
        for (Node node : entry.getValue()) {
          expectCrossing(node, level);
        }
      }
    }

    Expr write() {
      List<Expr> ways = new ArrayList<>();
      for (Map.Entry<Integer, List<Node>> entry : nodesByThen.entrySet()) {
        List<Expr> crossings = new ArrayList<>();
        for (Node node : entry.getValue()) {
          crossings.add(crosses(node, level));
        }
        Expr then = diagrams.part(entry.getKey());
        ways.add(
            Formulas.and(List.of(helpers.any(crossings), positive ? then : Formulas.not(then))));
      }
      return positive ? helpers.any(ways) : Formulas.not(helpers.any(ways));
    }
  }
}
