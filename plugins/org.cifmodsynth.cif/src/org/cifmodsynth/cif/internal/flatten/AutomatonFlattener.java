package org.cifmodsynth.cif.internal.flatten;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.internal.scope.Entity;
import org.cifmodsynth.cif.internal.scope.Scope;
import org.cifmodsynth.cif.internal.statics.CheckedExpr;
import org.cifmodsynth.cif.internal.statics.Evaluator;
import org.cifmodsynth.cif.internal.statics.ExprContext;
import org.cifmodsynth.cif.internal.syntax.Body;
import org.cifmodsynth.cif.internal.syntax.Declaration;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.Member;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.WrittenEdge;
import org.cifmodsynth.cif.internal.syntax.WrittenLocation;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;
import org.cifmodsynth.cif.internal.typing.DataType;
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
final class AutomatonFlattener {
  private final Evaluator evaluator;
  private final ReadOptions options;
  private final Scope scope;
  private final ExprContext env;

  /** What the alphabet declares, in order, and then how edges use events. */
  private final Map<Name, Role> roles = new LinkedHashMap<>();

  private boolean declaredAlphabet;

  AutomatonFlattener(Evaluator evaluator, ReadOptions options, Scope scope) {
    this.options = options;
    this.evaluator = evaluator;
    this.scope = scope;
    this.env = ExprContext.in(scope);
  }

  Automaton flatten() {
    Body body = scope.symbolTable().body();
    if (body.kind() == null && !options.kindlessAsPlants()) {
      evaluator
          .reporter()
          .unsupported(
              body.at(),
              scope,
              "an automaton without a kind; make \"" + body.name() + "\" a plant or a requirement");
    } else if (body.kind() == Kind.SUPERVISOR && !options.supervisors()) {
      evaluator
          .reporter()
          .unsupported(
              body.at(), scope, "supervisors in its input, such as \"" + body.name() + "\"");
    }
    WrittenTerm alphabet = only(Op.ALPHABET);
    if (alphabet != null) {
      for (WrittenTerm name : alphabet.parts()) {
        use(name, Role.SYNCHRONIZE);
      }
      declaredAlphabet = true;
    }
    List<Location> locations = new ArrayList<>();
    for (WrittenLocation place : scope.symbolTable().locations()) {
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
    int at = scope.instance() == null ? body.at() : scope.instance().symbol().at();
    return new Automaton(
        scope.name(),
        kind,
        all,
        monitored(all),
        List.copyOf(locations),
        evaluator.problems().position(at));
  }

  private @Nullable WrittenTerm only(Op op) {
    WrittenTerm found = null;
    for (Member member : scope.symbolTable().body().members()) {
      if (member instanceof WrittenTerm term && term.op() == op) {
        if (found != null) {
          evaluator.invalid(
              term.at(), scope, "an automaton can have only one \"" + op.symbol() + "\"");
        }
        found = term;
      }
    }
    return found;
  }

  private List<Name> monitored(List<Name> alphabet) {
    WrittenTerm monitor = only(Op.MONITOR);
    if (monitor == null || monitor.parts().isEmpty()) {
      return monitor == null ? List.of() : alphabet;
    }
    Set<Name> monitored = new LinkedHashSet<>();
    for (WrittenTerm name : monitor.parts()) {
      Entity event = evaluator.resolver().event(name, scope);
      if (event != null) {
        Name actual = evaluator.instances().actual(event).name();
        monitored.add(actual);
        if (roles.get(actual) != Role.SYNCHRONIZE) {
          evaluator.invalid(
              name.at(), scope, "\"" + name.text() + "\" is monitored, but is not in the alphabet");
        }
      }
    }
    return List.copyOf(monitored);
  }

  private Location location(WrittenLocation place, int index) {
    if (place.name().isEmpty() && scope.symbolTable().locations().size() > 1) {
      evaluator.invalid(place.at(), scope, "a location needs a name unless it is the only one");
    }
    List<Edge> edges = new ArrayList<>();
    boolean urgent = false;
    for (Member member : place.members()) {
      if (member instanceof WrittenEdge transition) {
        edges.add(edge(transition, index));
      } else if (member instanceof WrittenTerm term && term.op() == Op.URGENT) {
        urgent = true;
      }
    }
    Position position = evaluator.problems().position(place.at());
    return new Location(
        place.name(),
        predicate(place, Op.INITIAL),
        predicate(place, Op.MARKED),
        List.copyOf(edges),
        urgent,
        position);
  }

  private Expr predicate(WrittenLocation place, Op op) {
    List<WrittenTerm> conditions = null;
    for (Member member : place.members()) {
      if (member instanceof WrittenTerm term && term.op() == op) {
        conditions = conditions == null ? new ArrayList<>() : conditions;
        conditions.addAll(term.parts());
      }
    }
    return conditions == null ? Expr.FALSE : conjunction(conditions, ExprContext.of(op, scope));
  }

  private Expr conjunction(List<WrittenTerm> conditions, ExprContext where) {
    return conditions.isEmpty()
        ? Expr.TRUE
        : evaluator.require(
            evaluator.logic().conditions(conditions, where), conditions.get(0), scope);
  }

  private Edge edge(WrittenEdge transition, int source) {
    if (transition.labels().isEmpty()) {
      evaluator
          .reporter()
          .unsupported(transition.at(), scope, "an edge without an event (\"tau\")");
    }

    List<Edge.Label> labels = new ArrayList<>(transition.labels().size());
    DataType received = null;
    for (WrittenTerm term : transition.labels()) {
      if ((term.op() == Op.RECEIVE) != (transition.labels().get(0).op() == Op.RECEIVE)) {
        evaluator.invalid(term.start(), scope, "an edge that receives can do nothing else");
      }
      DataType data = label(term, labels);
      if (term.op() == Op.RECEIVE) {
        if (received != null && !received.takes(data, DataType.Fit.EQUAL)) {
          evaluator.invalid(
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
          new UpdateFlattener(
                  evaluator,
                  new ExprContext(scope, ExprContext.Reach.STATE, received, Map.of(), false))
              .check(transition.updates());
    }
    Position position = evaluator.problems().position(transition.at());
    return new Edge(
        List.copyOf(labels),
        conjunction(transition.guards(), env),
        updates,
        target(transition.target(), source),
        transition.urgent(),
        position);
  }

  private int target(@Nullable WrittenTerm name, int source) {
    Entity target =
        name == null
            ? null
            : evaluator.resolver().expect(name, scope, Sort.LOCATION, Sort.LOCATION);
    return target == null ? source : target.declaration().flags();
  }

  /** Adds a label, and returns the type of the data that it carries. */
  private DataType label(WrittenTerm term, List<Edge.Label> labels) {
    if (term.op() == Op.TAU) {
      evaluator.reporter().unsupported(term.at(), scope, "\"tau\"; declare an event for this edge");
      return DataType.VOID;
    }
    Role role =
        term.op() == Op.SEND
            ? Role.SEND
            : term.op() == Op.RECEIVE ? Role.RECEIVE : Role.SYNCHRONIZE;
    WrittenTerm name = role == Role.SYNCHRONIZE ? term : term.part(0);
    Entity event = use(name, role);
    if (event == null) {
      return DataType.ERROR;
    }
    DataType data = role == Role.SYNCHRONIZE ? DataType.VOID : evaluator.types().data(event);
    if (data == null) {
      return evaluator
          .invalid(
              name.at(),
              scope,
              "\"" + name.text() + "\" is not a channel; declare it with a type, such as void")
          .type();
    }
    if (role != Role.SYNCHRONIZE && scope.symbolTable().body().kind() == Kind.REQUIREMENT) {
      evaluator.reporter().unsupported(name.at(), scope, "a requirement that sends or receives");
    }
    labels.add(
        new Edge.Label(
            evaluator.instances().actual(event).name(),
            role,
            role == Role.SEND ? sent(term, data) : null));
    return data;
  }

  private @Nullable Expr sent(WrittenTerm term, DataType data) {
    if (term.parts().size() == 1) {
      if (!data.takes(DataType.VOID, DataType.Fit.EQUAL)) {
        evaluator.invalid(term.at(), scope, "a value of type " + data + " must follow \"!\"");
      }
      return null;
    }
    CheckedExpr value = evaluator.singleValues().check(term.part(1), env, data);
    if (!data.takes(value.type(), DataType.Fit.CONTAINED)) {
      evaluator.invalid(
          term.part(1).start(),
          scope,
          "a value of type " + value.type() + " does not fit a channel of type " + data);
      return null;
    }
    return evaluator.require(value, term.part(1), scope);
  }

  private @Nullable Entity use(WrittenTerm name, Role role) {
    Entity event = evaluator.resolver().event(name, scope);
    if (event == null) {
      return null;
    }
    int flag =
        role == Role.SEND
            ? Declaration.SEND
            : role == Role.RECEIVE ? Declaration.RECEIVE : Declaration.SYNCHRONIZE;
    Role before = roles.putIfAbsent(evaluator.instances().actual(event).name(), role);
    if (!event.declaration().has(flag)) {
      misuse(name, "lacks the flag to " + verb(role));
    } else if (before == null && declaredAlphabet && role == Role.SYNCHRONIZE) {
      misuse(name, "is not in the declared alphabet");
    } else if (before != null && before != role && !scope.isTrial()) {
      misuse(
          name, "is used both to " + verb(before) + " and to " + verb(role) + " in one automaton");
    }
    return event;
  }

  private void misuse(WrittenTerm name, String how) {
    evaluator.invalid(name.at(), scope, "\"" + name.text() + "\" " + how);
  }

  private static String verb(Role role) {
    return role.name().toLowerCase(Locale.ROOT);
  }
}
