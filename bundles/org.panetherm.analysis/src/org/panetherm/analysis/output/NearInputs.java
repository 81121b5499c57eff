package org.panetherm.analysis.output;

import static org.panetherm.analysis.output.Elements.CONDUCTANCE;
import static org.panetherm.analysis.output.Elements.millimetres;
import static org.panetherm.analysis.output.Elements.number;
import static org.panetherm.analysis.output.Elements.text;
import static org.panetherm.dsl.Properties.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.panetherm.analysis.input.Setup;
import org.panetherm.dsl.Words;
import org.panetherm.glazing.optics.Broadband;
import org.panetherm.glazing.optics.OpticalLayer;
import org.panetherm.glazing.optics.Shares;
import org.panetherm.model.assembly.Backing;
import org.panetherm.model.assembly.BandExtent;
import org.panetherm.model.assembly.Covering;
import org.panetherm.model.assembly.Nearby;
import org.panetherm.model.assembly.SecondGlazing;
import org.panetherm.model.results.Input;
import org.panetherm.stress.near.Neighbour;
import org.panetherm.stress.near.Spacing;
import org.panetherm.stress.shadow.Shadow;

/** Describes what stands near a window's glass, with every default filled in. */
record NearInputs(List<Nearby> things, Setup.OfWindow setup) {
  /** The end of the check's title; empty for a bare window. */
  String title() {
    List<Neighbour> neighbours = setup.window().neighbours();
    return neighbours.isEmpty()
        ? ""
        : neighbours.stream()
            .map(one -> (one.label() + " " + place(one)).strip())
            .distinct()
            .collect(Collectors.joining(", ", ", with ", " (not in the U and g values)"));
  }

  List<String> assumptions() {
    List<String> assumptions = new ArrayList<>();
    if (things.stream().anyMatch(Covering.class::isInstance)) {
      assumptions.add(
          "The solar values of what covers the glass are taken for every wavelength, and its reflection as that of a mirror. This is less exact than a spectrum, even where the glass has one, and most of all with coated or tinted glass.");
    }
    return assumptions;
  }

  List<Input> inputs() {
    return IntStream.range(0, things.size())
        .mapToObj(i -> input(things.get(i), setup.window().neighbours().get(i)))
        .toList();
  }

  private static String place(Neighbour one) {
    if (one instanceof Neighbour.Standing standing) {
      return standing.side().name().toLowerCase(Locale.ROOT);
    }
    if (one instanceof Neighbour.Rack rack) {
      return "of " + rack.units() + " units";
    }
    return one instanceof Neighbour.Film film ? "on face " + film.face() : "";
  }

  private Input input(Nearby thing, Neighbour one) {
    Input input = text(one.label(), place(one).isEmpty() ? null : place(one));
    List<Input> parts = input.getParts();
    if (one instanceof Neighbour.Standing standing) {
      parts.addAll(spacing(standing.spacing()));
    }
    if (one instanceof Neighbour.Film film) {
      parts.addAll(optics(film.optics(), film.emissivity().orElse(faceEmissivity(film.face()))));
    } else if (one instanceof Neighbour.Sheet sheet) {
      parts.addAll(optics(sheet.optics(), sheet.emissivity()));
    } else if (one instanceof Neighbour.Leaf leaf) {
      var glazing = ((SecondGlazing) thing).getGlazing();
      parts.add(
          text(
              "glazing",
              glazing.getName(),
              GlazingInputs.of(glazing, leaf.glazing()).toArray(Input[]::new)));
    } else if (one instanceof Neighbour.Heater heater) {
      parts.add(number("flux", heater.flux(), "W/m²"));
    } else if (one instanceof Neighbour.AirStream stream) {
      parts.add(number("temperature", stream.temperature(), "°C"));
      parts.add(
          number(
              "coefficient",
              stream.coefficient().orElse(setup.conditions().insideCoefficient()),
              CONDUCTANCE));
    } else if (one instanceof Neighbour.Rack rack) {
      parts.addAll(spacing(rack.spacing()));
      return input;
    }
    if (thing instanceof Backing backing) {
      parts.add(millimetres("thickness", value(backing.getThickness())));
      parts.add(number("conductivity", value(backing.getConductivity()), "W/(m K)"));
    }
    parts.add(
        text("covers", one.extent().map(shape -> extent(thing, shape)).orElse("the whole glass")));
    return input;
  }

  private double faceEmissivity(int face) {
    var pane = setup.window().glazing().panes().get((face - 1) / 2);
    return face % 2 == 1 ? pane.outerEmissivity() : pane.innerEmissivity();
  }

  private String extent(Nearby thing, Shadow shape) {
    return thing.getExtent() instanceof BandExtent band
        ? band.getEdge().getLiteral() + " " + Words.number(1000 * value(band.getDepth())) + " mm"
        : shape.labelOn(setup.window().width(), setup.window().height());
  }

  private static List<Input> spacing(Spacing spacing) {
    Input distance = millimetres("distance", spacing.distance());
    return spacing.distance() == 0
        ? List.of(distance)
        : List.of(
            distance,
            spacing.opening() == 0
                ? text("openings", "closed")
                : millimetres("openings", spacing.opening()));
  }

  private static List<Input> optics(OpticalLayer layer, double emissivity) {
    Shares shares = ((Broadband) layer).solar();
    return List.of(
        number("transmittance", shares.transmittance(), ""),
        number("front reflectance", shares.frontReflectance(), ""),
        number("back reflectance", shares.backReflectance(), ""),
        number("emissivity", emissivity, ""));
  }
}
