package org.panetherm.cli;

import org.panetherm.text.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/**
 * The help for {@code panetherm workbench}. The script starts the workbench, as another program.
 */
@Command(name = "workbench", customSynopsis = "panetherm workbench [FILE|FOLDER]")
final class WorkbenchCommand implements Subcommand {
  @Parameters(paramLabel = "FILE|FOLDER", arity = "0..1", hideParamSyntax = true)
  String path;

  @Override
  public void run(Terminal terminal) throws Refusal {
    throw new Refusal(CallText.WORKBENCH_WITHOUT_OPTIONS.of());
  }
}
