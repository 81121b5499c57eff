package org.panetherm.room;

import org.panetherm.climate.Facing;

/** Where an outer face looks. The tilt is in degrees: 0 looks up, 90 is a wall, 180 looks down. */
public record Orientation(Facing facing, double tilt) {
  public Orientation {
    Require.that(tilt >= 0 && tilt <= 180, RoomErrorText.PART_TILT_OUT_OF_RANGE);
    // So that all flat roofs are one plane.
    facing = tilt % 180 == 0 ? Facing.S : facing;
  }

  public static Orientation vertical(Facing facing) {
    return new Orientation(facing, 90);
  }
}
