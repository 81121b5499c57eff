package org.panetherm.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.IAnnotationModelListener;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.panetherm.builder.GlazMarkers;
import org.panetherm.dsl.Finding;

/**
 * Shows a snapshot's findings as annotations. Where the builder has marked the same mistake, the
 * marker's annotation gives way, so that a mistake shows once and goes as soon as it is mended. A
 * failed verdict's marker speaks of the saved text, so it is hidden once unsaved typing puts its
 * figures in doubt.
 */
final class Squiggles implements IAnnotationModelListener {
  private static final String ERROR = "org.panetherm.ui.error";
  private static final String WARNING = "org.panetherm.ui.warning";

  /** A type that nothing paints. An annotation that was removed could not come back. */
  private static final String HIDDEN = "org.panetherm.ui.hidden";

  private final IAnnotationModel model;
  private final Display display = Display.getCurrent();
  private Set<String> messages = Set.of();
  private Set<String> verdicts = Set.of();
  private IDocument document;

  Squiggles(IAnnotationModel model) {
    this.model = model;
    model.addAnnotationModelListener(this);
  }

  void show(List<Finding> findings, List<Finding> failedVerdicts, IDocument text) {
    document = text;
    verdicts = failedVerdicts.stream().map(Finding::message).collect(Collectors.toSet());
    Map<Annotation, Position> added = new HashMap<>();
    for (Finding finding : findings) {
      added.put(
          new Annotation(finding.isError() ? ERROR : WARNING, false, finding.message()),
          positionOf(finding, text.getLength()));
    }
    messages = findings.stream().map(Finding::message).collect(Collectors.toSet());
    replace(
        old -> ERROR.equals(old.getType()) || WARNING.equals(old.getType()) || isDouble(old),
        added);
    hideOutdatedVerdicts();
  }

  void dispose() {
    model.removeAnnotationModelListener(this);
    document = null;
    messages = Set.of();
  }

  @Override
  public void modelChanged(IAnnotationModel changed) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            replace(this::isDouble, Map.of());
            hideOutdatedVerdicts();
          });
    }
  }

  private void hideOutdatedVerdicts() {
    if (document == null) {
      return;
    }
    ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
    boolean unsaved = buffer != null && buffer.isDirty();
    for (Annotation annotation : annotations()) {
      if (annotation instanceof MarkerAnnotation marked
          && MarkerUtilities.isMarkerType(marked.getMarker(), GlazMarkers.VERDICT)) {
        boolean outdated =
            unsaved && !verdicts.contains(marked.getMarker().getAttribute(IMarker.MESSAGE, ""));
        Position place = model.getPosition(marked);
        if (place != null && outdated != HIDDEN.equals(marked.getType())) {
          if (outdated) {
            marked.setType(HIDDEN);
          } else {
            marked.update();
          }
          // Makes the rulers and the text paint it anew.
          ((IAnnotationModelExtension) model).modifyAnnotationPosition(marked, place);
        }
      }
    }
  }

  private List<Annotation> annotations() {
    List<Annotation> all = new ArrayList<>();
    model.getAnnotationIterator().forEachRemaining(all::add);
    return all;
  }

  /** What is missing has no length, but a squiggle needs one. */
  private static Position positionOf(Finding finding, int textLength) {
    int start = Math.max(0, Math.min(finding.offset(), textLength - 1));
    return new Position(start, Math.min(Math.max(1, finding.length()), textLength - start));
  }

  private boolean isDouble(Annotation annotation) {
    return annotation instanceof MarkerAnnotation marked
        && MarkerUtilities.isMarkerType(marked.getMarker(), GlazMarkers.PROBLEM)
        && messages.contains(marked.getMarker().getAttribute(IMarker.MESSAGE, ""));
  }

  private void replace(Predicate<Annotation> outdated, Map<Annotation, Position> added) {
    List<Annotation> removed = annotations();
    removed.removeIf(outdated.negate());
    if (!removed.isEmpty() || !added.isEmpty()) {
      ((IAnnotationModelExtension) model)
          .replaceAnnotations(removed.toArray(Annotation[]::new), added);
    }
  }
}
