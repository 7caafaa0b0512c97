package org.cifmodsynth.core.internal.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.util.Digraph;
import org.cifmodsynth.core.internal.util.Ints;
import org.cifmodsynth.core.internal.util.Partition;

/**
 * Finds the requirements that tie the automata of a part together, from the text alone. Those on a
 * cycle come first. Among them, one that reads what few others read comes first: an interlock
 * between two actuators is easier to do without than one of the hundreds that read a mode.
 */
final class TyingRequirements {
  private final Part part;
  private final Partition cycles;
  private final int[] readers;

  /** The best rank of each requirement that spans automata; lower is better. */
  private final Map<Integer, Long> ranks = new TreeMap<>();

  private TyingRequirements(Part part) {
    this.part = part;
    readers = new int[part.variables().length];
    Ints[] edges = Ints.lists(readers.length);
    for (Action action : part.activeActions()) {
      int[] written = places(action.writes());
      ring(written, edges);
      for (int read : places(action.reads())) {
        readers[read]++;
        if (written.length > 0) {
          edges[written[0]].add(read);
        }
      }
    }
    for (Clause clause : onStates()) {
      ring(places(clause.support()), edges);
    }
    cycles = new Digraph(edges).strongComponents();
  }

  /** Returns a note on at most so many of them, in the order of the model. */
  static List<Diagnostic.Note> notes(Part part, int most) {
    return of(part, most).stream()
        .map(
            tie ->
                new Diagnostic.Note(
                    tie.position(),
                    (tie.automaton() ? "requirement '" : "'")
                        + tie.text()
                        + "' ties automata of this part together"))
        .toList();
  }

  private static List<Requirement> of(Part part, int most) {
    TyingRequirements search = new TyingRequirements(part);
    for (Action action : part.activeActions()) {
      for (Clause clause : action.requirements()) {
        search.rank(clause, action.writes());
      }
    }
    for (Clause clause : search.onStates()) {
      search.rank(clause, clause.support());
    }
    return search.ranks.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .limit(most)
        .map(Map.Entry::getKey)
        .sorted()
        .map(part.problem().requirements()::get)
        .toList();
  }

  private List<Clause> onStates() {
    List<Clause> clauses = new ArrayList<>(part.goals());
    part.predicates().forEach(predicate -> clauses.add(predicate.clause()));
    return clauses;
  }

  /**
   * Ranks a clause by the variables that it reads of another automaton than some that it restricts.
   */
  private void rank(Clause clause, int[] restricted) {
    int[] targets = places(restricted);
    if (clause.requirement() < 0 || targets.length == 0) {
      return;
    }
    for (int read : places(clause.support())) {
      if (Arrays.stream(targets).anyMatch(target -> automaton(target) != automaton(read))) {
        boolean onCycle = cycles.groupOf(read) == cycles.groupOf(targets[0]);
        ranks.merge(clause.requirement(), (onCycle ? 0 : 1L << 32) + readers[read], Math::min);
      }
    }
  }

  /** An input counts as an automaton of its own. */
  private int automaton(int place) {
    int variable = part.variables()[place];
    int automaton = part.problem().variables().get(variable).automaton();
    return automaton < 0 ? variable : automaton;
  }

  private int[] places(int[] variables) {
    return Arrays.stream(variables)
        .map(variable -> Arrays.binarySearch(part.variables(), variable))
        .filter(at -> at >= 0)
        .toArray();
  }

  private static void ring(int[] places, Ints[] edges) {
    for (int i = 0; i < places.length; i++) {
      edges[places[i]].add(places[(i + 1) % places.length]);
    }
  }
}
