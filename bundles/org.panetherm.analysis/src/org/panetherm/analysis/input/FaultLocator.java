package org.panetherm.analysis.input;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.panetherm.analysis.check.CheckRuleText;
import org.panetherm.analysis.check.ModellingReader;
import org.panetherm.analysis.glazing.CutValidator;
import org.panetherm.analysis.glazing.WindowReader;
import org.panetherm.analysis.output.EchoText;
import org.panetherm.analysis.output.OutputText;
import org.panetherm.analysis.room.RoomCheckText;
import org.panetherm.analysis.room.RoomReader;
import org.panetherm.climate.ClimateException;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.Finding.Severity;
import org.panetherm.dsl.Properties;
import org.panetherm.dsl.validation.Place;
import org.panetherm.glazing.messages.GlazingErrorText;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Choice;
import org.panetherm.model.assembly.Coating;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.Factor;
import org.panetherm.model.assembly.Finished;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.assembly.Laminate;
import org.panetherm.model.assembly.ModuleGlass;
import org.panetherm.model.assembly.Oriented;
import org.panetherm.model.assembly.RoomPart;
import org.panetherm.model.assembly.Shadow;
import org.panetherm.model.assembly.Slab;
import org.panetherm.model.assembly.Treatment;
import org.panetherm.model.assembly.Window;
import org.panetherm.room.RoomErrorText;
import org.panetherm.room.RoomException;
import org.panetherm.room.RoomWarningText;
import org.panetherm.room.wall.Element;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.messages.MethodRemarkText;
import org.panetherm.stress.messages.ModuleFaultText;
import org.panetherm.stress.messages.ModuleRemarkText;
import org.panetherm.stress.messages.SectionFaultText;
import org.panetherm.stress.messages.ShapeText;
import org.panetherm.stress.messages.StrengthText;
import org.panetherm.stress.messages.StressErrorText;
import org.panetherm.stress.messages.VerdictRemarkText;
import org.panetherm.text.Key;
import org.panetherm.text.Message;
import org.panetherm.text.Series;
import org.panetherm.text.Text;

/**
 * Turns what the calculation of a definition says into findings. The key of a message gives the
 * code, and leads to the property that caused it, in the definition or in what that refers to.
 * Where no single property is to blame, the finding stands on the definition's head.
 */
public final class FaultLocator {
  /** By key. Faults that validation rules out need no entry. */
  private static final Map<String, Search> SEARCHES = new HashMap<>();

  /** Finds the causes of a message, the likeliest first. */
  private interface Search extends BiFunction<FaultLocator, Message, Stream<Property>> {}

  /** Without a feature, the whole element. */
  private record Property(EObject element, EStructuralFeature feature) {}

  static {
    blame(Literals.CHECK__RESISTANCE, StressErrorText.LIMIT_MISSING);
    blame(Literals.CHECK__GAS_PROPERTIES, GlazingErrorText.GAS_AT_ONE_TEMPERATURE);
    blame(Literals.CHECK__ACCURACY, StressErrorText.MODEL_TOO_LARGE, MethodRemarkText.MESH_ERROR);
    blame(Literals.CHECK__COUNTED_STRESS, StressErrorText.HOURS_NOT_COUNTABLE);
    blame(Literals.CHECK__SHADOWS, MethodRemarkText.CAST_ALONE);
    blame(Literals.CHECK__OPERATION, ModuleRemarkText.OPEN_CIRCUIT_LEFT_OUT);
    blame(
        Literals.CHECK__MOUNTING,
        StressErrorText.VENTILATED_GAP_NOT_CONVERGED,
        ModuleRemarkText.OTHER_PANES_UNCHECKED);
    blame(Literals.CHECK__SCHEDULE, ExportRunText.EXPORT_OF_SCHEDULE);
    blame(Literals.CHECK__CLIMATE, ExportRunText.EXPORT_OF_WEATHER_FILE);
    blame(Literals.CLIMATE__WEATHER, RoomCheckText.WEATHER_UNDER_AN_HOUR);
    blame(Literals.SIMULATION__DURATION, RoomCheckText.DURATION_BEYOND_WEATHER);
    blame(
        Literals.OCCUPANCY__ROOM,
        RoomWarningText.ONE_CAPACITY,
        RoomWarningText.LITTLE_INTERIOR,
        OutputText.GLASS_COUNTS_TWICE,
        OutputText.ROOM_MIXES_DATES);
    blame(Literals.CLIMATE__WEATHER, EchoText.TYPICAL_YEAR, EchoText.SKY_PARTLY_MEASURED);
    blame(
        (all, said) -> all.stated(Literals.WINDOW__OUTLINE, Literals.WINDOW__SIZE),
        StressErrorText.NO_FREE_GLASS,
        ShapeText.OUTLINE_TOO_NARROW,
        ShapeText.INNER_CORNER);
    blame((all, said) -> all.outermostHole(), ShapeText.HOLE_IN_RIM);
    blame(Literals.CHECK__HEAT_MODEL, ShapeText.VOLUME_NEEDS_PLAIN_RECTANGLE);
    blame(Literals.CHECK__MOUNTING, ModuleFaultText.BOX_IN_UNIT);
    blame(Literals.WINDOW__GLAZING, RoomErrorText.GLAZING_U_VALUE_TOO_HIGH);
    blame(
        Literals.WINDOW__FRAME,
        StressErrorText.FRAME_UNSOUND,
        SectionFaultText.SLIT,
        SectionFaultText.NEARLY_A_SLIT);
    blame(Literals.WINDOW__NEARBY, StressErrorText.NEIGHBOURS_NOT_EXPORTED);
    blame(Literals.SOLAR_MODULE__SIZE, ModuleRemarkText.SQUARE);
    blame(Literals.SOLAR_MODULE__CELLS, ModuleRemarkText.UNEVEN_CELLS);
    blame(Literals.SOLAR_MODULE__FRAME, ModuleRemarkText.FRAME_LEFT_OUT);
    blame(Literals.SOLAR_MODULE__ENCAPSULANT, ModuleRemarkText.STIFF_ENCAPSULANT);
    blame(Literals.SOLAR_MODULE__SENSOR_DISTANCE, StressErrorText.SENSOR_TOO_FAR);
    blame(Literals.BACK_FRAME__ABSORPTANCE, ModuleRemarkText.SUNLIT_ADHESIVE);
    blame(
        (all, said) -> all.stated(Literals.FRAME_USE__ABSORPTANCE, Literals.FRAME__ABSORPTANCE),
        MethodRemarkText.DARK_FRAME);
    blame(
        (all, said) -> all.stated(Literals.CHECK__CLIMATE, Literals.CHECK__SITE),
        StressErrorText.SUN_POSITION_UNKNOWN);
    blame(
        (all, said) ->
            all.stated(
                Literals.WINDOW__REVEAL,
                Literals.WINDOW__OVERHANG,
                Literals.WINDOW__FINS,
                Literals.WINDOW__OBSTACLES,
                Literals.SOLAR_MODULE__OBSTACLES),
        ExportRunText.EXPORT_OF_MOVING_SHADOW);
    blame((all, said) -> all.factor(Text.of("duration")), StressErrorText.K_MOD_AND_DURATION);
    blame((all, said) -> all.factor(Text.of("f_b")), StrengthText.ONE_F_B_FOR_ALL);
    blame((all, said) -> all.factor(said.arguments().get(0)), StrengthText.FACTOR_WITHOUT_EFFECT);
    blame((all, said) -> all.enamel(), StressErrorText.ENAMELLED_BUT_ANNEALED);
    blame((all, said) -> all.innermostCoating(), MethodRemarkText.ROOM_SIDE_COATING);
    blame(FaultLocator::material, GlazingErrorText.ELASTICITY_MISSING, StrengthText.NOT_SODA_LIME);
    blame(FaultLocator::roomPart, RoomCheckText.PART_WITHOUT_DESIGN_DAY);
    blame(
        FaultLocator::shadow,
        MethodRemarkText.SHARP_TIP,
        MethodRemarkText.SHADOW_MISSES,
        MethodRemarkText.SHADOW_COVERS_ALL,
        MethodRemarkText.SHADOW_COVERS_MOST);
    blame(
        FaultLocator::method,
        StressErrorText.CLIMATE_IS_ONE_MOMENT,
        StressErrorText.CLIMATE_CHANGES,
        CheckRuleText.METHOD_IGNORES_NEIGHBOURS,
        ShapeText.METHOD_NEEDS_PLAIN_RECTANGLE,
        ExportRunText.NO_MESH_TO_EXPORT,
        MethodRemarkText.NF_BEYOND_TWO_PANES,
        MethodRemarkText.NF_BEYOND_THREE_PANES,
        VerdictRemarkText.COMPARISON_METHOD);
  }

  private final Definition subject;
  private final Catalogue catalogue;

  /** All that the subject holds or refers to, the nearest first, with what leads to each. */
  private final Map<EObject, Property> reached = new LinkedHashMap<>();

  public FaultLocator(Definition subject, Catalogue catalogue) {
    this.subject = subject;
    this.catalogue = catalogue;
  }

  private static void blame(EStructuralFeature feature, Key... keys) {
    blame((all, said) -> all.stated(feature), keys);
  }

  private static void blame(Search search, Key... keys) {
    Stream.of(keys).forEach(key -> SEARCHES.put(key.id(), search));
  }

  /** A climate's or a room's fault that has no closer cause stands on the line that names it. */
  public Finding error(RuntimeException failure) {
    Stream<Property> named = Stream.empty();
    if (failure instanceof ClimateException) {
      named = stated(Literals.CHECK__SITE, Literals.CHECK__CLIMATE, Literals.SIMULATION__CLIMATE);
    } else if (failure instanceof RoomException) {
      named = stated(Literals.OCCUPANCY__ROOM);
    }
    return finding(Severity.ERROR, Text.of(failure), named);
  }

  public Finding warning(Text text) {
    return finding(Severity.WARNING, text, Stream.empty());
  }

  private Finding finding(Severity severity, Text text, Stream<Property> otherwise) {
    Optional<Message> said = firstSentence(text);
    Place place =
        said.filter(one -> SEARCHES.containsKey(one.key()))
            .flatMap(one -> SEARCHES.get(one.key()).apply(this, one).findFirst())
            .or(otherwise::findFirst)
            .map(this::place)
            .orElseGet(() -> Place.of(subject));
    return place.finding(severity, code(text), text);
  }

  public static String code(Text text) {
    return firstSentence(text).map(Message::code).orElse(Codes.CALCULATION);
  }

  /** A plugin's plain sentence has no key. */
  private static Optional<Message> firstSentence(Text text) {
    if (text instanceof Series sentences) {
      return sentences.items().stream().findFirst().flatMap(FaultLocator::firstSentence);
    }
    return text instanceof Message message ? Optional.of(message) : Optional.empty();
  }

  /** What lies in an import or in the library is shown on the line that brings it in. */
  private Place place(Property cause) {
    if (cause.element.eResource() != subject.eResource()) {
      return place(reached.get(cause.element));
    }
    return cause.feature == null ? Place.of(cause.element) : Place.of(cause.element, cause.feature);
  }

  private <T> Stream<T> all(Class<T> kind) {
    if (reached.isEmpty()) {
      reached.put(subject, new Property(subject, null));
      Deque<EObject> open = new ArrayDeque<>(reached.keySet());
      while (!open.isEmpty()) {
        EObject element = open.remove();
        for (EReference reference : element.eClass().getEAllReferences()) {
          Object value = element.eGet(reference);
          for (Object target :
              value instanceof List<?> many ? many : Stream.ofNullable(value).toList()) {
            if (reached.putIfAbsent((EObject) target, new Property(element, reference)) == null) {
              open.add((EObject) target);
            }
          }
        }
      }
    }
    return reached.keySet().stream().filter(kind::isInstance).map(kind::cast);
  }

  private Stream<Property> stated(EStructuralFeature... features) {
    return Stream.of(features)
        .flatMap(
            feature ->
                all(EObject.class)
                    .filter(
                        one -> feature.getEContainingClass().isInstance(one) && one.eIsSet(feature))
                    .map(one -> new Property(one, feature)));
  }

  private <T extends EObject> Stream<Property> where(
      Class<T> kind, EStructuralFeature feature, Predicate<T> test) {
    return all(kind).filter(test).map(one -> new Property(one, feature));
  }

  private Stream<Property> factor(Text name) {
    return where(Factor.class, null, one -> Text.of(one.getName()).equals(name));
  }

  private Stream<Property> material(Message said) {
    return where(
        Slab.class,
        Literals.SLAB__MATERIAL,
        one ->
            one.getMaterial() != null
                && Text.of(one.getMaterial().getName()).equals(said.arguments().get(0)));
  }

  private Stream<Property> outermostHole() {
    return all(Window.class)
        .limit(1)
        .flatMap(window -> CutValidator.outermostHole(window).stream())
        .map(hole -> new Property(hole, null));
  }

  private Stream<Property> enamel() {
    return Stream.concat(
        where(
            ModuleGlass.class,
            Literals.FINISHED__ENAMELLED,
            one -> one.isEnamelled() && one.getTreatment() == Treatment.ANNEALED),
        where(
            Finished.class,
            Literals.FINISHED__ENAMELLED,
            one -> one.isEnamelled() && isAnnealed(one)));
  }

  /** A ply without a treatment has that of its laminate. */
  private static boolean isAnnealed(Finished glass) {
    if (glass instanceof Laminate laminate) {
      return laminate.getLayers().stream()
          .anyMatch(one -> one instanceof Finished ply && isAnnealed(ply));
    }
    Finished treated =
        !glass.isSetTreatment() && glass.eContainer() instanceof Laminate whole ? whole : glass;
    return treated.getTreatment() == Treatment.ANNEALED;
  }

  private Stream<Property> innermostCoating() {
    return where(
        Coating.class,
        null,
        one ->
            Properties.value(one.getPosition())
                == ((Glazing) one.eContainer()).getLayers().size() + 1);
  }

  private Stream<Property> roomPart(Message said) {
    return where(
        Oriented.class,
        null,
        part ->
            RoomReader.sunlit((Element.Outer) RoomReader.element((RoomPart) part))
                .filter(
                    plane ->
                        said.arguments()
                            .subList(1, 3)
                            .equals(Text.allOf(List.of(plane.facing().text(), plane.tilt()))))
                .isPresent());
  }

  private Stream<Property> shadow(Message said) {
    Optional<Point> size = all(Check.class).findFirst().map(WindowReader::size);
    return where(
        Shadow.class,
        null,
        one ->
            !ModellingReader.isCast(one)
                && said.arguments()
                    .contains(
                        ModellingReader.shadow(one)
                            .textOn(size.orElseThrow().x(), size.orElseThrow().y())));
  }

  /** The one that the message names, or else the line. */
  private Stream<Property> method(Message said) {
    return Stream.concat(
        where(
            Choice.class,
            null,
            one ->
                one.eContainingFeature() == Literals.CHECK__METHODS
                    && catalogue
                        .method(one.getName())
                        .filter(
                            method ->
                                said.arguments().contains(method.text())
                                    || said.arguments().contains(Text.of(method.name())))
                        .isPresent()),
        stated(Literals.CHECK__METHODS));
  }
}
