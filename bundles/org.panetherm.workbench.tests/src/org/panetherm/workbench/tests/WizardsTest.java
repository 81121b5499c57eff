package org.panetherm.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.ResourceUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.panetherm.analysis.Outcome;
import org.panetherm.builder.BuiltResults;
import org.panetherm.builder.Engine;
import org.panetherm.builder.GlazNature;
import org.panetherm.workbench.ExamplesWizard;
import org.panetherm.workbench.NewFileWizard;
import org.panetherm.workbench.NewProjectWizard;

class WizardsTest {
  private final List<IProject> created = new ArrayList<>();

  @AfterEach
  void removeProjects() throws CoreException {
    Drive.page().closeAllEditors(false);
    for (IProject project : created) {
      project.delete(true, true, null);
    }
  }

  @Test
  void aNewProjectHasAFileThatIsCalculated() throws CoreException {
    IFile file = finish(NewProjectWizard.ID, StructuredSelection.EMPTY);
    assertEquals("/Glazing/window.glaz", file.getFullPath().toString());
    Drive.await("the results", () -> BuiltResults.of(file).lastOfCheck("Breakage").isPresent());
    assertEquals(
        "Glazing (2)",
        finish(NewProjectWizard.ID, StructuredSelection.EMPTY).getProject().getName());
  }

  @Test
  void aNewFileIsValidAndPasses() throws CoreException {
    IFile file = finish(NewFileWizard.ID, new StructuredSelection(Drive.project("Wizard file")));
    assertEquals("/Wizard file/new.glaz", file.getFullPath().toString());
    Outcome outcome = Engine.analysis().check(file.getLocation().toPath());
    assertEquals(List.of(), outcome.findings());
    assertFalse(outcome.hasFailedVerdict());
  }

  @Test
  void theExamplesAreThoseOfTheRepositoryWithoutTheStudy() throws Exception {
    IFile first = finish(ExamplesWizard.ID, StructuredSelection.EMPTY);
    assertEquals("/Examples/darmstadt.glaz", first.getFullPath().toString());
    assertTrue(first.getProject().hasNature(GlazNature.ID));
    assertFalse(first.getProject().getFolder("bipv-study").exists());
    Path examples = Path.of("../../examples");
    Path copy = first.getProject().getLocation().toPath();
    try (Stream<Path> files = Files.list(examples)) {
      for (Path file :
          files
              .filter(
                  path ->
                      path.toString().endsWith(".glaz")
                          && !path.startsWith(examples.resolve("plugin")))
              .toList()) {
        assertEquals(
            Files.readString(file), Files.readString(copy.resolve(examples.relativize(file))));
      }
    }
    Job.getJobManager().cancel(ResourcesPlugin.FAMILY_AUTO_BUILD);
  }

  /** Accepts what a wizard proposes, and returns the file that it has opened. */
  private IFile finish(String id, IStructuredSelection selection) throws CoreException {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWizard wizard = workbench.getNewWizardRegistry().findWizard(id).createWizard();
    wizard.init(workbench, selection);
    WizardDialog dialog = new WizardDialog(Drive.page().getWorkbenchWindow().getShell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    try {
      assertTrue(wizard.canFinish());
      assertTrue(wizard.performFinish());
    } finally {
      dialog.close();
    }
    IFile file = ResourceUtil.getFile(Drive.page().getActiveEditor().getEditorInput());
    created.add(file.getProject());
    return file;
  }
}
