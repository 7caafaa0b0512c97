package org.cifmodsynth.ui.internal.preferences;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.cifmodsynth.resources.internal.builder.CheckNature;
import org.cifmodsynth.resources.internal.settings.NamedModels;
import org.cifmodsynth.resources.internal.settings.Settings;
import org.cifmodsynth.resources.internal.settings.SettingsException;
import org.cifmodsynth.resources.internal.settings.StoredSettings;
import org.cifmodsynth.ui.internal.onsave.CifFiles;
import org.cifmodsynth.ui.internal.onsave.ConfigureJob;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.dialogs.PropertyPage;
import org.jspecify.annotations.Nullable;

/** The models of a project that are checked on save, and the project's own settings. */
public final class ProjectPage extends PropertyPage {
  private @Nullable Fields fields;

  @Override
  protected Control createContents(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(page);
    Button onSave =
        checkBox(page, "Check these models on &save (leave out files that are only imported):");
    CheckboxTableViewer models = CheckboxTableViewer.newCheckList(page, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).hint(300, 120).applyTo(models.getTable());
    models.setContentProvider(ArrayContentProvider.getInstance());
    models.setLabelProvider(CifFiles.labels());
    Button own = checkBox(page, "Enable &project specific settings");
    Fields created = new Fields(onSave, models, own, new SettingsForm(page, this::update));
    fields = created;
    load(created);
    return page;
  }

  private Button checkBox(Composite parent, String label) {
    Button box = new Button(parent, SWT.CHECK);
    box.setText(label);
    box.addListener(SWT.Selection, event -> update());
    return box;
  }

  private void load(Fields shown) {
    IProject project = project();
    List<IFile> named = List.of();
    Settings settings = Settings.DEFAULT;
    try {
      named = NamedModels.of(project);
      shown.own().setSelection(StoredSettings.overrides(project));
      settings = StoredSettings.of(project);
    } catch (SettingsException e) {
      setMessage(e.getMessage(), WARNING);
    }
    Set<IFile> choices = new LinkedHashSet<>(named);
    choices.addAll(CifFiles.in(project));
    shown.onSave().setSelection(CheckNature.isOn(project));
    shown.models().setInput(choices);
    shown.models().setCheckedElements(named.toArray());
    shown.form().show(settings);
    update();
  }

  private void update() {
    Fields shown = Objects.requireNonNull(fields);
    boolean own = shown.own().getSelection();
    shown.models().getTable().setEnabled(shown.onSave().getSelection());
    shown.form().setEnabled(own);
    Optional<String> problem = own ? shown.form().problem() : Optional.empty();
    setErrorMessage(problem.orElse(null));
    setValid(problem.isEmpty());
  }

  @Override
  protected void performDefaults() {
    Fields shown = Objects.requireNonNull(fields);
    shown.own().setSelection(false);
    try {
      shown.form().show(StoredSettings.ofWorkspace());
    } catch (SettingsException e) {
      setMessage(e.getMessage(), WARNING);
    }
    update();
    super.performDefaults();
  }

  @Override
  public boolean performOk() {
    if (fields == null) {
      return true;
    }
    IProject project = project();
    boolean onSave = fields.onSave().getSelection();
    List<IFile> models = CifFiles.cast(fields.models().getCheckedElements());
    Optional<Settings> own =
        fields.own().getSelection() ? Optional.of(fields.form().read()) : Optional.empty();
    ConfigureJob.start(
        () -> {
          StoredSettings.save(project, own);
          NamedModels.save(project, models);
          CheckNature.set(project, onSave);
        });
    return true;
  }

  private IProject project() {
    return Adapters.adapt(getElement(), IProject.class);
  }

  private record Fields(Button onSave, CheckboxTableViewer models, Button own, SettingsForm form) {}
}
