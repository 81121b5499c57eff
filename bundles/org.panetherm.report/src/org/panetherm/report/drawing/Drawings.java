package org.panetherm.report.drawing;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.glazing.CalculationException;
import org.panetherm.model.ResultPart;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.Plane;
import org.panetherm.model.results.SubjectResult;

/**
 * Draws assemblies and results for a size in pixels. Where there is nothing to draw, the drawing is
 * one sentence that says why. A part is such as "pane 2" or "front glass"; any other text stands
 * for the part with the highest edge stress. A language, such as {@code German::text}, translates
 * the lettering before it is laid out.
 */
public final class Drawings {
  private static final int LEAST_WIDTH = 260;
  private static final int LEAST_HEIGHT = 180;
  private static final String NO_CASE = "Select a case of a check to see its results.";
  private static final UnaryOperator<String> ENGLISH = UnaryOperator.identity();

  private Drawings() {}

  /**
   * The section of the window, glazing, frame, module or check that is or holds an element.
   *
   * @param highlighted a pane, gap, coating, piece or the like, or something in one
   */
  public static Drawing section(
      EObject element, Optional<EObject> highlighted, int width, int height) {
    return section(element, highlighted, width, height, ENGLISH);
  }

  public static Drawing section(
      EObject element,
      Optional<EObject> highlighted,
      int width,
      int height,
      UnaryOperator<String> language) {
    return on(
        language,
        width,
        height,
        sheet -> {
          try {
            return new SectionDrawing(sheet, Cutaways.of(element), highlighted).draw();
          } catch (CalculationException e) {
            return sheet.message(e.getMessage());
          }
        });
  }

  /** A colour map at a part's worst moment. */
  public static Drawing map(
      CaseResult result, String part, MapQuantity quantity, Plane plane, int width, int height) {
    return map(result, part, quantity, plane, width, height, ENGLISH);
  }

  public static Drawing map(
      CaseResult result,
      String part,
      MapQuantity quantity,
      Plane plane,
      int width,
      int height,
      UnaryOperator<String> language) {
    return on(
        language,
        width,
        height,
        sheet ->
            PartCase.of(result, part)
                .map(shown -> map(sheet, shown, quantity, plane))
                .orElseGet(() -> sheet.message(NO_CASE)));
  }

  private static Drawing map(Sheet sheet, PartCase shown, MapQuantity quantity, Plane plane) {
    Optional<FieldValues> face = shown.samples(quantity, Plane.FACE);
    if (face.isEmpty()) {
      boolean others =
          shown.subject().stream()
              .flatMap(subject -> subject.getCases().stream())
              .anyMatch(result -> !result.getFields().isEmpty());
      return sheet.message(
          others
              ? "Select a case of a 2D or 3D method to see a colour map."
              : "Add a 2D or 3D method and save the file to see a colour map.");
    }
    return plane == Plane.FACE
        ? FaceMap.draw(sheet, shown, quantity, face.get())
        : SectionMap.draw(sheet, shown, quantity, face.get());
  }

  /** A part's temperatures and edge stress over the day, with the worst moment and the limit. */
  public static Drawing day(CaseResult result, String part, int width, int height) {
    return day(result, part, width, height, ENGLISH);
  }

  public static Drawing day(
      CaseResult result, String part, int width, int height, UnaryOperator<String> language) {
    return on(
        language,
        width,
        height,
        sheet ->
            PartCase.of(result, part)
                .map(shown -> DayChart.draw(sheet, shown))
                .orElseGet(() -> sheet.message(NO_CASE)));
  }

  /** A part's edge stress over a weather file, as a map of days and hours. */
  public static Drawing year(CaseResult result, String part, int width, int height) {
    return year(result, part, width, height, ENGLISH);
  }

  public static Drawing year(
      CaseResult result, String part, int width, int height, UnaryOperator<String> language) {
    return on(
        language,
        width,
        height,
        sheet ->
            PartCase.of(result, part)
                .map(shown -> YearChart.draw(sheet, shown))
                .orElseGet(() -> sheet.message(NO_CASE)));
  }

  /** Each pane's utilisation by facing, from the methods that count in the verdict. */
  public static Drawing compass(SubjectResult subject, int width, int height) {
    return compass(subject, width, height, ENGLISH);
  }

  public static Drawing compass(
      SubjectResult subject, int width, int height, UnaryOperator<String> language) {
    return on(language, width, height, sheet -> Compass.draw(sheet, subject));
  }

  public static Drawing section(SubjectResult subject, int width, int height, Locale language) {
    return section(subject.getElement(), Optional.empty(), width, height);
  }

  public static Drawing map(
      CaseResult result,
      ResultPart part,
      MapQuantity quantity,
      Plane plane,
      int width,
      int height,
      Locale language) {
    return map(result, part.label(), quantity, plane, width, height);
  }

  public static Drawing day(
      CaseResult result, ResultPart part, int width, int height, Locale language) {
    return day(result, part.label(), width, height);
  }

  public static Drawing year(
      CaseResult result, ResultPart part, int width, int height, Locale language) {
    return year(result, part.label(), width, height);
  }

  public static Drawing compass(SubjectResult subject, int width, int height, Locale language) {
    return compass(subject, width, height);
  }

  private static Drawing on(
      UnaryOperator<String> language, int width, int height, Function<Sheet, Drawing> drawing) {
    return width < LEAST_WIDTH || height < LEAST_HEIGHT
        ? Drawing.message(language.apply("Enlarge this to see the drawing."), width, height)
        : drawing.apply(new Sheet(width, height, language));
  }
}
