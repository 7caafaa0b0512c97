package org.cifmodsynth.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.cifmodsynth.resources.internal.builder.Markers;
import org.cifmodsynth.ui.internal.console.SynthesisConsole;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.IConsole;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.navigator.CommonNavigator;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test a project with a model, and fails it on a log entry or an unexpected dialog. */
public abstract class WorkbenchCase {
  protected static final String MENU = "CIF Modular Synthesis";
  protected static final String HARMLESS = "requirement inlet.c_start needs outlet.idle;\n";
  protected static final String DEADLOCK =
      "requirement inlet.c_stop needs outlet.idle;\nrequirement outlet.c_stop needs inlet.idle;\n";
  protected static final String BROKEN = "\nrequirement inlet.c_start needs nobody;\n";
  private static final String MODEL =
      """
      import "the rules.cif";
      plant def Pump():
        controllable c_start, c_stop;
        location idle: initial; marked; edge c_start goto busy;
        location busy: edge c_stop goto idle;
      end
      inlet: Pump();
      outlet: Pump();
      spare: Pump();
      """;

  protected final IWorkbenchPage page = Ui.page().orElseThrow();
  protected final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("works");
  protected final IFile model = project.getFile("plant.cif");
  protected final IFile rules = project.getFile("the rules.cif");

  /** What to do with the dialogs that are to come, in order. */
  protected final Deque<Consumer<Shell>> dialogs = new ArrayDeque<>();

  private final List<String> surprises = new CopyOnWriteArrayList<>();
  private final ILogListener log =
      (status, plugin) -> {
        // The platform's console puts a preference page under that of the absent debugger.
        boolean expected = status.getMessage().contains("AnsiConsolePreferencePage");
        if (status.matches(IStatus.ERROR | IStatus.WARNING) && !expected) {
          surprises.add("log: " + status);
        }
      };
  private final Listener dialogWatcher =
      event -> {
        if (event.widget instanceof Shell shell
            && shell.getData() instanceof Dialog
            && (shell.getStyle() & (SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL)) != 0) {
          shell.getDisplay().asyncExec(() -> answer(shell));
        }
      };

  @BeforeEach
  protected void createProject() throws Exception {
    InstanceScope.INSTANCE
        .getNode("org.eclipse.ui.workbench")
        .putBoolean("RUN_IN_BACKGROUND", true);
    project.create(null);
    project.open(null);
    write(model, MODEL);
    write(rules, HARMLESS);
    page.showView(IPageLayout.ID_PROJECT_EXPLORER);
    settle();
    Platform.addLogListener(log);
    Display.getCurrent().addFilter(SWT.Show, dialogWatcher);
  }

  @AfterEach
  protected void deleteProject() throws Exception {
    Job.getJobManager().cancel(Ui.JOBS);
    settle();
    page.closeAllEditors(false);
    page.hideView(page.findView("org.cifmodsynth.ui.graphView"));
    ConsolePlugin.getDefault().getConsoleManager().removeConsoles(new IConsole[] {console()});
    project.delete(true, true, null);
    preferences().clear();
    settle();
    Display.getCurrent().removeFilter(SWT.Show, dialogWatcher);
    Platform.removeLogListener(log);
    assertEquals(List.of(), surprises);
    assertEquals(0, dialogs.size(), "dialogs that never came");
  }

  private void answer(Shell shell) {
    if (shell.isDisposed()) {
      return;
    }
    try {
      if (dialogs.isEmpty()) {
        surprises.add("dialog: " + shell.getText() + ": " + Screen.labels(shell));
      } else {
        dialogs.remove().accept(shell);
      }
    } catch (RuntimeException | AssertionError e) {
      surprises.add("in dialog " + shell.getText() + ": " + e);
    }
    if (!shell.isDisposed()) {
      shell.close();
    }
  }

  /** Expects one message dialog, and returns the list that its text will be put in. */
  protected List<String> expectMessage() {
    List<String> texts = new ArrayList<>();
    dialogs.add(shell -> texts.add(Screen.labels(shell)));
    return texts;
  }

  protected static IEclipsePreferences preferences() {
    return InstanceScope.INSTANCE.getNode("org.cifmodsynth.resources");
  }

  protected static IFile write(IFile file, String text) throws Exception {
    boolean known = file.exists();
    Files.writeString(file.getLocation().toPath(), text);
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    if (known) {
      file.touch(null);
    }
    return file;
  }

  /** Waits until the commands, the view and the builder have nothing left to do. */
  protected static void settle() throws Exception {
    Screen.await(
        "the jobs to end",
        () -> {
          Screen.drain();
          if (busy()) {
            return false;
          }
          Screen.drain();
          return !busy();
        });
  }

  private static boolean busy() {
    return Job.getJobManager().find(Ui.JOBS).length > 0
        || Job.getJobManager().find(ResourcesPlugin.FAMILY_AUTO_BUILD).length > 0;
  }

  protected Menu explorerMenu(IResource... selected) throws Exception {
    IViewPart view = page.showView(IPageLayout.ID_PROJECT_EXPLORER);
    var viewer = ((CommonNavigator) view).getCommonViewer();
    viewer.refresh();
    viewer.setSelection(new StructuredSelection(selected), true);
    Screen.drain();
    assertEquals(selected.length, viewer.getStructuredSelection().size());
    return viewer.getControl().getMenu();
  }

  protected ITextEditor edit(IFile file) throws CoreException {
    ITextEditor editor = (ITextEditor) IDE.openEditor(page, file, EditorsUI.DEFAULT_TEXT_EDITOR_ID);
    Screen.drain();
    return editor;
  }

  protected Menu editorMenu(IFile file) throws CoreException {
    return edit(file).getAdapter(Control.class).getMenu();
  }

  protected static void type(ITextEditor editor, String text) {
    editor.getDocumentProvider().getDocument(editor.getEditorInput()).set(text);
  }

  /** Runs an entry of our menu on the files, to its end. */
  protected void run(String entry, IResource... files) throws Exception {
    Screen.choose(explorerMenu(files), MENU, entry);
    settle();
  }

  protected static SynthesisConsole console() {
    return SynthesisConsole.get();
  }

  protected static void awaitConsole(String text) throws Exception {
    try {
      Screen.await(text, () -> console().getDocument().get().contains(text));
    } catch (AssertionError e) {
      throw new AssertionError(e.getMessage() + " in:\n" + console().getDocument().get(), e);
    }
  }

  /** Returns the active editor's name, and the line and text of its selection. */
  protected String editorSelection() {
    ITextEditor editor = (ITextEditor) page.getActiveEditor();
    ITextSelection selection = (ITextSelection) editor.getSelectionProvider().getSelection();
    return editor.getTitle() + ":" + (selection.getStartLine() + 1) + " " + selection.getText();
  }

  protected static List<Integer> markedLines(IFile file, int severity) throws CoreException {
    return Arrays.stream(file.findMarkers(Markers.TYPE, false, IResource.DEPTH_ZERO))
        .filter(marker -> marker.getAttribute(IMarker.SEVERITY, -1) == severity)
        .map(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 0))
        .distinct()
        .sorted()
        .toList();
  }
}
