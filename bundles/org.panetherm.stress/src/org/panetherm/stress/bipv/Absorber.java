package org.panetherm.stress.bipv;

import java.util.stream.IntStream;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.Material;
import org.panetherm.glazing.messages.ParameterText;
import org.panetherm.stress.messages.StressErrorText;
import org.panetherm.text.Figure;

/**
 * What turns sunlight into power. Lengths are in m; a margin runs from the glass edge to the active
 * area, first along the width.
 */
public sealed interface Absorber {
  /**
   * Where the active stretches begin and end, in turn, along the width (axis 0) or the height of a
   * module of that length.
   */
  double[] bounds(int axis, double length);

  /** The share of those stretches that absorbs. */
  default double opacity() {
    return 1;
  }

  /**
   * Crystalline cells on a grid. The outer ones touch the margins, and the gaps are equal; a single
   * column or row lies in the middle.
   */
  record Cells(
      int columns,
      int rows,
      double width,
      double height,
      double marginX,
      double marginY,
      double thickness,
      Material material)
      implements Absorber {
    public Cells {
      ParameterText.CELL_COUNT.requirePositive(Math.min(columns, rows));
      ParameterText.CELL_SIZE.requirePositive(Math.min(Math.min(width, height), thickness));
    }

    @Override
    public double[] bounds(int axis, double length) {
      int count = axis == 0 ? columns : rows;
      double size = axis == 0 ? width : height;
      double margin = axis == 0 ? marginX : marginY;
      double needed = count * size + 2 * margin;
      if (!(margin >= 0 && needed <= length + 1e-9)) {
        throw new CalculationException(
            (axis == 0 ? StressErrorText.CELLS_TOO_WIDE : StressErrorText.CELLS_TOO_HIGH)
                .of(
                    count,
                    Figure.of(1000 * size),
                    Figure.of(1000 * margin),
                    Figure.of(1000 * needed),
                    Figure.of(1000 * length)));
      }
      double first = count == 1 ? (length - size) / 2 : margin;
      double pitch = count == 1 ? 0 : (length - 2 * margin - size) / (count - 1);
      return IntStream.range(0, 2 * count)
          .mapToDouble(i -> first + i / 2 * pitch + i % 2 * size)
          .toArray();
    }
  }

  /**
   * A coating over all but the margins.
   *
   * @param transparency the share that fine lines leave clear
   * @param onBackGlass true for the substrate build-up, false for the superstrate one: Thermobruch
   *     report, 5.2.1
   */
  record ThinFilm(double marginX, double marginY, double transparency, boolean onBackGlass)
      implements Absorber {
    public ThinFilm {
      ParameterText.THIN_FILM_TRANSPARENCY.requireShare(transparency);
    }

    @Override
    public double[] bounds(int axis, double length) {
      double margin = axis == 0 ? marginX : marginY;
      if (!(margin >= 0 && 2 * margin < length)) {
        throw new CalculationException(StressErrorText.MARGINS_TOO_WIDE.of());
      }
      return new double[] {margin, length - margin};
    }

    @Override
    public double opacity() {
      return 1 - transparency;
    }
  }
}
