package org.cifmodsynth.ui.internal.commands;

import java.util.List;
import org.cifmodsynth.ui.internal.Editors;
import org.cifmodsynth.ui.internal.Selections;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.jspecify.annotations.Nullable;

/** Runs the {@link MenuAction} that its declaration names on the selected models. */
public final class MenuActionHandler extends AbstractHandler implements IExecutableExtension {
  private MenuAction action = MenuAction.CHECK;

  @Override
  public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
    action = MenuAction.valueOf((String) data);
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    List<IFile> models = Selections.models(event);
    if (!models.isEmpty() && Editors.offerToSave()) {
      CommandJob.start(models.stream().map(action::on).toList());
    }
    return null;
  }
}
