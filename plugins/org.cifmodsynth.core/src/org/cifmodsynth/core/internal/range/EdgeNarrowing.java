package org.cifmodsynth.core.internal.range;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.internal.flat.Formulas;
import org.cifmodsynth.cif.internal.flat.Rewriter;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Edge;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Location;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Type;
import org.cifmodsynth.cif.model.Update;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.StateVariable;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.util.Ints;
import org.jspecify.annotations.Nullable;

/**
 * Guards each edge of one controllable event so that it assigns within range.
 *
 * <p>On a channel, an edge stays enabled if it does so with some enabled partner. At most one pair
 * is in range from any state, so no other pair is left.
 */
final class EdgeNarrowing {
  private final ControlProblem problem;
  private final Action action;
  private final Encoding encoding;
  private final int[] automata;

  /** An edge with one of its labels. */
  private record Use(Automaton automaton, int location, Edge edge, Edge.Label label) {
    Expr enabled() {
      return automaton.locations().size() == 1
          ? edge.guard()
          : Formulas.and(List.of(new Expr.LocationRef(automaton.name(), location), edge.guard()));
    }
  }

  /** Takes an encoding of what the action touches. */
  EdgeNarrowing(ControlProblem problem, Action action, Encoding encoding) {
    this.problem = problem;
    this.action = action;
    this.encoding = encoding;
    Ints all = new Ints();
    for (Action.Party party : action.parties()) {
      all.addAll(party.automata());
    }
    automata = all.toSet();
  }

  /** Takes the problem's model, in which edges of other events may be narrowed already. */
  Model of(Model model) {
    List<Use> uses = uses();
    List<Automaton> all = new ArrayList<>(model.automata());
    for (int index : automata) {
      Automaton old = all.get(index);
      List<Location> locations = new ArrayList<>();
      for (int location = 0; location < old.locations().size(); location++) {
        locations.add(narrowed(old, location, uses));
      }
      all.set(
          index,
          new Automaton(
              old.name(),
              old.kind(),
              old.alphabet(),
              old.monitored(),
              List.copyOf(locations),
              old.position()));
    }
    return model.toBuilder().automata(all).build();
  }

  private List<Use> uses() {
    List<Use> uses = new ArrayList<>();
    for (int index : automata) {
      Automaton automaton = problem.model().automata().get(index);
      for (int location = 0; location < automaton.locations().size(); location++) {
        for (Edge edge : automaton.locations().get(location).edges()) {
          for (Edge.Label label : edge.labels()) {
            if (label.event().equals(action.name())) {
              uses.add(new Use(automaton, location, edge, label));
            }
          }
        }
      }
    }
    return uses;
  }

  /** A label that gets a guard moves to an edge of its own. */
  private Location narrowed(Automaton automaton, int location, List<Use> uses) {
    Location old = automaton.locations().get(location);
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : old.edges()) {
      List<Edge.Label> others = new ArrayList<>();
      for (Edge.Label label : edge.labels()) {
        Expr guard =
            label.event().equals(action.name())
                ? guard(new Use(automaton, location, edge, label), uses)
                : Expr.TRUE;
        if (Formulas.isTrue(guard)) {
          others.add(label);
        } else {
          edges.add(copy(edge, List.of(label), Formulas.and(List.of(edge.guard(), guard))));
        }
      }
      if (!others.isEmpty()) {
        edges.add(copy(edge, List.copyOf(others), edge.guard()));
      }
    }
    return new Location(
        old.name(), old.initial(), old.marked(), List.copyOf(edges), old.urgent(), old.position());
  }

  private static Edge copy(Edge edge, List<Edge.Label> labels, Expr guard) {
    return new Edge(labels, guard, edge.updates(), edge.target(), edge.urgent(), edge.position());
  }

  private Expr guard(Use use, List<Use> uses) {
    Edge.Role role = use.label().role();
    if (role == Edge.Role.SYNCHRONIZE) {
      return inRange(use.edge().updates(), null);
    }
    List<Expr> partners = new ArrayList<>();
    boolean always = true;
    for (Use other : uses) {
      if (other.label().role() != role
          && other.label().role() != Edge.Role.SYNCHRONIZE
          && !other.automaton().name().equals(use.automaton().name())) {
        Expr fine = role == Edge.Role.SEND ? inRange(use, other) : inRange(other, use);
        partners.add(Formulas.and(List.of(other.enabled(), fine)));
        always &= Formulas.isTrue(fine);
      }
    }
    return always ? Expr.TRUE : Formulas.or(partners);
  }

  private Expr inRange(Use send, Use receive) {
    return Formulas.and(
        List.of(
            inRange(send.edge().updates(), null),
            inRange(receive.edge().updates(), send.label().value())));
  }

  private Expr inRange(List<Update> updates, @Nullable Expr received) {
    Rewriter filled = new Receiving(received);
    List<Expr> tests = new ArrayList<>();
    for (Update update : updates) {
      if (update instanceof Update.Assign assign) {
        StateVariable variable =
            problem.variables().get(problem.symbols().number(assign.variable()));
        if (variable.type() instanceof Type.Range) {
          Expr value = filled.rewrite(assign.value());
          tests.add(bound(value, Expr.Operator.GREATER_EQUAL, variable.lower()));
          tests.add(bound(value, Expr.Operator.LESS_EQUAL, variable.upper()));
        }
      } else if (update instanceof Update.If choice) {
        Expr otherwise = inRange(choice.otherwise(), received);
        boolean always = Formulas.isTrue(otherwise);
        List<Expr.Branch> branches = new ArrayList<>();
        for (Update.Branch branch : choice.branches()) {
          Expr fine = inRange(branch.updates(), received);
          branches.add(new Expr.Branch(filled.rewrite(branch.condition()), fine));
          always &= Formulas.isTrue(fine);
        }
        tests.add(always ? Expr.TRUE : new Expr.If(List.copyOf(branches), otherwise));
      }
    }
    return Formulas.and(tests);
  }

  /** Leaves out a bound that the value cannot pass. */
  private Expr bound(Expr value, Expr.Operator operator, int limit) {
    Expr test = new Expr.Binary(operator, value, new Expr.Int(limit));
    int passes = encoding.bdd().not(encoding.where(problem.symbols().term(test)));
    return encoding.bdd().meets(passes, encoding.range(action.touches())) ? test : Expr.TRUE;
  }

  /** Puts the value that is sent in the place of the one that is received. */
  private static final class Receiving extends Rewriter {
    private final @Nullable Expr sent;

    Receiving(@Nullable Expr sent) {
      this.sent = sent;
    }

    @Override
    protected Expr leaf(Expr leaf) {
      return leaf instanceof Expr.Received && sent != null ? sent : leaf;
    }
  }
}
