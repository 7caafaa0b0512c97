package org.cifmodsynth.cif.internal.flatten;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.internal.scope.Entity;
import org.cifmodsynth.cif.internal.scope.Scope;
import org.cifmodsynth.cif.internal.scope.Symbol;
import org.cifmodsynth.cif.internal.scope.SymbolTable;
import org.cifmodsynth.cif.internal.statics.Evaluator;
import org.cifmodsynth.cif.internal.statics.ExprContext;
import org.cifmodsynth.cif.internal.syntax.Body;
import org.cifmodsynth.cif.internal.syntax.Declaration;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.Member;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.WrittenEdge;
import org.cifmodsynth.cif.internal.syntax.WrittenInvariant;
import org.cifmodsynth.cif.internal.syntax.WrittenLocation;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;
import org.cifmodsynth.cif.internal.text.DiagnosticLog;
import org.cifmodsynth.cif.model.Condition;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Instance;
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
  private final Evaluator evaluator;
  private final ReadOptions options;

  /** The bodies of which some instance was checked. */
  private final Set<SymbolTable> checked = new HashSet<>();

  private final Deque<Entity> definitions = new ArrayDeque<>();
  private final Set<String> ignored = new HashSet<>();
  private ModelLists parts = new ModelLists();
  private int done;

  private Flattener(Evaluator evaluator, ReadOptions options) {
    this.evaluator = evaluator;
    this.options = options;
  }

  /** Returns the flat model, which means something only if no error was reported. */
  public static Model flatten(Body specification, DiagnosticLog problems, ReadOptions options) {
    Flattener flattener =
        new Flattener(new Evaluator(specification, problems, options.monitor()), options);
    flattener.walk(flattener.evaluator.scopes().root());
    Model model = flattener.parts.model();
    flattener.parts = new ModelLists();
    flattener.tryUnusedDefinitions();
    Diagnostic cycle = problems.errors() == 0 ? InitialCycles.find(model) : null;
    if (cycle != null) {
      problems.invalid(cycle.position(), cycle.message());
    }
    return model;
  }

  private void tryUnusedDefinitions() {
    while (!definitions.isEmpty()) {
      Entity definition = definitions.remove();
      Scope trial =
          checked.contains(definition.symbol().inner())
              ? null
              : evaluator.instances().scope(definition);
      if (trial != null) {
        walk(trial);
      }
    }
  }

  private void walk(Scope scope) {
    evaluator.reporter().step();
    SymbolTable table = scope.symbolTable();
    boolean first = checked.add(table);
    int partsBefore = parts.size();
    int annotationsBefore = parts.annotations.size();
    annotations().onComponent(scope);
    Entity instance = scope.instance();
    if (instance != null) {
      DiagnosticLog log = evaluator.problems();
      parts.instances.add(
          new Instance(
              scope.name(),
              log.position(instance.symbol().at()),
              table.body().name(),
              log.position(table.body().at())));
    }
    int next = 0;
    int place = 0;
    for (Member member : table.body().members()) {
      if (member instanceof Declaration || member instanceof Body) {
        while (table.symbols().get(next).sort() == Sort.INVARIANT
            || table.symbols().get(next).sort() == Sort.LOCATION) {
          next++;
        }
        declaration(scope.entity(table.symbols().get(next++)), first);
      } else if (member instanceof WrittenInvariant constraint) {
        invariant(constraint, scope, -1);
      } else if (member instanceof WrittenLocation location) {
        annotations().onPart(location, scope);
        for (Member element : location.members()) {
          if (element instanceof WrittenInvariant constraint) {
            invariant(constraint, scope, place);
          } else if (element instanceof WrittenEdge) {
            annotations().onPart(element, scope);
          }
        }
        place++;
      } else if (member instanceof WrittenTerm term) {
        statement(term, scope);
      }
    }
    if (scope.isAutomaton()) {
      parts.automata.add(new AutomatonFlattener(evaluator, options, scope).flatten());
      if (!scope.isTrial() && (done++ & 0xFFF) == 0) {
        options.monitor().progress("instantiating", done - 1, evaluator.scopes().automata());
      }
    } else if (parts.size() == partsBefore && !scope.name().isRoot()) {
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
                ? evaluator.instances().withArguments(entity)
                : evaluator.instances().scope(entity);
        if (inner != null && inner.isTrial() && entity.sort() == Sort.INSTANCE) {
          annotations().onDeclaration(entity);
          for (Symbol parameter : inner.symbolTable().parameters()) {
            declaration(inner.entity(parameter), false);
          }
        } else if (inner != null) {
          walk(inner);
        }
      }
      default -> new DeclarationFlattener(evaluator, parts).add(entity);
    }
  }

  private void statement(WrittenTerm term, Scope scope) {
    if (term.op() == Op.INITIAL || term.op() == Op.MARKED) {
      for (WrittenTerm condition : term.parts()) {
        Position position = evaluator.problems().position(condition.start());
        (term.op() == Op.INITIAL ? parts.initials : parts.markeds)
            .add(
                new Condition(
                    scope.name(),
                    predicate(condition, ExprContext.of(term.op(), scope)),
                    position));
      }
    } else if (term.op() == Op.INPUT_OUTPUT && !scope.isTrial() && ignored.add(term.text())) {
      evaluator
          .problems()
          .warn(
              term.at(),
              "\""
                  + term.text()
                  + "\" declarations play no part in synthesis, and are left out of the result");
    }
  }

  private AnnotationChecker annotations() {
    return new AnnotationChecker(evaluator, parts);
  }

  private Expr predicate(WrittenTerm term, ExprContext env) {
    return evaluator.require(evaluator.logic().whole(term, env), term, env.scope());
  }

  private void invariant(WrittenInvariant constraint, Scope scope, int location) {
    annotations().onPart(constraint, scope);
    if (constraint.kind() == null && !options.kindlessAsPlants()) {
      evaluator
          .reporter()
          .unsupported(
              constraint.at(),
              scope,
              "an invariant without a kind; write \"plant\" or \"requirement\" before it");
    } else if (constraint.kind() == Kind.SUPERVISOR && !options.supervisors()) {
      evaluator
          .reporter()
          .unsupported(constraint.at(), scope, "supervisor invariants in its input");
    }
    Kind kind = Objects.requireNonNullElse(constraint.kind(), Kind.PLANT);
    WrittenTerm named = constraint.label();
    String label = named == null ? "" : named.text();
    Expr condition = predicate(constraint.condition(), ExprContext.in(scope));
    Position position = evaluator.problems().position(constraint.at());
    if (constraint.form() == Invariant.Form.STATE) {
      parts.invariants.add(
          new Invariant(
              scope.name(), location, label, kind, constraint.form(), null, condition, position));
    }
    for (WrittenTerm name : constraint.events()) {
      Entity event = evaluator.resolver().event(name, scope);
      if (event != null) {
        Name actual = evaluator.instances().actual(event).name();
        parts.invariants.add(
            new Invariant(
                scope.name(),
                location,
                label,
                kind,
                constraint.form(),
                actual,
                condition,
                position));
      }
    }
  }
}
