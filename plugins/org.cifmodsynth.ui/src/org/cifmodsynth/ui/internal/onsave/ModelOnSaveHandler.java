package org.cifmodsynth.ui.internal.onsave;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.resources.internal.builder.CheckNature;
import org.cifmodsynth.resources.internal.settings.NamedModels;
import org.cifmodsynth.resources.internal.settings.SettingsException;
import org.cifmodsynth.ui.internal.Selections;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.jspecify.annotations.Nullable;

/**
 * Has the selected models checked on save or, if they all are, no longer. The builder comes with a
 * project's first model and goes with its last.
 */
public final class ModelOnSaveHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    toggle(Selections.models(event));
    return null;
  }

  static void toggle(List<IFile> models) {
    boolean on = !allChecked(models);
    ConfigureJob.start(
        () -> {
          for (IFile model : models) {
            set(model, on);
          }
        });
  }

  static boolean allChecked(List<IFile> models) {
    try {
      for (IFile model : models) {
        if (!CheckNature.isOn(model.getProject())
            || !NamedModels.of(model.getProject()).contains(model)) {
          return false;
        }
      }
      return !models.isEmpty();
    } catch (SettingsException shownOnToggle) {
      return false;
    }
  }

  private static void set(IFile model, boolean on) throws CoreException, SettingsException {
    List<IFile> named = new ArrayList<>(NamedModels.of(model.getProject()));
    named.remove(model);
    if (on) {
      named.add(model);
    }
    NamedModels.save(model.getProject(), named);
    CheckNature.set(model.getProject(), !named.isEmpty());
  }
}
