package org.panetherm.analysis.plugin;

import org.eclipse.emf.ecore.EObject;
import org.panetherm.model.assembly.Definition;

/**
 * Rules of your own for what files may say, at the extension point {@code
 * org.panetherm.analysis.validators}. It is called from several threads, also while a user types,
 * so it must be quick and hold no state.
 */
public interface AssemblyValidator {
  /** Takes findings, each a sentence that says what to change. They are placed on the element. */
  interface Reporter {
    /** Keeps the definition, and all that uses it, from being calculated. */
    void error(EObject element, String message);

    void warning(EObject element, String message);
  }

  /** Unique among validators; it is the code of their findings. */
  String name();

  /**
   * Looks at a definition whose names, units and required properties are in order. {@code
   * org.panetherm.dsl.Properties.value} converts its quantities. It must not change the model.
   */
  void validate(Definition definition, Reporter reporter);
}
