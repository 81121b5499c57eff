package org.panetherm.analysis.output;

import static java.util.stream.Collectors.joining;
import static org.panetherm.analysis.output.Elements.millimetres;
import static org.panetherm.analysis.output.Elements.number;
import static org.panetherm.analysis.output.Elements.text;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.analysis.input.GlazingReader;
import org.panetherm.analysis.input.OpticsRemarks;
import org.panetherm.dsl.Words;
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
import org.panetherm.model.results.Input;
import org.panetherm.stress.Part;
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
          .map(Text::english)
          .ifPresent(origin -> input.getParts().add(optics(pane, origin)));
      if (glazing.optics().isPresent()) {
        input.getParts().add(number("absorptance", glazing.absorptance(i), ""));
      }
      inputs.add(input);
      pane.plies().forEach(ply -> materials.add(ply.material()));
      pane.interlayers().forEach(interlayer -> materials.add(interlayer.material()));
      if (i < glazing.gaps().size()) {
        Gap gap = glazing.gaps().get(i);
        inputs.add(text(Part.gap(i).label(), gap.gas().name(), millimetres("width", gap.width())));
      }
    }
    glazing.spacer().ifPresent(spacer -> inputs.add(spacer(spacer)));
    materials.stream().distinct().forEach(material -> inputs.add(material(material)));
    return inputs;
  }

  /** Returns the thicknesses in mm and the coated faces, such as "4/16/4, coated on 3". */
  static String buildUp(Glazing glazing) {
    List<String> layers = new ArrayList<>();
    List<String> coated = new ArrayList<>();
    for (int i = 0; i < glazing.panes().size(); i++) {
      Pane pane = glazing.panes().get(i);
      layers.add(plies(pane));
      if (i < glazing.gaps().size()) {
        layers.add(Words.number(1000 * glazing.gaps().get(i).width()));
      }
      if (Emissivity.isCoated(pane.outerEmissivity())) {
        coated.add(Integer.toString(2 * i + 1));
      }
      if (Emissivity.isCoated(pane.innerEmissivity())) {
        coated.add(Integer.toString(2 * i + 2));
      }
    }
    return String.join("/", layers)
        + (coated.isEmpty() ? " mm" : " mm, coated on " + String.join(", ", coated));
  }

  /** Returns such as "4 mm annealed, cut edge". */
  static String describe(Pane pane) {
    return plies(pane)
        + " mm "
        + pane.plies().stream().map(GlazingInputs::finish).distinct().collect(joining(" + "));
  }

  private static String plies(Pane pane) {
    return pane.plies().stream()
        .map(ply -> Words.number(1000 * ply.thickness()))
        .collect(joining("+"));
  }

  private static String finish(Ply ply) {
    return (ply.enamelled() ? "enamelled " : "")
        + ply.treatment().label()
        + (ply.treatment() == Treatment.ANNEALED ? ", " + ply.edge().label() + " edge" : "");
  }

  private static Input pane(Pane pane, int index) {
    Input input =
        text(Part.pane(index).label(), describe(pane), millimetres("thickness", pane.thickness()));
    List<Input> parts = input.getParts();
    pane.plies().stream()
        .map(ply -> ply.material().name())
        .distinct()
        .forEach(name -> parts.add(text("material", name)));
    for (Interlayer interlayer : pane.interlayers()) {
      parts.add(
          millimetres("interlayer of " + interlayer.material().name(), interlayer.thickness()));
    }
    pane.absorptance().ifPresent(share -> parts.add(number("absorptance", share, "")));
    parts.add(number("outer emissivity", pane.outerEmissivity(), ""));
    parts.add(number("inner emissivity", pane.innerEmissivity(), ""));
    return input;
  }

  private static Input optics(Pane pane, String origin) {
    Input input = text("optical data", origin);
    if (pane.optics().orElseThrow() instanceof Broadband values) {
      input.getParts().add(shares("solar", values.solar()));
      values.light().ifPresent(light -> input.getParts().add(shares("light", light)));
    }
    return input;
  }

  private static Input shares(String band, Shares shares) {
    return text(
        band,
        null,
        number("transmittance", shares.transmittance(), ""),
        number("outer reflectance", shares.frontReflectance(), ""),
        number("inner reflectance", shares.backReflectance(), ""));
  }

  private static Input spacer(Spacer spacer) {
    return text(
        "spacer",
        null,
        number("conductivity", spacer.conductivity(), "W/(m K)"),
        millimetres("height", spacer.height()),
        millimetres("sealant of " + spacer.sealant().name(), spacer.sealantDepth()));
  }

  static Input material(Material material) {
    Input input =
        text(
            "material",
            material.name(),
            number("conductivity", material.conductivity(), "W/(m K)"),
            number("density", material.density(), "kg/m³"),
            number("heat capacity", material.heatCapacity(), "J/(kg K)"));
    List<Input> parts = input.getParts();
    material.elasticModulus().ifPresent(e -> parts.add(number("elastic modulus", e / 1e6, "MPa")));
    material.poissonRatio().ifPresent(ratio -> parts.add(number("poisson ratio", ratio, "")));
    material.expansion().ifPresent(alpha -> parts.add(number("expansion", alpha, "/K")));
    return input;
  }
}
