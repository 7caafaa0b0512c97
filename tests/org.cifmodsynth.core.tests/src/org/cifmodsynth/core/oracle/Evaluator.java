package org.cifmodsynth.core.oracle;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Update;

/** Evaluates expressions and updates on the values of one state. */
final class Evaluator {
  private final Layout layout;
  private final Map<Name, Expr> algebraics = new HashMap<>();

  Evaluator(Model model, Layout layout) {
    this.layout = layout;
    model.algebraics().forEach(algebraic -> algebraics.put(algebraic.name(), algebraic.value()));
  }

  boolean holds(Expr predicate, int[] state) {
    return value(predicate, state, 0) != 0;
  }

  /** Writes into the target what the updates assign, reading only the source. */
  void apply(List<Update> updates, int[] source, int received, int[] target) {
    for (Update update : updates) {
      if (update instanceof Update.Assign assign) {
        target[layout.indexOf(assign.variable())] = value(assign.value(), source, received);
      } else {
        apply(chosen((Update.If) update, source, received), source, received, target);
      }
    }
  }

  private List<Update> chosen(Update.If choice, int[] state, int received) {
    for (Update.Branch branch : choice.branches()) {
      if (value(branch.condition(), state, received) != 0) {
        return branch.updates();
      }
    }
    return choice.otherwise();
  }

  int value(Expr expr, int[] state, int received) {
    if (expr instanceof Expr.Bool bool) {
      return number(bool.value());
    } else if (expr instanceof Expr.LocationRef location) {
      return number(state[layout.indexOf(location.automaton())] == location.location());
    } else if (expr instanceof Expr.Int integer) {
      return integer.value();
    } else if (expr instanceof Expr.Literal literal) {
      return literal.index();
    } else if (expr instanceof Expr.VariableRef variable) {
      return state[layout.indexOf(variable.variable())];
    } else if (expr instanceof Expr.AlgebraicRef algebraic) {
      return value(algebraics.get(algebraic.algebraic()), state, received);
    } else if (expr instanceof Expr.Received) {
      return received;
    }
    return compound(expr, state, received);
  }

  private int compound(Expr expr, int[] state, int received) {
    if (expr instanceof Expr.Not not) {
      return 1 - value(not.operand(), state, received);
    } else if (expr instanceof Expr.Negate negate) {
      return -value(negate.operand(), state, received);
    } else if (expr instanceof Expr.And and) {
      return number(!anyIs(0, and.operands(), state, received));
    } else if (expr instanceof Expr.Or or) {
      return number(anyIs(1, or.operands(), state, received));
    } else if (expr instanceof Expr.Binary binary) {
      return binary(
          binary.operator(),
          value(binary.left(), state, received),
          value(binary.right(), state, received));
    }
    Expr.If choice = (Expr.If) expr;
    for (Expr.Branch branch : choice.branches()) {
      if (value(branch.condition(), state, received) != 0) {
        return value(branch.value(), state, received);
      }
    }
    return value(choice.otherwise(), state, received);
  }

  private boolean anyIs(int wanted, List<Expr> operands, int[] state, int received) {
    for (Expr operand : operands) {
      if (value(operand, state, received) == wanted) {
        return true;
      }
    }
    return false;
  }

  private static int binary(Expr.Operator operator, int left, int right) {
    return switch (operator) {
      case IMPLIES, LESS_EQUAL -> number(left <= right);
      case IFF, EQUAL -> number(left == right);
      case UNEQUAL -> number(left != right);
      case LESS -> number(left < right);
      case GREATER -> number(left > right);
      case GREATER_EQUAL -> number(left >= right);
      case ADD -> Math.addExact(left, right);
      case SUBTRACT -> Math.subtractExact(left, right);
      case MULTIPLY -> Math.multiplyExact(left, right);
      case DIV -> left / right;
      case MOD -> left % right;
    };
  }

  private static int number(boolean truth) {
    return truth ? 1 : 0;
  }
}
