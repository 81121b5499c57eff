package org.panetherm.report.drawing;

import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import java.util.stream.Collectors;
import org.panetherm.report.Numbers;

/** Writes a drawing as an SVG element that stands alone or in HTML, and loads nothing. */
public final class Svg {
  /** From the middle of a line down to its baseline, as a share of the font's size. */
  private static final double BASELINE = 0.35;

  private Svg() {}

  public static String of(Drawing drawing) {
    var svg =
        new StringBuilder(
            format(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$d\" height=\"%2$d\" viewBox=\"0 0 %1$d %2$d\" font-family=\"sans-serif\" stroke-linejoin=\"round\">",
                drawing.width(), drawing.height()));
    svg.append(format("<rect width=\"100%%\" height=\"100%%\" fill=\"#%06x\"/>", Drawing.PAPER));
    drawing.shapes().forEach(shape -> svg.append(element(shape)));
    return svg.append("</svg>\n").toString();
  }

  private static String element(Shape shape) {
    if (shape instanceof Shape.Area area) {
      return format(
          "<polygon points=\"%s\" fill=\"#%06x\"/>", points(area.points()), area.colour());
    }
    if (shape instanceof Shape.Line line) {
      return format(
          "<polyline points=\"%s\" fill=\"none\" stroke=\"#%06x\" stroke-width=\"%.2f\"%s/>",
          points(line.points()),
          line.colour(),
          line.width(),
          line.dash() > 0 ? " stroke-dasharray=\"" + Numbers.compact(line.dash()) + "\"" : "");
    }
    if (shape instanceof Shape.Label label) {
      return format(
          "<text transform=\"translate(%.2f %.2f) rotate(%.1f)\" y=\"%.2f\" text-anchor=\"%s\" font-size=\"%.1f\"%s fill=\"#%06x\">%s</text>",
          label.x(),
          label.y(),
          label.rotation(),
          BASELINE * label.size(),
          label.anchor().name().toLowerCase(Locale.ROOT),
          label.size(),
          label.bold() ? " font-weight=\"bold\"" : "",
          label.colour(),
          escaped(label.text()));
    }
    var raster = (Shape.Raster) shape;
    return format(
        "<image x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" href=\"data:image/png;base64,%s\"/>",
        raster.x(),
        raster.y(),
        raster.width(),
        raster.height(),
        Base64.getEncoder().encodeToString(Png.of(raster)));
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values) + "\n";
  }

  private static String points(double[] points) {
    return Arrays.stream(points)
        .mapToObj(at -> Numbers.fixed(at, 2))
        .collect(Collectors.joining(" "));
  }

  /** What XML cannot hold becomes a space. */
  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}]", " ");
  }
}
