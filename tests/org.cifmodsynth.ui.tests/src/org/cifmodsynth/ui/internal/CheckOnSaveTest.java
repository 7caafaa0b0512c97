package org.cifmodsynth.ui.internal;

import static org.eclipse.core.resources.IMarker.SEVERITY_ERROR;
import static org.eclipse.core.resources.IMarker.SEVERITY_WARNING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.cifmodsynth.resources.internal.builder.CheckNature;
import org.cifmodsynth.resources.internal.builder.Markers;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

class CheckOnSaveTest extends WorkbenchCase {
  private static final String TOGGLE = "Check on Save";
  private static final String ENABLE = "Enable CIF Check on Save";
  private static final String DISABLE = "Disable CIF Check on Save";

  @Test
  void markersComeAndGoAsAnImportedFileIsEdited() throws Exception {
    run(TOGGLE, model);
    ITextEditor editor = edit(rules);
    Tree explorer = explorerTree();
    awaitLabel(explorer, "plant.cif [no synthesis needed]");

    save(editor, DEADLOCK);
    assertEquals(List.of(1, 2), markedLines(rules, SEVERITY_WARNING));
    awaitLabel(explorer, "plant.cif [1 partial problem, 2 guards]");

    save(editor, BROKEN);
    assertEquals(List.of(2), markedLines(rules, SEVERITY_ERROR));
    assertEquals(List.of(), markedLines(rules, SEVERITY_WARNING));

    save(editor, HARMLESS);
    assertEquals(List.of(), markedLines(rules, SEVERITY_ERROR));
    awaitLabel(explorer, "plant.cif [no synthesis needed]");
  }

  @Test
  void theEntryIsTickedForNamedModelsAndTheLastTakesTheBuilderAlong() throws Exception {
    assertFalse(ticked(explorerMenu(model)));
    run(TOGGLE, model);
    assertTrue(ticked(explorerMenu(model)));
    assertTrue(ticked(editorMenu(model)));
    assertFalse(ticked(explorerMenu(rules)));
    run(TOGGLE, model);
    assertFalse(CheckNature.isOn(project));
    assertEquals(Optional.empty(), Markers.verdict(model));
  }

  @Test
  void theProjectsMenuAsksForModelsTheFirstTime() throws Exception {
    dialogs.add(
        shell -> {
          Screen.tick(shell, "plant.cif");
          Screen.click(shell, "OK");
        });
    configure(ENABLE);
    assertEquals(Optional.of("no synthesis needed"), Markers.verdict(model));
    configure(DISABLE);
    assertEquals(Optional.empty(), Markers.verdict(model));
    configure(ENABLE);
    assertEquals(Optional.of("no synthesis needed"), Markers.verdict(model));
  }

  private void configure(String entry) throws Exception {
    Menu menu = explorerMenu(project);
    String other = entry.equals(ENABLE) ? DISABLE : ENABLE;
    assertEquals(Optional.empty(), Screen.entry(menu, "Configure", other));
    Screen.close(menu);
    Screen.choose(menu, "Configure", entry);
    settle();
  }

  private Tree explorerTree() throws Exception {
    Menu menu = explorerMenu(model);
    Shell window = page.getWorkbenchWindow().getShell();
    return Screen.all(window, Tree.class).stream()
        .filter(tree -> tree.getMenu() == menu)
        .findFirst()
        .orElseThrow();
  }

  private static void awaitLabel(Tree explorer, String label) throws Exception {
    Screen.await(label, () -> explorer.getSelection()[0].getText().equals(label));
  }

  private static void save(ITextEditor editor, String text) throws Exception {
    type(editor, text);
    editor.doSave(null);
    settle();
  }

  private static boolean ticked(Menu menu) {
    boolean ticked = Screen.entry(menu, MENU, TOGGLE).orElseThrow().getSelection();
    Screen.close(menu);
    return ticked;
  }
}
