package org.cifmodsynth.cif.model;

import java.util.List;

/**
 * A well-typed expression. Constants are replaced by their values, and {@code switch} by {@code
 * if}. Algebraic variables stay references, so an expression is no larger than its text.
 */
public sealed interface Expr {
  /** The literal {@code true}. */
  Expr TRUE = new Bool(true);

  /** The literal {@code false}. */
  Expr FALSE = new Bool(false);

  /** A truth value. */
  record Bool(boolean value) implements Expr {}

  /** An integer, possibly negative. */
  record Int(int value) implements Expr {}

  /** The literal at an index of an enumeration. */
  record Literal(Type.Enumeration type, int index) implements Expr {}

  /** The value of a discrete or input variable. */
  record VariableRef(Name variable) implements Expr {}

  /** The value of an algebraic variable. */
  record AlgebraicRef(Name algebraic) implements Expr {}

  /** True when the automaton is in the location at this index of its locations. */
  record LocationRef(Name automaton, int location) implements Expr {}

  /** The value that an edge receives: {@code ?}. */
  record Received() implements Expr {}

  /** Logical negation. */
  record Not(Expr operand) implements Expr {}

  /** Arithmetic negation. */
  record Negate(Expr operand) implements Expr {}

  /** A conjunction of two or more operands. */
  record And(List<Expr> operands) implements Expr {}

  /** A disjunction of two or more operands. */
  record Or(List<Expr> operands) implements Expr {}

  /** An operator with two operands. */
  record Binary(Operator operator, Expr left, Expr right) implements Expr {}

  /** The value of the first branch whose condition holds, or else {@code otherwise}. */
  record If(List<Branch> branches, Expr otherwise) implements Expr {}

  /** One {@code if} or {@code elif} part. */
  record Branch(Expr condition, Expr value) {}

  /** The binary operators. Equality applies to truth values, integers and enumerations. */
  enum Operator {
    /** {@code =>}. */
    IMPLIES,
    /** {@code <=>}. */
    IFF,
    /** {@code =}. */
    EQUAL,
    /** {@code !=}. */
    UNEQUAL,
    /** {@code <}. */
    LESS,
    /** {@code <=}. */
    LESS_EQUAL,
    /** {@code >}. */
    GREATER,
    /** {@code >=}. */
    GREATER_EQUAL,
    /** {@code +}. */
    ADD,
    /** {@code -}. */
    SUBTRACT,
    /** {@code *}. */
    MULTIPLY,
    /** {@code div}, rounding towards zero. The right operand is a positive {@link Int}. */
    DIV,
    /** {@code mod}, with the sign of the left operand. The right is a positive {@link Int}. */
    MOD
  }
}
