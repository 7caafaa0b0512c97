package org.cifmodsynth.resources.internal.settings;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IPath;

/** The models of a project that the builder checks. Any other CIF file counts as a library. */
public final class NamedModels {
  private static final String MODELS = "models";

  private NamedModels() {}

  /** Returns the files, which need not exist. */
  public static List<IFile> of(IProject project) throws SettingsException {
    PreferenceScope store = PreferenceScope.of(project);
    List<IFile> models = new ArrayList<>();
    for (String line : store.text(MODELS, "").lines().filter(text -> !text.isBlank()).toList()) {
      IPath path = IPath.fromPortableString(line);
      if (path.isEmpty() || path.isAbsolute() || path.segment(0).matches("\\.\\.?")) {
        throw store.wrong(MODELS, line, "the path of a file within the project");
      }
      IFile model = project.getFile(path);
      if (!models.contains(model)) {
        models.add(model);
      }
    }
    return List.copyOf(models);
  }

  public static void save(IProject project, Collection<IFile> models) throws SettingsException {
    PreferenceScope store = PreferenceScope.of(project);
    String lines =
        models.stream()
            .map(model -> model.getProjectRelativePath().toPortableString())
            .distinct()
            .sorted()
            .collect(Collectors.joining("\n"));
    if (!lines.equals(store.text(MODELS, ""))) {
      store.write(Map.of(MODELS, lines));
    }
  }
}
