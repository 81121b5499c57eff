package org.panetherm.views;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.ISharedImages;
import org.panetherm.report.OutputFile;
import org.panetherm.report.drawing.Drawing;
import org.panetherm.report.drawing.Svg;
import org.panetherm.text.Text;
import org.panetherm.ui.FocusService;

/** A view of one picture, which is drawn anew for each size and can be saved as SVG. */
abstract class DrawingView extends LinkedView {
  /** In pixels. Below this, the picture is cut off. */
  private static final int LEAST_SIZE = 120;

  /** A picture to draw, and the line that goes up with it. */
  private record Order(Picture picture, Text line, Point size) {}

  private final Job job =
      Job.createSystem("Drawing results", (ICoreRunnable) monitor -> drawInBackground());
  private volatile Order order;
  private Display display;
  private DrawingCanvas canvas;
  private Action save;

  @Override
  void createContent(Composite parent) {
    display = parent.getDisplay();
    canvas = new DrawingCanvas(parent);
    save = action("Save as SVG…", sharedIcon(ISharedImages.IMG_ETOOL_SAVEAS_EDIT), this::save);
    save.setEnabled(false);
    getViewSite().getActionBars().getToolBarManager().add(save);
    var menu = new MenuManager();
    menu.add(save);
    Control control = canvas.control();
    control.setMenu(menu.createContextMenu(control));
    control.addListener(
        SWT.Resize,
        event -> {
          if (order != null) {
            draw(order.picture(), order.line());
          }
        });
    control.addListener(
        SWT.Dispose,
        event -> {
          order = null;
          job.cancel();
          menu.dispose();
        });
  }

  final void draw(Scene scene, Picture picture) {
    draw(
        picture,
        picture.stale()
            ? ViewText.STALE_LINE.of(picture.caption(), scene.remedy())
            : picture.caption());
  }

  private void draw(Picture picture, Text line) {
    Point room = canvas.control().getSize();
    var size = new Point(Math.max(room.x, LEAST_SIZE), Math.max(room.y, LEAST_SIZE));
    if (order != null
        && order.picture().isSameAs(picture)
        && order.line().equals(line)
        && order.size().equals(size)) {
      return;
    }
    order = new Order(picture, line, size);
    job.schedule();
  }

  private void drawInBackground() {
    Order taken = order;
    if (taken == null) {
      return;
    }
    try {
      Drawing drawing = taken.picture().draw(taken.size().x, taken.size().y);
      whileWanted(taken, () -> deliver(taken, drawing));
    } catch (RuntimeException e) {
      // The picture before must not pass for this one.
      whileWanted(taken, () -> advise(ViewText.NOT_DRAWN.of()));
      ILog.get().error("Could not draw " + taken.picture().caption().english(), e);
    }
  }

  private void whileWanted(Order taken, Runnable work) {
    if (order == taken && !display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (order == taken) {
              work.run();
            }
          });
    }
  }

  private void deliver(Order done, Drawing drawing) {
    canvas.show(Optional.of(drawing));
    save.setEnabled(true);
    present(done.line(), done.picture().stale());
  }

  @Override
  final void clear() {
    order = null;
    canvas.show(Optional.empty());
    save.setEnabled(false);
  }

  private void save() {
    Drawing drawing = canvas.drawing().orElseThrow();
    var dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
    dialog.setText("Save as SVG");
    dialog.setFilterExtensions(new String[] {"*.svg"});
    dialog.setOverwrite(true);
    dialog.setFileName(getPartName().toLowerCase(Locale.ROOT) + ".svg");
    FocusService.current()
        .map(focus -> focus.file().getParent())
        .ifPresent(folder -> dialog.setFilterPath(folder.toString()));
    String file = dialog.open();
    if (file != null) {
      try {
        OutputFile.at(Path.of(file))
            .write(
                Svg.of(drawing).getBytes(StandardCharsets.UTF_8),
                FocusService.current().map(focus -> focus.outcome().inputs()).orElse(List.of()));
      } catch (IOException e) {
        MessageDialog.openError(getSite().getShell(), "Save as SVG", e.getMessage());
      }
    }
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return type == Drawing.class
        ? type.cast(canvas.drawing().orElse(null))
        : super.getAdapter(type);
  }
}
