package org.cifmodsynth.resources.internal.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.jspecify.annotations.Nullable;

/** Gives a project the {@link CheckBuilder}. */
public final class CheckNature implements IProjectNature {
  public static final String ID = "org.cifmodsynth.resources.nature";

  private @Nullable IProject project;

  /** Tells whether the project is open and has the nature. */
  public static boolean isOn(IProject project) {
    try {
      return project.isOpen() && project.hasNature(ID);
    } catch (CoreException closedMeanwhile) {
      return false;
    }
  }

  /** Adds or removes the nature. The project keeps its settings and its list of models. */
  public static void set(IProject project, boolean on) throws CoreException {
    if (isOn(project) == on) {
      return;
    }
    IProjectDescription description = project.getDescription();
    List<String> natures = new ArrayList<>(List.of(description.getNatureIds()));
    if (on) {
      natures.add(ID);
    } else {
      natures.remove(ID);
    }
    description.setNatureIds(natures.toArray(String[]::new));
    project.setDescription(description, null);
  }

  @Override
  public void configure() throws CoreException {
    setBuilder(true);
  }

  @Override
  public void deconfigure() throws CoreException {
    setBuilder(false);
    Markers.replace(getProject(), List.of());
  }

  private void setBuilder(boolean on) throws CoreException {
    IProjectDescription description = getProject().getDescription();
    List<ICommand> commands = new ArrayList<>(List.of(description.getBuildSpec()));
    commands.removeIf(command -> command.getBuilderName().equals(CheckBuilder.ID));
    if (on) {
      ICommand command = description.newCommand();
      command.setBuilderName(CheckBuilder.ID);
      commands.add(command);
    }
    description.setBuildSpec(commands.toArray(ICommand[]::new));
    getProject().setDescription(description, null);
  }

  @Override
  public IProject getProject() {
    return Objects.requireNonNull(project);
  }

  @Override
  public void setProject(IProject value) {
    project = value;
  }
}
