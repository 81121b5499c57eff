package org.panetherm.builder.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.panetherm.builder.GlazNature;
import org.panetherm.dsl.Finding;
import org.panetherm.ide.EditorText;

/**
 * The last build of each source in the workspace. Any thread may read it; whoever changes it holds
 * the workspace's rule.
 */
public final class Ledger {
  public static final ListenerList<Consumer<IFile>> LISTENERS = new ListenerList<>();

  private static final Map<IFile, Build> BUILDS = new ConcurrentHashMap<>();
  private static final Set<IProject> LOADED = ConcurrentHashMap.newKeySet();

  private Ledger() {}

  /** The open projects on the local disk that have the nature. */
  static List<IProject> projects() throws CoreException {
    List<IProject> projects = new ArrayList<>();
    for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
      if (project.isOpen() && project.getLocation() != null && project.hasNature(GlazNature.ID)) {
        projects.add(project);
      }
    }
    return projects;
  }

  static List<IFile> sources(IProject project) throws CoreException {
    List<IFile> sources = new ArrayList<>();
    project.accept(
        proxy -> {
          if (proxy.getType() == IResource.FILE
              && proxy.getName().endsWith(".glaz")
              && proxy.requestResource() instanceof IFile file
              && file.getLocation() != null) {
            sources.add(file);
          }
          return proxy.getType() != IResource.FOLDER || !proxy.getName().equals(Store.FOLDER);
        },
        IResource.NONE);
    return sources;
  }

  static Path path(IFile source) {
    return source.getLocation().toPath().toAbsolutePath().normalize();
  }

  /** Reads the builds of the projects that were opened since the last call. */
  static void load() throws CoreException {
    for (IProject project : projects()) {
      if (LOADED.add(project)) {
        for (IFile source : sources(project)) {
          Store.build(source)
              .filter(build -> build.source().equals(path(source)))
              .ifPresent(build -> BUILDS.put(source, build));
        }
      }
    }
  }

  static void unload(IProject project) {
    LOADED.remove(project);
    keepOnly(project, Set.of());
  }

  static Map<IFile, Build> builds() {
    return Collections.unmodifiableMap(BUILDS);
  }

  static boolean isCurrent(IFile source, Digests disk) {
    Build build = BUILDS.get(source);
    return build != null
        && build.source().equals(path(source))
        && build.stored().equals(Store.digest(source))
        && disk.confirm(build.inputs());
  }

  /** The results are written first: a build that is cut short is then not taken for done. */
  static void enter(IFile source, Attempt attempt) {
    List<Finding> findings = new ArrayList<>(attempt.findings());
    Supplier<Build> build =
        () ->
            new Build(
                path(source),
                attempt.inputs(),
                List.copyOf(findings),
                attempt.pending(),
                Store.digest(source));
    try {
      if (attempt.results().isPresent()) {
        Store.write(source, attempt.results().get());
      }
      Store.write(source, build.get());
    } catch (IOException e) {
      findings.add(
          new Finding(
              Finding.Severity.WARNING,
              "not-stored",
              EditorText.NOT_STORED.of(Store.FOLDER, e),
              path(source),
              0,
              0,
              0,
              0));
    }
    BUILDS.put(source, build.get());
    announce(source);
  }

  /** Forgets a project's other sources, and returns them. */
  static List<IFile> keepOnly(IProject project, Set<IFile> sources) {
    List<IFile> gone =
        BUILDS.keySet().stream()
            .filter(file -> file.getProject().equals(project) && !sources.contains(file))
            .toList();
    gone.forEach(BUILDS::remove);
    gone.forEach(Store::forget);
    return gone;
  }

  static void announce(IFile source) {
    LISTENERS.forEach(listener -> SafeRunner.run(() -> listener.accept(source)));
  }
}
