package org.panetherm.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.analysis.Outcome;
import org.panetherm.analysis.StoredResults;

/**
 * The active editor's latest preview. Its model belongs to the UI thread.
 *
 * @param last the results of the last full calculation, which may be of an earlier text
 * @param element what the caret is in
 */
public record Focus(Path file, Outcome outcome, StoredResults last, Optional<EObject> element) {}
