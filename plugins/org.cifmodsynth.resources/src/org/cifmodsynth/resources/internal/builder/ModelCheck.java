package org.cifmodsynth.resources.internal.builder;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.Source;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.resources.internal.remarks.ModelRemarks;
import org.cifmodsynth.resources.internal.settings.Settings;
import org.cifmodsynth.resources.internal.settings.Settings.Level;
import org.cifmodsynth.resources.internal.workspace.WorkspaceFiles;
import org.eclipse.core.resources.IFile;

/**
 * The outcome of checking one model, and what it rests on. The check synthesizes as far as a small
 * step budget goes, always with the built-in engine, and writes nothing.
 *
 * @param unreadable whether the model is missing or invalid. Any new file may mend that, and
 *     reading is cheap, so every build tries again.
 */
record ModelCheck(
    Settings settings, ModelInputs inputs, boolean unreadable, List<MarkerContent> findings) {
  static ModelCheck run(IFile model, Settings settings, Monitor monitor) {
    WorkspaceFiles workspace = new WorkspaceFiles(model.getProject());
    ModelInputs inputs = new ModelInputs(workspace);
    Optional<Path> location = WorkspaceFiles.location(model);
    if (!model.exists() || location.isEmpty()) {
      String message =
          "%s is to be checked on save, but %s. Change the list under Properties > CIF Modular Synthesis."
              .formatted(
                  model.getProjectRelativePath(),
                  model.exists() ? "is not a local file" : "does not exist");
      MarkerContent missing = MarkerContent.about(model.getProject(), Level.ERROR, message, "");
      return new ModelCheck(settings, inputs, true, List.of(missing));
    }

    Monitor timed = settings.timeout().map(monitor::withTimeout).orElse(monitor);
    MarkerPlacer placer = new MarkerPlacer(model, workspace);
    try {
      Source source = Cif.read(location.get(), inputs.readOptions(timed));
      Explanation.Attempt attempt =
          new Synthesizer()
              .withReduction(settings.reduction())
              .withSupervisorName(settings.output().supervisorName())
              .withMonitor(timed)
              .explainWithin(source.model(), Explanation.Attempt.QUICK);
      ModelRemarks remarks =
          ModelRemarks.of(model.getName(), source, attempt, settings.synthesisNeeded());
      return new ModelCheck(settings, inputs, false, placer.place(remarks));
    } catch (ModelException e) {
      boolean invalid = e.status() == ModelException.Status.INVALID;
      return new ModelCheck(
          settings, inputs, invalid, placer.place(ModelRemarks.of(model.getName(), e)));
    }
  }

  boolean isStale(Settings current) {
    return unreadable || !settings.equals(current) || inputs.changed();
  }
}
