package org.cifmodsynth.ui.internal;

import static org.eclipse.core.resources.IMarker.SEVERITY_ERROR;
import static org.eclipse.core.resources.IMarker.SEVERITY_WARNING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.resources.internal.builder.CheckNature;
import org.cifmodsynth.resources.internal.builder.Markers;
import org.cifmodsynth.resources.internal.settings.NamedModels;
import org.cifmodsynth.resources.internal.settings.Settings;
import org.cifmodsynth.resources.internal.settings.StoredSettings;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.dialogs.PreferencesUtil;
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
    Tree explorer = (Tree) explorerMenuOwner();
    awaitLabel(explorer, "plant.cif [no synthesis needed]");

    save(editor, DEADLOCK);
    assertEquals(List.of(1, 2), markedLines(rules, SEVERITY_WARNING));
    awaitLabel(explorer, "plant.cif [1 partial problem]");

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
          tick(shell, "plant.cif");
          Screen.click(shell, "OK");
        });
    configure(ENABLE);
    assertEquals(Optional.of("no synthesis needed"), Markers.verdict(model));
    configure(DISABLE);
    assertEquals(Optional.empty(), Markers.verdict(model));
    configure(ENABLE);
    assertEquals(Optional.of("no synthesis needed"), Markers.verdict(model));
  }

  @Test
  void thePreferencePageRefusesABadTimeOutAndChecksAgain() throws Exception {
    run(TOGGLE, model);
    PreferenceDialog dialog =
        PreferencesUtil.createPreferenceDialogOn(
            null, "org.cifmodsynth.ui.preferences", null, null);
    PreferencePage shown = (PreferencePage) dialog.getSelectedPage();
    dialogs.add(
        shell -> {
          Text timeout = Screen.all(shown.getControl(), Text.class).get(0);
          timeout.setText("soon");
          assertFalse(shown.isValid());
          timeout.setText("90");
          Screen.all(shown.getControl(), Combo.class).get(0).select(Reduction.NONE.ordinal());
          Screen.click(shell, "Apply and Close");
        });
    dialog.open();
    settle();
    assertEquals(90, StoredSettings.of(project).timeoutSeconds());
    assertEquals(Optional.of("1 partial problem"), Markers.verdict(model));
  }

  @Test
  void thePropertyPageNamesModelsAndOverridesTheWorkspace() throws Exception {
    PreferenceDialog dialog =
        PreferencesUtil.createPropertyDialogOn(
            null, project, "org.cifmodsynth.ui.properties", null, null);
    Control shown = ((PreferencePage) dialog.getSelectedPage()).getControl();
    dialogs.add(
        shell -> {
          Screen.click(shown, "Check these models");
          tick(shown, "plant.cif");
          Screen.click(shown, "Enable project specific");
          Screen.all(shown, Combo.class).get(0).select(Reduction.NONE.ordinal());
          Screen.click(shell, "Apply and Close");
        });
    dialog.open();
    settle();
    assertEquals(List.of(model), NamedModels.of(project));
    assertEquals(Settings.DEFAULT, StoredSettings.ofWorkspace());
    assertEquals(Optional.of("1 partial problem"), Markers.verdict(model));
    run("Check Whether Synthesis Is Needed", model);
    awaitConsole("No reduction was asked for.");
  }

  private void configure(String entry) throws Exception {
    Menu menu = explorerMenu(project);
    String other = entry.equals(ENABLE) ? DISABLE : ENABLE;
    assertEquals(Optional.empty(), Screen.entry(menu, "Configure", other));
    Screen.close(menu);
    Screen.choose(menu, "Configure", entry);
    settle();
  }

  private Control explorerMenuOwner() throws Exception {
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

  private static void tick(Control root, String file) {
    Arrays.stream(Screen.all(root, Table.class).get(0).getItems())
        .filter(item -> item.getText().equals(file))
        .forEach(item -> item.setChecked(true));
  }
}
