package org.cifmodsynth.cif.internal.statics;

import java.util.List;
import java.util.Objects;
import org.cifmodsynth.cif.internal.scope.Scope;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;
import org.cifmodsynth.cif.internal.typing.DataType;
import org.cifmodsynth.cif.model.Expr;
import org.jspecify.annotations.Nullable;

/**
 * A checked expression. It is known, or depends on the state and has a flat form, or has an
 * obstacle. An obstacle is an error only once synthesis needs the expression.
 *
 * @param known its value, in the form that {@link StaticValues} describes
 * @param flat present also when it is known and its type is flat
 * @param depth of the flat form
 * @param size of the flat form, counted as a tree
 */
public record CheckedExpr(
    DataType type,
    @Nullable Object known,
    @Nullable Expr flat,
    @Nullable Obstacle obstacle,
    int depth,
    long size) {
  static final CheckedExpr ERROR = new CheckedExpr(DataType.ERROR, null, null, null, 0, 1);
  static final CheckedExpr TRUE = new CheckedExpr(DataType.BOOL, true, Expr.TRUE, null, 0, 1);
  static final CheckedExpr FALSE = new CheckedExpr(DataType.BOOL, false, Expr.FALSE, null, 0, 1);

  static CheckedExpr truth(boolean value) {
    return value ? TRUE : FALSE;
  }

  static CheckedExpr integer(int value) {
    return known(DataType.range(value, value), value);
  }

  public static CheckedExpr known(DataType type, Object value) {
    if (type == DataType.ERROR) {
      return ERROR;
    }
    Expr flat =
        switch (type.shape) {
          case BOOL -> (Boolean) value ? Expr.TRUE : Expr.FALSE;
          case INT -> new Expr.Int((Integer) value);
          case ENUM -> new Expr.Literal(type.enumeration(), (Integer) value);
          default -> null;
        };
    return new CheckedExpr(type, value, flat, null, 0, 1);
  }

  static CheckedExpr leaf(DataType type, Expr flat) {
    return new CheckedExpr(type, null, flat, null, 0, 1);
  }

  static CheckedExpr node(DataType type, Expr flat, List<CheckedExpr> operands) {
    int depth = 0;
    long size = 1;
    for (int i = 0; i < operands.size(); i++) {
      depth = Math.max(depth, operands.get(i).depth);
      size += operands.get(i).size;
    }
    return new CheckedExpr(type, null, flat, null, depth + 1, size);
  }

  /** Returns what has an operand's obstacle, or else is refused for the given reason. */
  static CheckedExpr refused(
      DataType type, WrittenTerm term, ExprContext env, String what, List<CheckedExpr> operands) {
    CheckedExpr blocked = blocked(type, operands);
    return blocked != null ? blocked : refused(type, term, env, what);
  }

  static CheckedExpr refused(DataType type, WrittenTerm term, ExprContext env, String what) {
    Obstacle obstacle = new Obstacle(term.at(), env.scope(), "synthesis does not support " + what);
    return new CheckedExpr(type, null, null, obstacle, 0, 1);
  }

  /** Returns what should be known, but has no value. */
  static CheckedExpr failed(DataType type, WrittenTerm term, ExprContext env, String why) {
    Obstacle obstacle = new Obstacle(term.at(), env.scope(), "cannot evaluate this: " + why);
    return new CheckedExpr(type, null, null, obstacle, 0, 1);
  }

  /** Returns what has the first obstacle among the operands, or null if they have none. */
  static @Nullable CheckedExpr blocked(DataType type, List<CheckedExpr> operands) {
    for (int i = 0; i < operands.size(); i++) {
      if (operands.get(i).obstacle != null) {
        return operands.get(i).as(type);
      }
    }
    return null;
  }

  static boolean allKnown(List<CheckedExpr> operands) {
    for (int i = 0; i < operands.size(); i++) {
      if (operands.get(i).known == null) {
        return false;
      }
    }
    return true;
  }

  static boolean anyError(List<CheckedExpr> operands) {
    for (int i = 0; i < operands.size(); i++) {
      if (operands.get(i).isError()) {
        return true;
      }
    }
    return false;
  }

  CheckedExpr as(DataType other) {
    return other == type ? this : new CheckedExpr(other, known, flat, obstacle, depth, size);
  }

  public boolean isError() {
    return type == DataType.ERROR;
  }

  Object value() {
    return Objects.requireNonNull(known);
  }

  public Expr expr() {
    return Objects.requireNonNull(flat);
  }

  int integer() {
    return (Integer) value();
  }

  double real() {
    return ((Number) value()).doubleValue();
  }

  /** Why an expression has no flat form. */
  record Obstacle(int at, Scope scope, String message) {}
}
