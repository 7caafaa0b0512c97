package org.cifmodsynth.core.internal.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.bdd.LevelSweep;
import org.cifmodsynth.core.internal.bdd.Relations;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.util.Ints;
import org.jspecify.annotations.Nullable;

/**
 * The predicates and actions of a part as diagrams, with nothing assumed of the variables outside.
 */
public final class SymbolicPart {
  private final Part part;
  private final Encoding encoding;
  private final Relations relations;
  private final List<Step> steps = new ArrayList<>();
  private final List<ControlProblem.Predicate> invariants = new ArrayList<>();
  private final Map<Integer, Ints> invariantsOn = new HashMap<>();
  private final int outside;
  private final int initial;
  private final int marked;

  /** Encodes a part, in a variable order that follows its structure. Inert actions get no step. */
  public SymbolicPart(Part part, Environment environment, Work work) {
    this(
        part,
        new Encoding(
            part.problem(), VariableOrder.of(part, part.activeActions(), environment), work));
  }

  /** Encodes a part. The encoding has its variables, and those that its active actions read. */
  public SymbolicPart(Part part, Encoding encoding) {
    this.part = part;
    this.encoding = encoding;
    Bdd bdd = encoding.bdd();
    relations = new Relations(bdd);
    outside = encoding.cube(outsideOf(encoding.variables()));
    List<Clause> initials = new ArrayList<>();
    List<Clause> markeds = new ArrayList<>();
    for (ControlProblem.Predicate predicate : part.predicates()) {
      switch (predicate.role()) {
        case INITIAL -> initials.add(predicate.clause());
        case MARKED -> markeds.add(predicate.clause());
        default -> index(predicate);
      }
    }
    initial = withinInvariants(bdd.and(encoding.where(initials), encoding.range(part.variables())));
    marked = encoding.where(markeds);
    for (Action action : part.activeActions()) {
      steps.add(step(action));
    }
  }

  /** Takes the invariants one at a time: all together can be far larger than the result. */
  private int withinInvariants(int set) {
    int[] parts = new int[invariants.size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = bdd().not(encoding.where(invariants.get(i).clause().term()));
    }
    int rest = set;
    BitSet broken = LevelSweep.meeting(bdd(), set, parts);
    for (int i = broken.nextSetBit(0); i >= 0; i = broken.nextSetBit(i + 1)) {
      rest = bdd().minus(rest, parts[i]);
    }
    return rest;
  }

  private void index(ControlProblem.Predicate invariant) {
    for (int variable : invariant.clause().support()) {
      invariantsOn.computeIfAbsent(variable, unused -> new Ints()).add(invariants.size());
    }
    invariants.add(invariant);
  }

  /** Returns the state invariants of one role that read what an action writes. */
  private List<Clause> invariantsAtStake(Action action, ControlProblem.Role role) {
    if (invariants.isEmpty()) {
      return List.of();
    }
    Ints touched = new Ints();
    for (int variable : action.writes()) {
      Ints list = invariantsOn.get(variable);
      if (list != null) {
        touched.addAll(list.toArray());
      }
    }
    List<Clause> clauses = new ArrayList<>();
    for (int index : touched.toSet()) {
      if (invariants.get(index).role() == role) {
        clauses.add(invariants.get(index).clause());
      }
    }
    return clauses;
  }

  /** Encodes an action whose variables the encoding has. */
  public Step step(Action action) {
    return Step.of(
        encoding,
        action,
        invariantsAtStake(action, ControlProblem.Role.PLANT_INVARIANT),
        invariantsAtStake(action, ControlProblem.Role.REQUIREMENT_INVARIANT));
  }

  /**
   * Returns the requirement that an uncontrollable action breaks in a bad state of all variables,
   * or null if it is a range that it breaks.
   */
  public @Nullable Clause brokenBy(Action action, int state) {
    for (Clause clause : action.requirements()) {
      if (!bdd().meets(state, encoding.where(clause.term()))) {
        return clause;
      }
    }
    List<Clause> ofPlant = invariantsAtStake(action, ControlProblem.Role.PLANT_INVARIANT);
    if (!bdd().meets(state, Step.of(encoding, action, ofPlant, List.of()).bad())) {
      for (Clause clause : invariantsAtStake(action, ControlProblem.Role.REQUIREMENT_INVARIANT)) {
        if (bdd().meets(state, Step.of(encoding, action, ofPlant, List.of(clause)).bad())) {
          return clause;
        }
      }
    }
    return null;
  }

  /** Returns those of some variables that are not of the part. */
  public int[] outsideOf(int[] variables) {
    Ints found = new Ints();
    for (int variable : variables) {
      if (!part.has(variable)) {
        found.add(variable);
      }
    }
    return found.toArray();
  }

  /** Returns the part. */
  public Part part() {
    return part;
  }

  /** Returns the encoding. */
  public Encoding encoding() {
    return encoding;
  }

  /** Returns the diagrams. */
  public Bdd bdd() {
    return encoding.bdd();
  }

  /** Returns the table of relations. */
  public Relations relations() {
    return relations;
  }

  /** Returns a step for each active action, in model order. */
  public List<Step> steps() {
    return Collections.unmodifiableList(steps);
  }

  /** Returns the cube of the variables that are read but lie outside the part. */
  public int outside() {
    return outside;
  }

  /** Returns the initial states, which are within all ranges and state invariants. */
  public int initial() {
    return initial;
  }

  /** Returns the states that the marker predicates hold in. */
  public int marked() {
    return marked;
  }

  /** Returns one state of a set that is not empty. */
  public int oneOf(int set) {
    return encoding.oneOf(set, part.variables());
  }

  /** Counts the states of a set. */
  public BigInteger count(int set) {
    return encoding.count(set, part.variables());
  }

  /** Copies a set out of the diagrams. */
  public StateSet export(int set) {
    return new StateSet(encoding, set, part.variables());
  }
}
