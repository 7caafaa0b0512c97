package org.cifmodsynth.ui.internal.onsave;

import java.util.List;
import org.cifmodsynth.ui.internal.Selections;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.services.IEvaluationService;

/** The menu entry of {@link ModelOnSaveHandler}. Its tick depends on the selection. */
public final class ModelOnSaveItem extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    IEvaluationService service = PlatformUI.getWorkbench().getService(IEvaluationService.class);
    List<IFile> models = Selections.cifFiles(service.getCurrentState());
    Action action =
        new Action("Check &on Save", IAction.AS_CHECK_BOX) {
          @Override
          public void run() {
            ModelOnSaveHandler.toggle(models);
          }
        };
    action.setChecked(ModelOnSaveHandler.allChecked(models));
    return new IContributionItem[] {new ActionContributionItem(action)};
  }
}
