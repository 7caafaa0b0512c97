package org.cifmodsynth.cif.internal.flat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cifmodsynth.cif.model.Algebraic;
import org.cifmodsynth.cif.model.Annotation;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Condition;
import org.cifmodsynth.cif.model.Edge;
import org.cifmodsynth.cif.model.Event;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Instance;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Location;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Passenger;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.cif.model.Type;
import org.cifmodsynth.cif.model.Update;
import org.cifmodsynth.cif.model.Variable;

/** Gives a new name to everything in a model but its events. */
public final class Renaming extends Rewriter {
  /** A string, which stays as it is, or else an absolute reference. */
  private static final Pattern REFERENCE =
      Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"|(?<![\\w.])([.^])(\\$?[a-zA-Z_][\\w.$]*)");

  private final UnaryOperator<Name> rename;

  /** Takes the new name of each old one. */
  public Renaming(UnaryOperator<Name> rename) {
    this.rename = rename;
  }

  /** Returns the renamed model. The specification's own annotations stay on the specification. */
  public Model of(Model model) {
    Set<Name> staying = new HashSet<>(List.of(Name.ROOT));
    model.events().forEach(event -> staying.add(event.name()));
    return new Model(
        map(model.enumerations(), this::enumeration),
        map(model.events(), this::event),
        map(model.variables(), this::variable),
        map(model.algebraics(), this::algebraic),
        map(model.automata(), this::automaton),
        map(model.invariants(), this::invariant),
        map(model.initials(), this::condition),
        map(model.markeds(), this::condition),
        map(model.passengers(), this::passenger),
        map(model.goals(), this::condition),
        map(model.annotations(), annotation -> annotation(annotation, staying)),
        map(model.instances(), this::instance));
  }

  private static <T> List<T> map(List<T> parts, UnaryOperator<T> change) {
    return parts.stream().map(change).toList();
  }

  private Type.Enumeration enumeration(Type.Enumeration old) {
    return new Type.Enumeration(rename.apply(old.name()), old.literals());
  }

  private Type type(Type old) {
    return old instanceof Type.Enumeration enumeration ? enumeration(enumeration) : old;
  }

  private Event event(Event old) {
    Type data = old.data();
    return new Event(
        old.name(),
        old.controllable(),
        old.channel(),
        data == null ? null : type(data),
        old.position());
  }

  private Variable variable(Variable old) {
    return new Variable(
        rename.apply(old.name()),
        old.input(),
        type(old.type()),
        rewrite(old.initialValues()),
        old.position());
  }

  /** Returns one renamed algebraic variable. */
  public Algebraic algebraic(Algebraic old) {
    return new Algebraic(
        rename.apply(old.name()), type(old.type()), rewrite(old.value()), old.position());
  }

  private Automaton automaton(Automaton old) {
    return new Automaton(
        rename.apply(old.name()),
        old.kind(),
        old.alphabet(),
        old.monitored(),
        map(old.locations(), this::location),
        old.position());
  }

  private Location location(Location old) {
    return new Location(
        old.name(),
        rewrite(old.initial()),
        rewrite(old.marked()),
        map(old.edges(), this::edge),
        old.urgent(),
        old.position());
  }

  private Edge edge(Edge old) {
    return new Edge(
        map(old.labels(), this::label),
        rewrite(old.guard()),
        map(old.updates(), this::update),
        old.target(),
        old.urgent(),
        old.position());
  }

  private Edge.Label label(Edge.Label old) {
    Expr value = old.value();
    return value == null ? old : new Edge.Label(old.event(), old.role(), rewrite(value));
  }

  private Update update(Update old) {
    if (old instanceof Update.Assign assign) {
      return new Update.Assign(rename.apply(assign.variable()), rewrite(assign.value()));
    }
    Update.If choice = (Update.If) old;
    return new Update.If(
        map(
            choice.branches(),
            each ->
                new Update.Branch(rewrite(each.condition()), map(each.updates(), this::update))),
        map(choice.otherwise(), this::update));
  }

  private Invariant invariant(Invariant old) {
    return new Invariant(
        rename.apply(old.scope()),
        old.location(),
        old.label(),
        old.kind(),
        old.form(),
        old.event(),
        rewrite(old.condition()),
        old.position());
  }

  private Condition condition(Condition old) {
    return new Condition(rename.apply(old.scope()), rewrite(old.predicate()), old.position());
  }

  private Instance instance(Instance old) {
    return new Instance(
        rename.apply(old.name()), old.position(), old.definition(), old.definitionPosition());
  }

  private Passenger passenger(Passenger old) {
    return new Passenger(rename.apply(old.name()), text(old.text()));
  }

  private Annotation annotation(Annotation old, Set<Name> staying) {
    boolean stays = old.part().equals(Position.NONE) && staying.contains(old.owner());
    return new Annotation(
        stays ? old.owner() : rename.apply(old.owner()),
        old.part(),
        old.name(),
        map(old.arguments(), each -> new Annotation.Argument(each.name(), text(each.value()))));
  }

  private String text(String old) {
    return REFERENCE
        .matcher(old)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    match.group(1) == null
                        ? match.group()
                        : match.group(1) + reference(match.group(2))));
  }

  /** CIF lets any identifier have the escape that a keyword needs. */
  private String reference(String old) {
    return "$" + rename.apply(Name.of(old.replace("$", ""))).toString().replace(".", ".$");
  }

  @Override
  protected Expr leaf(Expr old) {
    if (old instanceof Expr.Literal literal) {
      return new Expr.Literal(enumeration(literal.type()), literal.index());
    } else if (old instanceof Expr.VariableRef ref) {
      return new Expr.VariableRef(rename.apply(ref.variable()));
    } else if (old instanceof Expr.AlgebraicRef ref) {
      return new Expr.AlgebraicRef(rename.apply(ref.algebraic()));
    } else if (old instanceof Expr.LocationRef ref) {
      return new Expr.LocationRef(rename.apply(ref.automaton()), ref.location());
    }
    return old;
  }
}
