package org.cifmodsynth.cif.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cifmodsynth.cif.internal.syntax.Body;
import org.cifmodsynth.cif.internal.syntax.Declaration;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.Member;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.Place;
import org.cifmodsynth.cif.internal.syntax.Term;
import org.cifmodsynth.cif.internal.syntax.Transition;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Edge;
import org.cifmodsynth.cif.model.Edge.Role;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Location;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.cif.model.Update;
import org.jspecify.annotations.Nullable;

/** Checks the locations, edges and alphabet of one automaton, and gives it its flat form. */
final class Automata {
  private final Checker checker;
  private final Scope scope;
  private final Env env;

  /** What the alphabet declares, in order, and then how edges use events. */
  private final Map<Name, Role> roles = new LinkedHashMap<>();

  private boolean declaredAlphabet;

  Automata(Checker checker, Scope scope) {
    this.checker = checker;
    this.scope = scope;
    this.env = Env.in(scope);
  }

  Automaton flatten() {
    Body body = scope.blueprint.body;
    if (body.kind() == null && !checker.options.kindlessAsPlants()) {
      checker.unsupported(
          body.at(),
          scope,
          "an automaton without a kind; make \"" + body.name() + "\" a plant or a requirement");
    } else if (body.kind() == Kind.SUPERVISOR && !checker.options.supervisors()) {
      checker.unsupported(
          body.at(), scope, "supervisors in its input, such as \"" + body.name() + "\"");
    }
    Term alphabet = only(Op.ALPHABET);
    if (alphabet != null) {
      for (Term name : alphabet.parts()) {
        use(name, Role.SYNCHRONIZE);
      }
      declaredAlphabet = true;
    }
    List<Location> locations = new ArrayList<>();
    for (Place place : scope.blueprint.places) {
      locations.add(location(place, locations.size()));
    }
    List<Name> events = new ArrayList<>(roles.size());
    for (Map.Entry<Name, Role> entry : roles.entrySet()) {
      if (entry.getValue() == Role.SYNCHRONIZE) {
        events.add(entry.getKey());
      }
    }
    List<Name> all = List.copyOf(events);
    Kind kind = Objects.requireNonNullElse(body.kind(), Kind.PLANT);
    int at = scope.instance == null ? body.at() : scope.instance.symbol.at();
    return new Automaton(
        scope.name,
        kind,
        all,
        monitored(all),
        List.copyOf(locations),
        checker.problems.position(at));
  }

  private @Nullable Term only(Op op) {
    Term found = null;
    for (Member member : scope.blueprint.body.members()) {
      if (member instanceof Term term && term.op() == op) {
        if (found != null) {
          checker.invalid(
              term.at(), scope, "an automaton can have only one \"" + op.symbol() + "\"");
        }
        found = term;
      }
    }
    return found;
  }

  private List<Name> monitored(List<Name> alphabet) {
    Term monitor = only(Op.MONITOR);
    if (monitor == null || monitor.parts().isEmpty()) {
      return monitor == null ? List.of() : alphabet;
    }
    Set<Name> monitored = new LinkedHashSet<>();
    for (Term name : monitor.parts()) {
      Entity event = checker.resolver.event(name, scope);
      if (event != null) {
        Name actual = checker.instances.actual(event).name();
        monitored.add(actual);
        if (roles.get(actual) != Role.SYNCHRONIZE) {
          checker.invalid(
              name.at(), scope, "\"" + name.text() + "\" is monitored, but is not in the alphabet");
        }
      }
    }
    return List.copyOf(monitored);
  }

  private Location location(Place place, int index) {
    if (place.name().isEmpty() && scope.blueprint.places.size() > 1) {
      checker.invalid(place.at(), scope, "a location needs a name unless it is the only one");
    }
    List<Edge> edges = new ArrayList<>();
    boolean urgent = false;
    for (Member member : place.members()) {
      if (member instanceof Transition transition) {
        edges.add(edge(transition, index));
      } else if (member instanceof Term term && term.op() == Op.URGENT) {
        urgent = true;
      }
    }
    Position position = checker.problems.position(place.at());
    return new Location(
        place.name(),
        predicate(place, Op.INITIAL),
        predicate(place, Op.MARKED),
        List.copyOf(edges),
        urgent,
        position);
  }

  private Expr predicate(Place place, Op op) {
    List<Term> conditions = null;
    for (Member member : place.members()) {
      if (member instanceof Term term && term.op() == op) {
        conditions = conditions == null ? new ArrayList<>() : conditions;
        conditions.addAll(term.parts());
      }
    }
    return conditions == null ? Expr.FALSE : conjunction(conditions, Env.of(op, scope));
  }

  private Expr conjunction(List<Term> conditions, Env where) {
    return conditions.isEmpty()
        ? Expr.TRUE
        : checker.require(checker.logic.conditions(conditions, where), conditions.get(0), scope);
  }

  private Edge edge(Transition transition, int source) {
    if (transition.labels().isEmpty()) {
      checker.unsupported(transition.at(), scope, "an edge without an event (\"tau\")");
    }

    List<Edge.Label> labels = new ArrayList<>(transition.labels().size());
    DataType received = null;
    for (Term term : transition.labels()) {
      if ((term.op() == Op.RECEIVE) != (transition.labels().get(0).op() == Op.RECEIVE)) {
        checker.invalid(term.start(), scope, "an edge that receives can do nothing else");
      }
      DataType data = label(term, labels);
      if (term.op() == Op.RECEIVE) {
        if (received != null && !received.takes(data, DataType.Fit.EQUAL)) {
          checker.invalid(
              term.start(),
              scope,
              "this receives " + data + ", but the edge also receives " + received);
        }
        received = data;
      }
    }
    List<Update> updates = List.of();
    if (!transition.updates().isEmpty()) {
      updates =
          new Updates(checker, new Env(scope, Env.Reach.STATE, received, Map.of(), false))
              .check(transition.updates());
    }
    Position position = checker.problems.position(transition.at());
    return new Edge(
        List.copyOf(labels),
        conjunction(transition.guards(), env),
        updates,
        target(transition.target(), source),
        transition.urgent(),
        position);
  }

  private int target(@Nullable Term name, int source) {
    Entity target =
        name == null ? null : checker.resolver.expect(name, scope, Sort.LOCATION, Sort.LOCATION);
    return target == null ? source : target.declaration().flags();
  }

  /** Adds a label, and returns the type of the data that it carries. */
  private DataType label(Term term, List<Edge.Label> labels) {
    if (term.op() == Op.TAU) {
      checker.unsupported(term.at(), scope, "\"tau\"; declare an event for this edge");
      return DataType.VOID;
    }
    Role role =
        term.op() == Op.SEND
            ? Role.SEND
            : term.op() == Op.RECEIVE ? Role.RECEIVE : Role.SYNCHRONIZE;
    Term name = role == Role.SYNCHRONIZE ? term : term.part(0);
    Entity event = use(name, role);
    if (event == null) {
      return DataType.ERROR;
    }
    DataType data = role == Role.SYNCHRONIZE ? DataType.VOID : checker.declarations.data(event);
    if (data == null) {
      return checker
          .invalid(
              name.at(),
              scope,
              "\"" + name.text() + "\" is not a channel; declare it with a type, such as void")
          .type();
    }
    if (role != Role.SYNCHRONIZE && scope.blueprint.body.kind() == Kind.REQUIREMENT) {
      checker.unsupported(name.at(), scope, "a requirement that sends or receives");
    }
    labels.add(
        new Edge.Label(
            checker.instances.actual(event).name(),
            role,
            role == Role.SEND ? sent(term, data) : null));
    return data;
  }

  private @Nullable Expr sent(Term term, DataType data) {
    if (term.parts().size() == 1) {
      if (!data.takes(DataType.VOID, DataType.Fit.EQUAL)) {
        checker.invalid(term.at(), scope, "a value of type " + data + " must follow \"!\"");
      }
      return null;
    }
    Typed value = checker.singleValues.check(term.part(1), env, data);
    if (!data.takes(value.type(), DataType.Fit.CONTAINED)) {
      checker.invalid(
          term.part(1).start(),
          scope,
          "a value of type " + value.type() + " does not fit a channel of type " + data);
      return null;
    }
    return checker.require(value, term.part(1), scope);
  }

  private @Nullable Entity use(Term name, Role role) {
    Entity event = checker.resolver.event(name, scope);
    if (event == null) {
      return null;
    }
    int flag =
        role == Role.SEND
            ? Declaration.SEND
            : role == Role.RECEIVE ? Declaration.RECEIVE : Declaration.SYNCHRONIZE;
    Role before = roles.putIfAbsent(checker.instances.actual(event).name(), role);
    if (!event.declaration().has(flag)) {
      misuse(name, "lacks the flag to " + verb(role));
    } else if (before == null && declaredAlphabet && role == Role.SYNCHRONIZE) {
      misuse(name, "is not in the declared alphabet");
    } else if (before != null && before != role && !scope.trial) {
      misuse(
          name, "is used both to " + verb(before) + " and to " + verb(role) + " in one automaton");
    }
    return event;
  }

  private void misuse(Term name, String how) {
    checker.invalid(name.at(), scope, "\"" + name.text() + "\" " + how);
  }

  private static String verb(Role role) {
    return role.name().toLowerCase(Locale.ROOT);
  }
}
