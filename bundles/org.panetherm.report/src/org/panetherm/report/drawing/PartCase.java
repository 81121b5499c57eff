package org.panetherm.report.drawing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panetherm.analysis.CalendarDay;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.Field;
import org.panetherm.model.results.Plane;
import org.panetherm.model.results.Spot;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.model.results.Value;
import org.panetherm.report.Numbers;
import org.panetherm.stress.Measure;
import org.panetherm.stress.Part;
import org.panetherm.stress.StressMethod;

/** What one case says of one pane or glass. */
record PartCase(CaseResult result, String part) {
  /** The named part, or else the one with the highest edge stress. */
  static Optional<PartCase> of(CaseResult result, String part) {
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
        .map(Value::getPart)
        .filter(part -> !Part.MODULE.label().equals(part))
        .distinct()
        .map(part -> new PartCase(result, part))
        .toList();
  }

  /** That of a built-in method, or 0. */
  static int dimension(CaseResult result) {
    return StressMethod.builtIn().stream()
        .filter(method -> method.name().equals(result.getMethod()))
        .mapToInt(StressMethod::dimension)
        .findFirst()
        .orElse(0);
  }

  /** The cases of the highest dimension, which alone decide a verdict. */
  static List<CaseResult> counted(SubjectResult subject) {
    int highest = subject.getCases().stream().mapToInt(PartCase::dimension).max().orElse(0);
    return subject.getCases().stream().filter(result -> dimension(result) == highest).toList();
  }

  Optional<SubjectResult> subject() {
    return result.eContainer() instanceof SubjectResult subject
        ? Optional.of(subject)
        : Optional.empty();
  }

  /** The parts of the pane that have something near them. */
  List<Surroundings.Cover> covers() {
    return subject()
        .map(SubjectResult::getElement)
        .flatMap(Cutaways::ifSound)
        .map(build -> build.near().covers())
        .orElse(List.of());
  }

  OptionalDouble value(Measure measure) {
    return result.getValues().stream()
        .filter(value -> part.equals(value.getPart()) && measure.name().equals(value.getQuantity()))
        .mapToDouble(Value::getNumber)
        .findFirst();
  }

  double edgeStress() {
    return value(Measure.EDGE_STRESS).orElseThrow();
  }

  Optional<Spot> spot() {
    return result.getSpots().stream().filter(spot -> part.equals(spot.getPart())).findFirst();
  }

  /** The 2D method gives a window's panes zones of constant temperature. */
  boolean hasZones() {
    return dimension(result) == 2 && part.startsWith("pane");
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
                part.equals(field.getPart())
                    && field.getPlane() == plane
                    && quantity.measure.name().equals(field.getQuantity()))
        .findFirst();
  }

  /** Such as "2D transient · SE · winter". */
  String caption() {
    return Stream.of(
            result.getMethod(),
            result.getFacing(),
            result.getSituation(),
            CalendarDay.of(result, part).map(CalendarDay::label).orElse(""))
        .filter(text -> text != null && !text.isEmpty())
        .collect(Collectors.joining(" · "));
  }

  /** The caption, with the worst moment if there is one. */
  String moment() {
    OptionalDouble time = value(Measure.TIME);
    return caption() + (time.isPresent() ? " · " + Numbers.clock(time.getAsDouble()) : "");
  }
}
