package org.cifmodsynth.core.internal.controller.system;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.bdd.Saturation;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.symbolic.Step;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Some actions as diagrams. What they only read is <i>frozen</i>: it is part of the state, and
 * never changes. A <i>hidden</i> variable is not part of the state, and can have any value of the
 * environment before each transition.
 */
public final class EncodedActions {
  private final SymbolicPart part;
  private final Environment.View environment;
  private final int[] hidden;
  private final List<Step> steps;
  private final int[] relations;

  EncodedActions(SymbolicPart part, Environment environment) {
    this(part, environment.in(part.encoding()), new int[0], part.steps());
  }

  private EncodedActions(
      SymbolicPart part, Environment.View environment, int[] hidden, List<Step> steps) {
    this.part = part;
    this.environment = environment;
    this.hidden = hidden;
    this.steps = steps;
    relations = new int[steps.size()];
    for (int i = 0; i < relations.length; i++) {
      relations[i] = part.relations().of(steps.get(i).transitions(), steps.get(i).written());
    }
  }

  /** Returns the same actions with some variables hidden, which are ascending and not written. */
  public EncodedActions hiding(int[] variables) {
    List<Step> loose = new ArrayList<>();
    int cube = encoding().cube(variables);
    for (Step step : steps) {
      Ints read = new Ints();
      for (int variable : step.action().reads()) {
        if (Ints.has(variables, variable)) {
          read.add(variable);
        }
      }
      int transitions = bdd().andExists(step.transitions(), statesOf(read.toArray()), cube);
      loose.add(new Step(step.action(), step.written(), transitions, Bdd.FALSE, Bdd.FALSE));
    }
    return new EncodedActions(part, environment, variables, loose);
  }

  public SymbolicPart part() {
    return part;
  }

  public Encoding encoding() {
    return part.encoding();
  }

  public Bdd bdd() {
    return part.bdd();
  }

  public List<Step> steps() {
    return steps;
  }

  /** Returns the states of the environment, on the variables that are not hidden. */
  public int states() {
    Ints visible = new Ints();
    for (int variable : encoding().variables()) {
      if (!Ints.has(hidden, variable)) {
        visible.add(variable);
      }
    }
    return bdd().exists(statesOf(visible.toArray()), encoding().cube(hidden));
  }

  /** Returns the states of the environment for some variables, and perhaps for their groups. */
  public int statesOf(int[] variables) {
    return environment.states(variables);
  }

  /** Returns the states of a set where none of the controllable events is possible. */
  public int quiet(int set) {
    Ints disabled = new Ints();
    disabled.add(set);
    for (Step step : steps) {
      if (step.action().controllable()) {
        disabled.add(bdd().minus(set, step.enabled(bdd())));
      }
    }
    return bdd().and(disabled.toArray());
  }

  /** Returns the states that a step leads to from a set. */
  public int after(int step, int set) {
    return part.relations().image(set, relations[step]);
  }

  /** Returns the states of {@code within} from which a step leads into a set. */
  public int before(int step, int set, int within) {
    return part.relations().preimage(set, relations[step], within);
  }

  /** Returns the closure under the events of one kind, where an input counts as uncontrollable. */
  public Saturation closure(boolean controllable, boolean backward) {
    Ints members = new Ints();
    for (int i = 0; i < relations.length; i++) {
      if (steps.get(i).action().controllable() == controllable) {
        members.add(backward ? part.relations().reverse(relations[i]) : relations[i]);
      }
    }
    return new Saturation(part.relations(), members.toSet());
  }

  /** Returns the steps in the form for single states. */
  public List<SingleStep> singleSteps() {
    List<SingleStep> single = new ArrayList<>(steps.size());
    for (Step step : steps) {
      single.add(new SingleStep(step.action(), new StateLookup(encoding(), step)));
    }
    return single;
  }
}
