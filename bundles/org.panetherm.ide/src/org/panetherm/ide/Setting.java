package org.panetherm.ide;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/** A property of an element's block as it is to be written. Without a value it is to go. */
public record Setting(EObject owner, String keyword, Optional<String> value) {
  public Setting(EObject owner, String keyword, String value) {
    this(owner, keyword, Optional.of(value));
  }
}
