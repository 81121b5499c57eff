package org.panetherm.workbench;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.panetherm.builder.GlazNature;

/**
 * Brings a file or folder of the disk into the workspace. The folder becomes a project where it
 * lies. If it cannot or should not take our {@code .project} file, a project in the workspace links
 * to it.
 */
public final class Folders {
  private static final IWorkspace WORKSPACE = ResourcesPlugin.getWorkspace();
  private static final String DESCRIPTION = IProjectDescription.DESCRIPTION_FILE_NAME;

  private Folders() {}

  /** Returns the resource for a path, in an open project with the nature. */
  public static IResource adopt(Path path, IProgressMonitor monitor) throws CoreException {
    if (!Files.exists(path)) {
      throw new CoreException(Status.error(path + " does not exist."));
    }
    try {
      Path real = path.toRealPath();
      if (!Files.isReadable(real)) {
        throw new CoreException(Status.error("You have no permission to read " + path + "."));
      }
      return adoptReal(real, monitor);
    } catch (IOException e) {
      throw new CoreException(Status.error("Cannot read " + path + ": " + e.getMessage(), e));
    }
  }

  private static synchronized IResource adoptReal(Path path, IProgressMonitor monitor)
      throws CoreException, IOException {
    reopenProjectsAround(path);
    Optional<IResource> known = find(path);
    if (known.isEmpty()) {
      Path folder = Files.isDirectory(path) ? path : path.getParent();
      Path workspace = WORKSPACE.getRoot().getLocation().toPath().toRealPath();
      if (workspace.startsWith(folder)) {
        return linkFiles(folder, path);
      }
      IProject project = WORKSPACE.getRoot().getProject(freeName(nameOf(folder), folder));
      if (canHold(folder, project)) {
        Projects.create(project, Optional.of(folder), monitor);
      } else {
        project = WORKSPACE.getRoot().getProject(freeName(nameOf(folder)));
        Projects.create(project, Optional.empty(), null);
        project.getFolder(nameOf(folder)).createLink(folder.toUri(), IResource.NONE, monitor);
      }
      known = find(path);
    }
    IResource resource = known.orElseThrow(() -> new IOException("its project hides it."));
    GlazNature.addTo(resource.getProject());
    return resource;
  }

  private static void reopenProjectsAround(Path path) throws CoreException {
    for (IProject project : WORKSPACE.getRoot().getProjects()) {
      Path folder = project.getLocation().toPath();
      if (!path.startsWith(folder)) {
        continue;
      }
      if (Files.exists(folder.resolve(DESCRIPTION))) {
        project.open(null);
      } else {
        project.delete(IResource.NEVER_DELETE_PROJECT_CONTENT | IResource.FORCE, null);
      }
    }
  }

  /** Of nested projects, the innermost has the file. */
  private static Optional<IResource> find(Path path) throws CoreException {
    IWorkspaceRoot root = WORKSPACE.getRoot();
    IResource[] candidates =
        Files.isDirectory(path)
            ? root.findContainersForLocationURI(path.toUri())
            : root.findFilesForLocationURI(path.toUri());
    Arrays.sort(candidates, Comparator.comparingInt(found -> found.getFullPath().segmentCount()));
    for (IResource found : candidates) {
      if (found.getProject() != null && found.getProject().isOpen()) {
        found.refreshLocal(IResource.DEPTH_INFINITE, null);
        if (found.exists()) {
          return Optional.of(found);
        }
      }
    }
    return Optional.empty();
  }

  private static boolean canHold(Path folder, IProject project) {
    return Files.isWritable(folder)
        && !belongsToAnotherTool(folder.resolve(DESCRIPTION))
        && (folder.equals(Projects.defaultFolder(project.getName()))
            || WORKSPACE.validateProjectLocationURI(project, folder.toUri()).isOK());
  }

  private static boolean belongsToAnotherTool(Path description) {
    try {
      return Files.exists(description)
          && !WORKSPACE
              .loadProjectDescription(IPath.fromPath(description))
              .hasNature(GlazNature.ID);
    } catch (CoreException unreadable) {
      return true;
    }
  }

  /** A folder around the workspace, such as the home folder, can be neither project nor link. */
  private static IResource linkFiles(Path folder, Path wanted) throws CoreException, IOException {
    IProject project = WORKSPACE.getRoot().getProject(nameOf(folder) + " (files)");
    if (project.exists()) {
      project.open(null);
    } else {
      Projects.create(project, Optional.empty(), null);
    }
    if (!wanted.equals(folder)) {
      return link(project, wanted);
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.glaz")) {
      for (Path file : files) {
        link(project, file);
      }
    }
    return project;
  }

  private static IFile link(IProject project, Path file) throws CoreException {
    IFile link = project.getFile(nameOf(file));
    if (!link.exists() || link.isLinked()) {
      link.createLink(file.toUri(), IResource.REPLACE, null);
      return link;
    }
    throw new CoreException(
        Status.error(project.getName() + " already has a file " + link.getName() + "."));
  }

  private static String nameOf(Path path) {
    return path.getFileName() == null ? "root" : path.getFileName().toString();
  }

  /** A name that neither a project nor a folder of the workspace has. */
  static String freeName(String wish) {
    return freeName(wish, null);
  }

  private static String freeName(String wish, Path ownFolder) {
    String name = wish;
    for (int number = 2; isTaken(name, ownFolder); number++) {
      name = wish + " (" + number + ")";
    }
    return name;
  }

  private static boolean isTaken(String name, Path ownFolder) {
    Path folder = Projects.defaultFolder(name);
    return Stream.of(WORKSPACE.getRoot().getProjects())
            .anyMatch(project -> project.getName().equalsIgnoreCase(name))
        || Files.exists(folder) && !folder.equals(ownFolder);
  }
}
