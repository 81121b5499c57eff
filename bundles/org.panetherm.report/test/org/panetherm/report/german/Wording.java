package org.panetherm.report.german;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.FileResult;
import org.panetherm.model.results.Input;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.Plane;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.drawing.Drawings;
import org.panetherm.report.drawing.MapQuantity;

/**
 * Gathers every text of results and of their drawings. A new text attribute is included unasked.
 */
final class Wording {
  /** Names, keys and dates, which a report shows as they are. */
  private static final Set<String> KEPT =
      Set.of(
          "SubjectResult.name",
          "SubjectResult.fingerprint",
          "SubjectResult.rule",
          "Assessment.rule",
          "Reservation.code",
          "SkippedRows.cells",
          "YearMap.firstDay",
          "YearMap.lastDay");

  private final Set<String> texts = new TreeSet<>();

  static Set<String> of(FileResult results) {
    var wording = new Wording();
    results.eAllContents().forEachRemaining(wording::read);
    results.getSubjects().forEach(wording::draw);
    return wording.texts;
  }

  private void read(EObject element) {
    for (EAttribute attribute : element.eClass().getEAllAttributes()) {
      boolean kept =
          KEPT.contains(element.eClass().getName() + "." + attribute.getName())
              || element instanceof Input input
                  && attribute.getName().equals("text")
                  && German.isName(input);
      Object value = element.eGet(attribute);
      if (!kept && value != null && attribute.getEType().getInstanceClass() == String.class) {
        (value instanceof Collection<?> many ? many : List.of(value))
            .forEach(text -> texts.add(text.toString()));
      }
    }
  }

  private void draw(SubjectResult subject) {
    UnaryOperator<String> noted =
        text -> {
          texts.add(text);
          return text;
        };
    Drawings.section(subject.getElement(), Optional.empty(), 700, 420, noted);
    Drawings.compass(subject, 700, 420, noted);
    for (PaneResult pane : subject.getPanes()) {
      CaseResult result = pane.getGoverning();
      Drawings.day(result, pane.getPart(), 700, 420, noted);
      Drawings.year(result, pane.getPart(), 700, 420, noted);
      for (MapQuantity quantity : MapQuantity.values()) {
        for (Plane plane : Plane.values()) {
          Drawings.map(result, pane.getPart(), quantity, plane, 700, 420, noted);
        }
      }
    }
  }
}
