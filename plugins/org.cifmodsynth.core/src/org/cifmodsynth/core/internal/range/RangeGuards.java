package org.cifmodsynth.core.internal.range;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.Supervisor;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.formula.FormulaWriter;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.reduce.Decomposition;
import org.cifmodsynth.core.internal.reduce.ProvedPart;
import org.cifmodsynth.core.internal.symbolic.ActionEncoding;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.symbolic.Step;

/**
 * Guards the controllable events of proved parts against assignments out of range. Synthesis takes
 * such an assignment to be disabled, so it is no restriction; but CIF takes it to be a runtime
 * error.
 */
public record RangeGuards(List<Supervisor> supervisors, List<Diagnostic> warnings) {

  /** Finds the events that need a guard, and gives a supervisor and a warning for each. */
  public static RangeGuards of(Decomposition decomposition, Monitor monitor) {
    ControlProblem problem = decomposition.problem();
    Environment environment = decomposition.surroundings().environment();
    List<Supervisor> supervisors = new ArrayList<>();
    List<Diagnostic> warnings = new ArrayList<>();
    for (ProvedPart proved : decomposition.proved()) {
      for (Action action : proved.part().actions()) {
        if (action.controllable() && action.mayLeaveRange(problem.variables())) {
          Encoding encoding =
              ActionEncoding.encoding(problem, List.of(action), environment, new Work(monitor));
          Bdd bdd = encoding.bdd();
          Step step = ActionEncoding.step(encoding, action);
          if (!bdd.meets(step.rangeError(), encoding.range(action.touches()))) {
            continue;
          }
          int states = environment.in(encoding).states(action.touches());
          int fine = bdd.and(states, step.enabled(bdd));
          int failing = bdd.minus(bdd.and(states, step.rangeError()), fine);
          if (failing != Bdd.FALSE) {
            FormulaWriter writer =
                new FormulaWriter(encoding, Name.ROOT.child("$" + supervisors.size()));
            Expr guard = writer.separate(fine, failing, FormulaWriter.DEFAULT_BUDGET);
            supervisors.add(
                new Supervisor(Expr.TRUE, Map.of(action.name(), guard), writer.helpers()));
            warnings.add(
                Diagnostic.warning(
                    action.position(),
                    "controllable event '"
                        + action.name()
                        + "' can assign a value out of range, which synthesis takes to disable it; run the controlled system, which has a guard for that, rather than this model"));
          }
        }
      }
    }
    return new RangeGuards(supervisors, warnings);
  }
}
