package org.panetherm.ide;

import static org.panetherm.ide.Meaning.of;

import java.util.List;
import org.panetherm.model.assembly.AssemblyPackage.Literals;

/** The words of a project. */
final class ProjectMeanings {
  static final List<Meaning> ROWS =
      List.of(
          of(Literals.GLAZ_FILE, "project", "The details on the first page of this file's report."),
          of(
              Literals.PROJECT,
              "title",
              "The title of the report. Left out, it is the project's name."),
          of(Literals.PROJECT, "reference", "The number under which the office keeps the job."),
          of(Literals.PROJECT, "client", "For whom the report is written."),
          of(Literals.PROJECT, "address", "Where the building stands."),
          of(Literals.PROJECT, "company", "The office that issues the report."),
          of(Literals.PROJECT, "author", "Who prepared the report, and signs it."),
          of(Literals.PROJECT, "reviewer", "Who checks the report, and signs it too."),
          of(Literals.PROJECT, "date", "The date of the report, printed as it is written."),
          of(Literals.PROJECT, "revision", "The issue of the report, such as \"B\"."),
          of(Literals.PROJECT, "description", "A few sentences on the task."));

  private ProjectMeanings() {}
}
