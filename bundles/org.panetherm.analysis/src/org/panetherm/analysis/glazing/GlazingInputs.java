package org.panetherm.analysis.glazing;

import static org.panetherm.analysis.output.EchoText.*;
import static org.panetherm.analysis.output.Elements.millimetres;
import static org.panetherm.analysis.output.Elements.number;
import static org.panetherm.analysis.output.Elements.text;
import static org.panetherm.model.InputText.*;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.analysis.output.Echo;
import org.panetherm.glazing.Emissivity;
import org.panetherm.glazing.Gap;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.Interlayer;
import org.panetherm.glazing.Material;
import org.panetherm.glazing.Pane;
import org.panetherm.glazing.Ply;
import org.panetherm.glazing.Spacer;
import org.panetherm.glazing.Treatment;
import org.panetherm.glazing.optics.Broadband;
import org.panetherm.glazing.optics.Shares;
import org.panetherm.model.InputText;
import org.panetherm.model.results.Input;
import org.panetherm.text.Text;

/** Describes a glazing as the calculation understood it. */
public final class GlazingInputs {
  private GlazingInputs() {}

  public static List<Input> of(org.panetherm.model.assembly.Glazing definition, Glazing glazing) {
    List<Input> inputs = new ArrayList<>();
    List<Material> materials = new ArrayList<>();
    for (int i = 0; i < glazing.panes().size(); i++) {
      Pane pane = glazing.panes().get(i);
      Input input = pane(pane, i);
      OpticsRemarks.origin(GlazingReader.panes(definition).get(i))
          .ifPresent(origin -> input.getParts().add(optics(pane, origin)));
      if (glazing.optics().isPresent()) {
        input.getParts().add(number(ABSORPTANCE, glazing.absorptance(i), ""));
      }
      input.getParts().addAll(Echo.of(GlazingReader.panes(definition).get(i)));
      inputs.add(input);
      pane.plies().forEach(ply -> materials.add(ply.material()));
      pane.interlayers().forEach(interlayer -> materials.add(interlayer.material()));
      if (i < glazing.gaps().size()) {
        Gap gap = glazing.gaps().get(i);
        inputs.add(text(GAP_NUMBER.of(i + 1), gap.gas().text(), millimetres(WIDTH, gap.width())));
        gap.spacer().ifPresent(own -> inputs.get(inputs.size() - 1).getParts().add(spacer(own)));
      }
    }
    glazing.spacer().ifPresent(spacer -> inputs.add(spacer(spacer)));
    materials.stream().distinct().forEach(material -> inputs.add(material(material)));
    inputs.addAll(Echo.of(definition));
    inputs.addAll(Echo.below(definition));
    return inputs;
  }

  /** Returns the thicknesses in mm and the coated faces, such as "4/16/4, coated on 3". */
  static Text buildUp(Glazing glazing) {
    List<Text> layers = new ArrayList<>();
    List<Integer> coated = new ArrayList<>();
    for (int i = 0; i < glazing.panes().size(); i++) {
      Pane pane = glazing.panes().get(i);
      layers.add(plies(pane));
      if (i < glazing.gaps().size()) {
        layers.add(Text.of(1000 * glazing.gaps().get(i).width()));
      }
      if (Emissivity.isCoated(pane.outerEmissivity())) {
        coated.add(2 * i + 1);
      }
      if (Emissivity.isCoated(pane.innerEmissivity())) {
        coated.add(2 * i + 2);
      }
    }
    Text sizes = layers.stream().reduce(LAYERS::of).orElseThrow();
    return coated.isEmpty() ? BUILD_UP.of(sizes) : BUILD_UP_COATED.of(sizes, coated);
  }

  /** Returns such as "4 mm annealed, cut edge". */
  public static Text describe(Pane pane) {
    return PANE_MAKE.of(
        plies(pane),
        pane.plies().stream()
            .map(GlazingInputs::finish)
            .distinct()
            .reduce(FINISHES::of)
            .orElseThrow());
  }

  private static Text plies(Pane pane) {
    return pane.plies().stream()
        .map(ply -> Text.of(1000 * ply.thickness()))
        .reduce(PLIES::of)
        .orElseThrow();
  }

  private static Text finish(Ply ply) {
    Text treatment =
        ply.enamelled() ? ENAMELLED.of(ply.treatment().text()) : ply.treatment().text();
    return ply.treatment() == Treatment.ANNEALED
        ? WITH_EDGE.of(treatment, ply.edge().text())
        : treatment;
  }

  private static Input pane(Pane pane, int index) {
    Input input =
        text(PANE_NUMBER.of(index + 1), describe(pane), millimetres(THICKNESS, pane.thickness()));
    List<Input> parts = input.getParts();
    pane.plies().stream()
        .map(ply -> ply.material().name())
        .distinct()
        .forEach(name -> parts.add(text(MATERIAL, name)));
    for (Interlayer interlayer : pane.interlayers()) {
      parts.add(
          millimetres(INTERLAYER_OF.of(interlayer.material().name()), interlayer.thickness()));
    }
    pane.absorptance().ifPresent(share -> parts.add(number(ABSORPTANCE, share, "")));
    parts.add(number(OUTER_EMISSIVITY, pane.outerEmissivity(), ""));
    parts.add(number(INNER_EMISSIVITY, pane.innerEmissivity(), ""));
    return input;
  }

  private static Input optics(Pane pane, Text origin) {
    Input input = text(OPTICAL_DATA, origin);
    if (pane.optics().orElseThrow() instanceof Broadband values) {
      input.getParts().add(shares(SOLAR, values.solar()));
      values.light().ifPresent(light -> input.getParts().add(shares(LIGHT, light)));
    }
    return input;
  }

  private static Input shares(InputText band, Shares shares) {
    return text(
        band,
        null,
        number(TRANSMITTANCE, shares.transmittance(), ""),
        number(OUTER_REFLECTANCE, shares.frontReflectance(), ""),
        number(INNER_REFLECTANCE, shares.backReflectance(), ""));
  }

  private static Input spacer(Spacer spacer) {
    return text(
        SPACER,
        null,
        number(CONDUCTIVITY, spacer.conductivity(), "W/(m K)"),
        millimetres(HEIGHT, spacer.height()),
        millimetres(SEALANT_OF.of(spacer.sealant().name()), spacer.sealantDepth()));
  }

  public static Input material(Material material) {
    Input input =
        text(
            MATERIAL,
            material.name(),
            number(CONDUCTIVITY, material.conductivity(), "W/(m K)"),
            number(DENSITY, material.density(), "kg/m³"),
            number(HEAT_CAPACITY, material.heatCapacity(), "J/(kg K)"));
    List<Input> parts = input.getParts();
    material.elasticModulus().ifPresent(e -> parts.add(number(ELASTIC_MODULUS, e / 1e6, "MPa")));
    material.poissonRatio().ifPresent(ratio -> parts.add(number(POISSON_RATIO, ratio, "")));
    material.expansion().ifPresent(alpha -> parts.add(number(EXPANSION, alpha, "/K")));
    return input;
  }
}
