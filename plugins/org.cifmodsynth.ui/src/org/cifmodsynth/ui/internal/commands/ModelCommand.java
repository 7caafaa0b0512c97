package org.cifmodsynth.ui.internal.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.commands.internal.Command;
import org.cifmodsynth.commands.internal.Commands;
import org.cifmodsynth.commands.internal.Host;
import org.cifmodsynth.escet.internal.Engines;
import org.cifmodsynth.report.internal.result.Outcome;
import org.cifmodsynth.resources.internal.settings.SettingsException;
import org.cifmodsynth.resources.internal.settings.StoredSettings;
import org.cifmodsynth.resources.internal.workspace.JobMonitor;
import org.cifmodsynth.resources.internal.workspace.WorkspaceFiles;
import org.cifmodsynth.ui.internal.console.ConsoleText;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * A command of the command line on one workspace file, with its project's settings as options.
 *
 * @param activity what goes before the model's name while it runs, such as "Checking"
 * @param options further ones; relative paths start at the model's folder
 */
public record ModelCommand(String activity, Command command, IFile model, List<String> options) {
  /**
   * Runs it on this thread.
   *
   * @throws java.util.concurrent.CancellationException when the monitor is cancelled
   */
  public CommandResult run(IProgressMonitor monitor) {
    Optional<Path> location = WorkspaceFiles.location(model);
    if (location.isEmpty() || !model.getProject().isOpen()) {
      return CommandResult.refused(
          model.getFullPath() + " is not a local file in an open project.");
    }
    Path file = location.get();
    List<String> arguments;
    try {
      arguments = arguments(file);
    } catch (SettingsException e) {
      return CommandResult.refused(e.getMessage());
    }

    List<ConsoleText> output = new CopyOnWriteArrayList<>();
    Set<Path> inputs = ConcurrentHashMap.newKeySet();
    AtomicReference<Outcome> outcome = new AtomicReference<>();
    Consumer<String> err = text -> output.add(new ConsoleText(text, true));
    Host host =
        Host.of(
                file.resolveSibling(""),
                text -> output.add(new ConsoleText(text, false)),
                err,
                choice -> Engines.choose(choice, err))
            .withMonitor(new JobMonitor(monitor, model.getName(), () -> false))
            .withReadOptions(
                ReadOptions.DEFAULT
                    .withFileAccess(new WorkspaceFiles(model.getProject()))
                    .withFileListener(inputs::add))
            .withListener(outcome::set);
    Commands.run(command, arguments, host);
    return new CommandResult(
        Optional.ofNullable(outcome.get()), List.copyOf(output), Set.copyOf(inputs));
  }

  private List<String> arguments(Path file) throws SettingsException {
    List<String> arguments =
        SettingsOptions.of(
            command, StoredSettings.of(model.getProject()), StoredSettings.escetHome(), options);
    arguments.add("--");
    arguments.add(file.toString());
    return arguments;
  }
}
