package org.cifmodsynth.escet.internal.rewrite;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cifmodsynth.cif.internal.flat.Operands;
import org.cifmodsynth.cif.model.Event;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Location;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;

/**
 * Finds where ESCET v5 would misread a plant's state invariants. In CIF each target of a transition
 * must satisfy them. ESCET lets an edge through, to all of its targets, when one of them does. The
 * two agree when no edge of ESCET's has more than one target.
 */
public final class PlantInvariants {
  private PlantInvariants() {}

  /** Tells whether ESCET must be kept from merging the edges of an event into one. */
  public static boolean needSeparateEdges(Model model) {
    if (conditions(model).isEmpty()) {
      return false;
    }
    Set<Name> uncontrollable = new HashSet<>();
    for (Event event : model.events()) {
      if (!event.controllable()) {
        if (event.channel()) {
          return true;
        }
        uncontrollable.add(event.name());
      }
    }
    return model.automata().stream()
        .flatMap(automaton -> automaton.locations().stream())
        .anyMatch(location -> offersTwice(location, uncontrollable));
  }

  private static boolean offersTwice(Location location, Set<Name> events) {
    Set<Name> seen = new HashSet<>();
    return location.edges().stream()
        .flatMap(edge -> edge.labels().stream())
        .anyMatch(label -> events.contains(label.event()) && !seen.add(label.event()));
  }

  /** Returns the variables that the invariants read, also through algebraic variables. */
  static Set<Name> variablesRead(Model model) {
    Map<Name, Expr> unread = new HashMap<>();
    model.algebraics().forEach(each -> unread.put(each.name(), each.value()));
    Set<Name> variables = new HashSet<>();
    Deque<Expr> open = new ArrayDeque<>(conditions(model));
    while (!open.isEmpty()) {
      Expr expr = open.pop();
      if (expr instanceof Expr.VariableRef ref) {
        variables.add(ref.variable());
      } else if (expr instanceof Expr.AlgebraicRef ref) {
        Optional.ofNullable(unread.remove(ref.algebraic())).ifPresent(open::push);
      } else {
        open.addAll(Operands.of(expr));
      }
    }
    return variables;
  }

  private static List<Expr> conditions(Model model) {
    return model.invariants().stream()
        .filter(each -> each.kind() == Kind.PLANT && each.form() == Invariant.Form.STATE)
        .map(Invariant::condition)
        .toList();
  }
}
