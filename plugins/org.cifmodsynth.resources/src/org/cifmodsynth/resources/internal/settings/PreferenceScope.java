package org.cifmodsynth.resources.internal.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.ConfigurationScope;
import org.eclipse.core.runtime.preferences.DefaultScope;
import org.eclipse.core.runtime.preferences.IScopeContext;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/**
 * The keys and values of one scope. A value that makes no sense is an error and never a default,
 * and what a newer release wrote is neither read nor overwritten.
 */
final class PreferenceScope {
  static final String QUALIFIER = "org.cifmodsynth.resources";
  private static final String FORMAT_VERSION = "formatVersion";
  private static final int FORMAT = 1;

  private final String title;
  private final Preferences[] nodes;

  private PreferenceScope(String title, List<IScopeContext> scopes) throws SettingsException {
    this.title = title;
    this.nodes = scopes.stream().map(scope -> scope.getNode(QUALIFIER)).toArray(Preferences[]::new);
    int format = number(FORMAT_VERSION, FORMAT);
    if (format > FORMAT) {
      throw new SettingsException(
          "%s have format %d, and this release reads format %d; update cifmodsynth"
              .formatted(title, format, FORMAT));
    }
  }

  /** Reads through to the installation's defaults, which {@code -pluginCustomization} sets. */
  static PreferenceScope ofWorkspace() throws SettingsException {
    return new PreferenceScope(
        "The workspace's cifmodsynth preferences",
        List.of(InstanceScope.INSTANCE, ConfigurationScope.INSTANCE, DefaultScope.INSTANCE));
  }

  static PreferenceScope of(IProject project) throws SettingsException {
    return new PreferenceScope(
        "The cifmodsynth settings of project " + project.getName(),
        List.of(new ProjectScope(project)));
  }

  boolean has(String key) {
    return nodes[0].get(key, null) != null;
  }

  String text(String key, String absent) {
    return Platform.getPreferencesService().get(key, absent, nodes);
  }

  int number(String key, int absent) throws SettingsException {
    String value = text(key, Integer.toString(absent)).strip();
    if (!value.matches("[0-9]{1,9}")) {
      throw wrong(key, value, "a whole number from 0 to 999999999");
    }
    return Integer.parseInt(value);
  }

  boolean flag(String key, boolean absent) throws SettingsException {
    String value = text(key, Boolean.toString(absent)).strip();
    if (!value.equals("true") && !value.equals("false")) {
      throw wrong(key, value, "true or false");
    }
    return value.equals("true");
  }

  <E extends Enum<E>> E choice(String key, E absent) throws SettingsException {
    String value = text(key, word(absent)).strip();
    E[] choices = absent.getDeclaringClass().getEnumConstants();
    for (E choice : choices) {
      if (word(choice).equals(value)) {
        return choice;
      }
    }
    String words =
        Arrays.stream(choices).map(PreferenceScope::word).collect(Collectors.joining(", "));
    throw wrong(key, value, "one of " + words);
  }

  static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  void write(Map<String, String> values) throws SettingsException {
    values.forEach(nodes[0]::put);
    flush();
  }

  void remove(Set<String> keys) throws SettingsException {
    keys.forEach(nodes[0]::remove);
    flush();
  }

  private void flush() throws SettingsException {
    nodes[0].putInt(FORMAT_VERSION, FORMAT);
    try {
      nodes[0].flush();
    } catch (BackingStoreException e) {
      throw new SettingsException(title + " cannot be saved: " + e.getMessage(), e);
    }
  }

  SettingsException wrong(String problem) {
    return new SettingsException(title + " cannot be used: " + problem);
  }

  SettingsException wrong(String key, String value, String expected) {
    return new SettingsException(
        "%s have \"%s\" for %s, which must be %s".formatted(title, value, key, expected));
  }
}
