package org.cifmodsynth.resources.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.Properties;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.resources.internal.builder.CheckNature;
import org.cifmodsynth.resources.internal.settings.Settings;
import org.cifmodsynth.resources.internal.settings.Settings.EngineName;
import org.cifmodsynth.resources.internal.settings.Settings.Level;
import org.cifmodsynth.resources.internal.settings.StoredSettings;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.preferences.DefaultScope;
import org.eclipse.core.runtime.preferences.IScopeContext;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Settings as release 1.0.0 wrote them, when the default engine was {@code auto}. */
class EarlierSettingsTest extends WorkspaceCase {
  /** The workspace's file, after OK on the preference page with nothing changed. */
  private static final String WORKSPACE =
      """
      count=false
      eclipse.preferences.version=1
      engine=auto
      escetHome=
      escetOptions=
      formatVersion=1
      reduction=layered
      synthesisNeeded=warning
      timeoutSeconds=0
      """;

  /** A project with settings of its own. */
  private static final String OWN =
      """
      count=true
      eclipse.preferences.version=1
      engine=auto
      escetOptions=--a\\=b\\n--c
      formatVersion=1
      models=plant.cif
      reduction=paper
      synthesisNeeded=error
      timeoutSeconds=30
      """;

  /** A project that only names its models. */
  private static final String MODELS_ONLY =
      """
      eclipse.preferences.version=1
      formatVersion=1
      models=plant.cif
      """;

  private IProject project;

  @BeforeEach
  void createProject() throws Exception {
    project = project("p");
  }

  @AfterEach
  void forgetDefaults() throws Exception {
    DefaultScope.INSTANCE.getNode(NODE).clear();
  }

  @Test
  void aProjectsFileOpensWholeAndIsLeftAsItIs() throws Exception {
    IFile file = store(OWN);
    IFile model = write(project, "plant.cif", PARTS);
    CheckNature.set(project, true);
    assertEquals("no synthesis needed", verdict(model));
    assertEquals(
        new Settings(
            Reduction.PAPER,
            EngineName.AUTO,
            30,
            true,
            Level.ERROR,
            "--a=b\n--c",
            Settings.Output.DEFAULT),
        StoredSettings.of(project));
    assertEquals(OWN, Files.readString(file.getLocation().toPath()));
  }

  @Test
  void theAutoThatThePreferencePageStoredStaysAuto() throws Exception {
    store(MODELS_ONLY);
    assertEquals(EngineName.BUILTIN, StoredSettings.of(project).engine());
    load(InstanceScope.INSTANCE, WORKSPACE);
    assertEquals(EngineName.AUTO, StoredSettings.of(project).engine());
  }

  @Test
  void anEscetThatAnInstallationNamesMeansAuto() throws Exception {
    store(MODELS_ONLY);
    load(DefaultScope.INSTANCE, "escetHome=/opt/escet");
    assertEquals(EngineName.AUTO, StoredSettings.of(project).engine());
    StoredSettings.saveWorkspace(StoredSettings.ofWorkspace(), StoredSettings.escetHome());
    assertEquals("auto", InstanceScope.INSTANCE.getNode(NODE).get("engine", ""));
  }

  @Test
  void optionsForEscetMeanAutoUnlessAnyScopeNamesAnEngine() throws Exception {
    store(MODELS_ONLY + "escetOptions=--a\n");
    assertEquals(EngineName.AUTO, StoredSettings.of(project).engine());
    assertEquals(EngineName.BUILTIN, StoredSettings.ofWorkspace().engine());
    load(DefaultScope.INSTANCE, "engine=builtin\nescetHome=/opt/escet");
    assertEquals(EngineName.BUILTIN, StoredSettings.of(project).engine());
  }

  private IFile store(String text) throws Exception {
    return write(project, ".settings/" + NODE + ".prefs", text);
  }

  private static void load(IScopeContext scope, String text) throws IOException {
    Properties values = new Properties();
    values.load(new StringReader(text));
    values.forEach((key, value) -> scope.getNode(NODE).put((String) key, (String) value));
  }
}
