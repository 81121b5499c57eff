package org.panetherm.analysis.glazing;

import static org.panetherm.dsl.Properties.value;

import java.util.List;
import java.util.Optional;
import org.panetherm.analysis.frame.FrameReader;
import org.panetherm.analysis.near.NearReader;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.assembly.Nearby;
import org.panetherm.model.assembly.Size;
import org.panetherm.stress.Window;

/** Turns a valid window, with what stands near its glass, into records. */
public final class WindowReader {
  private WindowReader() {}

  /** Its neighbours have the order of {@code window.getNearby()}, one for each. */
  public static Window read(org.panetherm.model.assembly.Window window) {
    return with(window, window.getNearby());
  }

  /** With only some of the things near it. */
  public static Window with(org.panetherm.model.assembly.Window window, List<Nearby> things) {
    Size size = window.getSize();
    return read(
        window, things, window.getGlazing(), value(size.getWidth()), value(size.getHeight()));
  }

  public static Window read(
      org.panetherm.model.assembly.Window window,
      List<Nearby> things,
      Glazing glazing,
      double width,
      double height) {
    return new Window(
        GlazingReader.read(glazing, things),
        width,
        height,
        Optional.ofNullable(window.getFrame()).map(FrameReader::read),
        things.stream().map(new NearReader(width, height)::read).toList());
  }
}
