package org.cifmodsynth.core.internal.symbolic;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.model.Type;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.StateVariable;
import org.cifmodsynth.core.internal.util.ShortList;

/** Words states for messages. */
public final class StateWording {
  private static final int MAX_SHOWN = 8;

  private StateWording() {}

  /** Returns a location's name, or a value in CIF. */
  public static String value(ControlProblem problem, int variable, int value) {
    Type type = problem.variables().get(variable).type();
    if (type == null) {
      return problem.model().automata().get(variable).locations().get(value).name();
    }
    if (type instanceof Type.Enumeration enumeration) {
      return enumeration.literals().get(value);
    }
    return type instanceof Type.Bool ? Boolean.toString(value == 1) : Integer.toString(value);
  }

  /**
   * Returns a list such as {@code gate.open, tank.level = 3}; empty if no variable has a choice.
   */
  public static String describe(ControlProblem problem, int[] variables, int[] values) {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < variables.length; i++) {
      StateVariable variable = problem.variables().get(variables[i]);
      if (variable.bits() > 0) {
        parts.add(
            variable.name()
                + (variable.type() == null ? "." : " = ")
                + value(problem, variables[i], values[i]));
      }
    }
    return ShortList.some(parts, MAX_SHOWN);
  }
}
