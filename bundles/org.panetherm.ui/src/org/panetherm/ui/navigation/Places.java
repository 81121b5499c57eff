package org.panetherm.ui.navigation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.panetherm.builder.Engine;
import org.panetherm.dsl.library.LibraryFile;
import org.panetherm.ide.Location;
import org.panetherm.ui.GlazEditor;
import org.panetherm.ui.live.Buffers;

/** Opens places in the user's files and in the library, and finds the files around one. */
final class Places {
  private Places() {}

  static void show(Location place, boolean activate) throws PartInitException {
    if (open(place.file(), activate) instanceof ITextEditor editor) {
      editor.selectAndReveal(place.span().offset(), place.span().length());
    }
  }

  static IEditorPart open(Path file, boolean activate) throws PartInitException {
    IEditorInput input =
        file.isAbsolute()
            ? Buffers.fileOf(file)
                .<IEditorInput>map(FileEditorInput::new)
                .orElseGet(
                    () -> new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(file.toUri())))
            : new LibraryInput(library(file));
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWindow window =
        Objects.requireNonNullElse(
            workbench.getActiveWorkbenchWindow(), workbench.getWorkbenchWindows()[0]);
    return window.getActivePage().openEditor(input, GlazEditor.ID, activate);
  }

  static LibraryFile library(Path name) {
    return Engine.analysis().catalogue().library().stream()
        .filter(file -> file.name().equals(name.toString()))
        .findFirst()
        .orElseThrow();
  }

  /** The files that may use a file's names: the workspace's, the open ones, and its neighbours. */
  static Set<Path> around(Path file) throws CoreException {
    Set<Path> files = new TreeSet<>(Buffers.openPaths());
    ResourcesPlugin.getWorkspace()
        .getRoot()
        .accept(
            resource -> {
              if (resource instanceof IFile && resource.getLocation() != null) {
                files.add(resource.getLocation().toPath());
              }
              return !resource.isDerived();
            });
    if (file.isAbsolute()) {
      try (Stream<Path> neighbours = Files.list(file.getParent())) {
        neighbours.filter(Files::isRegularFile).forEach(files::add);
      } catch (IOException e) {
        throw new CoreException(
            Status.error("The folder " + file.getParent() + " cannot be read.", e));
      }
    }
    files.removeIf(path -> !path.toString().endsWith(".glaz"));
    return files;
  }
}
