package org.panetherm.analysis.near;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.panetherm.analysis.glazing.WindowReader;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.validation.Findings;
import org.panetherm.dsl.validation.Place;
import org.panetherm.glazing.CalculationException;
import org.panetherm.model.assembly.Nearby;
import org.panetherm.model.assembly.Rack;
import org.panetherm.model.assembly.Window;
import org.panetherm.stress.near.Neighbour;
import org.panetherm.stress.near.Region;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.text.Text;

/** Checks that the things near a window's glass, each valid alone, leave room for each other. */
record ArrangementValidator(Window window, Findings findings) {
  void validate() {
    List<Nearby> things = window.getNearby();
    if (things.size() > 1 && things.stream().anyMatch(Rack.class::isInstance)) {
      findings.error(
          Place.of(things.get(things.get(0) instanceof Rack ? 1 : 0)),
          Codes.CONFLICT,
          NearCheckText.RACK_NOT_ALONE.of());
      return;
    }
    var read = WindowReader.read(window);
    List<Neighbour> neighbours = read.neighbours();
    if (!hasFewExtents(neighbours)) {
      return;
    }
    for (Nearby thing : things) {
      try {
        Region.of(WindowReader.with(window, List.of(thing)));
      } catch (CalculationException e) {
        // It lies in the bounding box, but beside the glass.
        findings.error(Place.of(thing.getExtent()), Codes.GEOMETRY, e.text());
        return;
      }
    }
    List<Region> regions = Region.of(read);
    for (int later = 1; later < neighbours.size(); later++) {
      Neighbour one = neighbours.get(later);
      Place place = Place.of(things.get(later));
      neighbours.subList(0, later).stream()
          .filter(
              other ->
                  regions.stream()
                      .anyMatch(region -> region.neighbours().containsAll(List.of(one, other))))
          .flatMap(other -> clash(one, other).stream())
          .findFirst()
          .ifPresent(message -> findings.error(place, Codes.CONFLICT, message));
    }
  }

  private boolean hasFewExtents(List<Neighbour> neighbours) {
    Set<Shadow> extents = new HashSet<>();
    for (int i = 0; i < neighbours.size(); i++) {
      neighbours.get(i).extent().ifPresent(extents::add);
      if (extents.size() > Region.MOST_EXTENTS) {
        findings.error(
            Place.of(window.getNearby().get(i).getExtent()),
            Codes.GEOMETRY,
            NearCheckText.TOO_MANY_EXTENTS.of(Region.MOST_EXTENTS));
        return false;
      }
    }
    return true;
  }

  /** For two things on the same part of the glass. */
  private static Optional<Text> clash(Neighbour one, Neighbour other) {
    if (one instanceof Neighbour.AirStream && other instanceof Neighbour.AirStream) {
      return Optional.of(NearCheckText.TWO_AIR_STREAMS.of());
    }
    if (one instanceof Neighbour.Standing first
        && other instanceof Neighbour.Standing second
        && first.side() == second.side()) {
      return first.spacing().distance() < second.spacing().distance()
          ? clashInDepth(first, second)
          : clashInDepth(second, first);
    }
    return Optional.empty();
  }

  private static Optional<Text> clashInDepth(
      Neighbour.Standing nearer, Neighbour.Standing farther) {
    double reach =
        nearer.spacing().distance()
            + (nearer instanceof Neighbour.Leaf leaf ? leaf.glazing().thickness() : 0);
    if (farther.spacing().distance() < reach + 2 * NearReader.NEAR) {
      return Optional.of(
          NearCheckText.STANDS_IN_OTHER.of(farther.text(), nearer.text(), 1000 * reach));
    }
    if (nearer.spacing().opening() > farther.spacing().opening()) {
      return Optional.of(NearCheckText.VENTILATION_BLOCKED.of(nearer.text(), farther.text()));
    }
    return nearer instanceof Neighbour.Sheet sheet && sheet.resistance() > 0
        ? Optional.of(NearCheckText.STANDS_BEHIND_OTHER.of(farther.text(), nearer.text()))
        : Optional.empty();
  }
}
