package org.panetherm.analysis.near;

import static org.panetherm.analysis.output.EchoText.*;
import static org.panetherm.analysis.output.Elements.CONDUCTANCE;
import static org.panetherm.analysis.output.Elements.millimetres;
import static org.panetherm.analysis.output.Elements.number;
import static org.panetherm.analysis.output.Elements.text;
import static org.panetherm.dsl.Properties.value;
import static org.panetherm.model.InputText.*;

import java.util.List;
import java.util.stream.IntStream;
import org.panetherm.analysis.check.Setup;
import org.panetherm.analysis.glazing.GlazingInputs;
import org.panetherm.analysis.output.Echo;
import org.panetherm.analysis.output.EchoText;
import org.panetherm.glazing.optics.Broadband;
import org.panetherm.glazing.optics.OpticalLayer;
import org.panetherm.glazing.optics.Shares;
import org.panetherm.model.assembly.BandExtent;
import org.panetherm.model.assembly.Covering;
import org.panetherm.model.assembly.Nearby;
import org.panetherm.model.assembly.SecondGlazing;
import org.panetherm.model.results.Input;
import org.panetherm.stress.near.Neighbour;
import org.panetherm.stress.near.Spacing;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.text.Text;

/** Describes what stands near a window's glass, with every default filled in. */
public record NearInputs(List<Nearby> things, Setup.OfWindow setup) {
  /** Adds them to the title of the bare window. */
  public Text title(Text bare) {
    List<Text> all =
        setup.window().neighbours().stream()
            .map(one -> Text.spaced(one.text(), place(one)))
            .distinct()
            .toList();
    return all.isEmpty() ? bare : WITH_NEIGHBOURS.of(bare, all);
  }

  public List<Text> assumptions() {
    return things.stream().anyMatch(Covering.class::isInstance)
        ? List.of(GREY_COVERING.of())
        : List.of();
  }

  public List<Input> inputs() {
    return IntStream.range(0, things.size())
        .mapToObj(i -> input(things.get(i), setup.window().neighbours().get(i)))
        .toList();
  }

  private static Text place(Neighbour one) {
    if (one instanceof Neighbour.Standing standing) {
      return (standing.side() == Neighbour.Side.OUTSIDE ? OUTDOORS : INDOORS).of();
    }
    if (one instanceof Neighbour.Rack rack) {
      return OF_UNITS.of(rack.units());
    }
    return one instanceof Neighbour.Film film ? ON_FACE.of(film.face()) : Text.EMPTY;
  }

  private Input input(Nearby thing, Neighbour one) {
    Input input = text(one.text(), place(one).equals(Text.EMPTY) ? null : place(one));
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
              GLAZING,
              glazing.getName(),
              GlazingInputs.of(glazing, leaf.glazing()).toArray(Input[]::new)));

    } else if (one instanceof Neighbour.AirStream stream) {
      parts.add(number(TEMPERATURE, stream.temperature(), "°C"));
      parts.add(
          number(
              COEFFICIENT,
              stream.coefficient().orElse(setup.conditions().insideCoefficient()),
              CONDUCTANCE));
    } else if (one instanceof Neighbour.Rack rack) {
      parts.addAll(spacing(rack.spacing()));
    }
    parts.addAll(Echo.of(thing));
    if (!(one instanceof Neighbour.Rack)) {
      parts.add(
          text(COVERS, one.extent().map(shape -> extent(thing, shape)).orElse(WHOLE_GLASS.of())));
    }
    return input;
  }

  private double faceEmissivity(int face) {
    var pane = setup.window().glazing().panes().get((face - 1) / 2);
    return face % 2 == 1 ? pane.outerEmissivity() : pane.innerEmissivity();
  }

  private Text extent(Nearby thing, Shadow shape) {
    return thing.getExtent() instanceof BandExtent band
        ? EchoText.valueOf(band.getEdge().name()).of(1000 * value(band.getDepth()))
        : shape.textOn(setup.window().width(), setup.window().height());
  }

  private static List<Input> spacing(Spacing spacing) {
    Input distance = millimetres(DISTANCE, spacing.distance());
    return spacing.distance() == 0
        ? List.of(distance)
        : List.of(
            distance,
            spacing.opening() == 0
                ? text(OPENINGS, CLOSED)
                : millimetres(OPENINGS, spacing.opening()));
  }

  private static List<Input> optics(OpticalLayer layer, double emissivity) {
    Shares shares = ((Broadband) layer).solar();
    return List.of(
        number(TRANSMITTANCE, shares.transmittance(), ""),
        number(FRONT_REFLECTANCE, shares.frontReflectance(), ""),
        number(BACK_REFLECTANCE, shares.backReflectance(), ""),
        number(EMISSIVITY, emissivity, ""));
  }
}
