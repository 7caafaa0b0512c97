package org.cifmodsynth.cif.internal.check;

import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.Term;
import org.cifmodsynth.cif.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/** Finds what a name refers to. Where it returns null, it has reported why. */
final class Resolver {
  private static final int MOST_COMPARISONS = 3_000_000;

  private final Checker checker;
  private long comparisons;

  Resolver(Checker checker) {
    this.checker = checker;
  }

  @Nullable Entity find(Term name, Scope from) {
    return find(name, from, true);
  }

  /** With {@code throughInstances} false, the name may lead through plain groups only. */
  @Nullable Entity find(Term name, Scope from, boolean throughInstances) {
    checker.step();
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
        checker.invalid(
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
    while (top.outer != null && (prefix == '^' || !top.blueprint.body.definition())) {
      top = top.outer;
    }
    return top;
  }

  private @Nullable Entity member(Entity holder, Term name, int start, int end, Scope from) {
    String identifier = name.text().substring(start, end);
    if (!Instances.isComponent(holder)) {
      String advice = holder.sort() == Sort.DEFINITION ? "; name one of its instances" : "";
      checker.invalid(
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
    Scope scope = checker.instances.scope(holder);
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
      checker.invalid(
          name.at(),
          from,
          "parameter \"" + identifier + "\" can be used only inside its definition");
      return null;
    }
    return entity;
  }

  private void missing(
      Term name, Scope from, String message, String wrong, Scope searched, boolean outwards) {
    if (checker.problems.reported(name.at())) {
      return;
    }
    Spelling spelling = new Spelling(wrong);
    Scope scope = comparisons < MOST_COMPARISONS ? searched : null;
    for (; scope != null; scope = outwards ? scope.outer : null) {
      for (Symbol symbol : scope.blueprint.symbols) {
        checker.step();
        comparisons++;
        spelling.offer(symbol.name());
      }
    }
    checker.invalid(name.at(), from, message + spelling.hint());
  }

  /** Finds a declaration or parameter of one of two sorts, and calls it by the first. */
  @Nullable Entity expect(Term name, Scope from, Sort sort, Sort alternative) {
    if (name.op() != Op.NAME) {
      checker.invalid(name.start(), from, "expected the name of " + sort.phrase());
      return null;
    }
    Entity entity = find(name, from);
    if (entity != null && entity.sort() != sort && entity.sort() != alternative) {
      wrongSort(name, from, entity, sort.phrase());
      return null;
    }
    return entity;
  }

  Typed wrongSort(Term name, Scope from, Entity entity, String wanted) {
    return checker.invalid(
        name.at(),
        from,
        "\"" + name.text() + "\" is " + entity.sort().phrase() + ", not " + wanted);
  }

  /** Finds an event or event parameter. */
  @Nullable Entity event(Term name, Scope from) {
    return expect(name, from, Sort.EVENT, Sort.EVENT_PARAMETER);
  }
}
