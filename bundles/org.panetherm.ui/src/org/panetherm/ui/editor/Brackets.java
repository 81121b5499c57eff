package org.panetherm.ui.editor;

import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Finds a bracket's partner. */
public final class Brackets extends DefaultCharacterPairMatcher {
  public Brackets() {
    super("{}()".toCharArray(), IDocumentExtension3.DEFAULT_PARTITIONING, true);
  }
}
