package org.panetherm.ide;

import static org.panetherm.ide.Meaning.of;

import java.util.List;
import org.panetherm.model.assembly.AssemblyPackage.Literals;

/** The properties of checks, their weather and their rules. */
final class CheckMeanings {
  static final List<Meaning> ROWS =
      List.of(
          of(
                  Literals.SITE,
                  "latitude",
                  "Decimal degrees north. Beyond the grid around Germany, write design days ClearSky.")
              .required(),
          of(
                  Literals.SITE,
                  "longitude",
                  "Decimal degrees east. Beyond the grid around Germany, write design days ClearSky.")
              .required(),
          of(
                  Literals.SITE,
                  "altitude",
                  "The height above sea level, which corrects the grid's sun and air, and gives a clear sky its pressure.")
              .byDefault("that of the grid"),
          of(
                  Literals.SITE,
                  "design days",
                  "The source of the design days: the grid Thermobruch, or ClearSky for any place and tilt. Plugins add others.")
              .byDefault("Thermobruch"),
          of(Literals.CLIMATE, "irradiance", "A constant sun on the glass.")
              .byDefault("none; it or a weather file is required"),
          of(
                  Literals.CLIMATE,
                  "weather",
                  "A weather file: EPW, TMY3, TRY, DWD, MeteoSwiss, NSRDB, PVGIS or CSV. A second may add the air temperature.")
              .byDefault("none; it or an irradiance is required"),
          of(Literals.CLIMATE, "site", "The place of a weather file that gives none.")
              .byDefault("that of the file"),
          of(
                  Literals.CLIMATE,
                  "albedo",
                  "The share of a weather file's sun that the ground reflects.")
              .byDefault("20 %")
              .from("Thermobruch report, 7.3.3"),
          of(Literals.CLIMATE, "outdoor", "A constant temperature of the outdoor air.")
              .byDefault("that of the weather file; otherwise it is required"),
          of(
                  Literals.CHECK,
                  "hours above",
                  "Counts the hours of a weather file in which the edge stress exceeds this.")
              .byDefault("no count"),
          of(
                  Literals.CHECK,
                  "schedule",
                  "A CSV or xlsx file of positions. Each is checked with the glazing, size and facing of its row.")
              .byDefault("only the window itself"),
          of(
                  Literals.CHECK,
                  "ignore columns",
                  "Columns of the schedule that have no bearing on the glass. A filled cell in any other that is not read is a reservation.")
              .byDefault("only quantities, rooms and remarks"),
          of(Literals.ROOM_USE, "cold", "The room temperature on cold days.").required(),
          of(Literals.ROOM_USE, "warm", "The room temperature on warm days.").required(),
          of(Literals.CHECK, "window", "The window to check.")
              .byDefault("none; a window or a module is required"),
          of(Literals.CHECK, "module", "The photovoltaic module to check.")
              .byDefault("none; a window or a module is required"),
          of(
                  Literals.CHECK,
                  "mounting",
                  "What lies behind a module: outdoor air (free), a ventilated gap before a wall, or an insulating unit.")
              .byDefault("free")
              .from("Thermobruch report, 6.2.4"),
          of(
                  Literals.CHECK,
                  "operation",
                  "Whether a module is in open circuit, or at its maximum power point (mpp), which is cooler.")
              .byDefault("open-circuit"),
          of(Literals.CHECK, "site", "The place whose design days give the weather.")
              .byDefault("none; a site or a climate is required"),
          of(Literals.CHECK, "climate", "Constant weather or a weather file, in place of a site.")
              .byDefault("none; a site or a climate is required"),
          of(
                  Literals.CHECK,
                  "facing",
                  "Compass points, or azimuths clockwise from north. On the grid's design days, one between the eight takes the worse neighbour. With a constant climate it is only a label.")
              .byDefault("all, with a site or a weather file"),
          of(
                  Literals.CHECK,
                  "situation",
                  "The design days: cold, warm, cold transition or warm transition. Transition days need a transient method.")
              .byDefault("all that the method knows"),
          of(
                  Literals.CHECK,
                  "method",
                  "The ways in which the stress is calculated. A module needs a 2D or 3D method.")
              .byDefault("1D steady; for a module 2D steady"),
          of(
                  Literals.CHECK,
                  "shadow",
                  "The shadows on the glass, seen from outside; the worst governs. For the 2D and 3D methods. That of a reveal, an overhang or a fin is always among them; 'cast' alone leaves out the default one.")
              .byDefault("horizontal; for a module double-diagonal")
              .from("Thermobruch report, 16.11.1 for the depth of a band"),
          of(
                  Literals.CHECK,
                  "accuracy",
                  "How fine the meshes of the 2D and 3D methods are: draft, normal or fine.")
              .byDefault("normal"),
          of(
                  Literals.CHECK,
                  "model",
                  "Whether the 2D and 3D methods solve the heat equations reduced, or in full, which is much slower.")
              .byDefault("reduced"),
          of(Literals.CHECK, "indoor", "The room temperature, or the name of a use.")
              .byDefault("20 °C")
              .from("Thermobruch report, 16.9.2"),
          of(
                  Literals.CHECK,
                  "building stage",
                  "Outdoor air on both sides of the glass, in place of 'indoor'.")
              .byDefault("off")
              .from("Thermobruch report, 11.5.1"),
          of(Literals.CHECK, "surfaces", "Surface coefficients of your own.")
              .byDefault("each side has its own"),
          of(Literals.CHECK, "shade share", "The share of the sun that reaches the shadow.")
              .byDefault("10 %; for a module 0 %")
              .from("Thermobruch report, 16.7.3 and 15.4"),
          of(Literals.CHECK, "gap conductance", "One fixed heat transfer coefficient for all gaps.")
              .byDefault("calculated for each gap")
              .from("EN 673"),
          of(
                  Literals.CHECK,
                  "gas properties",
                  "Whether the gases' properties are fixed at 10 °C, or variable with the gap's temperature.")
              .byDefault("fixed"),
          of(
                  Literals.CHECK,
                  "resistance",
                  "The rule for the verdict. Its block replaces factors of the rule.")
              .byDefault("no verdict"),
          of(
                  Literals.SHADOW,
                  "corner",
                  "A corner of the shadow, from the lower left corner of the glass as seen from outside.")
              .byDefault("none; three are required"),
          of(Literals.SURFACES, "outside", "The surface coefficient on the outside of a window.")
              .byDefault("10.5 W/(m² K)")
              .from("Thermobruch report, 16.7.1"),
          of(Literals.SURFACES, "inside", "The surface coefficient on the room side.")
              .byDefault("7.7 W/(m² K); in the building stage as outside")
              .from("Thermobruch report, 16.9.1"),
          of(Literals.SURFACES, "front", "The surface coefficient on the front of a module.")
              .byDefault("10.5 W/(m² K)")
              .from("Thermobruch report, 15.4"),
          of(
                  Literals.SURFACES,
                  "back",
                  "The surface coefficient on the back of a freely mounted module.")
              .byDefault("4 W/(m² K)"),
          of(Literals.SURFACES, "edge", "The surface coefficient on the edge of a module.")
              .byDefault("4 W/(m² K)")
              .from("Thermobruch report, 15.4"),
          of(Literals.RESISTANCE, "formula", "The built-in rule whose factors this one changes.")
              .byDefault("none; a formula or allowable values are required"),
          of(
                  Literals.RESISTANCE,
                  "allowable",
                  "The greatest stress, or temperature difference, for one kind of glass. Such a rule needs a source.")
              .byDefault("none; a formula or allowable values are required"));

  private CheckMeanings() {}
}
