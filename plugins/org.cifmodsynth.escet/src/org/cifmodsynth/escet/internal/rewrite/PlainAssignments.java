package org.cifmodsynth.escet.internal.rewrite;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Edge;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Location;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Update;

/**
 * Rewrites {@code if} updates, which ESCET v5's synthesis refuses, into assignments of {@code if}
 * expressions. A variable keeps its value in a branch that does not assign it.
 */
public final class PlainAssignments {
  private static final Expr ZERO = new Expr.Int(0);

  private PlainAssignments() {}

  public static Model of(Model model) {
    return new Model(
        model.enumerations(),
        model.events(),
        model.variables(),
        model.algebraics(),
        model.automata().stream().map(PlainAssignments::automaton).toList(),
        model.invariants(),
        model.initials(),
        model.markeds(),
        model.passengers());
  }

  private static Automaton automaton(Automaton old) {
    return new Automaton(
        old.name(),
        old.kind(),
        old.alphabet(),
        old.monitored(),
        old.locations().stream().map(PlainAssignments::location).toList(),
        old.position());
  }

  private static Location location(Location old) {
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : old.edges()) {
      List<Update> updates = new ArrayList<>();
      values(edge.updates()).forEach((name, value) -> updates.add(new Update.Assign(name, value)));
      edges.add(
          new Edge(
              edge.labels(), edge.guard(), List.copyOf(updates), edge.target(), edge.position()));
    }
    return new Location(
        old.name(), old.initial(), old.marked(), List.copyOf(edges), old.position());
  }

  /** CIF lets only one update of a list assign a variable. */
  private static Map<Name, Expr> values(List<Update> updates) {
    Map<Name, Expr> values = new LinkedHashMap<>();
    for (Update update : updates) {
      if (update instanceof Update.Assign assign) {
        values.put(assign.variable(), assign.value());
      } else if (update instanceof Update.If choice) {
        values.putAll(choices(choice));
      }
    }
    return values;
  }

  private static Map<Name, Expr> choices(Update.If choice) {
    List<Map<Name, Expr>> parts = new ArrayList<>();
    choice.branches().forEach(branch -> parts.add(values(branch.updates())));
    parts.add(values(choice.otherwise()));
    Set<Name> assigned = new LinkedHashSet<>();
    parts.forEach(part -> assigned.addAll(part.keySet()));
    Map<Name, Expr> values = new LinkedHashMap<>();
    for (Name variable : assigned) {
      Expr same = new Expr.VariableRef(variable);
      values.put(
          variable,
          choose(choice, parts.stream().map(p -> p.getOrDefault(variable, same)).toList()));
    }
    return values;
  }

  /** ESCET v5 subtracts only at the top of an assignment, so a subtraction stays there. */
  private static Expr choose(Update.If choice, List<Expr> values) {
    List<Expr> minuends = new ArrayList<>();
    List<Expr> subtrahends = new ArrayList<>();
    for (Expr value : values) {
      if (value instanceof Expr.Binary binary && binary.operator() == Expr.Operator.SUBTRACT) {
        minuends.add(binary.left());
        subtrahends.add(binary.right());
      } else {
        minuends.add(value);
        subtrahends.add(ZERO);
      }
    }
    Expr minuend = select(choice, minuends);
    return subtrahends.stream().allMatch(ZERO::equals)
        ? minuend
        : new Expr.Binary(Expr.Operator.SUBTRACT, minuend, select(choice, subtrahends));
  }

  private static Expr select(Update.If choice, List<Expr> values) {
    List<Expr.Branch> branches = new ArrayList<>();
    for (Update.Branch branch : choice.branches()) {
      branches.add(new Expr.Branch(branch.condition(), values.get(branches.size())));
    }
    return new Expr.If(List.copyOf(branches), values.get(branches.size()));
  }
}
