package org.panetherm.views;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Transform;
import org.panetherm.report.drawing.Drawing;
import org.panetherm.report.drawing.Shape;

/**
 * Paints one drawing, and owns the fonts and images that this takes until it is closed. A drawing's
 * pixel is one of SWT's points, so lines and text have the screen's full resolution.
 */
final class Painter implements AutoCloseable {
  private static final double POINTS_PER_INCH = 72;

  private final Device device;
  private final Drawing drawing;
  private final ResourceManager fonts = new LocalResourceManager(JFaceResources.getResources());
  private final Map<Shape.Raster, Image> images = new IdentityHashMap<>();

  Painter(Device device, Drawing drawing) {
    this.device = device;
    this.drawing = drawing;
  }

  static Color colour(int rgb) {
    return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
  }

  void paint(GC gc) {
    gc.setAdvanced(true);
    gc.setAntialias(SWT.ON);
    gc.setTextAntialias(SWT.ON);
    for (Shape shape : drawing.shapes()) {
      if (shape instanceof Shape.Area area) {
        gc.setBackground(colour(area.colour()));
        along(area.points(), gc::fillPath);
      } else if (shape instanceof Shape.Line line) {
        stroke(gc, line);
      } else if (shape instanceof Shape.Label label) {
        write(gc, label);
      } else if (shape instanceof Shape.Raster raster && raster.pixels().length > 0) {
        gc.drawImage(images.computeIfAbsent(raster, this::image), raster.x(), raster.y());
      }
    }
  }

  private void stroke(GC gc, Shape.Line line) {
    var pen = new LineAttributes((float) line.width(), SWT.CAP_FLAT, SWT.JOIN_ROUND);
    if (line.dash() > 0) {
      pen.style = SWT.LINE_CUSTOM;
      pen.dash = new float[] {(float) line.dash(), (float) line.dash()};
    }
    gc.setLineAttributes(pen);
    gc.setForeground(colour(line.colour()));
    along(line.points(), gc::drawPath);
  }

  private void along(double[] points, Consumer<Path> use) {
    if (points.length < 4) {
      return;
    }
    var path = new Path(device);
    try {
      path.moveTo((float) points[0], (float) points[1]);
      for (int i = 2; i < points.length; i += 2) {
        path.lineTo((float) points[i], (float) points[i + 1]);
      }
      use.accept(path);
    } finally {
      path.dispose();
    }
  }

  private void write(GC gc, Shape.Label label) {
    int height = (int) Math.max(1, Math.round(label.size() * POINTS_PER_INCH / device.getDPI().y));
    gc.setFont(
        fonts.get(
            JFaceResources.getDefaultFontDescriptor()
                .setHeight(height)
                .setStyle(label.bold() ? SWT.BOLD : SWT.NORMAL)));
    gc.setForeground(colour(label.colour()));
    Point extent = gc.stringExtent(label.text());
    int before =
        switch (label.anchor()) {
          case START -> 0;
          case MIDDLE -> extent.x / 2;
          case END -> extent.x;
        };
    var transform = new Transform(device);
    try {
      transform.translate(Math.round(label.x()), Math.round(label.y()));
      transform.rotate((float) label.rotation());
      gc.setTransform(transform);
      gc.drawString(label.text(), -before, -extent.y / 2, true);
      gc.setTransform(null);
    } finally {
      transform.dispose();
    }
  }

  private Image image(Shape.Raster raster) {
    int[] pixels = raster.pixels();
    var data =
        new ImageData(raster.width(), raster.height(), 32, new PaletteData(0xff0000, 0xff00, 0xff));
    data.setPixels(0, 0, pixels.length, pixels, 0);
    data.alphaData = new byte[pixels.length];
    for (int i = 0; i < pixels.length; i++) {
      data.alphaData[i] = (byte) (pixels[i] >>> 24);
    }
    return new Image(device, data);
  }

  @Override
  public void close() {
    images.values().forEach(Image::dispose);
    fonts.dispose();
  }
}
