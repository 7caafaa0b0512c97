package org.cifmodsynth.ui.internal;

import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** The few things that every part needs from the workbench. */
public final class Ui {
  public static final String TITLE = "CIF Modular Synthesis";

  /** The family of all jobs that the commands and the view start. */
  public static final Object JOBS = new Object();

  private Ui() {}

  /** Runs the action on the user interface thread, unless the workbench is closing. */
  public static void later(Runnable action) {
    if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(action);
    }
  }

  /** Shows a fault of the model or the settings. Such a fault never goes to the error log. */
  public static void showError(String message) {
    later(
        () ->
            MessageDialog.openError(
                PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
                TITLE,
                LegacyActionTools.escapeMnemonics(message)));
  }

  public static Optional<IWorkbenchPage> page() {
    return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
        .map(IWorkbenchWindow::getActivePage);
  }

  public static ImageDescriptor icon(String name) {
    return ResourceLocator.imageDescriptorFromBundle(Ui.class, "icons/" + name + ".png")
        .orElseThrow();
  }
}
