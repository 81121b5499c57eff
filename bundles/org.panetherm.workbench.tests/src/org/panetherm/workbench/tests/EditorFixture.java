package org.panetherm.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.panetherm.builder.GlazNature;

/** A project for each test of the editor. A test fails if it leaves an error in the log. */
abstract class EditorFixture {
  static final String GLAZING =
      """
      glazing Double {
          pane 4 mm { absorptance 10 % }
          gap 16 mm { argon 90 % }
          pane 5 mm { absorptance 3 % }
          spacer WarmEdge
      }
      """;
  static final String CHECK =
      """
      site Town { latitude 50 °  longitude 9 ° }
      window Front {
          glazing Double
          size 1000 mm x 2000 mm
          frame Timber
      }
      check Trial {
          window Front
          site Town
          facing S
          resistance EN16612
      }
      """;
  static final String IMPORTER = "import \"glass.glaz\"\n" + CHECK;

  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener log = (status, plugin) -> logged.add(status);
  private IProject project;

  @BeforeEach
  void createProject() throws CoreException {
    Platform.addLogListener(log);
    project = Drive.project(getClass().getSimpleName());
    GlazNature.addTo(project);
  }

  @AfterEach
  void deleteProject() throws CoreException {
    Drive.page().closeAllEditors(false);
    project.delete(true, null);
    Platform.removeLogListener(log);
    assertEquals(
        List.of(), logged.stream().filter(status -> status.matches(IStatus.ERROR)).toList());
  }

  IFile write(String name, String text) throws CoreException {
    return Drive.write(project, name, text);
  }

  Typist open(String name, String text) throws CoreException {
    return Typist.of(write(name, text));
  }
}
