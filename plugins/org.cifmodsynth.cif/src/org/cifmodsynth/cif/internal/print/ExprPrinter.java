package org.cifmodsynth.cif.internal.print;

import java.util.List;
import org.cifmodsynth.cif.internal.parse.Keywords;
import org.cifmodsynth.cif.internal.text.ReadLimit;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Expr.Operator;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Type;
import org.cifmodsynth.cif.model.Update;

/** Writes expressions, invariants and updates on one line, with no needless parentheses. */
public final class ExprPrinter {
  private static final int IMPLICATION = 0;
  private static final int DISJUNCTION = 1;
  private static final int CONJUNCTION = 2;
  private static final int COMPARISON = 3;
  private static final int SUM = 4;
  private static final int PRODUCT = 5;
  private static final int PREFIX = 6;
  private static final int ATOM = 7;

  /** Up to this depth, updates and expressions together stay within what the reader takes. */
  private static final int SHALLOW = ReadLimit.NESTING.most() / 5;

  private final LocationNames index;
  private final ReferencePrinter references;
  private final StringBuilder out;

  /** Whether to write the {@code if} that stands for min, max or abs as that call. */
  private boolean calls;

  /**
   * Whether to leave out the parentheses that only help a person, as each is a level of nesting.
   */
  private boolean terse;

  private int depth;
  private long deepVisits;

  ExprPrinter(LocationNames index, ReferencePrinter references, StringBuilder out) {
    this.index = index;
    this.references = references;
    this.out = out;
  }

  /** Returns an expression with absolute names. */
  public static String print(Expr expr, Model model) {
    StringBuilder out = new StringBuilder();
    new ExprPrinter(LocationNames.of(model), new ReferencePrinter(), out).expr(expr);
    return out.toString();
  }

  /** Returns an invariant with absolute names. */
  public static String print(Invariant invariant, Model model) {
    StringBuilder out = new StringBuilder(word(invariant.kind())).append(' ');
    new ExprPrinter(LocationNames.of(model), new ReferencePrinter(), out).invariant(invariant);
    return out.toString();
  }

  /** Returns an integer in CIF, which has no literal for the least one. */
  public static String number(int value) {
    return value == Integer.MIN_VALUE ? "(-2147483647 - 1)" : Integer.toString(value);
  }

  static String word(Kind kind) {
    return kind == Kind.PLANT ? "plant" : kind == Kind.REQUIREMENT ? "requirement" : "supervisor";
  }

  void invariant(Invariant invariant) {
    Name event = invariant.event();
    if (!invariant.label().isEmpty()) {
      out.append(Keywords.escape(invariant.label())).append(": ");
    }
    if (event != null && invariant.form() == Invariant.Form.NEEDS) {
      references.append(event, out);
      out.append(" needs ");
    }
    expr(invariant.condition());
    if (event != null && invariant.form() == Invariant.Form.DISABLES) {
      references.append(event, out.append(" disables "));
    }
  }

  void type(Type type) {
    if (type instanceof Type.Enumeration enumeration) {
      references.append(enumeration.name(), out);
    } else if (!(type instanceof Type.Range range)) {
      out.append("bool");
    } else if (PrintedRanges.isAll(range)) {
      out.append("int");
    } else {
      out.append("int[")
          .append(number(range.lower()))
          .append("..")
          .append(number(range.upper()))
          .append(']');
    }
  }

  /** Writes a value whose type must lie within that of a variable or channel. */
  void value(Expr value, Name holder, PrintedRanges ranges) {
    Type.Range range = ranges.of(value, holder);
    Type.Range allowed = ranges.declared(holder);
    calls = range.lower() < allowed.lower() || range.upper() > allowed.upper();
    expr(value);
    calls = false;
  }

  private void assignment(Update.Assign assign, Name channel, PrintedRanges ranges) {
    Type.Range range = ranges.of(assign.value(), channel);
    Type.Range allowed = ranges.declared(assign.variable());
    // CIF takes a value that is always out of range only if its type is not.
    boolean outside = range.upper() < allowed.lower() || range.lower() > allowed.upper();
    references.append(assign.variable(), out);
    out.append(outside ? " := if true: " : " := ");
    expr(assign.value());
    if (outside) {
      out.append(" else ").append(number(allowed.lower())).append(" end");
    }
  }

  /** Takes the channel whose value is {@code ?}. */
  void updates(List<Update> updates, Name channel, PrintedRanges ranges) {
    depth++;
    for (int i = 0; i < updates.size(); i++) {
      out.append(i == 0 ? "" : ", ");
      if (updates.get(i) instanceof Update.Assign assign) {
        assignment(assign, channel, ranges);
      } else if (updates.get(i) instanceof Update.If choice) {
        String keyword = "if ";
        for (Update.Branch branch : choice.branches()) {
          out.append(keyword);
          expr(branch.condition());
          out.append(": ");
          updates(branch.updates(), channel, ranges);
          keyword = " elif ";
        }
        out.append(choice.otherwise().isEmpty() ? "" : " else ");
        updates(choice.otherwise(), channel, ranges);
        out.append(" end");
      }
    }
    depth--;
  }

  /** Tells whether anything so far was nested so deeply that the reader might refuse it. */
  boolean wentDeep() {
    return deepVisits > 0;
  }

  /** Writes a whole expression. */
  void expr(Expr expr) {
    int start = out.length();
    long before = deepVisits;
    expr(expr, IMPLICATION);
    if (deepVisits > before && !terse) {
      out.setLength(start);
      terse = true;
      expr(expr, IMPLICATION);
      terse = false;
    }
  }

  private void expr(Expr expr, int least) {
    deepVisits += ++depth > SHALLOW ? 1 : 0;
    boolean loose = level(expr) < least;
    out.append(loose ? "(" : "");
    if (expr instanceof Expr.And and) {
      junction(and.operands(), " and ", CONJUNCTION, "true");
    } else if (expr instanceof Expr.Or or) {
      // Parentheses around a conjunction are not needed here, but they help the reader.
      junction(or.operands(), " or ", terse ? CONJUNCTION : COMPARISON, "false");
    } else if (expr instanceof Expr.Not not) {
      out.append("not ");
      expr(not.operand(), PREFIX);
    } else if (expr instanceof Expr.Negate negate) {
      out.append('-');
      expr(negate.operand(), terse ? PREFIX : ATOM);
    } else if (expr instanceof Expr.Binary binary) {
      int level = level(expr);
      expr(binary.left(), level == IMPLICATION ? DISJUNCTION : level);
      out.append(symbol(binary.operator()));
      expr(binary.right(), level + 1);
    } else if (expr instanceof Expr.If choice) {
      if (!calls || !call(choice)) {
        conditional(choice);
      }
    } else {
      leaf(expr);
    }
    out.append(loose ? ")" : "");
    depth--;
  }

  private void junction(List<Expr> operands, String between, int least, String empty) {
    out.append(operands.isEmpty() ? empty : "");
    for (int i = 0; i < operands.size(); i++) {
      out.append(i == 0 ? "" : between);
      expr(operands.get(i), least);
    }
  }

  private boolean call(Expr.If choice) {
    Expr.Branch branch = choice.branches().get(0);
    if (choice.branches().size() > 1 || !(branch.condition() instanceof Expr.Binary test)) {
      return false;
    }
    Expr left = test.left();
    boolean least = test.operator() == Operator.LESS_EQUAL;
    if ((least || test.operator() == Operator.GREATER_EQUAL)
        && branch.value().equals(left)
        && choice.otherwise().equals(test.right())) {
      out.append(least ? "min(" : "max(");
      junction(List.of(left, test.right()), ", ", IMPLICATION, "");
    } else if (test.operator() == Operator.LESS
        && test.right().equals(new Expr.Int(0))
        && branch.value().equals(new Expr.Negate(left))
        && choice.otherwise().equals(left)) {
      out.append("abs(");
      expr(left, IMPLICATION);
    } else {
      return false;
    }
    out.append(')');
    return true;
  }

  private void conditional(Expr.If choice) {
    String keyword = "if ";
    for (Expr.Branch branch : choice.branches()) {
      out.append(keyword);
      expr(branch.condition(), IMPLICATION);
      out.append(": ");
      expr(branch.value(), IMPLICATION);
      keyword = " elif ";
    }
    out.append(" else ");
    expr(choice.otherwise(), IMPLICATION);
    out.append(" end");
  }

  private void leaf(Expr expr) {
    if (expr instanceof Expr.LocationRef reference) {
      String location = index.location(reference);
      if (location.isEmpty()) {
        out.append("true");
      } else {
        references.append(reference.automaton().child(location), out);
      }
    } else if (expr instanceof Expr.Bool truth) {
      out.append(truth.value());
    } else if (expr instanceof Expr.VariableRef reference) {
      references.append(reference.variable(), out);
    } else if (expr instanceof Expr.AlgebraicRef reference) {
      references.append(reference.algebraic(), out);
    } else if (expr instanceof Expr.Int integer) {
      out.append(number(integer.value()));
    } else if (expr instanceof Expr.Literal literal) {
      Type.Enumeration type = literal.type();
      references.append(type.name().parent().child(type.literals().get(literal.index())), out);
    } else {
      out.append('?');
    }
  }

  private static int level(Expr expr) {
    if (expr instanceof Expr.And) {
      return CONJUNCTION;
    } else if (expr instanceof Expr.Or) {
      return DISJUNCTION;
    } else if (expr instanceof Expr.Binary binary) {
      return switch (binary.operator()) {
        case IMPLIES, IFF -> IMPLICATION;
        case ADD, SUBTRACT -> SUM;
        case MULTIPLY, DIV, MOD -> PRODUCT;
        default -> COMPARISON;
      };
    }
    return expr instanceof Expr.Not || expr instanceof Expr.Negate ? PREFIX : ATOM;
  }

  private static String symbol(Operator operator) {
    return switch (operator) {
      case IMPLIES -> " => ";
      case IFF -> " <=> ";
      case EQUAL -> " = ";
      case UNEQUAL -> " != ";
      case LESS -> " < ";
      case LESS_EQUAL -> " <= ";
      case GREATER -> " > ";
      case GREATER_EQUAL -> " >= ";
      case ADD -> " + ";
      case SUBTRACT -> " - ";
      case MULTIPLY -> " * ";
      case DIV -> " div ";
      case MOD -> " mod ";
    };
  }
}
