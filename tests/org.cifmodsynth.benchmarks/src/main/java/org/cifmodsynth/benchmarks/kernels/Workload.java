package org.cifmodsynth.benchmarks.kernels;

import java.util.List;
import org.cifmodsynth.benchmarks.Stages;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Lowering;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.symbolic.Environment;

/** Which parts of a model are solved. */
enum Workload {
  PROBLEMS,
  BLOCKS,
  WHOLE;

  List<Problem> of(Model model) {
    ControlProblem problem = Lowering.lower(model, Monitor.NONE);
    Stages stages =
        this == WHOLE
            ? new Stages(List.of(), List.of(Part.whole(problem)), new Environment(problem))
            : Stages.of(problem);
    return (this == BLOCKS ? stages.blocks() : stages.partialProblems())
        .stream().map(part -> Problem.of(stages.encode(part))).toList();
  }
}
