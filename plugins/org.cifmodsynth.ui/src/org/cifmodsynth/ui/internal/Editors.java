package org.cifmodsynth.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.resources.internal.workspace.SourceText;
import org.cifmodsynth.resources.internal.workspace.WorkspaceFiles;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;

/** Opens and saves the editors of CIF files. */
public final class Editors {
  private Editors() {}

  /**
   * Offers to save the changed CIF files. That is all of them, because what a model imports is only
   * known once it has been read.
   *
   * @return false if the user cancels
   */
  public static boolean offerToSave() {
    List<IResource> changed = new ArrayList<>();
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      for (IWorkbenchPage page : window.getPages()) {
        for (IEditorPart editor : page.getDirtyEditors()) {
          IFile file = ResourceUtil.getFile(editor.getEditorInput());
          if (file != null && Selections.isCif(file.getName())) {
            changed.add(file);
          }
        }
      }
    }
    return changed.isEmpty() || IDE.saveAllEditors(changed.toArray(IResource[]::new), true);
  }

  /** Opens the position's file, in the workspace or not, and selects what starts there. */
  public static void open(Position position, WorkspaceFiles workspace) {
    Optional<IWorkbenchPage> page = Ui.page();
    Optional<Path> location = WorkspaceFiles.location(position);
    if (page.isEmpty() || location.isEmpty()) {
      return;
    }
    Path file = location.get();
    if (!Files.isRegularFile(file)) {
      Ui.showError(file + " no longer exists.");
      return;
    }
    IEditorInput input =
        workspace
            .find(file)
            .<IEditorInput>map(FileEditorInput::new)
            .orElseGet(
                () -> new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(file.toUri())));
    try {
      boolean source = position.line() > 0 || Selections.isCif(input.getName());
      String id = source ? textEditor(input) : anyEditor(input);
      IEditorPart part = page.get().openEditor(input, id);
      ITextEditor editor = Adapters.adapt(part, ITextEditor.class);
      if (editor != null && position.line() > 0) {
        select(editor, position);
      }
    } catch (PartInitException e) {
      Ui.showError("Cannot open " + file + ": " + e.getMessage());
    }
  }

  // Without ESCET no editor claims .cif, and the system's editor could not show a line.
  private static String textEditor(IEditorInput input) {
    IEditorDescriptor editor =
        PlatformUI.getWorkbench().getEditorRegistry().getDefaultEditor(input.getName());
    return editor != null && editor.isInternal()
        ? editor.getId()
        : EditorsUI.DEFAULT_TEXT_EDITOR_ID;
  }

  private static String anyEditor(IEditorInput input) throws PartInitException {
    return IDE.getEditorDescriptor(input.getName(), true, false).getId();
  }

  private static void select(ITextEditor editor, Position position) {
    IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
    Optional<SourceText.Range> range = new SourceText(document.get()).statement(position);
    if (range.isPresent()) {
      editor.selectAndReveal(range.get().start(), range.get().end() - range.get().start());
      return;
    }
    try {
      editor.selectAndReveal(document.getLineOffset(position.line() - 1), 0);
    } catch (BadLocationException shorterByNow) {
      editor.selectAndReveal(document.getLength(), 0);
    }
  }
}
