package org.panetherm.climate;

import java.util.List;
import java.util.Optional;
import org.panetherm.climate.messages.ClimateErrorText;
import org.panetherm.text.Figure;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** The direction in which a facade looks, in degrees clockwise from north. */
public record Facing(double azimuth) {
  private static final int SECTOR = 45;
  private static final List<String> NAMES = List.of("N", "NE", "E", "SE", "S", "SW", "W", "NW");

  public static final Facing N = new Facing(0);
  public static final Facing NE = new Facing(45);
  public static final Facing E = new Facing(90);
  public static final Facing SE = new Facing(135);
  public static final Facing S = new Facing(180);
  public static final Facing SW = new Facing(225);
  public static final Facing W = new Facing(270);
  public static final Facing NW = new Facing(315);

  /** The eight facings of the design days, clockwise from north. */
  public static final List<Facing> EIGHT = List.of(N, NE, E, SE, S, SW, W, NW);

  public Facing {
    // Rounded, so that an angle converted from another unit still meets one of the eight.
    double rounded = Math.rint(azimuth * 1e6) / 1e6;
    if (!(rounded >= 0 && rounded <= 360)) {
      throw new ClimateException(
          ClimateErrorText.FACING_OUT_OF_RANGE.of(Figure.significant(azimuth, 9)));
    }
    azimuth = Math.abs(rounded) % 360;
  }

  /** The facing with a compass name such as "SE". */
  public static Optional<Facing> named(String name) {
    int index = NAMES.indexOf(name);
    return index < 0 ? Optional.empty() : Optional.of(EIGHT.get(index));
  }

  public boolean isOneOfEight() {
    return azimuth % SECTOR == 0;
  }

  /** "SE" for one of the eight, "200°" between them. */
  public String label() {
    return text().english();
  }

  /** The label in any language. */
  public Text text() {
    return isOneOfEight()
        ? FacingText.values()[sector()].of()
        : FacingText.DEGREES.of(Figure.significant(azimuth, 9));
  }

  /** The two of the eight on either side, or this facing alone if it is one of them. */
  public List<Facing> neighbours() {
    return isOneOfEight()
        ? List.of(this)
        : List.of(EIGHT.get(sector()), EIGHT.get((sector() + 1) % EIGHT.size()));
  }

  int sector() {
    return (int) (azimuth / SECTOR);
  }

  /** The points of the compass, clockwise from north, and any other facing. */
  private enum FacingText implements Key {
    N,
    NE,
    E,
    SE,
    S,
    SW,
    W,
    NW,
    DEGREES
  }
}
