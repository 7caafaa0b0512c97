package org.cifmodsynth.resources.internal;

import static org.eclipse.core.resources.IMarker.SEVERITY_ERROR;
import static org.eclipse.core.resources.IMarker.SEVERITY_WARNING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.StateRequirements;
import org.cifmodsynth.resources.internal.settings.NamedModels;
import org.cifmodsynth.resources.internal.settings.Settings;
import org.cifmodsynth.resources.internal.settings.Settings.EngineName;
import org.cifmodsynth.resources.internal.settings.Settings.Level;
import org.cifmodsynth.resources.internal.settings.SettingsException;
import org.cifmodsynth.resources.internal.settings.StoredSettings;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SettingsTest extends WorkspaceCase {
  private static final String FILE = ".settings/" + NODE + ".prefs";
  private static final Settings STRICT =
      new Settings(
          Reduction.PAPER,
          EngineName.BUILTIN,
          30,
          true,
          Level.ERROR,
          "--a=b\n--c",
          new Settings.Output(StateRequirements.GUARDS, "plc.main", "boss"));

  private IProject project;
  private IFile model;

  @BeforeEach
  void createModel() throws Exception {
    project = project("p");
    model = write(project, "plant.cif", PARTS + HARMLESS);
    checkOnSave(model);
  }

  @Test
  void aProjectFollowsTheWorkspaceUnlessItOverrides() throws Exception {
    assertEquals(Settings.DEFAULT, StoredSettings.of(project));
    StoredSettings.saveWorkspace(STRICT, "");
    assertEquals(STRICT, StoredSettings.of(project));

    StoredSettings.save(project, Optional.of(Settings.DEFAULT));
    assertEquals(Settings.DEFAULT, StoredSettings.of(project));
    assertTrue(StoredSettings.overrides(project));

    StoredSettings.save(project, Optional.empty());
    assertEquals(STRICT, StoredSettings.of(project));
    assertEquals(List.of(model), NamedModels.of(project));
  }

  @Test
  void theStoredFormIsFixed() throws Exception {
    StoredSettings.save(project, Optional.of(STRICT));
    assertEquals(
        List.of(
            "count=true",
            "eclipse.preferences.version=1",
            "engine=builtin",
            "escetOptions=--a\\=b\\n--c",
            "formatVersion=1",
            "models=plant.cif",
            "namespace=plc.main",
            "reduction=paper",
            "stateRequirements=guards",
            "supervisorName=boss",
            "synthesisNeeded=error",
            "timeoutSeconds=30"),
        Files.readAllLines(project.getFile(FILE).getLocation().toPath()));
  }

  @Test
  void aChangedReductionChecksAgain() throws Exception {
    assertEquals("no synthesis needed", verdict(model));
    write(project, FILE, "models=plant.cif\nreduction=none\n");
    assertEquals("1 partial problem, no guard", verdict(model));
  }

  @Test
  void thePapersReductionMarksTheBrokenProperty() throws Exception {
    write(project, "plant.cif", PARTS + "requirement invariant a.shut or b.shut;\n");
    write(project, FILE, "models=plant.cif\nreduction=paper\n");
    assertTrue(places(SEVERITY_WARNING).contains("/p/plant.cif:8"));
    assertTrue(
        markers(SEVERITY_WARNING).stream()
            .anyMatch(marker -> marker.getAttribute("message", "").contains("property 3.a")));
  }

  @Test
  void theNeedForSynthesisCanBeAnError() throws Exception {
    write(project, "plant.cif", PARTS + DEADLOCK);
    assertEquals(List.of(), places(SEVERITY_ERROR));
    write(project, FILE, "models=plant.cif\nsynthesisNeeded=error\n");
    assertTrue(places(SEVERITY_ERROR).contains("/p/plant.cif:9"));
  }

  @Test
  void itStaysAnErrorWhenSynthesisAddsNothing() throws Exception {
    write(project, FILE, "models=plant.cif\nreduction=none\nsynthesisNeeded=error\n");
    assertEquals("1 partial problem, no guard", verdict(model));
    assertTrue(error().startsWith("Needs synthesis: "), error());
  }

  @Test
  void aWrongValueIsAnErrorOnTheSettingsFile() throws Exception {
    assertRefused("reduction=quick", "one of layered, paper, none");
    assertRefused("timeoutSeconds=-1", "a whole number");
    assertRefused("models=../other/plant.cif", "within the project");
    assertRefused("stateRequirements=drop", "one of keep, guards");
    assertRefused("namespace=a b", "'a b'");
    assertRefused("supervisorName=a.b", "'a.b'");
    assertRefused("count=yes", "true or false");
    assertRefused("models=.", "within the project");
  }

  private void assertRefused(String setting, String complaint) throws Exception {
    write(project, FILE, setting + "\n");
    assertEquals(List.of("/p/" + FILE + ":0"), places(SEVERITY_ERROR));
    assertTrue(error().contains(complaint), error());
  }

  @Test
  void aNewerFormatIsNeitherReadNorOverwritten() throws Exception {
    String newer = "formatVersion=2\nmodels=plant.cif\n";
    IFile file = write(project, FILE, newer);
    assertTrue(error().contains("update cifmodsynth"), error());
    assertThrows(SettingsException.class, () -> NamedModels.save(project, List.of()));
    assertThrows(SettingsException.class, () -> StoredSettings.save(project, Optional.of(STRICT)));
    assertEquals(newer, Files.readString(file.getLocation().toPath()));
  }

  @Test
  void aProjectCannotNameTheEscetFolder() throws Exception {
    write(project, FILE, "escetHome=/somewhere\n");
    assertEquals("", StoredSettings.escetHome());
    assertFalse(StoredSettings.overrides(project));
  }
}
