package org.cifmodsynth.ui.internal.onsave;

import java.util.List;
import java.util.Optional;
import org.cifmodsynth.resources.internal.builder.CheckNature;
import org.cifmodsynth.resources.internal.settings.NamedModels;
import org.cifmodsynth.resources.internal.settings.SettingsException;
import org.cifmodsynth.ui.internal.Selections;
import org.cifmodsynth.ui.internal.Ui;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ListSelectionDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Switches the builder on or off for the selected projects. The first time it asks for models. */
public final class ProjectOnSaveHandler extends AbstractHandler implements IExecutableExtension {
  private boolean on;

  @Override
  public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
    on = "on".equals(data);
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    List<IProject> projects =
        Selections.resources(event.getApplicationContext()).stream()
            .map(IResource::getProject)
            .filter(IProject::isOpen)
            .distinct()
            .toList();
    for (IProject project : projects) {
      if (on) {
        enable(project, HandlerUtil.getActiveShell(event));
      } else {
        ConfigureJob.start(() -> CheckNature.set(project, false));
      }
    }
    return null;
  }

  private static void enable(IProject project, Shell shell) {
    try {
      List<IFile> named = NamedModels.of(project);
      Optional<List<IFile>> models = named.isEmpty() ? ask(project, shell) : Optional.of(named);
      if (models.isPresent()) {
        ConfigureJob.start(
            () -> {
              NamedModels.save(project, models.get());
              CheckNature.set(project, true);
            });
      }
    } catch (SettingsException e) {
      Ui.showError(e.getMessage());
    }
  }

  private static Optional<List<IFile>> ask(IProject project, Shell shell) {
    ListSelectionDialog dialog =
        ListSelectionDialog.of(CifFiles.in(project))
            .contentProvider(ArrayContentProvider.getInstance())
            .labelProvider(CifFiles.labels())
            .title("Check on Save in " + project.getName())
            .message("Choose the models to check. Leave out files that are only imported.")
            .create(shell);
    return dialog.open() == Window.OK
        ? Optional.of(CifFiles.cast(dialog.getResult()))
        : Optional.empty();
  }
}
