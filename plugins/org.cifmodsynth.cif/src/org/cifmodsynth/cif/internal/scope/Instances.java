package org.cifmodsynth.cif.internal.scope;

import org.cifmodsynth.cif.internal.syntax.Declaration;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;
import org.cifmodsynth.cif.model.Name;
import org.jspecify.annotations.Nullable;

/** Makes the scopes of components, and binds their parameters, when they are first needed. */
public final class Instances {
  private final Scopes scopes;
  private final ChannelTypes channels;
  private int entities;

  Instances(Scopes scopes, ChannelTypes channels) {
    this.scopes = scopes;
    this.channels = channels;
  }

  Scope create(
      Name name,
      SymbolTable table,
      @Nullable Scope outer,
      @Nullable Entity instance,
      boolean trial) {
    Scope scope = new Scope(name, table, outer, instance, trial, entities);
    entities += table.symbols.size();
    return scope;
  }

  /** Returns the scope of a component or the trial scope of a definition; null after an error. */
  public @Nullable Scope scope(Entity entity) {
    if (!entity.linked && scopes.pending().enter(entity)) {
      entity.inner =
          switch (entity.sort()) {
            case INSTANCE -> instantiate(entity);
            case COMPONENT_PARAMETER -> bindComponent(entity);
            default -> {
              boolean trial = entity.scope.trial || entity.sort() == Sort.DEFINITION;
              yield create(entity.name(), entity.symbol.inner(), entity.scope, null, trial);
            }
          };
      entity.linked = true;
      scopes.pending().leave(entity);
    }
    return entity.inner;
  }

  /** Returns a scope with the instance's own arguments, also within a trial scope. */
  public @Nullable Scope withArguments(Entity instance) {
    Scope scope = scope(instance);
    return scope == null || !scope.trial
        ? scope
        : create(instance.name(), scope.table, scope.outer, instance, true);
  }

  private @Nullable Scope instantiate(Entity instance) {
    WrittenTerm name = instance.symbol.type();
    Entity definition = scopes.resolver().find(name, instance.scope, false);
    if (definition == null || instance.symbol.circular) {
      return null;
    } else if (definition.sort() != Sort.DEFINITION) {
      scopes.resolver().wrongSort(name, instance.scope, definition, Sort.DEFINITION.phrase());
      return null;
    }
    SymbolTable table = definition.symbol.inner();
    int given = instance.symbol.value().parts().size();
    if (given != table.parameters) {
      String takes = table.parameters == 1 ? "1 argument" : table.parameters + " arguments";
      scopes
          .reporter()
          .invalid(
              name.at(),
              instance.scope,
              definition.symbol.quoted() + " takes " + takes + ", not " + given);
    }
    // Trial instances share one scope, as definitions that nothing uses may double without limit.
    return instance.scope.trial
        ? scope(definition)
        : create(instance.name(), table, definition.scope, instance, false);
  }

  private @Nullable Scope bindComponent(Entity parameter) {
    Entity definition =
        scopes
            .resolver()
            .expect(
                parameter.symbol.type(), parameter.typeScope(), Sort.DEFINITION, Sort.DEFINITION);
    WrittenTerm term = parameter.valueTerm();
    if (definition == null || term == null) {
      return definition == null ? null : scope(definition);
    }
    Scope caller = parameter.valueScope();
    Entity argument = term.op() == Op.NAME ? scopes.resolver().find(term, caller) : null;
    Scope scope = argument != null && argument.isComponent() ? scope(argument) : null;
    if (scope != null && scope.table == definition.symbol.inner) {
      return scope;
    } else if (scope != null || argument == null || !argument.isComponent()) {
      mismatch(parameter, term, "an instance of " + definition.symbol.quoted());
    }
    return null;
  }

  /**
   * Returns the event or location behind any parameters. A parameter without a sound argument
   * stands for itself.
   */
  public Entity actual(Entity entity) {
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
    WrittenTerm term = parameter.valueTerm();
    if (term == null) {
      return null;
    }
    Sort sort = parameter.sort() == Sort.EVENT_PARAMETER ? Sort.EVENT : Sort.LOCATION;
    Entity argument =
        scopes.resolver().expect(term, parameter.valueScope(), sort, parameter.sort());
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
    String type = channels.unmetChannelType(parameter, argument);
    if (type != null) {
      return "a channel of type " + type;
    }
    return lacking == 0 ? null : "an event with at least its own flags \"!\", \"?\" and \"~\"";
  }

  private void mismatch(Entity parameter, WrittenTerm argument, String need) {
    String owner = parameter.scope.table.body.name();
    scopes
        .reporter()
        .invalid(
            argument.start(),
            parameter.valueScope(),
            "parameter " + parameter.symbol.quoted() + " of \"" + owner + "\" needs " + need);
  }

  /** Compares the data of channels, which takes types, and those in turn need names. */
  public interface ChannelTypes {
    /** Returns the type that a channel lacks to be given for a parameter, or null if it fits. */
    @Nullable String unmetChannelType(Entity parameter, Entity argument);
  }
}
