package org.cifmodsynth.ui.internal.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.commands.internal.Command;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.report.internal.graph.GraphViewOptions;
import org.cifmodsynth.report.internal.result.Answer;
import org.cifmodsynth.report.internal.result.Outcome;
import org.cifmodsynth.resources.internal.settings.StoredSettings;
import org.cifmodsynth.resources.internal.workspace.JobMonitor;
import org.cifmodsynth.resources.internal.workspace.WorkspaceFiles;
import org.cifmodsynth.ui.internal.Ui;
import org.cifmodsynth.ui.internal.commands.CommandResult;
import org.cifmodsynth.ui.internal.commands.ModelCommand;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;

/** Checks a model unless that is done already, and lays out its graph. */
final class GraphLoader extends Job {
  private final IFile model;
  private final GraphViewOptions view;
  private final Optional<CommandResult> checked;
  private final Consumer<Loaded> receiver;

  /**
   * What the job found.
   *
   * @param check absent when it was cancelled
   * @param failure why there is no drawing; empty when there is one
   * @param inputs the workspace files whose change makes this out of date
   */
  record Loaded(
      Optional<CommandResult> check,
      Optional<DrawnAnalysis> drawn,
      String failure,
      List<IPath> inputs) {
    Optional<Analysis> analysis() {
      return check.flatMap(GraphLoader::analysis);
    }
  }

  /** The receiver is called on the user interface thread. */
  GraphLoader(
      IFile model,
      GraphViewOptions view,
      Optional<CommandResult> checked,
      Consumer<Loaded> receiver) {
    super("Drawing the dependency graph of " + model.getName());
    this.model = model;
    this.view = view;
    this.checked = checked;
    this.receiver = receiver;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Loaded loaded = load(SubMonitor.convert(monitor, 2));
    Ui.later(() -> receiver.accept(loaded));
    return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
  }

  private Loaded load(SubMonitor progress) {
    Optional<CommandResult> check = checked;
    Optional<DrawnAnalysis> drawn = Optional.empty();
    String failure;
    try {
      if (check.isEmpty()) {
        ModelCommand command = new ModelCommand("Checking", Command.CHECK, model, List.of());
        check = Optional.of(command.run(progress.newChild(1)));
      }
      JobMonitor layout = new JobMonitor(progress.newChild(1), model.getName(), () -> false);
      drawn = analysis(check.get()).map(found -> DrawnAnalysis.of(found, view, layout));
      failure = check.get().failure().orElse("");
    } catch (CancellationException e) {
      failure = "Cancelled.";
    } catch (ModelException e) {
      failure = String.valueOf(e.getMessage());
    } catch (OutOfMemoryError | StackOverflowError e) {
      failure = "The graph is too large to lay out. Choose less detail.";
    }
    return new Loaded(check, drawn, failure, inputs(check));
  }

  private List<IPath> inputs(Optional<CommandResult> check) {
    List<IPath> inputs = new ArrayList<>();
    inputs.add(model.getFullPath());
    inputs.add(StoredSettings.file(model.getProject()).getFullPath());
    if (check.isPresent()) {
      for (Path file : check.get().inputs()) {
        WorkspaceFiles.handles(file).forEach(handle -> inputs.add(handle.getFullPath()));
      }
    }
    return List.copyOf(inputs);
  }

  private static Optional<Analysis> analysis(CommandResult check) {
    return check.outcome().flatMap(Outcome::answer).flatMap(Answer::findAnalysis);
  }

  @Override
  public boolean belongsTo(Object family) {
    return Ui.JOBS.equals(family);
  }
}
