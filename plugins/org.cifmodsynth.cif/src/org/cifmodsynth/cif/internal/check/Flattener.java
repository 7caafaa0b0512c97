package org.cifmodsynth.cif.internal.check;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.internal.syntax.Body;
import org.cifmodsynth.cif.internal.syntax.Constraint;
import org.cifmodsynth.cif.internal.syntax.Declaration;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.Member;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.Place;
import org.cifmodsynth.cif.internal.syntax.Term;
import org.cifmodsynth.cif.internal.syntax.Transition;
import org.cifmodsynth.cif.internal.text.Problems;
import org.cifmodsynth.cif.model.Condition;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;

/**
 * Walks every instance in the order of the source and collects the flat model. Definitions without
 * an instance are then checked in a trial scope.
 */
public final class Flattener {
  private final Checker checker;
  private final Deque<Entity> definitions = new ArrayDeque<>();
  private final Set<String> ignored = new HashSet<>();
  private Parts parts = new Parts();
  private int done;
  private int total;

  private Flattener(Checker checker) {
    this.checker = checker;
  }

  /** Returns the flat model, which means something only if no error was reported. */
  public static Model flatten(Body specification, Problems problems, ReadOptions options) {
    Blueprint root = new Blueprint(specification, null, problems);
    Census.take(root, problems);
    Flattener flattener = new Flattener(new Checker(problems, options));
    flattener.total = (int) Objects.requireNonNull(root.size).automata();
    flattener.walk(new Scope(Name.ROOT, root, null, null, false));
    Model model = flattener.parts.model();
    flattener.parts = new Parts();
    flattener.tryUnusedDefinitions();
    return model;
  }

  private void tryUnusedDefinitions() {
    while (!definitions.isEmpty()) {
      Entity definition = definitions.remove();
      Scope trial = definition.symbol.inner().checked ? null : checker.instances.scope(definition);
      if (trial != null) {
        walk(trial);
      }
    }
  }

  private void walk(Scope scope) {
    checker.step();
    Blueprint blueprint = scope.blueprint;
    boolean first = !blueprint.checked;
    blueprint.checked = true;
    int partsBefore = parts.size();
    int annotationsBefore = parts.annotations.size();
    annotations().onComponent(scope);
    int next = 0;
    int place = 0;
    for (Member member : blueprint.body.members()) {
      if (member instanceof Declaration || member instanceof Body) {
        while (blueprint.symbols.get(next).sort() == Sort.INVARIANT
            || blueprint.symbols.get(next).sort() == Sort.LOCATION) {
          next++;
        }
        declaration(scope.entity(blueprint.symbols.get(next++)), first);
      } else if (member instanceof Constraint constraint) {
        invariant(constraint, scope, -1);
      } else if (member instanceof Place location) {
        annotations().onPart(location, scope);
        for (Member element : location.members()) {
          if (element instanceof Constraint constraint) {
            invariant(constraint, scope, place);
          } else if (element instanceof Transition) {
            annotations().onPart(element, scope);
          }
        }
        place++;
      } else if (member instanceof Term term) {
        statement(term, scope);
      }
    }
    if (scope.isAutomaton()) {
      parts.automata.add(new Automata(checker, scope).flatten());
      if (!scope.trial && (done++ & 0xFFF) == 0) {
        checker.options.monitor().progress("instantiating", done - 1, total);
      }
    } else if (parts.size() == partsBefore && !scope.name.isRoot()) {
      // An empty group is no part of a flat model, and neither are its annotations.
      parts.annotations.subList(annotationsBefore, parts.annotations.size()).clear();
    }
  }

  private void declaration(Entity entity, boolean first) {
    switch (entity.sort()) {
      case DEFINITION -> {
        if (first) {
          definitions.add(entity);
        }
      }
      case COMPONENT, INSTANCE -> {
        Scope inner =
            entity.sort() == Sort.INSTANCE
                ? checker.instances.withArguments(entity)
                : checker.instances.scope(entity);
        if (inner != null && inner.trial && entity.sort() == Sort.INSTANCE) {
          annotations().onDeclaration(entity);
          for (Symbol parameter : inner.blueprint.symbols.subList(0, inner.blueprint.parameters)) {
            declaration(inner.entity(parameter), false);
          }
        } else if (inner != null) {
          walk(inner);
        }
      }
      default -> new Leaves(checker, parts).add(entity);
    }
  }

  private void statement(Term term, Scope scope) {
    if (term.op() == Op.INITIAL || term.op() == Op.MARKED) {
      for (Term condition : term.parts()) {
        Position position = checker.problems.position(condition.start());
        (term.op() == Op.INITIAL ? parts.initials : parts.markeds)
            .add(
                new Condition(
                    scope.name, predicate(condition, Env.of(term.op(), scope)), position));
      }
    } else if (term.op() == Op.INPUT_OUTPUT && !scope.trial && ignored.add(term.text())) {
      checker.problems.warn(
          term.at(),
          "\""
              + term.text()
              + "\" declarations play no part in synthesis, and are left out of the result");
    }
  }

  private AnnotationChecker annotations() {
    return new AnnotationChecker(checker, parts);
  }

  private Expr predicate(Term term, Env env) {
    return checker.require(checker.logic.whole(term, env), term, env.scope());
  }

  private void invariant(Constraint constraint, Scope scope, int location) {
    annotations().onPart(constraint, scope);
    if (constraint.kind() == null && !checker.options.kindlessAsPlants()) {
      checker.unsupported(
          constraint.at(),
          scope,
          "an invariant without a kind; write \"plant\" or \"requirement\" before it");
    } else if (constraint.kind() == Kind.SUPERVISOR && !checker.options.supervisors()) {
      checker.unsupported(constraint.at(), scope, "supervisor invariants in its input");
    }
    Kind kind = Objects.requireNonNullElse(constraint.kind(), Kind.PLANT);
    Term named = constraint.label();
    String label = named == null ? "" : named.text();
    Expr condition = predicate(constraint.condition(), Env.in(scope));
    Position position = checker.problems.position(constraint.at());
    if (constraint.form() == Invariant.Form.STATE) {
      parts.invariants.add(
          new Invariant(
              scope.name, location, label, kind, constraint.form(), null, condition, position));
    }
    for (Term name : constraint.events()) {
      Entity event = checker.resolver.event(name, scope);
      if (event != null) {
        Name actual = checker.instances.actual(event).name();
        parts.invariants.add(
            new Invariant(
                scope.name, location, label, kind, constraint.form(), actual, condition, position));
      }
    }
  }
}
