package org.cifmodsynth.ui.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.ISources;
import org.jspecify.annotations.Nullable;

/** Finds what a command is meant for, whether it comes from a menu, a key or Quick Access. */
public final class Selections {
  private static final List<String> SOURCES =
      List.of(
          ISources.ACTIVE_MENU_SELECTION_NAME,
          ISources.ACTIVE_MENU_EDITOR_INPUT_NAME,
          ISources.ACTIVE_CURRENT_SELECTION_NAME,
          ISources.ACTIVE_EDITOR_INPUT_NAME);

  private Selections() {}

  /** Returns the resources of the first source that has any: menu, selection, active editor. */
  public static List<IResource> resources(@Nullable Object context) {
    List<IResource> resources = new ArrayList<>();
    if (context instanceof IEvaluationContext variables) {
      for (int i = 0; i < SOURCES.size() && resources.isEmpty(); i++) {
        Object value = variables.getVariable(SOURCES.get(i));
        if (value instanceof IStructuredSelection selection) {
          Arrays.stream(selection.toArray()).forEach(element -> add(element, resources));
        } else {
          add(value, resources);
        }
      }
    }
    return resources;
  }

  public static List<IFile> cifFiles(@Nullable Object context) {
    List<IFile> files = new ArrayList<>();
    for (IResource resource : resources(context)) {
      if (resource instanceof IFile file && isCif(file.getName())) {
        files.add(file);
      }
    }
    return files;
  }

  /** Returns the CIF files that a command is for, and tells the user if there are none. */
  public static List<IFile> models(ExecutionEvent event) {
    List<IFile> models = cifFiles(event.getApplicationContext());
    if (models.isEmpty()) {
      Ui.showError("Select a .cif file in the workspace first, or open one.");
    }
    return models;
  }

  public static boolean isCif(String fileName) {
    return fileName.endsWith(".cif");
  }

  private static void add(@Nullable Object element, List<IResource> resources) {
    IResource resource = Adapters.adapt(element, IResource.class);
    if (resource == null) {
      resource = Adapters.adapt(element, IFile.class);
    }
    if (resource != null && !resources.contains(resource)) {
      resources.add(resource);
    }
  }
}
