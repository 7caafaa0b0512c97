package org.cifmodsynth.core.internal.standalone;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Update;

/**
 * Rewrites {@code if} updates, which ESCET v5's synthesis refuses, into assignments of {@code if}
 * expressions. A variable keeps its value in a branch that does not assign it.
 */
final class PlainAssignments {
  private static final Expr ZERO = new Expr.Int(0);

  private PlainAssignments() {}

  /** Returns the next value of each variable that some updates assign. */
  static Map<Name, Expr> of(List<Update> updates) {
    Map<Name, Expr> values = new LinkedHashMap<>();
    for (Update update : updates) {
      if (update instanceof Update.Assign assign) {
        values.put(assign.variable(), assign.value());
      } else if (update instanceof Update.If choice) {
        List<Map<Name, Expr>> parts = new ArrayList<>();
        for (Update.Branch branch : choice.branches()) {
          parts.add(of(branch.updates()));
        }
        parts.add(of(choice.otherwise()));
        for (Name variable :
            parts.stream().flatMap(part -> part.keySet().stream()).distinct().toList()) {
          Expr same = new Expr.VariableRef(variable);
          values.put(
              variable,
              choose(
                  choice, parts.stream().map(part -> part.getOrDefault(variable, same)).toList()));
        }
      }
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
