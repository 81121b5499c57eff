package org.panetherm.analysis.glazing;

import static org.panetherm.dsl.Properties.value;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.validation.Findings;
import org.panetherm.dsl.validation.Place;
import org.panetherm.dsl.validation.Validator;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.DrilledHole;
import org.panetherm.model.assembly.GlassOutline;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.assembly.Pane;
import org.panetherm.model.assembly.SecondGlazing;
import org.panetherm.model.assembly.Size;
import org.panetherm.model.assembly.SolarModule;
import org.panetherm.model.assembly.Window;
import org.panetherm.stress.geometry.Hole;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.messages.ShapeText;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/** Checks how the glass is cut, drilled and held. */
public final class CutValidator implements Validator {
  private static final int MOST_HOLES = 50;

  /** In m: the limits of a 'size'. */
  private static final double SMALLEST = 0.05;

  private static final double LARGEST = 25;

  @Override
  public void validate(EObject element, Findings findings) {
    try {
      if (element instanceof Window window) {
        checkWindow(window, findings);
      } else if (element instanceof SolarModule module) {
        Size size = module.getSize();
        var edge = Polygon.rectangle(0, 0, value(size.getWidth()), value(size.getHeight()));
        Stream.of(module.getFrontGlass(), module.getBackGlass())
            .filter(Objects::nonNull)
            .forEach(glass -> checkHoles(glass.getHoles(), edge));
      } else if (element instanceof Glazing glazing && glazing.getLayers().size() > 1) {
        refuseHoles(glazing, null, ShapeText.HOLE_IN_UNIT.of());
      } else if (element instanceof SecondGlazing second) {
        refuseHoles(second.getGlazing(), second, CutText.HOLE_IN_NEIGHBOUR.of());
      }
    } catch (MisfitException e) {
      // Only a hole of a glazing can lie in another file.
      Place place =
          e.element.eResource() == element.eResource() || !(element instanceof Window)
              ? Place.of(e.element)
              : Place.of(element, Literals.WINDOW__GLAZING);
      findings.error(place, Codes.GEOMETRY, e.text());
    }
  }

  /** Whether the window's glass can be read. */
  public static boolean accepts(Window window) {
    var findings = new Findings();
    new CutValidator().validate(window, findings);
    return !findings.hasErrors();
  }

  /** Of a valid window, the one that comes closest to the edge. */
  public static Optional<DrilledHole> outermostHole(Window window) {
    var glass = Cutting.area(Cut.of(window).outline().flattened(1e-5).corners());
    return WindowReader.holes(window, window.getGlazing()).stream()
        .min(
            Comparator.comparingDouble(
                hole ->
                    Cutting.inset(glass, new Point(value(hole.getX()), value(hole.getY())))
                        - value(hole.getDiameter()) / 2));
  }

  /** Why a valid window cannot take a size, in m. */
  public static Optional<Text> misfit(Window window, double width, double height) {
    try {
      Cut.of(window, width, height);
      return Optional.empty();
    } catch (MisfitException e) {
      return Optional.of(e.text());
    }
  }

  private static void refuseHoles(Glazing glazing, EObject blamed, Text message) {
    for (Pane pane : GlazingReader.panes(glazing)) {
      if (!pane.getHoles().isEmpty()) {
        throw new MisfitException(blamed == null ? pane.getHoles().get(0) : blamed, message);
      }
    }
  }

  private static void checkWindow(Window window, Findings findings) {
    GlassOutline shape = window.getOutline();
    if (shape != null && window.getSize() != null) {
      findings.error(
          Place.of(window, Literals.WINDOW__SIZE), Codes.CONFLICT, CutText.SIZE_AND_OUTLINE.of());
      return;
    }
    Cut cut = Cut.of(window);
    Polygon edge = cut.outline().flattened(1e-5);
    if (shape != null) {
      if (Math.min(cut.width(), cut.height()) < SMALLEST
          || Math.max(cut.width(), cut.height()) > LARGEST) {
        throw new MisfitException(
            shape,
            CutText.BOX_OUT_OF_RANGE.of(
                1000 * cut.width(), 1000 * cut.height(), SMALLEST, LARGEST));
      }
      if (!Cutting.area(edge.corners()).isValid()) {
        throw new MisfitException(shape, CutText.ARCS_CROSS.of());
      }
    }
    WindowReader.frames(window, cut);
    List<DrilledHole> holes = WindowReader.holes(window, window.getGlazing());
    if (!holes.isEmpty() && window.getGlazing().getLayers().size() > 1) {
      throw new MisfitException(holes.get(0), ShapeText.HOLE_IN_UNIT.of());
    }
    if (cut.origin().distance(new Point(0, 0)) > 1e-4
        && !(holes.isEmpty() && window.getNearby().isEmpty())) {
      findings.warning(
          Place.of(shape),
          Codes.UNUSUAL,
          CutText.BOX_IS_SHIFTED.of(
              Figure.of(1000 * cut.origin().x()), Figure.of(1000 * cut.origin().y())));
    }
    checkHoles(holes, edge);
  }

  private static void checkHoles(List<DrilledHole> written, Polygon edge) {
    if (written.size() > MOST_HOLES) {
      throw new MisfitException(written.get(MOST_HOLES), CutText.TOO_MANY_HOLES.of(MOST_HOLES));
    }
    List<Hole> holes = WindowReader.holes(written);
    for (int i = 0; i < holes.size(); i++) {
      Point centre = holes.get(i).centre();
      double reach = holes.get(i).diameter() / 2 + NamedShapes.LEAST;
      if (Cutting.inset(Cutting.area(edge.corners()), centre) < reach) {
        throw new MisfitException(written.get(i), CutText.HOLE_OFF_GLASS.of());
      }
      if (holes.subList(0, i).stream()
          .anyMatch(other -> other.centre().distance(centre) < reach + other.diameter() / 2)) {
        throw new MisfitException(written.get(i), CutText.HOLES_TOUCH.of());
      }
    }
  }
}
