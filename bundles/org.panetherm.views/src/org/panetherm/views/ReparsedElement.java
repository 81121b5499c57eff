package org.panetherm.views;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.panetherm.builder.Engine;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.TextReader;

/**
 * An element of the editor's model, parsed once more when it is needed, so that a job has a model
 * of its own.
 */
final class ReparsedElement {
  private final Path file;
  private final String fragment;
  private final Map<Path, String> texts = new HashMap<>();
  private EObject twin;

  /** For the thread that owns the original. */
  ReparsedElement(EObject original) {
    GlazResource home = GlazResource.of(original);
    file = home.path();
    fragment = home.getURIFragment(original);
    for (Resource resource : home.getResourceSet().getResources()) {
      if (resource instanceof GlazResource source && !source.isLibrary()) {
        texts.put(source.path(), source.text());
      }
    }
  }

  /** For one job at a time. */
  EObject get() {
    if (twin == null) {
      try {
        twin =
            Engine.analysis()
                .load(
                    file,
                    path -> texts.containsKey(path) ? texts.get(path) : TextReader.DISK.read(path))
                .getEObject(fragment);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return twin;
  }
}
