package org.cifmodsynth.core.internal.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.model.Algebraic;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.cif.model.Type;
import org.cifmodsynth.cif.model.Variable;
import org.jspecify.annotations.Nullable;

/** Numbers the state variables of a model, and turns its expressions into terms. */
public final class Symbols {
  private final List<StateVariable> variables;
  private final Map<Name, Integer> numbers;
  private final Map<Name, Algebraic> algebraics = new HashMap<>();
  private final Map<Name, Term> expanded = new ConcurrentHashMap<>();
  private final @Nullable Symbols outer;

  Symbols(Model model) {
    variables = new ArrayList<>();
    numbers = new HashMap<>();
    outer = null;
    for (Automaton automaton : model.automata()) {
      add(
          new StateVariable(
              automaton.name(),
              null,
              0,
              automaton.locations().size() - 1,
              variables.size(),
              automaton.position()));
    }
    for (Variable variable : model.variables()) {
      int lower = 0;
      int upper = 1;
      if (variable.type() instanceof Type.Range range) {
        lower = range.lower();
        upper = range.upper();
      } else if (variable.type() instanceof Type.Enumeration enumeration) {
        upper = enumeration.literals().size() - 1;
      }
      int automaton = variable.input() ? -1 : number(variable.name().parent());
      add(
          new StateVariable(
              variable.name(), variable.type(), lower, upper, automaton, variable.position()));
    }
    declare(model.algebraics());
  }

  private Symbols(Symbols outer, List<Algebraic> more) {
    variables = outer.variables;
    numbers = outer.numbers;
    this.outer = outer;
    declare(more);
  }

  private void add(StateVariable variable) {
    numbers.put(variable.name(), variables.size());
    variables.add(variable);
  }

  private void declare(List<Algebraic> declarations) {
    for (Algebraic algebraic : declarations) {
      algebraics.put(algebraic.name(), algebraic);
    }
  }

  /** Returns symbols that know some more algebraic variables, which hide those of the same name. */
  public Symbols with(List<Algebraic> more) {
    return new Symbols(this, more);
  }

  List<StateVariable> variables() {
    return Collections.unmodifiableList(variables);
  }

  /** Returns the number of a variable, or of an automaton and its location. */
  public int number(Name name) {
    Integer number = numbers.get(name);
    if (number == null) {
      throw undeclared(name);
    }
    return number;
  }

  /** Returns the index of the automaton with this name, or -1 for a group. */
  public int automaton(Name scope) {
    return numbers.getOrDefault(scope, -1);
  }

  /** Returns the declaration of an algebraic variable. */
  public Algebraic algebraic(Name name) {
    Algebraic algebraic = algebraics.get(name);
    if (algebraic != null) {
      return algebraic;
    }
    if (outer == null) {
      throw undeclared(name);
    }
    return outer.algebraic(name);
  }

  private static ModelException undeclared(Name name) {
    return new ModelException(
        ModelException.Status.INVALID,
        Position.NONE,
        "the model refers to '" + name + "', but does not declare it");
  }

  /** Converts an expression that receives no value. */
  public Term term(Expr expr) {
    return term(expr, Term.FALSE);
  }

  Term term(Expr expr, Term received) {
    if (expr instanceof Expr.LocationRef ref) {
      return Term.is(number(ref.automaton()), ref.location());
    } else if (expr instanceof Expr.Bool bool) {
      return bool.value() ? Term.TRUE : Term.FALSE;
    } else if (expr instanceof Expr.Not not) {
      return Term.not(term(not.operand(), received));
    } else if (expr instanceof Expr.And and) {
      return Term.and(terms(and.operands(), received));
    } else if (expr instanceof Expr.Or or) {
      return Term.or(terms(or.operands(), received));
    } else if (expr instanceof Expr.AlgebraicRef ref) {
      return expand(ref.algebraic());
    } else if (expr instanceof Expr.VariableRef ref) {
      return Term.valueOf(number(ref.variable()));
    } else if (expr instanceof Expr.Int number) {
      return Term.number(number.value());
    } else if (expr instanceof Expr.Literal literal) {
      return Term.number(literal.index());
    } else if (expr instanceof Expr.Binary binary) {
      return binary(
          binary.operator(), term(binary.left(), received), term(binary.right(), received));
    } else if (expr instanceof Expr.Negate negate) {
      return Term.of(Term.Op.SUBTRACT, Term.number(0), term(negate.operand(), received));
    } else if (expr instanceof Expr.If choice) {
      Term result = term(choice.otherwise(), received);
      for (int i = choice.branches().size() - 1; i >= 0; i--) {
        Expr.Branch branch = choice.branches().get(i);
        result =
            Term.of(
                Term.Op.IF,
                term(branch.condition(), received),
                term(branch.value(), received),
                result);
      }
      return result;
    }
    return received;
  }

  private List<Term> terms(List<Expr> exprs, Term received) {
    List<Term> terms = new ArrayList<>(exprs.size());
    for (Expr expr : exprs) {
      terms.add(term(expr, received));
    }
    return terms;
  }

  private Term expand(Name name) {
    if (outer != null && !algebraics.containsKey(name)) {
      return outer.expand(name);
    }
    Term term = expanded.get(name);
    if (term == null) {
      term = Term.shared(term(algebraic(name).value()));
      Term earlier = expanded.putIfAbsent(name, term);
      return earlier == null ? term : earlier;
    }
    return term;
  }

  private static Term binary(Expr.Operator operator, Term left, Term right) {
    return switch (operator) {
      case IMPLIES -> Term.or(List.of(Term.not(left), right));
      case IFF, EQUAL -> Term.of(Term.Op.EQUAL, left, right);
      case UNEQUAL -> Term.not(Term.of(Term.Op.EQUAL, left, right));
      case LESS -> Term.of(Term.Op.LESS, left, right);
      case LESS_EQUAL -> Term.not(Term.of(Term.Op.LESS, right, left));
      case GREATER -> Term.of(Term.Op.LESS, right, left);
      case GREATER_EQUAL -> Term.not(Term.of(Term.Op.LESS, left, right));
      case ADD -> Term.of(Term.Op.ADD, left, right);
      case SUBTRACT -> Term.of(Term.Op.SUBTRACT, left, right);
      case MULTIPLY -> Term.of(Term.Op.MULTIPLY, left, right);
      case DIV -> Term.of(Term.Op.DIV, left, right);
      case MOD -> Term.of(Term.Op.MOD, left, right);
    };
  }
}
