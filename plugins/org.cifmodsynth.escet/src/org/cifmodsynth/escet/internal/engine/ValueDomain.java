package org.cifmodsynth.escet.internal.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cifmodsynth.cif.internal.flat.Formulas;
import org.cifmodsynth.cif.internal.flat.Interval;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Type;
import org.cifmodsynth.cif.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The locations of an automaton or the values of a variable, numbered from 0.
 *
 * @param type null for an automaton
 */
record ValueDomain(Name subject, @Nullable Type type, int size) {
  private static final int MAX_INTEGERS = 4096;
  private static final int MAX_INTERVALS = 4;

  /** Returns the domains that are small enough to go through, by the name of their subject. */
  static Map<Name, ValueDomain> allOf(Model model) {
    Map<Name, ValueDomain> domains = new HashMap<>();
    for (Automaton automaton : model.automata()) {
      domains.put(
          automaton.name(), new ValueDomain(automaton.name(), null, automaton.locations().size()));
    }
    for (Variable variable : model.variables()) {
      long size = 2;
      if (variable.type() instanceof Type.Range range) {
        size = (long) range.upper() - range.lower() + 1;
      } else if (variable.type() instanceof Type.Enumeration enumeration) {
        size = enumeration.literals().size();
      }
      if (size <= MAX_INTEGERS) {
        domains.put(variable.name(), new ValueDomain(variable.name(), variable.type(), (int) size));
      }
    }
    return domains;
  }

  /** Returns the one automaton or variable that a predicate reads, if {@link #holds} takes it. */
  static Optional<Name> subjectOf(Expr predicate) {
    Set<Name> subjects = new HashSet<>();
    return collect(predicate, subjects) && subjects.size() == 1
        ? subjects.stream().findAny()
        : Optional.empty();
  }

  private static boolean collect(Expr expr, Set<Name> subjects) {
    if (expr instanceof Expr.LocationRef location) {
      subjects.add(location.automaton());
      return true;
    } else if (expr instanceof Expr.VariableRef variable) {
      subjects.add(variable.variable());
      return true;
    } else if (expr instanceof Expr.Or or) {
      return or.operands().stream().allMatch(operand -> collect(operand, subjects));
    } else if (expr instanceof Expr.Binary binary) {
      return switch (binary.operator()) {
        case EQUAL, GREATER, ADD, SUBTRACT, DIV, MOD ->
            collect(binary.left(), subjects) && collect(binary.right(), subjects);
        default -> false;
      };
    }
    return expr instanceof Expr.Int || expr instanceof Expr.Literal;
  }

  boolean holds(Expr predicate, int value) {
    return evaluate(predicate, value) != 0;
  }

  private long evaluate(Expr expr, int value) {
    if (expr instanceof Expr.LocationRef location) {
      return location.location() == value ? 1 : 0;
    } else if (expr instanceof Expr.VariableRef) {
      return type instanceof Type.Range range ? (long) range.lower() + value : value;
    } else if (expr instanceof Expr.Or or) {
      return or.operands().stream().anyMatch(operand -> holds(operand, value)) ? 1 : 0;
    } else if (expr instanceof Expr.Binary binary) {
      long left = evaluate(binary.left(), value);
      long right = evaluate(binary.right(), value);
      return switch (binary.operator()) {
        case EQUAL -> left == right ? 1 : 0;
        case GREATER -> left > right ? 1 : 0;
        default -> Interval.compute(binary.operator(), left, right);
      };
    }
    return expr instanceof Expr.Literal literal ? literal.index() : ((Expr.Int) expr).value();
  }

  /** Integers that are scattered, such as the odd ones, are better left to ESCET's bit tests. */
  boolean hasShortFormula(BitSet values) {
    return !(type instanceof Type.Range)
        || values.stream().filter(value -> !values.get(value + 1)).count() <= MAX_INTERVALS;
  }

  /** Returns the predicate that holds for just these values, of which there is at least one. */
  Expr oneOf(BitSet values) {
    if (values.cardinality() == size) {
      return Expr.TRUE;
    } else if (type instanceof Type.Range range) {
      return intervals(values, range.lower());
    } else if (values.cardinality() * 2 <= size) {
      return Formulas.or(values.stream().mapToObj(value -> is(value, true)).toList());
    }
    BitSet others = (BitSet) values.clone();
    others.flip(0, size);
    return Formulas.and(others.stream().mapToObj(value -> is(value, false)).toList());
  }

  private Expr is(int value, boolean equal) {
    Expr variable = new Expr.VariableRef(subject);
    if (type instanceof Type.Enumeration enumeration) {
      return new Expr.Binary(
          equal ? Expr.Operator.EQUAL : Expr.Operator.UNEQUAL,
          variable,
          new Expr.Literal(enumeration, value));
    }
    Expr atom = type == null ? new Expr.LocationRef(subject, value) : variable;
    boolean positive = type == null ? equal : equal == (value == 1);
    return positive ? atom : new Expr.Not(atom);
  }

  private Expr intervals(BitSet values, int lower) {
    int gap = values.nextClearBit(0);
    if (values.cardinality() == size - 1 && gap > 0 && gap < size - 1) {
      return compare(Expr.Operator.UNEQUAL, lower + gap);
    }
    List<Expr> intervals = new ArrayList<>();
    int first = values.nextSetBit(0);
    while (first >= 0) {
      int last = values.nextClearBit(first) - 1;
      Expr from = first == 0 ? Expr.TRUE : compare(Expr.Operator.GREATER_EQUAL, lower + first);
      Expr to = last == size - 1 ? Expr.TRUE : compare(Expr.Operator.LESS_EQUAL, lower + last);
      intervals.add(
          first == last
              ? compare(Expr.Operator.EQUAL, lower + first)
              : Formulas.and(List.of(from, to)));
      first = values.nextSetBit(last + 1);
    }
    return Formulas.or(intervals);
  }

  private Expr compare(Expr.Operator operator, int value) {
    return new Expr.Binary(operator, new Expr.VariableRef(subject), new Expr.Int(value));
  }
}
