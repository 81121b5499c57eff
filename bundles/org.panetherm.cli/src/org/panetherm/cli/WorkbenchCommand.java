package org.panetherm.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/**
 * The help for {@code panetherm workbench}. The script starts the workbench, as another program.
 */
@Command(
    name = "workbench",
    description = "Open the editor, with results beside the text and drawings of them.",
    customSynopsis = "panetherm workbench [FILE|FOLDER]",
    parameterListHeading = "%n")
final class WorkbenchCommand implements Subcommand {
  @Parameters(
      paramLabel = "FILE|FOLDER",
      arity = "0..1",
      hideParamSyntax = true,
      description = "The folder, or that of the file, becomes a project.")
  String path;

  @Override
  public void run(Terminal terminal) throws Refusal {
    throw new Refusal("Start the workbench without options: panetherm workbench [FILE|FOLDER]");
  }
}
