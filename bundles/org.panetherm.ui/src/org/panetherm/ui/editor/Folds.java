package org.panetherm.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.panetherm.ide.Span;

/** Keeps a viewer's folds in step with the text. One that stays keeps its state. */
final class Folds {
  private Folds() {}

  static void show(ProjectionViewer viewer, List<Span> folds) {
    ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
    if (model == null) {
      return;
    }
    Set<Position> wanted = new LinkedHashSet<>();
    folds.forEach(fold -> wholeLines(viewer.getDocument(), fold).ifPresent(wanted::add));
    List<Annotation> removed = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            old -> {
              if (!wanted.remove(model.getPosition(old))) {
                removed.add(old);
              }
            });
    Map<Annotation, Position> added = new HashMap<>();
    wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
    if (!removed.isEmpty() || !added.isEmpty()) {
      model.modifyAnnotations(removed.toArray(Annotation[]::new), added, null);
    }
  }

  private static Optional<Position> wholeLines(IDocument text, Span span) {
    try {
      int first = text.getLineOfOffset(span.offset());
      int last = text.getLineOfOffset(Math.max(span.offset(), span.end() - 1));
      int start = text.getLineOffset(first);
      return first == last
          ? Optional.empty()
          : Optional.of(
              new Position(start, text.getLineOffset(last) + text.getLineLength(last) - start));
    } catch (BadLocationException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
