package org.panetherm.workbench;

import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Shell;
import org.panetherm.analysis.Version;

/** The box with the version and the credits. */
final class About {
  private static final String TEXT =
      """
      Panetherm %s

      Checks glazing and photovoltaic modules for thermal breakage by the Thermobruch draft standard.

      The method and the design days come from the final report of the Thermobruch project \
      (Fraunhofer ISE, TU Darmstadt ISM+D, AGC Interpane, Sunovation).

      Built with the Eclipse Platform, EMF, Xtext and Apache Commons Math.

      Build %s, on Java %s""";

  private About() {}

  static void show(Shell parent) {
    String text = TEXT.formatted(Version.number(), Version.build(), Runtime.version().feature());
    new MessageDialog(
        parent,
        "About Panetherm",
        null,
        text,
        MessageDialog.NONE,
        0,
        IDialogConstants.CLOSE_LABEL) {
      @Override
      public Image getImage() {
        return JFaceResources.managerFor(getShell()).create(Pictures.logo());
      }
    }.open();
  }
}
