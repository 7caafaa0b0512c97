package org.cifmodsynth.commands.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.commands.internal.files.UserPaths;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.PartialProblem;
import org.cifmodsynth.report.internal.result.Answer;

/** Writes each partial problem as a model of its own. */
public final class ReduceTask implements Task {
  @Override
  public Answer perform(Model model, ModelRun run) throws IOException {
    Analysis analysis = run.check(model);
    List<Model> problems = new ArrayList<>();
    for (PartialProblem problem : analysis.partialProblems()) {
      run.monitor().checkpoint();
      problems.add(problem.model());
    }
    Optional<String> folder = run.request().output();
    if (folder.isPresent()) {
      UserPaths.createFolder(run.resolve(folder.get()));
    }
    List<Path> targets = new ArrayList<>();
    for (int number = 1; number <= problems.size(); number++) {
      targets.add(run.claim(target(number, run)));
    }
    for (int i = 0; i < problems.size(); i++) {
      run.write(problems.get(i), targets.get(i));
    }
    run.leaveUnwritten(target(problems.size() + 1, run));
    return new Answer.Reduced(analysis, List.copyOf(targets));
  }

  private static Path target(int number, ModelRun run) {
    String name = UserPaths.stem(run.file()) + ".partial" + number + ".cif";
    Optional<String> folder = run.request().output();
    return folder.isPresent()
        ? run.resolve(folder.get()).resolve(name)
        : run.file().resolveSibling(name);
  }
}
