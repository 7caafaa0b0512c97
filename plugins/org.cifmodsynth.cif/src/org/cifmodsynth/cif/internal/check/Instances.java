package org.cifmodsynth.cif.internal.check;

import org.cifmodsynth.cif.internal.syntax.Declaration;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.Term;
import org.jspecify.annotations.Nullable;

/** Makes the scopes of components, and binds their parameters, when they are first needed. */
final class Instances {
  private final Checker checker;

  Instances(Checker checker) {
    this.checker = checker;
  }

  static boolean isComponent(Entity entity) {
    Sort sort = entity.sort();
    return sort == Sort.COMPONENT || sort == Sort.INSTANCE || sort == Sort.COMPONENT_PARAMETER;
  }

  /** Returns the scope of a component or the trial scope of a definition; null after an error. */
  @Nullable Scope scope(Entity entity) {
    if (!entity.linked && checker.declarations.enter(entity)) {
      entity.inner =
          switch (entity.sort()) {
            case INSTANCE -> instantiate(entity);
            case COMPONENT_PARAMETER -> bindComponent(entity);
            default -> {
              boolean trial = entity.scope.trial || entity.sort() == Sort.DEFINITION;
              yield new Scope(entity.name(), entity.symbol.inner(), entity.scope, null, trial);
            }
          };
      entity.linked = true;
      checker.declarations.leave(entity);
    }
    return entity.inner;
  }

  /** Returns a scope with the instance's own arguments, also within a trial scope. */
  @Nullable Scope withArguments(Entity instance) {
    Scope scope = scope(instance);
    return scope == null || !scope.trial
        ? scope
        : new Scope(instance.name(), scope.blueprint, scope.outer, instance, true);
  }

  private @Nullable Scope instantiate(Entity instance) {
    Term name = instance.symbol.type();
    Entity definition = checker.resolver.find(name, instance.scope, false);
    if (definition == null || instance.symbol.circular) {
      return null;
    } else if (definition.sort() != Sort.DEFINITION) {
      checker.resolver.wrongSort(name, instance.scope, definition, Sort.DEFINITION.phrase());
      return null;
    }
    Blueprint blueprint = definition.symbol.inner();
    int given = instance.symbol.value().parts().size();
    if (given != blueprint.parameters) {
      String takes = blueprint.parameters == 1 ? "1 argument" : blueprint.parameters + " arguments";
      checker.invalid(
          name.at(),
          instance.scope,
          definition.symbol.quoted() + " takes " + takes + ", not " + given);
    }
    // Trial instances share one scope, as definitions that nothing uses may double without limit.
    return instance.scope.trial
        ? scope(definition)
        : new Scope(instance.name(), blueprint, definition.scope, instance, false);
  }

  private @Nullable Scope bindComponent(Entity parameter) {
    Entity definition =
        checker.resolver.expect(
            parameter.symbol.type(), parameter.typeScope(), Sort.DEFINITION, Sort.DEFINITION);
    Term term = parameter.valueTerm();
    if (definition == null || term == null) {
      return definition == null ? null : scope(definition);
    }
    Scope caller = parameter.valueScope();
    Entity argument = term.op() == Op.NAME ? checker.resolver.find(term, caller) : null;
    Scope scope = argument != null && isComponent(argument) ? scope(argument) : null;
    if (scope != null && scope.blueprint == definition.symbol.inner) {
      return scope;
    } else if (scope != null || argument == null || !isComponent(argument)) {
      mismatch(parameter, term, "an instance of " + definition.symbol.quoted());
    }
    return null;
  }

  /**
   * Returns the event or location behind any parameters. A parameter without a sound argument
   * stands for itself.
   */
  Entity actual(Entity entity) {
    if (entity.sort() != Sort.EVENT_PARAMETER && entity.sort() != Sort.LOCATION_PARAMETER) {
      return entity;
    }
    if (!entity.linked) {
      entity.linked = true;
      Entity argument = bind(entity);
      entity.argument = argument == null ? null : actual(argument);
    }
    return entity.argument == null ? entity : entity.argument;
  }

  private @Nullable Entity bind(Entity parameter) {
    Term term = parameter.valueTerm();
    if (term == null) {
      return null;
    }
    Sort sort = parameter.sort() == Sort.EVENT_PARAMETER ? Sort.EVENT : Sort.LOCATION;
    Entity argument = checker.resolver.expect(term, parameter.valueScope(), sort, parameter.sort());
    String need = argument != null && sort == Sort.EVENT ? unmet(parameter, argument) : null;
    if (need != null) {
      mismatch(parameter, term, need);
    }
    return need == null ? argument : null;
  }

  private @Nullable String unmet(Entity parameter, Entity argument) {
    int lacking = parameter.declaration().flags() & ~argument.declaration().flags();
    if ((lacking & Declaration.CONTROLLABLE) != 0) {
      return "a controllable event";
    } else if ((lacking & Declaration.UNCONTROLLABLE) != 0) {
      return "an uncontrollable event";
    }
    DataType wanted = checker.declarations.data(parameter);
    DataType given = checker.declarations.data(argument);
    if (wanted != null && (given == null || !wanted.takes(given, DataType.Fit.EQUAL))) {
      return "a channel of type " + wanted;
    }
    return lacking == 0 ? null : "an event with at least its own flags \"!\", \"?\" and \"~\"";
  }

  private void mismatch(Entity parameter, Term argument, String need) {
    String owner = parameter.scope.blueprint.body.name();
    checker.invalid(
        argument.start(),
        parameter.valueScope(),
        "parameter " + parameter.symbol.quoted() + " of \"" + owner + "\" needs " + need);
  }
}
