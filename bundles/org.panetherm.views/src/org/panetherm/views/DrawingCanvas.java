package org.panetherm.views;

import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.panetherm.report.drawing.Drawing;

/** Shows a drawing, and below it what lies under the pointer. */
public final class DrawingCanvas {
  private final Canvas canvas;
  private final CLabel readout;
  private Optional<Drawing> drawing = Optional.empty();
  private Painter painter;

  /** Fills a composite that has a grid of one column. */
  public DrawingCanvas(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    readout = new CLabel(parent, SWT.NONE);
    readout.setMargins(6, 2, 6, 2);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(readout);
    canvas.addListener(SWT.Paint, this::paint);
    canvas.addListener(
        SWT.MouseMove, event -> read(drawing.flatMap(shown -> shown.probe().at(event.x, event.y))));
    canvas.addListener(SWT.MouseExit, event -> read(Optional.empty()));
    canvas.addListener(SWT.Dispose, event -> release());
  }

  public Control control() {
    return canvas;
  }

  Optional<Drawing> drawing() {
    return drawing;
  }

  public void show(Optional<Drawing> next) {
    release();
    drawing = next;
    read(Optional.empty());
    canvas.redraw();
  }

  private void paint(Event event) {
    // A theme would override the widget's own background.
    event.gc.setBackground(Painter.colour(Drawing.PAPER));
    event.gc.fillRectangle(canvas.getClientArea());
    if (drawing.isPresent()) {
      if (painter == null) {
        painter = new Painter(canvas.getDisplay(), drawing.get());
      }
      painter.paint(event.gc);
    }
  }

  private void read(Optional<String> value) {
    readout.setText(
        LegacyActionTools.escapeMnemonics(value.orElse("Point at the drawing to read a value.")));
  }

  private void release() {
    if (painter != null) {
      painter.close();
      painter = null;
    }
  }
}
