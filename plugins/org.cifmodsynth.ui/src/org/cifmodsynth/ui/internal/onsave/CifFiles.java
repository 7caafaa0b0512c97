package org.cifmodsynth.ui.internal.onsave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cifmodsynth.ui.internal.Selections;
import org.cifmodsynth.ui.internal.Ui;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.ILabelProvider;
import org.eclipse.jface.viewers.LabelProvider;

/** The CIF files of a project, as a list to choose models from. */
public final class CifFiles {
  private CifFiles() {}

  /** Returns the files, those nearest to the project's root first. */
  public static List<IFile> in(IProject project) {
    List<IFile> files = new ArrayList<>();
    try {
      project.accept(
          proxy -> {
            if (proxy.getType() == IResource.FILE && Selections.isCif(proxy.getName())) {
              files.add((IFile) proxy.requestResource());
            }
            return true;
          },
          IResource.NONE);
    } catch (CoreException e) {
      Ui.showError(String.valueOf(e.getMessage()));
    }
    files.sort(Comparator.comparingInt(file -> file.getFullPath().segmentCount()));
    return files;
  }

  public static ILabelProvider labels() {
    return LabelProvider.createTextProvider(
        element -> {
          IFile file = (IFile) element;
          return file.getProjectRelativePath() + (file.exists() ? "" : " (missing)");
        });
  }

  public static List<IFile> cast(Object[] elements) {
    return Arrays.stream(elements).map(IFile.class::cast).toList();
  }
}
