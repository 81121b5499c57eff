package org.panetherm.dsl.validation;

import org.eclipse.emf.ecore.EObject;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Words;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.GlazFile;
import org.panetherm.model.assembly.Project;

/** A file gives one report, so it has one project at most. Its date must be in the calendar. */
final class ProjectValidator implements Validator {
  @Override
  public void validate(EObject element, Findings findings) {
    if (element instanceof Project project && project.eContainer() instanceof GlazFile file) {
      if (project.getDate() != null && WrittenDate.isImpossible(project.getDate())) {
        findings.warning(
            Place.of(project, Literals.PROJECT__DATE),
            Codes.RANGE,
            DefinitionText.IMPOSSIBLE_DATE.of(Words.quoted(project.getDate())));
      }
      file.getDefinitions().stream()
          .filter(Project.class::isInstance)
          .findFirst()
          .filter(first -> first != project)
          .ifPresent(
              first ->
                  findings.error(
                      Place.of(project),
                      Codes.REPEATED,
                      DefinitionText.SECOND_PROJECT.of(Words.quoted(first.getName()))));
    }
  }
}
