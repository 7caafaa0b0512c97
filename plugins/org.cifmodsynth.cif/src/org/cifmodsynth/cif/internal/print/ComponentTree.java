package org.cifmodsynth.cif.internal.print;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.cif.model.Algebraic;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Condition;
import org.cifmodsynth.cif.model.Event;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Location;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Passenger;
import org.cifmodsynth.cif.model.Type;
import org.cifmodsynth.cif.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A group or automaton, rebuilt from the names in a model. Its entries come in an order that keeps
 * the order of each list of the model, if there is one; for a model that was read there always is.
 */
final class ComponentTree {
  private static final int LISTS = 10;

  final Name name;
  @Nullable Automaton automaton;
  final List<Expr> goals = new ArrayList<>(0);

  private final @Nullable ComponentTree parent;

  /** Its own items and its children, list after list; a child occurs once for each of its lists. */
  private final List<Object> entries = new ArrayList<>(4);

  /** Where the entries of each list end. */
  private final int[] ends = new int[LISTS];

  /** The lists that have an item in it or below it, as bits. */
  private int lists;

  private int readyIn;
  private boolean placed;

  private ComponentTree(Name name, @Nullable ComponentTree parent) {
    this.name = name;
    this.parent = parent;
  }

  static ComponentTree tree(Model model) {
    Map<Name, ComponentTree> nodes = new HashMap<>();
    ComponentTree root = new ComponentTree(Name.ROOT, null);
    nodes.put(Name.ROOT, root);
    List<List<?>> lists =
        List.of(
            model.enumerations(),
            model.passengers(),
            model.events(),
            model.variables(),
            model.algebraics(),
            model.automata(),
            marks(model.initials(), "initial"),
            marks(model.markeds(), "marked"),
            model.invariants(),
            model.goals());
    for (int list = 0; list < LISTS; list++) {
      for (Object item : lists.get(list)) {
        ComponentTree node = node(scope(item), nodes);
        if (item instanceof Automaton automaton) {
          node.automaton = automaton;
        } else if (item instanceof Condition goal) {
          node.goals.add(goal.predicate());
        } else {
          node.add(item, list);
        }
        for (; node.parent != null && (node.lists & (1 << list)) == 0; node = node.parent) {
          node.lists |= 1 << list;
          node.parent.add(node, list);
        }
      }
    }
    return root;
  }

  private static List<Mark> marks(List<Condition> conditions, String keyword) {
    List<Mark> marks = new ArrayList<>();
    for (Condition condition : conditions) {
      marks.add(new Mark(keyword, condition));
    }
    return marks;
  }

  private static Name scope(Object item) {
    if (item instanceof Invariant invariant) {
      return invariant.scope();
    } else if (item instanceof Automaton automaton) {
      return automaton.name();
    } else if (item instanceof Condition goal) {
      return goal.scope();
    }
    return item instanceof Mark mark ? mark.condition.scope() : declared(item).parent();
  }

  static Name declared(Object item) {
    if (item instanceof Event event) {
      return event.name();
    } else if (item instanceof ComponentTree node) {
      return node.name;
    } else if (item instanceof Variable variable) {
      return variable.name();
    } else if (item instanceof Algebraic algebraic) {
      return algebraic.name();
    }
    return item instanceof Passenger passenger
        ? passenger.name()
        : ((Type.Enumeration) item).name();
  }

  private static ComponentTree node(Name name, Map<Name, ComponentTree> nodes) {
    ComponentTree node = nodes.get(name);
    if (node == null) {
      node = new ComponentTree(name, node(name.parent(), nodes));
      nodes.put(name, node);
    }
    return node;
  }

  private void add(Object entry, int list) {
    entries.add(entry);
    Arrays.fill(ends, list, LISTS, entries.size());
  }

  /** Merges the lists: a child comes when it is next in all that it occurs in. Call it once. */
  List<Object> ordered() {
    int[] next = new int[LISTS];
    System.arraycopy(ends, 0, next, 1, LISTS - 1);
    List<Object> ordered = new ArrayList<>(entries.size());
    for (int list = pick(next); list >= 0; list = pick(next)) {
      Object entry = entries.get(next[list]++);
      if (entry instanceof ComponentTree child) {
        child.placed = true;
      }
      ordered.add(entry);
    }
    return ordered;
  }

  private int pick(int[] next) {
    for (int list = 0; list < LISTS; list++) {
      while (next[list] < ends[list] && entries.get(next[list]) instanceof ComponentTree child) {
        child.readyIn |= 1 << list;
        if (!child.placed) {
          break;
        }
        next[list]++;
      }
    }
    int waiting = -1;
    for (int list = 0; list < LISTS; list++) {
      if (next[list] < ends[list]) {
        if (!(entries.get(next[list]) instanceof ComponentTree child)
            || child.readyIn == child.lists) {
          return list;
        }
        waiting = waiting < 0 ? list : waiting;
      }
    }
    return waiting;
  }

  /** Returns the identifiers that it declares. */
  List<String> identifiers() {
    List<String> identifiers = new ArrayList<>();
    for (Object entry : entries) {
      if (entry instanceof Invariant invariant) {
        identifiers.add(invariant.label());
      } else if (!(entry instanceof Mark)) {
        identifiers.add(declared(entry).last());
      }
      if (entry instanceof Type.Enumeration enumeration) {
        identifiers.addAll(enumeration.literals());
      }
    }
    if (automaton != null) {
      for (Location location : automaton.locations()) {
        identifiers.add(location.name());
      }
    }
    return identifiers;
  }

  /** An initial or marker predicate of a component. */
  record Mark(String keyword, Condition condition) {}
}
