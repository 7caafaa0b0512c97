package org.cifmodsynth.cif;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cifmodsynth.cif.model.Algebraic;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Condition;
import org.cifmodsynth.cif.model.Edge;
import org.cifmodsynth.cif.model.Edge.Role;
import org.cifmodsynth.cif.model.Event;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Expr.Operator;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Location;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.cif.model.Type;
import org.cifmodsynth.cif.model.Update;
import org.cifmodsynth.cif.model.Variable;

/**
 * Makes a flat model without the reader. Its few names, of which some are keywords, hide each other
 * all the time. Expressions are in the reader's normal form: no part is static, and no conjunction
 * or disjunction is directly in another of its kind.
 */
final class RandomModel {
  private static final List<String> WORDS =
      List.of("a", "b", "c", "d", "e", "f", "g", "h", "k", "m", "n", "p", "end", "min", "id");
  private static final Type.Range SMALL = new Type.Range(-3, 3);
  private static final Type.Range ALL = new Type.Range(Integer.MIN_VALUE, Integer.MAX_VALUE);
  private static final Position NOWHERE = Position.NONE;

  private final Random random;
  private final List<Type.Enumeration> enumerations = new ArrayList<>();
  private final List<Event> events = new ArrayList<>();
  private final List<Variable> variables = new ArrayList<>();
  private final List<Algebraic> algebraics = new ArrayList<>();
  private final List<Automaton> automata = new ArrayList<>();
  private final List<Invariant> invariants = new ArrayList<>();
  private final List<Condition> initials = new ArrayList<>();
  private final List<Condition> markeds = new ArrayList<>();
  private final List<Expr> truths = new ArrayList<>();
  private final List<Expr> numbers = new ArrayList<>();

  RandomModel(Random random) {
    this.random = random;
  }

  Model make() {
    Deque<String> free = words();
    variable(Name.ROOT.child(free.pop()), true, Type.BOOL);
    variable(Name.ROOT.child(free.pop()), true, SMALL);
    events.add(new Event(Name.ROOT.child(free.pop()), true, false, null, NOWHERE));
    group(Name.ROOT, free, 3);
    return new Model(
        enumerations,
        events,
        variables,
        algebraics,
        automata,
        invariants,
        initials,
        markeds,
        List.of());
  }

  private Deque<String> words() {
    List<String> words = new ArrayList<>(WORDS);
    Collections.shuffle(words, random);
    return new ArrayDeque<>(words);
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void group(Name name, Deque<String> free, int depth) {
    while (free.size() > 3 + random.nextInt(6)) {
      switch (random.nextInt(6)) {
        case 0 -> automaton(name.child(free.pop()));
        case 1 -> {
          if (depth > 0) {
            group(name.child(free.pop()), words(), depth - 1);
          }
        }
        default -> member(name, free);
      }
    }
  }

  private void member(Name scope, Deque<String> free) {
    Name name = scope.child(free.pop());
    switch (random.nextInt(8)) {
      case 0 -> enumerations.add(new Type.Enumeration(name, List.of(free.pop(), free.pop())));
      case 1 -> variable(name, true, type());
      case 2 -> {
        boolean channel = random.nextBoolean();
        events.add(
            new Event(
                name,
                random.nextBoolean(),
                channel,
                channel && random.nextBoolean() ? type() : null,
                NOWHERE));
      }
      case 3 -> {
        algebraics.add(new Algebraic(name, Type.BOOL, truth(3), NOWHERE));
        truths.add(new Expr.AlgebraicRef(name));
      }
      case 4 -> algebraics.add(new Algebraic(name, ALL, number(3), NOWHERE));
      case 5 ->
          (random.nextBoolean() ? initials : markeds).add(new Condition(scope, truth(2), NOWHERE));
      default -> invariant(scope, -1, random.nextBoolean() ? name.last() : "");
    }
  }

  private void invariant(Name scope, int location, String label) {
    Invariant.Form form = any(List.of(Invariant.Form.values()));
    Name event = form == Invariant.Form.STATE ? null : any(events).name();
    invariants.add(
        new Invariant(
            scope, location, label, any(List.of(Kind.values())), form, event, truth(4), NOWHERE));
  }

  private Type type() {
    return random.nextBoolean() && !enumerations.isEmpty()
        ? any(enumerations)
        : any(List.of(Type.BOOL, SMALL));
  }

  private Expr constant(Type type) {
    if (type instanceof Type.Enumeration enumeration) {
      return new Expr.Literal(enumeration, random.nextInt(2));
    }
    return type.equals(SMALL)
        ? new Expr.Int(random.nextInt(7) - 3)
        : new Expr.Bool(random.nextBoolean());
  }

  private Variable variable(Name name, boolean input, Type type) {
    List<Expr> values = new ArrayList<>();
    for (int i = input ? 0 : random.nextInt(3); i > 0; i--) {
      values.add(constant(type));
    }
    Variable variable = new Variable(name, input, type, values, NOWHERE);
    variables.add(variable);
    Expr reference = new Expr.VariableRef(name);
    if (type instanceof Type.Enumeration) {
      truths.add(new Expr.Binary(Operator.EQUAL, reference, constant(type)));
    } else {
      (type.equals(SMALL) ? numbers : truths).add(reference);
    }
    return variable;
  }

  private void automaton(Name name) {
    Deque<String> free = words();
    member(name, free);
    member(name, free);
    Expr initial = truth(1);
    Variable own = variable(name.child(free.pop()), false, type());
    Kind kind = any(List.of(Kind.values()));
    Map<Name, Role> roles = new LinkedHashMap<>();
    List<Location> locations = new ArrayList<>();
    int count = 1 + random.nextInt(3);
    for (int i = 0; i < count; i++) {
      String word = count == 1 && random.nextBoolean() ? "" : free.pop();
      if (!word.isEmpty()) {
        truths.add(new Expr.LocationRef(name, i));
      }
      if (random.nextInt(4) == 0) {
        invariant(name, i, "");
      }
      List<Edge> edges = new ArrayList<>();
      while (random.nextBoolean()) {
        edges.add(edge(kind, roles, own, random.nextInt(count)));
      }
      locations.add(
          new Location(
              word,
              any(List.of(Expr.TRUE, Expr.FALSE, initial)),
              any(List.of(Expr.TRUE, Expr.FALSE, truth(1))),
              edges,
              random.nextInt(5) == 0,
              NOWHERE));
    }
    roles.putIfAbsent(any(events).name(), Role.SYNCHRONIZE);
    roles.values().removeIf(role -> role != Role.SYNCHRONIZE);
    List<Name> alphabet = List.copyOf(roles.keySet());
    automata.add(
        new Automaton(
            name,
            kind,
            alphabet,
            alphabet.subList(0, random.nextInt(alphabet.size() + 1)),
            locations,
            NOWHERE));
  }

  private Edge edge(Kind kind, Map<Name, Role> roles, Variable own, int target) {
    Event event = any(events);
    boolean communicates = event.channel() && kind == Kind.PLANT;
    Role role =
        roles.computeIfAbsent(
            event.name(), key -> communicates ? any(List.of(Role.values())) : Role.SYNCHRONIZE);
    Expr sent = role == Role.SEND && event.data() != null ? constant(event.data()) : null;
    Expr value = own.type().equals(SMALL) ? number(2) : constant(own.type());
    List<Update> assign =
        List.of(
            new Update.Assign(
                own.name(),
                role == Role.RECEIVE && own.type().equals(event.data())
                    ? new Expr.Received()
                    : value));
    Update choice =
        new Update.If(
            List.of(new Update.Branch(truth(1), assign), new Update.Branch(truth(0), assign)),
            random.nextBoolean() ? assign : List.of());
    List<Update> updates = any(List.of(List.of(), assign, List.of(choice)));
    return new Edge(
        List.of(new Edge.Label(event.name(), role, sent)),
        random.nextBoolean() ? Expr.TRUE : truth(3),
        updates,
        target,
        random.nextInt(5) == 0,
        NOWHERE);
  }

  private Expr truth(int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(7)) {
      case 0 -> any(truths);
      case 1 -> new Expr.Not(truth(depth - 1));
      case 2 -> new Expr.And(operands(Expr.And.class, depth - 1));
      case 3 -> new Expr.Or(operands(Expr.Or.class, depth - 1));
      case 4 ->
          new Expr.Binary(
              any(List.of(Operator.values()).subList(0, 4)), truth(depth - 1), truth(depth - 1));
      case 5 ->
          new Expr.Binary(
              any(List.of(Operator.values()).subList(2, 8)), number(depth - 1), number(depth - 1));
      default ->
          new Expr.If(
              List.of(new Expr.Branch(truth(depth - 1), constant(Type.BOOL))), truth(depth - 1));
    };
  }

  private List<Expr> operands(Class<?> except, int depth) {
    List<Expr> operands = new ArrayList<>();
    while (operands.size() < 2 || random.nextInt(3) == 0) {
      Expr operand = truth(depth);
      operands.add(except.isInstance(operand) ? new Expr.Not(operand) : operand);
    }
    return operands;
  }

  private Expr number(int depth) {
    Operator ring = any(List.of(Operator.ADD, Operator.SUBTRACT, Operator.MULTIPLY));
    return switch (depth == 0 ? 0 : random.nextInt(6)) {
      case 0 -> any(numbers);
      case 1 -> new Expr.Negate(number(depth - 1));
      case 2 -> new Expr.Binary(ring, number(depth - 1), number(depth - 1));
      case 3 -> new Expr.Binary(ring, number(depth - 1), new Expr.Int(random.nextInt(19) - 9));
      case 4 ->
          new Expr.Binary(
              any(List.of(Operator.DIV, Operator.MOD)),
              number(depth - 1),
              new Expr.Int(1 + random.nextInt(4)));
      default ->
          new Expr.If(
              List.of(new Expr.Branch(truth(depth - 1), constant(SMALL))), number(depth - 1));
    };
  }
}
