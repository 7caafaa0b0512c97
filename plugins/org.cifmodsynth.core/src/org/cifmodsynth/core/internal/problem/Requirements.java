package org.cifmodsynth.core.internal.problem;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Condition;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Numbers the requirement automata, invariants and goals of a model, in that order, and words them
 * when asked.
 */
public final class Requirements {
  private final Model model;

  /**
   * The complement of an automaton's index, or an index in the invariants followed by the goals.
   */
  private final Ints sources = new Ints();

  private final Map<Integer, Requirement> worded = new ConcurrentHashMap<>();

  Requirements(Model model) {
    this.model = model;
  }

  int addAutomaton(int index) {
    sources.add(~index);
    return size() - 1;
  }

  int addInvariant(int index) {
    sources.add(index);
    return size() - 1;
  }

  int addGoal(int index) {
    sources.add(model.invariants().size() + index);
    return size() - 1;
  }

  /** Tells whether a requirement is a reachability requirement. */
  public boolean isGoal(int requirement) {
    return sources.get(requirement) >= model.invariants().size();
  }

  /** Returns how many there are. */
  public int size() {
    return sources.size();
  }

  /** Returns a requirement as results refer to it. */
  public Requirement get(int requirement) {
    Requirement known = worded.get(requirement);
    if (known == null) {
      int source = sources.get(requirement);
      if (source < 0) {
        Automaton automaton = model.automata().get(~source);
        known = new Requirement(automaton.name().toString(), automaton.position(), true, ~source);
      } else if (isGoal(requirement)) {
        int index = source - model.invariants().size();
        Condition goal = model.goals().get(index);
        String text = "@requirement:reachable(" + Cif.print(goal.predicate(), model) + ")";
        known = new Requirement(text, goal.position(), false, index, true);
      } else {
        Invariant invariant = model.invariants().get(source);
        known = new Requirement(Cif.print(invariant, model), invariant.position(), false, source);
      }
      worded.put(requirement, known);
    }
    return known;
  }
}
