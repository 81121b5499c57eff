package org.panetherm.ide;

import static org.panetherm.ide.Meaning.of;

import java.util.List;
import org.panetherm.model.assembly.AssemblyPackage.Literals;

/** The properties of rooms and their use. */
final class RoomMeanings {
  private static final String GUIDELINE = "VDI 6007-1";
  private static final String IN_THE_SUN = "none; it is required where the sun shines";

  static final List<Meaning> ROWS =
      List.of(
          of(Literals.GLAZ_FILE, "room", "The walls, floor, ceiling and windows of a room.")
              .from(GUIDELINE),
          of(
                  Literals.GLAZ_FILE,
                  "simulation",
                  "The temperatures and loads of a room, hour by hour.")
              .from(GUIDELINE),
          of(
              Literals.ROOM,
              "interior",
              "A wall, floor or ceiling with a like room behind it, and its area."),
          of(Literals.ROOM, "radiation", "The radiant coefficient between the inner surfaces.")
              .byDefault("5 W/(m² K)")
              .from(GUIDELINE),
          of(
                  Literals.ROOM,
                  "outside",
                  "Convection and radiation together on the room's outer surfaces.")
              .byDefault("25 W/(m² K)")
              .from(GUIDELINE),
          of(Literals.ROOM, "exterior", "An outer wall or a roof, and its area without openings."),
          of(
              Literals.ROOM,
              "opening",
              "A window and its area. A check adds its own window: leave that out."),
          of(
                  Literals.ROOM_PART,
                  "convection",
                  "The convective coefficient on the side of the room.")
              .byDefault("2.7 W/(m² K)")
              .from(GUIDELINE),
          of(Literals.WALL, "layer", "A layer and its thickness. Layers run from the room outward.")
              .required(),
          of(Literals.WALL_LAYER, "material", "What the layer is made of.").required(),
          of(Literals.ORIENTED, "facing", "Where it looks: a compass point or an azimuth.")
              .byDefault("none; it is required for the sun of a site or a weather file"),
          of(Literals.ORIENTED, "tilt", "From the horizontal: 0° is a flat roof.").byDefault("90°"),
          of(
                  Literals.EXTERIOR_WALL,
                  "absorptance",
                  "The share of the sun that the outer face absorbs.")
              .byDefault(IN_THE_SUN),
          of(Literals.OPENING, "u-value", "The U value of the whole opening.").required(),
          of(
                  Literals.OPENING,
                  "g-value",
                  "The share of the sun on the whole opening that ends in the room.")
              .byDefault(IN_THE_SUN),
          of(
                  Literals.OPENING,
                  "convective",
                  "The share of the sun's heat that goes straight to the air.")
              .byDefault("9 %")
              .from(GUIDELINE),
          of(
                  Literals.OCCUPANCY,
                  "room",
                  "The room whose temperature is calculated. Behind a check, the sun through the window warms it.")
              .required(),
          of(
              Literals.OCCUPANCY,
              "gain",
              "Heat from people, lamps or machines, all day or 'from 6 h to 18 h'."),
          of(
                  Literals.OCCUPANCY,
                  "setpoint",
                  "The air temperature to keep, or a range. One with hours overrides one without.")
              .byDefault("none; the room is neither heated nor cooled"),
          of(
                  Literals.OCCUPANCY,
                  "ventilation",
                  "A flow of outdoor air, all day or 'from 22 h to 6 h'. Flows add up.")
              .byDefault("none"),
          of(Literals.OCCUPANCY, "heating", "The most that the heating gives.")
              .byDefault("no limit"),
          of(Literals.OCCUPANCY, "cooling", "The most that the cooling takes.")
              .byDefault("no limit"),
          of(
                  Literals.GAIN,
                  "convective",
                  "The share that goes straight to the air. The rest radiates.")
              .required(),
          of(Literals.SIMULATION, "climate", "A constant climate or a weather file.").required(),
          of(Literals.SIMULATION, "start", "The temperature of all walls at the start.")
              .byDefault("run in on the first days of a weather file"),
          of(Literals.SIMULATION, "duration", "How long to calculate, in whole hours.")
              .byDefault("the whole of a weather file"),
          of(
                  Literals.SIMULATION,
                  "surroundings",
                  "The long-wave exchange of the outer faces with sky and ground.")
              .byDefault("none"),
          of(
                  Literals.INDOOR_ROOM,
                  "glass",
                  "The area of all glass in the room that is like the checked window and faces its way.")
              .byDefault("the size of the window"));

  private RoomMeanings() {}
}
