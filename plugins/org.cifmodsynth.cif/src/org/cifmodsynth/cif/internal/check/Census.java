package org.cifmodsynth.cif.internal.check;

import java.util.ArrayDeque;
import java.util.Deque;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.text.Limits;
import org.cifmodsynth.cif.internal.text.Problems;
import org.jspecify.annotations.Nullable;

/**
 * Counts what instantiation will make without making it, so that a model past a limit is refused at
 * once. It also finds the definitions that would contain themselves.
 */
final class Census {
  private static final Size COUNTING = new Size(0, 0, 0);
  private static final long PLENTY = Long.MAX_VALUE / 4;

  private final Problems problems;
  private final Deque<Blueprint> definitions = new ArrayDeque<>();

  private Census(Problems problems) {
    this.problems = problems;
  }

  static void take(Blueprint root, Problems problems) {
    Census census = new Census(problems);
    census.count(root, 0);
    while (!census.definitions.isEmpty()) {
      census.count(census.definitions.remove(), 1);
    }
  }

  private Size count(Blueprint blueprint, int level) {
    if (blueprint.size != null) {
      return blueprint.size;
    }
    problems.limit(Limits.NESTING, level, blueprint.body.at());
    blueprint.size = COUNTING;
    long automata = blueprint.body.automaton() ? 1 : 0;
    long tokens = blueprint.body.tokens();
    int depth = 0;
    for (Symbol symbol : blueprint.symbols) {
      Blueprint inner =
          symbol.sort() == Sort.INSTANCE ? definition(blueprint, symbol) : symbol.inner;
      if (inner == null) {
        continue;
      } else if (symbol.sort() == Sort.DEFINITION) {
        definitions.add(inner);
        continue;
      }
      Size size = count(inner, level + 1);
      if (size.tokens == 0) {
        symbol.circular = true;
        problems.invalid(
            symbol.type().at(),
            "definition \"" + inner.body.name() + "\" is instantiated within itself");
      }
      automata = Math.min(PLENTY, automata + size.automata);
      tokens = Math.min(PLENTY, tokens + size.tokens);
      depth = Math.max(depth, size.depth + 1);
      if (level == 0) {
        problems.limit(Limits.AUTOMATA, automata, symbol.at());
        problems.limit(Limits.TOKENS, tokens, symbol.at());
        problems.limit(Limits.NESTING, depth, symbol.at());
      }
    }
    blueprint.size = new Size(automata, Math.max(1, tokens), depth);
    return blueprint.size;
  }

  /** Returns null for a wrong name, which the resolver reports. */
  private static @Nullable Blueprint definition(Blueprint from, Symbol instance) {
    String name = instance.type().text();
    boolean absolute = name.charAt(0) == '.' || name.charAt(0) == '^';
    String[] path = name.substring(absolute ? 1 : 0).split("\\.", -1);
    Blueprint holder = absolute ? from.top(name.charAt(0)) : from;
    while (!absolute && holder.find(path[0]) == null && holder.outer != null) {
      holder = holder.outer;
    }
    for (int i = 0; i < path.length; i++) {
      Symbol symbol = holder.find(path[i]);
      if (symbol == null
          || symbol.sort() != (i == path.length - 1 ? Sort.DEFINITION : Sort.COMPONENT)) {
        return null;
      }
      holder = symbol.inner();
    }
    return holder;
  }

  /** A size without tokens is still being counted, or is that of a group that is. */
  record Size(long automata, long tokens, int depth) {}
}
