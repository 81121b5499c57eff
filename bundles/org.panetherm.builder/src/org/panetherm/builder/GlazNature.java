package org.panetherm.builder;

import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.panetherm.builder.internal.GlazBuilder;

/** Marks a project whose .glaz files are calculated. */
public final class GlazNature implements IProjectNature {
  public static final String ID = "org.panetherm.builder.nature";

  private IProject project;

  /** Gives an open project the nature and its builder, unless it has them. */
  public static void addTo(IProject project) throws CoreException {
    IProjectDescription description = project.getDescription();
    if (!description.hasNature(ID)) {
      description.setNatureIds(
          Stream.concat(Stream.of(ID), Stream.of(description.getNatureIds()))
              .toArray(String[]::new));
      project.setDescription(description, null);
    }
  }

  @Override
  public void configure() throws CoreException {
    IProjectDescription description = project.getDescription();
    ICommand command = description.newCommand();
    command.setBuilderName(GlazBuilder.ID);
    description.setBuildSpec(
        Stream.concat(otherBuilders(description), Stream.of(command)).toArray(ICommand[]::new));
    project.setDescription(description, null);
  }

  @Override
  public void deconfigure() throws CoreException {
    IProjectDescription description = project.getDescription();
    description.setBuildSpec(otherBuilders(description).toArray(ICommand[]::new));
    project.setDescription(description, null);
    GlazBuilder.clean(project);
  }

  private static Stream<ICommand> otherBuilders(IProjectDescription description) {
    return Stream.of(description.getBuildSpec())
        .filter(command -> !command.getBuilderName().equals(GlazBuilder.ID));
  }

  @Override
  public IProject getProject() {
    return project;
  }

  @Override
  public void setProject(IProject project) {
    this.project = project;
  }
}
