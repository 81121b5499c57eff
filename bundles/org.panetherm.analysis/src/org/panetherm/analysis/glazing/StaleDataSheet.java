package org.panetherm.analysis.glazing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.validation.Place;
import org.panetherm.glazing.optics.Broadband;
import org.panetherm.glazing.optics.OpticalLayer;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.assembly.InsulatingMounting;
import org.panetherm.model.assembly.Pane;
import org.panetherm.model.assembly.SecondGlazing;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.stress.Reservation;
import org.panetherm.text.Text;

/**
 * Values of a data sheet that a glazing has kept through a change of its build-up, and that so
 * belong to the old one. A stated absorptance holds for a pane within one whole glazing; optical
 * data hold for one pane wherever it stands.
 *
 * @param pane the first pane that has such a value
 */
public record StaleDataSheet(Pane pane, Text reason) {
  public static final String CODE = "stale-data-sheet";
  private static final Text REMEDY = OpticalDataText.RENEW_DATA.of();

  /** A pane may keep its rounded absorptance while those before it absorb up to this much less. */
  private static final double MORE_SUN = 0.02;

  private static final double SAME = 1e-9;

  /**
   * What decides how a pane takes the sun, apart from the stated values. The edge and the prestress
   * do not.
   */
  private record Makeup(List<String> materials, List<Long> micrometres, List<Long> emissivities) {
    static Makeup of(org.panetherm.glazing.Pane pane) {
      return new Makeup(
          Stream.concat(
                  pane.plies().stream()
                      .map(ply -> ply.material().name() + (ply.enamelled() ? ", enamelled" : "")),
                  pane.interlayers().stream().map(layer -> layer.material().name()))
              .toList(),
          Stream.concat(
                  pane.plies().stream().map(ply -> millionths(ply.thickness())),
                  pane.interlayers().stream().map(layer -> millionths(layer.thickness())))
              .toList(),
          List.of(millionths(pane.outerEmissivity()), millionths(pane.innerEmissivity())));
    }
  }

  /** A pane as it is written and as it is built. */
  private record Described(
      Pane written, Makeup makeup, OptionalDouble absorptance, Optional<GlassData> data) {
    static List<Described> of(Glazing glazing) {
      List<Pane> written = GlazingReader.panes(glazing);
      var built = GlazingReader.read(glazing).panes();
      return IntStream.range(0, written.size())
          .mapToObj(
              i ->
                  new Described(
                      written.get(i),
                      Makeup.of(built.get(i)),
                      built.get(i).absorptance(),
                      GlassData.of(written.get(i))))
          .toList();
    }

    List<Object> glassAndAbsorptance() {
      return List.of(makeup.materials(), makeup.micrometres(), millionths(absorptance.orElse(-1)));
    }
  }

  /** Compares the glazings that two results of one subject rest on. */
  public static List<StaleDataSheet> between(SubjectResult before, SubjectResult after) {
    return between(glazings(before), glazings(after));
  }

  /** Compares the glazings of a valid check with those of a variant's result. */
  public static List<StaleDataSheet> between(Check before, SubjectResult after) {
    return between(glazings(before).toList(), glazings(after));
  }

  /** More sun reaches the panes behind one whose glass is exchanged for a clearer one. */
  public static List<StaleDataSheet> behindClearerGlass(Pane clearer) {
    List<Pane> panes = GlazingReader.panes((Glazing) clearer.eContainer());
    return absorptances(
        panes.stream()
            .skip(panes.indexOf(clearer) + 1L)
            .filter(pane -> pane.getAbsorptance() != null)
            .toList());
  }

  public Reservation reservation() {
    return new Reservation(CODE, reason, REMEDY);
  }

  public Finding warning() {
    return Place.of(pane).finding(Finding.Severity.WARNING, CODE, Text.spaced(reason, REMEDY));
  }

  private static List<Glazing> glazings(SubjectResult result) {
    Stream<EObject> ofPanes =
        result.getPanes().stream()
            .map(pane -> pane.getElement())
            .filter(Objects::nonNull)
            .map(EObject::eContainer);
    Stream<? extends EObject> named =
        result.getElement() instanceof Check check
            ? glazings(check)
            : Stream.ofNullable(result.getElement());
    return Stream.<EObject>concat(ofPanes, named)
        .filter(Glazing.class::isInstance)
        .map(Glazing.class::cast)
        .distinct()
        .toList();
  }

  private static Stream<Glazing> glazings(Check check) {
    if (check.getMounting() instanceof InsulatingMounting unit) {
      return Stream.of(unit.getGlazing());
    }
    if (check.getWindow() == null) {
      return Stream.empty();
    }
    return Stream.concat(
            Stream.of(check.getWindow().getGlazing()),
            check.getWindow().getNearby().stream()
                .filter(SecondGlazing.class::isInstance)
                .map(second -> ((SecondGlazing) second).getGlazing()))
        .filter(Objects::nonNull)
        .distinct();
  }

  private static List<StaleDataSheet> between(List<Glazing> before, List<Glazing> after) {
    List<StaleDataSheet> stale = new ArrayList<>();
    for (int i = 0; i < Math.min(before.size(), after.size()); i++) {
      List<Described> old = Described.of(before.get(i));
      List<Described> now = Described.of(after.get(i));
      stale.addAll(
          absorptances(
              keptAbsorptances(old, now, before.get(i).getName().equals(after.get(i).getName()))));
      now.stream()
          .filter(
              pane ->
                  keepsData(old, pane, StaleDataSheet::solar)
                      || keepsData(old, pane, StaleDataSheet::light))
          .map(
              pane ->
                  new StaleDataSheet(
                      pane.written(),
                      OpticalDataText.STALE_DATA.of(number(pane.written()), owner(pane.written()))))
          .forEach(stale::add);
    }
    return stale;
  }

  /**
   * If no value is new, all are stale. If some are, a new data sheet was at hand, and a value may
   * be the same by rounding: then only that of a changed pane counts, and that of a pane which now
   * gets more sun. Between glazings of unlike names, one equal value is chance.
   */
  private static List<Pane> keptAbsorptances(
      List<Described> old, List<Described> now, boolean sameName) {
    List<List<Object>> oldPanes = old.stream().map(Described::glassAndAbsorptance).toList();
    List<List<Object>> newPanes = now.stream().map(Described::glassAndAbsorptance).toList();
    List<Pane> kept = new ArrayList<>();
    if (!oldPanes.equals(newPanes)
        && (holdsAll(oldPanes, newPanes) || holdsAll(newPanes, oldPanes))) {
      // Panes were moved, added or taken out, and took their values along.
      now.stream()
          .filter(
              pane ->
                  pane.absorptance().isPresent() && oldPanes.contains(pane.glassAndAbsorptance()))
          .forEach(pane -> kept.add(pane.written()));
      return kept;
    }
    List<Pane> all = new ArrayList<>();
    boolean anyNew = false;
    boolean changed = old.size() != now.size();
    double moreSun = 0;
    for (int i = 0; i < Math.min(old.size(), now.size()); i++) {
      boolean itself = old.size() != now.size() || !old.get(i).makeup().equals(now.get(i).makeup());
      changed |= itself;
      double less = old.get(i).absorptance().orElse(0) - now.get(i).absorptance().orElse(0);
      if (Math.abs(less) > SAME) {
        anyNew = true;
      } else if (now.get(i).absorptance().isPresent()) {
        all.add(now.get(i).written());
        if (sameName && (itself || changed && moreSun > MORE_SUN)) {
          kept.add(now.get(i).written());
        }
      }
      moreSun += less;
    }
    return changed && !anyNew ? all : kept;
  }

  private static boolean holdsAll(List<List<Object>> whole, List<List<Object>> part) {
    List<List<Object>> rest = new ArrayList<>(whole);
    return part.stream().allMatch(rest::remove);
  }

  /** Whether the old glazing had these values, but only for panes of another makeup. */
  private static boolean keepsData(
      List<Described> old, Described now, Function<OpticalLayer, Optional<?>> band) {
    Optional<?> values = now.data().map(GlassData::layer).flatMap(band);
    List<Described> sources =
        old.stream()
            .filter(pane -> pane.data().map(GlassData::layer).flatMap(band).equals(values))
            .toList();
    return values.isPresent()
        && !sources.isEmpty()
        && sources.stream().noneMatch(source -> fits(source, now));
  }

  private static boolean fits(Described source, Described now) {
    GlassData data = now.data().orElseThrow();
    Makeup makeup = now.makeup();
    double thickness = makeup.micrometres().stream().mapToLong(Long::longValue).sum() / 1e6;
    boolean ofThisThickness =
        now.written().isRescaled()
            || source.makeup().micrometres().equals(makeup.micrometres())
            || data.thickness().isPresent()
                && OpticsRemarks.isSameThickness(data.thickness().getAsDouble(), thickness)
                && source.data().orElseThrow().thickness().equals(data.thickness());
    List<Long> faces = source.makeup().emissivities();
    boolean turned = source.written().isFlipped() != now.written().isFlipped();
    return ofThisThickness
        && source.makeup().materials().equals(makeup.materials())
        && (makeup.emissivities().equals(faces)
            || turned && makeup.emissivities().equals(List.of(faces.get(1), faces.get(0))));
  }

  private static Optional<?> solar(OpticalLayer layer) {
    return Optional.of(layer instanceof Broadband values ? values.solar() : layer);
  }

  private static Optional<?> light(OpticalLayer layer) {
    return layer instanceof Broadband values ? values.light() : Optional.empty();
  }

  private static List<StaleDataSheet> absorptances(List<Pane> panes) {
    if (panes.isEmpty()) {
      return List.of();
    }
    List<Integer> numbers = panes.stream().map(StaleDataSheet::number).toList();
    return List.of(
        new StaleDataSheet(
            panes.get(0),
            OpticalDataText.STALE_ABSORPTANCE.of(numbers.size(), numbers, owner(panes.get(0)))));
  }

  private static int number(Pane pane) {
    return GlazingReader.panes((Glazing) pane.eContainer()).indexOf(pane) + 1;
  }

  private static String owner(Pane pane) {
    return Words.quoted(((Glazing) pane.eContainer()).getName());
  }

  private static long millionths(double value) {
    return Math.round(1e6 * value);
  }
}
