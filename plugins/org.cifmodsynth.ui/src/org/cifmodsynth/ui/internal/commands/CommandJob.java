package org.cifmodsynth.ui.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.cifmodsynth.resources.internal.workspace.WorkspaceFiles;
import org.cifmodsynth.ui.internal.Ui;
import org.cifmodsynth.ui.internal.console.ConsoleText;
import org.cifmodsynth.ui.internal.console.SynthesisConsole;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;

/**
 * Runs commands one after another and prints to the console. It locks nothing while it computes, so
 * the user can go on editing. It never ends with an error status, which Eclipse would log.
 */
public final class CommandJob extends Job {
  private static final int FAILURES_SHOWN = 5;

  private final List<ModelCommand> commands;
  private final SynthesisConsole console;

  private CommandJob(List<ModelCommand> commands, SynthesisConsole console) {
    super(title(commands));
    this.commands = commands;
    this.console = console;
    setUser(true);
  }

  /** Brings the console to the front and starts the job. Call it on the user interface thread. */
  public static void start(List<ModelCommand> commands) {
    SynthesisConsole console = SynthesisConsole.get();
    console.activate();
    new CommandJob(commands, console).schedule();
  }

  private static String title(List<ModelCommand> commands) {
    ModelCommand first = commands.get(0);
    return first.activity()
        + " "
        + (commands.size() == 1 ? first.model().getName() : commands.size() + " models");
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    SubMonitor progress = SubMonitor.convert(monitor, commands.size());
    List<String> failures = new ArrayList<>();
    console.announce(getName());
    try {
      for (ModelCommand command : commands) {
        CommandResult result = command.run(progress.newChild(1));
        Set<Path> files = new HashSet<>(result.inputs());
        files.addAll(result.written());
        result.failure().ifPresent(failures::add);
        refresh(result.written(), failures);
        console.print(result.output(), files, command.model().getProject());
      }
    } catch (CancellationException e) {
      ConsoleText line = new ConsoleText(getName() + ": cancelled.\n", true);
      console.print(List.of(line), Set.of(), commands.get(0).model().getProject());
      return Status.CANCEL_STATUS;
    }
    if (!failures.isEmpty()) {
      List<String> shown = failures.subList(0, Math.min(failures.size(), FAILURES_SHOWN));
      Ui.showError(
          getName()
              + " failed.\n\n"
              + String.join("\n\n", shown)
              + "\n\nSee the console for details.");
    }
    return Status.OK_STATUS;
  }

  private static void refresh(List<Path> written, List<String> failures) {
    if (written.isEmpty()) {
      return;
    }
    try {
      ResourcesPlugin.getWorkspace()
          .run(
              monitor -> {
                for (Path file : written) {
                  for (IFile handle : WorkspaceFiles.handles(file)) {
                    handle.refreshLocal(IResource.DEPTH_ZERO, null);
                  }
                }
              },
              null);
    } catch (CoreException e) {
      failures.add("The workspace could not be refreshed: " + e.getMessage());
    }
  }

  @Override
  public boolean belongsTo(Object family) {
    return Ui.JOBS.equals(family);
  }
}
