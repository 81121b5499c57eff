package org.panetherm.ide;

import static org.panetherm.ide.Meaning.of;

import java.util.List;
import org.panetherm.model.assembly.AssemblyPackage.Literals;

/** The properties of the file, and of glazings, windows and their parts. */
final class GlazingMeanings {
  static final List<Meaning> ROWS =
      List.of(
          of(
              Literals.GLAZ_FILE,
              "import",
              "Brings another file's definitions, but neither runs its checks nor passes on its imports. The path counts from this file's folder."),
          of(Literals.GLAZ_FILE, "site", "A place, which gives a check its design days."),
          of(
              Literals.GLAZ_FILE,
              "climate",
              "Constant weather or a weather file, in place of a site's design days."),
          of(Literals.GLAZ_FILE, "use", "The room temperatures of a kind of building."),
          of(Literals.GLAZ_FILE, "material", "The thermal and elastic properties of a solid."),
          of(Literals.GLAZ_FILE, "gas", "The properties of a filling gas.").from("EN 673"),
          of(
              Literals.GLAZ_FILE,
              "spacer",
              "The edge seal of an insulating unit, as two boxes: the spacer and its sealant."),
          of(Literals.GLAZ_FILE, "frame", "A frame's cut across one edge, as a list of pieces."),
          of(
                  Literals.GLAZ_FILE,
                  "glazing",
                  "One to six panes or laminates with gaps between them, from outside to inside. It gets a U value.")
              .from("EN 673"),
          of(Literals.GLAZ_FILE, "window", "A glazing with its size and its frame."),
          of(Literals.GLAZ_FILE, "module", "A photovoltaic laminate, seen from the sun's side."),
          of(
              Literals.GLAZ_FILE,
              "resistance",
              "A rule of your own for the verdict: a built-in formula with other factors, or a list of limits."),
          of(
              Literals.GLAZ_FILE,
              "check",
              "A calculation of thermal stress in a window or a module."),
          of(Literals.DEFINITION, "source", "Says where the figures of this definition come from.")
              .byDefault("none"),
          of(Literals.MATERIAL, "conductivity", "The thermal conductivity.").required(),
          of(Literals.MATERIAL, "density", "The mass per volume.").required(),
          of(Literals.MATERIAL, "heat capacity", "The specific heat capacity.").required(),
          of(Literals.MATERIAL, "elastic modulus", "Young's modulus.")
              .byDefault("none; glass needs it"),
          of(Literals.MATERIAL, "poisson ratio", "The ratio of lateral contraction to stretch.")
              .byDefault("none; glass needs it"),
          of(Literals.MATERIAL, "expansion", "The coefficient of linear thermal expansion.")
              .byDefault("none; glass needs it"),
          of(Literals.GAS, "heat capacity", "The specific heat capacity at constant pressure.")
              .required(),
          of(
                  Literals.GAS,
                  "at",
                  "The gas's properties at one temperature. Variable gas properties, or another mean temperature, need a second.")
              .byDefault("none; one at 10 °C is required")
              .from("EN 673"),
          of(Literals.GAS_STATE, "density", "The density at this temperature.").required(),
          of(Literals.GAS_STATE, "viscosity", "The dynamic viscosity at this temperature.")
              .required(),
          of(Literals.GAS_STATE, "conductivity", "The thermal conductivity at this temperature.")
              .required(),
          of(
                  Literals.SPACER,
                  "conductivity",
                  "The equivalent conductivity of the spacer in the two-box model.")
              .required(),
          of(Literals.SPACER, "height", "The height of the spacer's box.")
              .byDefault("that of WarmEdge")
              .fromLibrary(),
          of(Literals.SPACER, "density", "The mean density of the spacer's box.")
              .byDefault("that of WarmEdge")
              .fromLibrary(),
          of(
                  Literals.SPACER,
                  "heat capacity",
                  "The mean specific heat capacity of the spacer's box.")
              .byDefault("that of WarmEdge")
              .fromLibrary(),
          of(
                  Literals.SPACER,
                  "sealant",
                  "The depth of the outer seal, between the glass edge and the spacer.")
              .byDefault("3 mm of Polysulfide"),
          of(Literals.SLAB, "material", "What this layer is made of.")
              .byDefault("Glass for glass, PVB for an interlayer, Polysulfide for a sealant")
              .fromLibrary(),
          of(
                  Literals.FINISHED,
                  "treatment",
                  "The prestress of the glass: annealed, heat-strengthened or toughened.")
              .byDefault("annealed; in a ply, the laminate's"),
          of(
                  Literals.FINISHED,
                  "edge",
                  "The finish of the glass edge: cut, arrissed, ground, seamed or polished.")
              .byDefault("cut; in a ply, the laminate's"),
          of(
                  Literals.FINISHED,
                  "enamelled",
                  "The glass is enamelled, which lowers the strength of prestressed glass.")
              .byDefault("not enamelled"),
          of(
                  Literals.FRAME,
                  "absorptance",
                  "The share of the sun that the frame's outward faces absorb.")
              .byDefault("20 %"),
          of(
              Literals.FRAME,
              "rectangle",
              "A solid piece of the profile, by its material and its extent."),
          of(
              Literals.FRAME,
              "polygon",
              "A solid piece of the profile, by its material and three or more corners."),
          of(
                  Literals.FRAME,
                  "cavity",
                  "Air that cuts into the pieces before it: still (conduction alone), unventilated, or slightly ventilated.")
              .byDefault("still air")
              .from("EN ISO 10077-2"),
          of(
                  Literals.RECTANGLE_PIECE,
                  "u",
                  "The extent in the plane of the glass. It runs inward from the glass edge, so most of a frame has a negative u.")
              .required(),
          of(
                  Literals.RECTANGLE_PIECE,
                  "z",
                  "The extent towards the room, counted from the outer or the inner face of the glazing.")
              .required(),
          of(
                  Literals.POLYGON_PIECE,
                  "corner",
                  "A corner as u x z: inward from the glass edge, and towards the room from a face of the glazing.")
              .byDefault("none; three are required"),
          of(Literals.GLAZING, "pane", "One sheet of glass, by its thickness.")
              .byDefault("none; a pane or a laminate is required"),
          of(Literals.GLAZING, "laminate", "Plies and interlayers in turn. It counts as one pane."),
          of(
                  Literals.GLAZING,
                  "gap",
                  "The width between two panes. Its block lists gases with their shares by volume; the rest is air.")
              .byDefault("filled with air")
              .from("EN 673"),
          of(
                  Literals.GLAZING,
                  "coating on",
                  "A coating on a face. Faces count from 1 outside; a laminate has two.")
              .byDefault("uncoated, with a corrected emissivity of 0.837")
              .from("EN 673"),
          of(Literals.GLAZING, "spacer", "The edge seal of every gap.")
              .byDefault("none; a check needs it if there is a gap"),
          of(Literals.GLAZING, "design", "One more U value, under conditions of your own.")
              .byDefault("only the declared U value")
              .from("EN 673"),
          of(
                  Literals.PANE,
                  "absorptance",
                  "This pane's share of the sun within the whole glazing, as EN 410 gives it.")
              .byDefault("calculated if every pane has optical data; otherwise a check needs it"),
          of(
              Literals.GLAZ_FILE,
              "glass",
              "A glass product with its optical data, for panes to name."),
          of(
                  Literals.PANE,
                  "glass",
                  "The glass product that gives this pane its optical data and emissivities.")
              .byDefault("none"),
          of(
                  Literals.OPTICAL,
                  "spectrum",
                  "A file of spectral data: Optics text, IGDB JSON or CSV. Its path counts from this file's folder.")
              .byDefault("none"),
          of(
                  Literals.OPTICAL,
                  "solar",
                  "A data sheet's solar values for this glass alone. They are less exact than a spectrum.")
              .byDefault("none")
              .from("EN 410"),
          of(
                  Literals.OPTICAL,
                  "light",
                  "A data sheet's light values for this glass alone, beside the solar ones.")
              .byDefault("none; there are then no results for light")
              .from("EN 410"),
          of(Literals.PANE, "flipped", "Turns the front of the optical data towards the room.")
              .byDefault("the front looks outdoors"),
          of(
                  Literals.PANE,
                  "rescaled",
                  "Converts the optical data of uncoated glass to this pane's thickness.")
              .byDefault("the data are used as they are"),
          of(Literals.GLASS, "thickness", "The thickness for which the optical data hold.")
              .byDefault("the file's, if it gives one"),
          of(Literals.GLASS, "front emissivity", "The normal emissivity of the front face.")
              .byDefault("the file's, or uncoated"),
          of(Literals.GLASS, "back emissivity", "The normal emissivity of the back face.")
              .byDefault("the file's, or uncoated"),
          of(
                  Literals.BAND_VALUES,
                  "transmittance",
                  "The share that passes directly, at normal incidence.")
              .required(),
          of(Literals.BAND_VALUES, "reflectance", "The share that either face reflects.")
              .byDefault("none; give this, or the front and the back reflectance"),
          of(
                  Literals.BAND_VALUES,
                  "front reflectance",
                  "The share reflected of what strikes the front.")
              .byDefault("the 'reflectance'"),
          of(
                  Literals.BAND_VALUES,
                  "back reflectance",
                  "The share reflected of what strikes the back.")
              .byDefault("the 'reflectance'"),
          of(Literals.LAMINATE, "ply", "One sheet of glass in the laminate, by its thickness.")
              .required(),
          of(Literals.LAMINATE, "interlayer", "The foil between two plies, by its thickness."),
          of(
                  Literals.COATING,
                  "normal emissivity",
                  "The emissivity at right angles to the glass, as data sheets give it. It is converted to the corrected one.")
              .byDefault("none; one of the two emissivities is required"),
          of(
                  Literals.COATING,
                  "corrected emissivity",
                  "The emissivity over all directions, used as it stands.")
              .byDefault("none; one of the two emissivities is required"),
          of(Literals.UVALUE_DESIGN, "tilt", "The angle of the glass from the horizontal.")
              .byDefault("90°")
              .from("EN 673"),
          of(
                  Literals.UVALUE_DESIGN,
                  "heat flow",
                  "Whether heat flows up or down through tilted glass.")
              .byDefault("up"),
          of(Literals.UVALUE_DESIGN, "outside", "The outer surface coefficient.")
              .byDefault("25 W/(m² K)")
              .from("EN 673"),
          of(Literals.UVALUE_DESIGN, "inside", "The inner surface coefficient.")
              .byDefault("from tilt, heat flow and coating; 7.7 W/(m² K) upright and uncoated")
              .from("EN 673"),
          of(
                  Literals.UVALUE_DESIGN,
                  "wind",
                  "The wind speed, which gives the outer surface coefficient in place of 'outside'.")
              .byDefault("none")
              .from("EN ISO 6946"),
          of(
                  Literals.UVALUE_DESIGN,
                  "temperature difference",
                  "The difference across all gaps together.")
              .byDefault("15 K")
              .from("EN 673"),
          of(Literals.UVALUE_DESIGN, "mean temperature", "The mean temperature of the gaps.")
              .byDefault("10 °C")
              .from("EN 673"),
          of(Literals.WINDOW, "glazing", "The glazing in this window.").required(),
          of(
                  Literals.WINDOW,
                  "size",
                  "The width and the height of the glass. An edge under 0.5 m gives a warning.")
              .required(),
          of(Literals.WINDOW, "frame", "The frame around the glass. The 1D methods neglect it.")
              .byDefault("none; the 2D and 3D methods need it"),
          of(
                  Literals.FRAME_USE,
                  "absorptance",
                  "The share of the sun that the frame absorbs in this window.")
              .byDefault("the frame's own"));

  private GlazingMeanings() {}
}
