package org.cifmodsynth.cif.internal.check;

import java.util.List;
import java.util.Objects;
import org.cifmodsynth.cif.internal.syntax.Term;
import org.cifmodsynth.cif.model.Expr;
import org.jspecify.annotations.Nullable;

/**
 * A checked expression. It is known, or depends on the state and has a flat form, or has an
 * obstacle. An obstacle is an error only once synthesis needs the expression.
 *
 * @param known its value, in the form that {@link Values} describes
 * @param flat present also when it is known and its type is flat
 * @param depth of the flat form
 * @param size of the flat form, counted as a tree
 */
record Typed(
    DataType type,
    @Nullable Object known,
    @Nullable Expr flat,
    @Nullable Obstacle obstacle,
    int depth,
    long size) {
  static final Typed ERROR = new Typed(DataType.ERROR, null, null, null, 0, 1);
  static final Typed TRUE = new Typed(DataType.BOOL, true, Expr.TRUE, null, 0, 1);
  static final Typed FALSE = new Typed(DataType.BOOL, false, Expr.FALSE, null, 0, 1);

  static Typed truth(boolean value) {
    return value ? TRUE : FALSE;
  }

  static Typed integer(int value) {
    return known(DataType.range(value, value), value);
  }

  static Typed known(DataType type, Object value) {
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
    return new Typed(type, value, flat, null, 0, 1);
  }

  static Typed leaf(DataType type, Expr flat) {
    return new Typed(type, null, flat, null, 0, 1);
  }

  static Typed node(DataType type, Expr flat, List<Typed> operands) {
    int depth = 0;
    long size = 1;
    for (int i = 0; i < operands.size(); i++) {
      depth = Math.max(depth, operands.get(i).depth);
      size += operands.get(i).size;
    }
    return new Typed(type, null, flat, null, depth + 1, size);
  }

  /** Returns what has an operand's obstacle, or else is refused for the given reason. */
  static Typed refused(DataType type, Term term, Env env, String what, List<Typed> operands) {
    Typed blocked = blocked(type, operands);
    return blocked != null ? blocked : refused(type, term, env, what);
  }

  static Typed refused(DataType type, Term term, Env env, String what) {
    Obstacle obstacle = new Obstacle(term.at(), env.scope(), "synthesis does not support " + what);
    return new Typed(type, null, null, obstacle, 0, 1);
  }

  /** Returns what should be known, but has no value. */
  static Typed failed(DataType type, Term term, Env env, String why) {
    Obstacle obstacle = new Obstacle(term.at(), env.scope(), "cannot evaluate this: " + why);
    return new Typed(type, null, null, obstacle, 0, 1);
  }

  /** Returns what has the first obstacle among the operands, or null if they have none. */
  static @Nullable Typed blocked(DataType type, List<Typed> operands) {
    for (int i = 0; i < operands.size(); i++) {
      if (operands.get(i).obstacle != null) {
        return operands.get(i).as(type);
      }
    }
    return null;
  }

  static boolean allKnown(List<Typed> operands) {
    for (int i = 0; i < operands.size(); i++) {
      if (operands.get(i).known == null) {
        return false;
      }
    }
    return true;
  }

  static boolean anyError(List<Typed> operands) {
    for (int i = 0; i < operands.size(); i++) {
      if (operands.get(i).isError()) {
        return true;
      }
    }
    return false;
  }

  Typed as(DataType other) {
    return other == type ? this : new Typed(other, known, flat, obstacle, depth, size);
  }

  boolean isError() {
    return type == DataType.ERROR;
  }

  Object value() {
    return Objects.requireNonNull(known);
  }

  Expr expr() {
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
