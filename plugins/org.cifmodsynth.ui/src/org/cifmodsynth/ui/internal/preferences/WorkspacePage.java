package org.cifmodsynth.ui.internal.preferences;

import java.io.File;
import java.util.Objects;
import java.util.Optional;
import org.cifmodsynth.resources.internal.builder.CheckNature;
import org.cifmodsynth.resources.internal.settings.Settings;
import org.cifmodsynth.resources.internal.settings.SettingsException;
import org.cifmodsynth.resources.internal.settings.StoredSettings;
import org.cifmodsynth.ui.internal.Ui;
import org.cifmodsynth.ui.internal.onsave.ConfigureJob;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.jspecify.annotations.Nullable;

/** The preferences of the workspace. */
public final class WorkspacePage extends PreferencePage implements IWorkbenchPreferencePage {
  private @Nullable Fields fields;

  @Override
  public void init(IWorkbench workbench) {
    setDescription("A project can override these in its properties, except for the ESCET folder.");
  }

  @Override
  protected Control createContents(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(page);
    SettingsForm form = new SettingsForm(page, this::validate);
    Text folder = folderField(form.body());
    form.choosesEscet(folder);
    fields = new Fields(form, folder);
    try {
      show(StoredSettings.ofWorkspace(), StoredSettings.escetHome());
    } catch (SettingsException e) {
      show(Settings.DEFAULT, "");
      setMessage(e.getMessage(), WARNING);
    }
    return page;
  }

  private Text folderField(Composite columns) {
    new Label(columns, SWT.NONE).setText("ESCET &folder:");
    Composite row = new Composite(columns, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
    GridDataFactory.fillDefaults().applyTo(row);
    Text folder = new Text(row, SWT.BORDER);
    folder.setMessage("This Eclipse, or ESCET_HOME");
    folder.addListener(SWT.Modify, event -> validate());
    GridDataFactory.fillDefaults().grab(true, false).hint(220, SWT.DEFAULT).applyTo(folder);
    Button browse = new Button(row, SWT.PUSH);
    browse.setText("&Browse...");
    browse.addListener(
        SWT.Selection,
        event ->
            Optional.ofNullable(new DirectoryDialog(getShell()).open()).ifPresent(folder::setText));
    return folder;
  }

  private void show(Settings settings, String escetHome) {
    Fields shown = Objects.requireNonNull(fields);
    shown.escetHome().setText(escetHome);
    shown.form().show(settings);
  }

  private void validate() {
    Fields shown = Objects.requireNonNull(fields);
    String home = shown.escetHome().getText().strip();
    Optional<String> problem = shown.form().problem();
    if (!home.isEmpty() && !new File(home).isDirectory()) {
      problem = Optional.of("The ESCET folder does not exist.");
    }
    setErrorMessage(problem.orElse(null));
    setValid(problem.isEmpty());
  }

  @Override
  protected void performDefaults() {
    show(Settings.DEFAULT, "");
    super.performDefaults();
  }

  @Override
  public boolean performOk() {
    if (fields == null) {
      return true;
    }
    try {
      StoredSettings.saveWorkspace(fields.form().read(), fields.escetHome().getText().strip());
    } catch (SettingsException e) {
      Ui.showError(e.getMessage());
      return false;
    }
    ConfigureJob.start(WorkspacePage::checkAgain);
    return true;
  }

  // Workspace preferences are not resources, so their change alone starts no build.
  private static void checkAgain() throws CoreException {
    for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
      if (CheckNature.isOn(project)) {
        project.touch(null);
      }
    }
  }

  private record Fields(SettingsForm form, Text escetHome) {}
}
