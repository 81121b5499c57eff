package org.panetherm.analysis.glazing;

import org.eclipse.emf.ecore.EObject;
import org.panetherm.text.ExplainedException;
import org.panetherm.text.Text;

/** Says which element keeps the glass from being cut or held as it is written. */
final class MisfitException extends ExplainedException {
  private static final long serialVersionUID = 1;

  final transient EObject element;

  MisfitException(EObject element, Text message) {
    super(message);
    this.element = element;
  }
}
