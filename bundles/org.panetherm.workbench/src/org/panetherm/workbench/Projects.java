package org.panetherm.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.panetherm.builder.GlazNature;

/** Creates projects, and fills them from the files that this bundle carries. */
final class Projects {
  private static final Bundle BUNDLE = FrameworkUtil.getBundle(Projects.class);
  private static final String EXAMPLES = "/examples/";

  /** Its many 3D checks would occupy a first start for long. */
  private static final String STUDY = EXAMPLES + "bipv-study/";

  private Projects() {}

  static Path defaultFolder(String name) {
    return ResourcesPlugin.getWorkspace().getRoot().getLocation().toPath().resolve(name);
  }

  /** Creates a project with the nature in a folder, or else in the workspace. */
  static void create(IProject project, Optional<Path> place, IProgressMonitor monitor)
      throws CoreException {
    Path usual = defaultFolder(project.getName());
    Path folder = place.orElse(usual);
    boolean hadSettings = Files.exists(folder.resolve(".settings"));
    IProjectDescription description =
        project.getWorkspace().newProjectDescription(project.getName());
    description.setLocationURI(folder.equals(usual) ? null : folder.toUri());
    project
        .getWorkspace()
        .run(
            progress -> {
              project.create(description, null);
              project.open(progress);
              if (!hadSettings) {
                // The platform notes the encoding there, which is UTF-8 throughout.
                project.setDefaultCharset(null, null);
                project.getFolder(".settings").delete(true, null);
              }
              GlazNature.addTo(project);
            },
            monitor);
  }

  static InputStream starter() {
    try {
      return BUNDLE.getEntry("templates/starter.glaz").openStream();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static IFile addStarter(IProject project) throws CoreException {
    return add(project.getFile("window.glaz"), BUNDLE.getEntry("templates/starter.glaz"));
  }

  /** Returns the example to read first. */
  static IFile addExamples(IProject project) throws CoreException {
    var entries = BUNDLE.findEntries(EXAMPLES, "*", true);
    if (entries == null) {
      throw new CoreException(Status.error("This build of Panetherm has no examples."));
    }
    for (URL entry : Collections.list(entries)) {
      if (!entry.getPath().endsWith("/") && !entry.getPath().startsWith(STUDY)) {
        add(project.getFile(entry.getPath().substring(EXAMPLES.length())), entry);
      }
    }
    return project.getFile("darmstadt.glaz");
  }

  /** Leaves an existing file as it is. */
  private static IFile add(IFile file, URL content) throws CoreException {
    if (!file.exists()) {
      createFolders(file.getParent());
      try (InputStream in = content.openStream()) {
        file.create(in, false, null);
      } catch (IOException e) {
        throw new CoreException(Status.error("Cannot write " + file.getName() + ".", e));
      }
    }
    return file;
  }

  private static void createFolders(IContainer container) throws CoreException {
    if (container instanceof IFolder folder && !folder.exists()) {
      createFolders(folder.getParent());
      folder.create(false, true, null);
    }
  }
}
