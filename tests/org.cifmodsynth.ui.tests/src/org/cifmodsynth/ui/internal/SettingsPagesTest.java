package org.cifmodsynth.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Optional;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.StateRequirements;
import org.cifmodsynth.resources.internal.builder.Markers;
import org.cifmodsynth.resources.internal.settings.NamedModels;
import org.cifmodsynth.resources.internal.settings.Settings;
import org.cifmodsynth.resources.internal.settings.StoredSettings;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.Test;

class SettingsPagesTest extends WorkbenchCase {
  @Test
  void thePreferencePageRefusesABadTimeOutAndChecksAgain() throws Exception {
    run("Check on Save", model);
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
    assertEquals(Optional.of("1 partial problem, no guard"), Markers.verdict(model));
  }

  @Test
  void namingAnEscetChoosesItAndABadNamespaceIsRefused() throws Exception {
    PreferenceDialog dialog =
        PreferencesUtil.createPreferenceDialogOn(
            null, "org.cifmodsynth.ui.preferences", null, null);
    PreferencePage shown = (PreferencePage) dialog.getSelectedPage();
    dialogs.add(
        shell -> {
          List<Text> fields = Screen.all(shown.getControl(), Text.class);
          fields.get(1).setText("a b");
          assertFalse(shown.isValid());
          fields.get(1).setText("plc.main");
          fields.get(2).setText("boss");
          fields.get(4).setText(project.getLocation().toOSString());
          Screen.all(shown.getControl(), Combo.class).get(3).select(1);
          Screen.click(shell, "Apply and Close");
        });
    dialog.open();
    settle();
    Settings stored = StoredSettings.ofWorkspace();
    assertEquals(
        new Settings.Output(StateRequirements.GUARDS, "plc.main", "boss"), stored.output());
    assertEquals(Settings.EngineName.AUTO, stored.engine());
  }

  @Test
  void thePageKeepsABuiltInEngineThatIsStoredBesideAnEscet() throws Exception {
    preferences().put("engine", "builtin");
    preferences().put("escetHome", project.getLocation().toOSString());
    preferences().put("escetOptions", "--a");
    dialogs.add(shell -> Screen.click(shell, "Apply and Close"));
    PreferencesUtil.createPreferenceDialogOn(null, "org.cifmodsynth.ui.preferences", null, null)
        .open();
    settle();
    assertEquals(Settings.EngineName.BUILTIN, StoredSettings.ofWorkspace().engine());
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
          Screen.tick(shown, "plant.cif");
          Screen.click(shown, "Enable project specific");
          Screen.all(shown, Combo.class).get(0).select(Reduction.NONE.ordinal());
          Screen.click(shell, "Apply and Close");
        });
    dialog.open();
    settle();
    assertEquals(List.of(model), NamedModels.of(project));
    assertEquals(Settings.DEFAULT, StoredSettings.ofWorkspace());
    assertEquals(Optional.of("1 partial problem, no guard"), Markers.verdict(model));
    run("Check Whether Synthesis Is Needed", model);
    awaitConsole("No reduction was asked for.");
  }
}
