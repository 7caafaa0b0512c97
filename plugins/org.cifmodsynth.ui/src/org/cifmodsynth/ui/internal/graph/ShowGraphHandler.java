package org.cifmodsynth.ui.internal.graph;

import java.util.List;
import org.cifmodsynth.ui.internal.Editors;
import org.cifmodsynth.ui.internal.Selections;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Shows the first selected model in the {@link GraphView}. */
public final class ShowGraphHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    List<IFile> models = Selections.models(event);
    if (!models.isEmpty() && Editors.offerToSave()) {
      IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
      try {
        ((GraphView) page.showView(GraphView.ID)).show(models.get(0));
      } catch (PartInitException e) {
        throw new ExecutionException("Cannot open the dependency graph view", e);
      }
    }
    return null;
  }
}
