package org.cifmodsynth.resources.internal.settings;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;

/** Reads and writes {@link Settings}. A key that a project has overrides the workspace's. */
public final class StoredSettings {
  private static final String REDUCTION = "reduction";
  private static final String ENGINE = "engine";
  private static final String TIMEOUT = "timeoutSeconds";
  private static final String COUNT = "count";
  private static final String SYNTHESIS_NEEDED = "synthesisNeeded";
  private static final String ESCET_OPTIONS = "escetOptions";
  private static final String ESCET_HOME = "escetHome";
  private static final String STATE_REQUIREMENTS = "stateRequirements";
  private static final String NAMESPACE = "namespace";
  private static final String SUPERVISOR_NAME = "supervisorName";

  private StoredSettings() {}

  public static Settings ofWorkspace() throws SettingsException {
    return read(PreferenceScope.ofWorkspace(), Settings.DEFAULT);
  }

  /** Returns the settings in force for the project's models. */
  public static Settings of(IProject project) throws SettingsException {
    return read(PreferenceScope.of(project), ofWorkspace());
  }

  public static boolean overrides(IProject project) throws SettingsException {
    return overrides(PreferenceScope.of(project));
  }

  private static boolean overrides(PreferenceScope store) {
    return entries(Settings.DEFAULT).keySet().stream().anyMatch(store::has);
  }

  /**
   * Returns the folder of an ESCET installation, or an empty text. A project cannot set it: that
   * would let a checked-out project choose a program to run.
   */
  public static String escetHome() throws SettingsException {
    return PreferenceScope.ofWorkspace().text(ESCET_HOME, "");
  }

  public static void saveWorkspace(Settings settings, String escetHome) throws SettingsException {
    Map<String, String> values = entries(settings);
    values.put(ESCET_HOME, escetHome);
    PreferenceScope.ofWorkspace().write(values);
  }

  /** Gives the project settings of its own, or lets it follow the workspace again. */
  public static void save(IProject project, Optional<Settings> own) throws SettingsException {
    PreferenceScope store = PreferenceScope.of(project);
    if (own.isPresent()) {
      store.write(entries(own.get()));
    } else if (overrides(store)) {
      store.remove(entries(Settings.DEFAULT).keySet());
    }
  }

  /** Returns the file that holds the project's settings and its list of models. */
  public static IFile file(IProject project) {
    return project.getFolder(".settings").getFile(PreferenceScope.QUALIFIER + ".prefs");
  }

  private static Settings read(PreferenceScope store, Settings absent) throws SettingsException {
    String escetOptions = store.text(ESCET_OPTIONS, absent.escetOptions());
    return new Settings(
        store.choice(REDUCTION, absent.reduction()),
        store.choice(ENGINE, unstatedEngine(escetOptions)),
        store.number(TIMEOUT, absent.timeoutSeconds()),
        store.flag(COUNT, absent.count()),
        store.choice(SYNTHESIS_NEEDED, absent.synthesisNeeded()),
        escetOptions,
        output(store, absent.output()));
  }

  /**
   * Returns the engine for a scope that names none: the workspace's, or else {@code auto} for
   * whoever has named an ESCET or one of its options, as on the command line.
   */
  private static Settings.EngineName unstatedEngine(String escetOptions) throws SettingsException {
    boolean namesEscet = !escetOptions.isBlank() || !escetHome().isEmpty();
    return PreferenceScope.ofWorkspace()
        .choice(ENGINE, namesEscet ? Settings.EngineName.AUTO : Settings.DEFAULT.engine());
  }

  private static Settings.Output output(PreferenceScope store, Settings.Output absent)
      throws SettingsException {
    Settings.Output output =
        new Settings.Output(
            store.choice(STATE_REQUIREMENTS, absent.stateRequirements()),
            store.text(NAMESPACE, absent.namespace()).strip(),
            store.text(SUPERVISOR_NAME, absent.supervisorName()).strip());
    Optional<String> problem = output.problem();
    if (problem.isPresent()) {
      throw store.wrong(problem.get());
    }
    return output;
  }

  private static Map<String, String> entries(Settings settings) {
    Map<String, String> values = new LinkedHashMap<>();
    values.put(REDUCTION, PreferenceScope.word(settings.reduction()));
    values.put(ENGINE, PreferenceScope.word(settings.engine()));
    values.put(TIMEOUT, Integer.toString(settings.timeoutSeconds()));
    values.put(COUNT, Boolean.toString(settings.count()));
    values.put(SYNTHESIS_NEEDED, PreferenceScope.word(settings.synthesisNeeded()));
    values.put(ESCET_OPTIONS, settings.escetOptions());
    values.put(STATE_REQUIREMENTS, PreferenceScope.word(settings.output().stateRequirements()));
    values.put(NAMESPACE, settings.output().namespace());
    values.put(SUPERVISOR_NAME, settings.output().supervisorName());
    return values;
  }
}
