package org.panetherm.report.drawing;

import org.panetherm.stress.Measure;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/**
 * What a colour map shows. Both scales grow steadily lighter, so that they can be read without
 * telling hues apart.
 */
public enum MapQuantity {
  /** In the colours of Inferno, by Smith and van der Walt, without its black end. */
  TEMPERATURE(
      Measure.TEMPERATURE,
      DrawingText.TEMPERATURE,
      0x210c4a,
      0x57106e,
      0x8a226a,
      0xbc3754,
      0xe45a31,
      0xf98e09,
      0xf9cb35,
      0xfcffa4),

  /** The largest principal stress, in the colours of Viridis, by the same authors and Firing. */
  STRESS(
      Measure.PRINCIPAL_STRESS,
      DrawingText.PRINCIPAL_STRESS,
      0x440154,
      0x472d7b,
      0x3b528b,
      0x2c728e,
      0x21918c,
      0x28ae80,
      0x5ec962,
      0xaddc30,
      0xfde725);

  final Measure measure;
  final Text title;
  private final int[] stops;

  MapQuantity(Measure measure, DrawingText title, int... stops) {
    this.measure = measure;
    this.title = title.of();
    this.stops = stops;
  }

  /** The opaque pixel for a share of the legend's range. */
  int pixel(double share) {
    double place = Math.max(0, Math.min(1, share)) * (stops.length - 1);
    int stop = Math.min((int) place, stops.length - 2);
    int pixel = 0xff000000;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = stops[stop] >> shift & 0xff;
      int to = stops[stop + 1] >> shift & 0xff;
      pixel |= (int) Math.round(from + (place - stop) * (to - from)) << shift;
    }
    return pixel;
  }

  Text text(double value) {
    return Text.spaced(Figure.fixed(value, 1), measure.unit());
  }
}
