package org.cifmodsynth.cif.internal.scope;

import java.util.ArrayDeque;
import java.util.Deque;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.text.DiagnosticLog;
import org.cifmodsynth.cif.internal.text.ReadLimit;
import org.jspecify.annotations.Nullable;

/**
 * Counts what instantiation will make without making it, so that a model past a limit is refused at
 * once. It also finds the definitions that would contain themselves.
 */
final class InstanceCount {
  private static final Size COUNTING = new Size(0, 0, 0);
  private static final long PLENTY = Long.MAX_VALUE / 4;

  private final DiagnosticLog problems;
  private final Deque<SymbolTable> definitions = new ArrayDeque<>();

  private InstanceCount(DiagnosticLog problems) {
    this.problems = problems;
  }

  static void take(SymbolTable root, DiagnosticLog problems) {
    InstanceCount census = new InstanceCount(problems);
    census.count(root, 0);
    while (!census.definitions.isEmpty()) {
      census.count(census.definitions.remove(), 1);
    }
  }

  private Size count(SymbolTable table, int level) {
    if (table.size != null) {
      return table.size;
    }
    problems.limit(ReadLimit.NESTING, level, table.body.at());
    table.size = COUNTING;
    long automata = table.body.automaton() ? 1 : 0;
    long tokens = table.body.tokens();
    int depth = 0;
    for (Symbol symbol : table.symbols) {
      SymbolTable inner = symbol.sort() == Sort.INSTANCE ? definition(table, symbol) : symbol.inner;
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
        problems.limit(ReadLimit.AUTOMATA, automata, symbol.at());
        problems.limit(ReadLimit.TOKENS, tokens, symbol.at());
        problems.limit(ReadLimit.NESTING, depth, symbol.at());
      }
    }
    table.size = new Size(automata, Math.max(1, tokens), depth);
    return table.size;
  }

  /** Returns null for a wrong name, which the resolver reports. */
  private static @Nullable SymbolTable definition(SymbolTable from, Symbol instance) {
    String name = instance.type().text();
    boolean absolute = name.charAt(0) == '.' || name.charAt(0) == '^';
    String[] path = name.substring(absolute ? 1 : 0).split("\\.", -1);
    SymbolTable holder = absolute ? from.top(name.charAt(0)) : from;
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
