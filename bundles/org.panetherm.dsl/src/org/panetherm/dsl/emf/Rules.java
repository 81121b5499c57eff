package org.panetherm.dsl.emf;

import java.util.List;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.library.LibraryFile;

/**
 * The library and the rules that bundles above the language add to it. The analysis provides them
 * as a service, because the language must not depend on it; under OSGi it is this bundle's buddy.
 */
public interface Rules {
  List<LibraryFile> library();

  /** Returns all that can be found without calculating. */
  List<Finding> validate(GlazResource file);
}
