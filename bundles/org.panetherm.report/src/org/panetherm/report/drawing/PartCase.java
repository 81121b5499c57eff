package org.panetherm.report.drawing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.panetherm.analysis.CalendarDay;
import org.panetherm.model.Floats;
import org.panetherm.model.ResultPart;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.Cover;
import org.panetherm.model.results.Curve;
import org.panetherm.model.results.DayFrame;
import org.panetherm.model.results.Field;
import org.panetherm.model.results.Geometry;
import org.panetherm.model.results.PartKind;
import org.panetherm.model.results.Plane;
import org.panetherm.model.results.Spot;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.model.results.Value;
import org.panetherm.report.Numbers;
import org.panetherm.report.internal.Cases;
import org.panetherm.stress.Measure;
import org.panetherm.text.Text;

/** What one case says of one pane or glass. */
record PartCase(CaseResult result, ResultPart part) {
  /** The named part, or else the one with the highest edge stress. */
  static Optional<PartCase> of(CaseResult result, ResultPart part) {
    List<PartCase> all = all(result);
    return all.stream()
        .filter(one -> one.part.equals(part))
        .findFirst()
        .or(() -> all.stream().max(Comparator.comparingDouble(PartCase::edgeStress)));
  }

  /** From outside to inside. */
  static List<PartCase> all(CaseResult result) {
    return result.getValues().stream()
        .filter(value -> Measure.EDGE_STRESS.name().equals(value.getQuantity()))
        .map(ResultPart::of)
        .filter(part -> !ResultPart.MODULE.equals(part))
        .distinct()
        .map(part -> new PartCase(result, part))
        .toList();
  }

  Optional<SubjectResult> subject() {
    return result.eContainer() instanceof SubjectResult subject
        ? Optional.of(subject)
        : Optional.empty();
  }

  Optional<Geometry> geometry() {
    return subject().map(SubjectResult::getGeometry);
  }

  /** The parts of the pane that have something near them. */
  List<Cover> covers() {
    return geometry().<List<Cover>>map(Geometry::getCovers).orElse(List.of());
  }

  OptionalDouble value(Measure measure) {
    return result.getValues().stream()
        .filter(value -> part.owns(value) && measure.name().equals(value.getQuantity()))
        .mapToDouble(Value::getNumber)
        .findFirst();
  }

  /** On the outer edge or, if that is more, on a hole's. */
  double edgeStress() {
    return Cases.stress(result, part).orElseThrow().getNumber();
  }

  boolean peaksOnHole() {
    return spot().filter(Spot::isOnHole).isPresent();
  }

  /** Results of release 0.1 have no outline: theirs is that of the field. */
  Silhouette silhouette(FieldValues face) {
    return new Silhouette(
        geometry()
            .map(Geometry::getOutline)
            .orElseGet(
                () -> Floats.of(0, 0, face.end(0), 0, face.end(0), face.end(1), 0, face.end(1))),
        geometry().stream()
            .flatMap(known -> known.getHoles().stream())
            .filter(part::owns)
            .map(hole -> new Silhouette.Circle(hole.getX(), hole.getY(), hole.getDiameter() / 2))
            .toList());
  }

  List<Floats> boxes() {
    return geometry().<List<Floats>>map(Geometry::getBoxes).orElse(List.of());
  }

  /** The design strength, if there is a verdict. */
  OptionalDouble limit() {
    return subject().stream()
        .flatMap(subject -> subject.getPanes().stream())
        .filter(pane -> part.owns(pane) && pane.getVerdict() != null)
        .mapToDouble(pane -> pane.getVerdict().getDesignStrength())
        .findFirst();
  }

  List<DayFrame> frames() {
    return spot().<List<DayFrame>>map(Spot::getFrames).orElse(List.of());
  }

  /** The highest stress on any edge at the step of a transient case that is nearest to an hour. */
  double stressAt(double hour) {
    Curve course =
        result.getCurves().stream()
            .filter(
                curve -> part.owns(curve) && Measure.EDGE_STRESS.name().equals(curve.getQuantity()))
            .findFirst()
            .orElseThrow();
    long step = Math.round((hour - course.getStart()) / course.getStep());
    return course
        .getNumbers()
        .get((int) Math.max(0, Math.min(course.getNumbers().size() - 1, step)));
  }

  Optional<Spot> spot() {
    return result.getSpots().stream().filter(part::owns).findFirst();
  }

  /** The 2D method gives a window's panes zones of constant temperature. */
  boolean hasZones() {
    return result.getDimension() == 2 && part.kind() == PartKind.PANE;
  }

  Optional<FieldValues> samples(MapQuantity quantity, Plane plane) {
    Optional<Field> zones =
        hasZones() && plane == Plane.FACE
            ? field(MapQuantity.TEMPERATURE, plane)
            : Optional.empty();
    return field(quantity, plane).map(field -> new FieldValues(field, zones));
  }

  private Optional<Field> field(MapQuantity quantity, Plane plane) {
    return result.getFields().stream()
        .filter(
            field ->
                part.owns(field)
                    && field.getPlane() == plane
                    && quantity.measure.name().equals(field.getQuantity()))
        .findFirst();
  }

  /** Such as "2D transient · SE · winter". */
  Text caseText() {
    return Sheet.caption(
        ResultText.METHOD.of(result),
        ResultText.FACING.of(result),
        ResultText.SITUATION.of(result));
  }

  Optional<CalendarDay> date() {
    return CalendarDay.of(result, part);
  }

  /** The case, with the date of the worst moment if there is one. */
  Text caption() {
    return Sheet.caption(caseText(), date().map(CalendarDay::text).orElse(Text.EMPTY));
  }

  /** The caption, with the worst moment if there is one. */
  Text moment() {
    OptionalDouble time = value(Measure.TIME);
    return Sheet.caption(caption(), time.isPresent() ? Numbers.clock(time.getAsDouble()) : "");
  }

  /** Says so if the case serves only for comparison. */
  Text standing() {
    return result.isCounted() ? Text.EMPTY : DrawingText.NOT_COUNTED.of();
  }
}
