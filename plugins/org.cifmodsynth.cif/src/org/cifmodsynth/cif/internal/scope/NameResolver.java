package org.cifmodsynth.cif.internal.scope;

import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;
import org.cifmodsynth.cif.internal.text.SpellingHint;
import org.jspecify.annotations.Nullable;

/** Finds what a name refers to. Where it returns null, it has reported why. */
public final class NameResolver {
  private static final int MOST_COMPARISONS = 3_000_000;

  private final Scopes scopes;
  private long comparisons;

  NameResolver(Scopes scopes) {
    this.scopes = scopes;
  }

  public @Nullable Entity find(WrittenTerm name, Scope from) {
    return find(name, from, true);
  }

  /** With {@code throughInstances} false, the name may lead through plain groups only. */
  public @Nullable Entity find(WrittenTerm name, Scope from, boolean throughInstances) {
    scopes.reporter().step();
    String text = name.text();
    char prefix = text.charAt(0);
    boolean absolute = prefix == '.' || prefix == '^';
    int start = absolute ? 1 : 0;
    int end = endOfIdentifier(text, start);
    String first = text.substring(start, end);
    Scope scope = absolute ? top(from, prefix) : from;
    Entity entity = scope.find(first);
    for (Scope up = scope.outer; entity == null && !absolute && up != null; up = up.outer) {
      entity = up.find(first);
    }
    if (entity == null) {
      missing(name, from, "\"" + first + "\" is not declared", first, scope, !absolute);
    }
    while (entity != null && end < text.length()) {
      start = end + 1;
      end = endOfIdentifier(text, start);
      if (!throughInstances && entity.sort() != Sort.COMPONENT) {
        scopes
            .reporter()
            .invalid(
                name.at(),
                from,
                "a definition cannot be instantiated by way of "
                    + entity.symbol.quoted()
                    + ", which is not a plain group");
        return null;
      }
      entity = member(entity, name, start, end, from);
    }
    return entity;
  }

  private static int endOfIdentifier(String text, int start) {
    int dot = text.indexOf('.', start);
    return dot < 0 ? text.length() : dot;
  }

  private static Scope top(Scope from, char prefix) {
    Scope top = from;
    while (top.outer != null && (prefix == '^' || !top.table.body.definition())) {
      top = top.outer;
    }
    return top;
  }

  private @Nullable Entity member(Entity holder, WrittenTerm name, int start, int end, Scope from) {
    String identifier = name.text().substring(start, end);
    if (!holder.isComponent()) {
      String advice = holder.sort() == Sort.DEFINITION ? "; name one of its instances" : "";
      scopes
          .reporter()
          .invalid(
              name.at(),
              from,
              holder.symbol.quoted()
                  + " is "
                  + holder.sort().phrase()
                  + ", so it has no \""
                  + identifier
                  + "\""
                  + advice);
      return null;
    }
    Scope scope = scopes.instances().scope(holder);
    if (scope == null) {
      return null;
    }
    Entity entity = scope.find(identifier);
    if (entity == null) {
      String path = name.text().substring(0, start - 1);
      missing(
          name,
          from,
          "\"" + identifier + "\" is not declared in \"" + path + "\"",
          identifier,
          scope,
          false);
    } else if (entity.sort().isParameter()) {
      scopes
          .reporter()
          .invalid(
              name.at(),
              from,
              "parameter \"" + identifier + "\" can be used only inside its definition");
      return null;
    }
    return entity;
  }

  private void missing(
      WrittenTerm name,
      Scope from,
      String message,
      String wrong,
      Scope searched,
      boolean outwards) {
    if (scopes.problems().reported(name.at())) {
      return;
    }
    SpellingHint spelling = new SpellingHint(wrong);
    Scope scope = comparisons < MOST_COMPARISONS ? searched : null;
    for (; scope != null; scope = outwards ? scope.outer : null) {
      for (Symbol symbol : scope.table.symbols) {
        scopes.reporter().step();
        comparisons++;
        spelling.offer(symbol.name());
      }
    }
    scopes.reporter().invalid(name.at(), from, message + spelling.hint());
  }

  /** Finds a declaration or parameter of one of two sorts, and calls it by the first. */
  public @Nullable Entity expect(WrittenTerm name, Scope from, Sort sort, Sort alternative) {
    if (name.op() != Op.NAME) {
      scopes.reporter().invalid(name.start(), from, "expected the name of " + sort.phrase());
      return null;
    }
    Entity entity = find(name, from);
    if (entity != null && entity.sort() != sort && entity.sort() != alternative) {
      wrongSort(name, from, entity, sort.phrase());
      return null;
    }
    return entity;
  }

  public void wrongSort(WrittenTerm name, Scope from, Entity entity, String wanted) {
    scopes
        .reporter()
        .invalid(
            name.at(),
            from,
            "\"" + name.text() + "\" is " + entity.sort().phrase() + ", not " + wanted);
  }

  /** Finds an event or event parameter. */
  public @Nullable Entity event(WrittenTerm name, Scope from) {
    return expect(name, from, Sort.EVENT, Sort.EVENT_PARAMETER);
  }
}
