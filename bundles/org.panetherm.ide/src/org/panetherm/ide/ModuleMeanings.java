package org.panetherm.ide;

import static org.panetherm.ide.Meaning.of;

import java.util.List;
import org.panetherm.model.assembly.AssemblyPackage.Literals;

/** The properties of photovoltaic modules and their mountings. */
final class ModuleMeanings {
  static final List<Meaning> ROWS =
      List.of(
          of(Literals.SOLAR_MODULE, "size", "The width and the height of the glass.").required(),
          of(Literals.SOLAR_MODULE, "front", "The glass on the sun's side, by its thickness.")
              .required(),
          of(
                  Literals.SOLAR_MODULE,
                  "encapsulant",
                  "The thickness of all that lies between front and back, the cells included.")
              .required(),
          of(Literals.SOLAR_MODULE, "back", "The glass or the foil at the back, by its thickness.")
              .byDefault("none; one of the two is required"),
          of(
                  Literals.SOLAR_MODULE,
                  "frame",
                  "A hollow profile, bonded all round to the back and flush with the edge. Only the 3D methods include it.")
              .byDefault("no frame"),
          of(Literals.SOLAR_MODULE, "cells", "Crystalline cells, as columns x rows.")
              .byDefault("none; cells or a thin film are required"),
          of(
                  Literals.SOLAR_MODULE,
                  "thin film",
                  "An active film that covers the glass but for a rim.")
              .byDefault("none; cells or a thin film are required"),
          of(
                  Literals.SOLAR_MODULE,
                  "absorptance",
                  "The share of the sun that the active area absorbs.")
              .byDefault("95 %")
              .from("Thermobruch report, 15.4"),
          of(
                  Literals.SOLAR_MODULE,
                  "clear absorptance",
                  "The share of the sun that is absorbed beside the active area.")
              .byDefault("5 %")
              .from("Thermobruch report, 15.4"),
          of(
                  Literals.SOLAR_MODULE,
                  "efficiency",
                  "The share of the sun on the active area that leaves as power, with 'operation mpp'.")
              .byDefault("22 %")
              .from("Thermobruch report, 13.3"),
          of(
                  Literals.SOLAR_MODULE,
                  "process temperature",
                  "For the declaration of performance: the highest that the glass meets in manufacture.")
              .byDefault("not declared"),
          of(
                  Literals.SOLAR_MODULE,
                  "manufacturer",
                  "For the declaration of performance: who makes the module.")
              .byDefault("not declared"),
          of(
                  Literals.SOLAR_MODULE,
                  "sensor distance",
                  "For the declaration of performance: from the glass edge to the test's sensor.")
              .byDefault("not declared"),
          of(
                  Literals.MODULE_GLASS,
                  "heat-soaked",
                  "The toughened glass has passed a heat soak test.")
              .byDefault("not heat-soaked"),
          of(Literals.ENCAPSULANT, "material", "What the encapsulant is made of.")
              .byDefault("SiliconeEncapsulant")
              .fromLibrary(),
          of(Literals.FOIL, "material", "What the back foil is made of.")
              .byDefault("Backsheet")
              .fromLibrary(),
          of(Literals.ADHESIVE, "material", "What the adhesive is made of.")
              .byDefault("FrameAdhesive")
              .fromLibrary(),
          of(Literals.CELLS, "size", "The width and the height of one cell.").required(),
          of(
                  Literals.CELLS,
                  "margin",
                  "From the glass edge to the outer cells: left and right, then top and bottom. The gaps between cells are equal.")
              .required(),
          of(Literals.CELLS, "thickness", "The thickness of a cell.").byDefault("0.18 mm"),
          of(Literals.CELLS, "material", "What the cells are made of.")
              .byDefault("Silicon")
              .fromLibrary(),
          of(Literals.THIN_FILM, "margin", "The uncoated rim: left and right, then top and bottom.")
              .required(),
          of(
                  Literals.THIN_FILM,
                  "transparency",
                  "The share of the film that fine lines leave clear.")
              .byDefault("0 %"),
          of(Literals.THIN_FILM, "superstrate", "The film lies on the front glass.")
              .byDefault("superstrate"),
          of(Literals.THIN_FILM, "substrate", "The film lies on the back glass.")
              .byDefault("superstrate"),
          of(Literals.BACK_FRAME, "width", "The profile's extent in the plane of the module.")
              .byDefault("40 mm"),
          of(Literals.BACK_FRAME, "depth", "The profile's extent behind the module.")
              .byDefault("40 mm"),
          of(Literals.BACK_FRAME, "wall", "The thickness of the profile's wall.")
              .byDefault("2 mm")
              .from("an assumption"),
          of(Literals.BACK_FRAME, "material", "What the profile is made of.")
              .byDefault("FrameAluminium")
              .fromLibrary(),
          of(
                  Literals.BACK_FRAME,
                  "adhesive",
                  "The thickness of the bond between the back and the frame.")
              .byDefault("2 mm")
              .from("an assumption"),
          of(
                  Literals.BACK_FRAME,
                  "absorptance",
                  "The share of the sun that the adhesive absorbs where the sun reaches it.")
              .byDefault("0 %")
              .from("an assumption on the safe side"),
          of(
                  Literals.VENTILATED_MOUNTING,
                  "gap",
                  "The width of the air gap between the module and the insulated wall.")
              .required(),
          of(Literals.VENTILATED_MOUNTING, "height", "The height of the gap from inlet to outlet.")
              .required(),
          of(
                  Literals.VENTILATED_MOUNTING,
                  "openings",
                  "The clear width of the inlet, and of the outlet.")
              .byDefault("the width of the gap"),
          of(Literals.VENTILATED_MOUNTING, "emissivity", "The emissivity of the wall.")
              .byDefault("0.9"));

  private ModuleMeanings() {}
}
