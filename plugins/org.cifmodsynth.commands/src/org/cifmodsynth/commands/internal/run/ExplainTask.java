package org.cifmodsynth.commands.internal.run;

import java.util.HashSet;
import java.util.Set;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.report.internal.result.Answer;

/** Says why the supervisor is empty or restricts. */
public final class ExplainTask implements Task {
  @Override
  public Answer perform(Model model, ModelRun run) {
    Explanation explanation = run.solver().explain(model);
    Synthesis synthesis = explanation.synthesis();
    Set<Position> lost = new HashSet<>();
    explanation.losses().forEach(loss -> lost.add(loss.position()));
    // The losses say more about an event that never occurs than its warning does.
    run.outcome()
        .note(
            synthesis.warnings().stream()
                .filter(
                    each ->
                        !lost.contains(each.position())
                            || synthesis.analysis().warnings().contains(each))
                .toList());
    run.outcome().note(explanation.warnings());
    return new Answer.Explained(explanation);
  }
}
