package org.cifmodsynth.core.internal.certify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cifmodsynth.cif.internal.flat.Formulas;
import org.cifmodsynth.cif.model.Algebraic;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Condition;
import org.cifmodsynth.cif.model.Edge;
import org.cifmodsynth.cif.model.Event;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Location;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Variable;

/**
 * A model taken apart into its supervisors that only guard controllable events, with guards that
 * read much, and the rest.
 *
 * @param rest has the algebraic variables of those supervisors too
 * @param guards for each event of their alphabets, where they all allow it
 * @param initials the conjuncts of their initial predicates
 */
record WideSupervisors(Model rest, Map<Name, Expr> guards, List<Expr> initials) {
  /** Gives nothing if no supervisor has so many tests in one guard, or so many helpers. */
  static Optional<WideSupervisors> of(Model model, int wide) {
    Map<Name, Integer> helpers = new HashMap<>();
    for (Algebraic algebraic : model.algebraics()) {
      helpers.merge(algebraic.name().parent(), 1, Integer::sum);
    }
    Set<Name> controllable = controllable(model);
    Set<Name> withState = withState(model);
    Set<Name> taken = new HashSet<>();
    List<Automaton> others = new ArrayList<>();
    Map<Name, Expr> guards = new LinkedHashMap<>();
    for (Automaton automaton : model.automata()) {
      if (!withState.contains(automaton.name())
          && onlyGuards(automaton)
          && controllable.containsAll(automaton.alphabet())
          && Math.max(helpers.getOrDefault(automaton.name(), 0), longest(automaton)) >= wide) {
        taken.add(automaton.name());
        addGuards(automaton, guards);
      } else {
        others.add(automaton);
      }
    }
    if (taken.isEmpty() || others.isEmpty()) {
      return Optional.empty();
    }
    List<Condition> kept = new ArrayList<>();
    List<Expr> initials = new ArrayList<>();
    for (Condition initial : model.initials()) {
      if (taken.contains(initial.scope())) {
        initials.addAll(conjuncts(initial.predicate()));
      } else {
        kept.add(initial);
      }
    }
    Model rest = model.toBuilder().automata(others).initials(kept).build();
    return Optional.of(new WideSupervisors(rest, guards, initials));
  }

  static List<Expr> conjuncts(Expr predicate) {
    Expr flat = Formulas.and(List.of(predicate));
    return flat instanceof Expr.And and
        ? and.operands()
        : Formulas.isTrue(flat) ? List.of() : List.of(flat);
  }

  private static Set<Name> controllable(Model model) {
    Set<Name> names = new HashSet<>();
    for (Event event : model.events()) {
      if (event.controllable()) {
        names.add(event.name());
      }
    }
    return names;
  }

  private static Set<Name> withState(Model model) {
    Set<Name> scopes = new HashSet<>();
    for (Variable variable : model.variables()) {
      scopes.add(variable.name().parent());
    }
    for (Invariant invariant : model.invariants()) {
      scopes.add(invariant.scope());
    }
    return scopes;
  }

  /** A location without a name cannot be read, so nothing else depends on such an automaton. */
  private static boolean onlyGuards(Automaton automaton) {
    Location first = automaton.locations().get(0);
    return automaton.kind() == Kind.SUPERVISOR
        && automaton.monitored().isEmpty()
        && automaton.locations().size() == 1
        && first.name().isEmpty()
        && Formulas.isTrue(first.initial())
        && Formulas.isTrue(first.marked())
        && first.edges().stream()
            .allMatch(
                edge ->
                    edge.updates().isEmpty()
                        && edge.labels().stream()
                            .allMatch(label -> label.role() == Edge.Role.SYNCHRONIZE));
  }

  private static int longest(Automaton automaton) {
    int longest = 0;
    for (Edge edge : automaton.locations().get(0).edges()) {
      longest = Math.max(longest, Formulas.size(edge.guard()));
    }
    return longest;
  }

  private static void addGuards(Automaton automaton, Map<Name, Expr> guards) {
    Map<Name, Expr> allowed = new HashMap<>();
    for (Edge edge : automaton.locations().get(0).edges()) {
      for (Edge.Label label : edge.labels()) {
        allowed.merge(label.event(), edge.guard(), (a, b) -> Formulas.or(List.of(a, b)));
      }
    }
    for (Name event : automaton.alphabet()) {
      guards.merge(
          event, allowed.getOrDefault(event, Expr.FALSE), (a, b) -> Formulas.and(List.of(a, b)));
    }
  }
}
