package org.panetherm.report.drawing;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.panetherm.analysis.geometry.Geometries;
import org.panetherm.model.ResultPart;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.DayFrame;
import org.panetherm.model.results.Geometry;
import org.panetherm.model.results.Plane;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.stress.Measure;
import org.panetherm.text.ExplainedException;

/**
 * Draws results for a size in pixels, from nothing but the results. Where there is nothing to draw,
 * the drawing is one sentence that says why. A part that a case does not have, such as the whole,
 * stands for the one with the highest edge stress.
 */
public final class Drawings {
  private static final int LEAST_WIDTH = 260;
  private static final int LEAST_HEIGHT = 180;

  private static final int IN_STRIP = 5;

  private Drawings() {}

  /** The section of a glazing, a frame or a check, as it was calculated. */
  public static Drawing section(SubjectResult subject, int width, int height, Locale language) {
    return subject.getGeometry() == null
        ? on(width, height, language, sheet -> sheet.message(DrawingText.NO_GEOMETRY))
        : section(subject.getGeometry(), ResultPart.WHOLE, width, height, language);
  }

  /** The section of a definition that has no results, with the geometry that they would have. */
  public static Drawing section(
      Definition definition, ResultPart marked, int width, int height, Locale language) {
    try {
      return section(Geometries.read(definition), marked, width, height, language);
    } catch (ExplainedException e) {
      return on(width, height, language, sheet -> sheet.message(e));
    }
  }

  /** A section in which one glass is marked, or none for the whole. */
  public static Drawing section(
      Geometry geometry, ResultPart marked, int width, int height, Locale language) {
    return on(
        width,
        height,
        language,
        sheet -> new SectionDrawing(sheet, Cutaway.of(geometry), marked).draw());
  }

  /** A colour map at a part's worst moment. */
  public static Drawing map(
      CaseResult result,
      ResultPart part,
      MapQuantity quantity,
      Plane plane,
      int width,
      int height,
      Locale language) {
    return on(
        width,
        height,
        language,
        ofPart(result, part, (sheet, shown) -> map(sheet, shown, quantity, plane)));
  }

  private static Drawing map(Sheet sheet, PartCase shown, MapQuantity quantity, Plane plane) {
    Optional<FieldValues> face = shown.samples(quantity, Plane.FACE);
    if (face.isEmpty()) {
      boolean others =
          shown.subject().stream()
              .flatMap(subject -> subject.getCases().stream())
              .anyMatch(result -> !result.getFields().isEmpty());
      return sheet.message(others ? DrawingText.SELECT_MESHED : DrawingText.ADD_MESHED);
    }
    return plane == Plane.FACE
        ? FaceMap.draw(sheet, shown, quantity, face.get())
        : SectionMap.draw(sheet, shown, quantity, face.get());
  }

  /** A part's temperatures and edge stress over the day, with the worst moment and the limit. */
  public static Drawing day(
      CaseResult result, ResultPart part, int width, int height, Locale language) {
    return on(width, height, language, ofPart(result, part, DayChart::draw));
  }

  /** A colour map over the pane at one of the frames of its spot, counted from 0. */
  public static Drawing frame(
      CaseResult result,
      ResultPart part,
      MapQuantity quantity,
      int frame,
      int width,
      int height,
      Locale language) {
    return on(
        width,
        height,
        language,
        ofPart(
            result,
            part,
            (sheet, shown) ->
                frame < shown.frames().size()
                    ? FaceMap.frame(sheet, shown, quantity, shown.frames().get(frame))
                    : sheet.message(DrawingText.NO_FRAMES)));
  }

  /** A few small maps of the hours around a part's worst moment. */
  public static Drawing strip(
      CaseResult result,
      ResultPart part,
      MapQuantity quantity,
      int width,
      int height,
      Locale language) {
    return on(
        width,
        height,
        language,
        ofPart(
            result,
            part,
            (sheet, shown) ->
                shown.frames().isEmpty()
                    ? sheet.message(DrawingText.NO_FRAMES)
                    : FaceMap.strip(sheet, shown, quantity, aroundWorst(shown))));
  }

  /** Every other frame, as near to the worst moment as they come. */
  private static List<DayFrame> aroundWorst(PartCase shown) {
    List<DayFrame> all = shown.frames();
    double worst = shown.value(Measure.TIME).orElseThrow();
    Comparator<DayFrame> byDistance =
        Comparator.comparingDouble(frame -> Math.abs(frame.getTime() - worst));
    int nearest = all.indexOf(Collections.min(all, byDistance));
    return IntStream.range(0, all.size())
        .filter(i -> (i - nearest) % 2 == 0)
        .mapToObj(all::get)
        .sorted(byDistance)
        .limit(IN_STRIP)
        .sorted(Comparator.comparingDouble(DayFrame::getTime))
        .toList();
  }

  /** A part's stress along its whole outer edge. */
  public static Drawing edge(
      CaseResult result, ResultPart part, int width, int height, Locale language) {
    return on(width, height, language, ofPart(result, part, EdgeChart::draw));
  }

  /** A part's edge stress over a weather file, as a map of days and hours. */
  public static Drawing year(
      CaseResult result, ResultPart part, int width, int height, Locale language) {
    return on(width, height, language, ofPart(result, part, YearChart::draw));
  }

  /** Each pane's utilisation by facing, from the methods that count in the verdict. */
  public static Drawing compass(SubjectResult subject, int width, int height, Locale language) {
    return on(width, height, language, sheet -> Compass.draw(sheet, subject));
  }

  private static Function<Sheet, Drawing> ofPart(
      CaseResult result, ResultPart part, BiFunction<Sheet, PartCase, Drawing> drawing) {
    return sheet ->
        PartCase.of(result, part)
            .map(shown -> drawing.apply(sheet, shown))
            .orElseGet(() -> sheet.message(DrawingText.NO_CASE));
  }

  private static Drawing on(
      int width, int height, Locale language, Function<Sheet, Drawing> drawing) {
    var sheet = new Sheet(width, height, language);
    return width < LEAST_WIDTH || height < LEAST_HEIGHT
        ? sheet.message(DrawingText.TOO_SMALL)
        : drawing.apply(sheet);
  }
}
