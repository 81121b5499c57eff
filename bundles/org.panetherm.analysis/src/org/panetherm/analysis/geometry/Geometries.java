package org.panetherm.analysis.geometry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panetherm.analysis.check.CheckPlan;
import org.panetherm.analysis.check.CheckReader;
import org.panetherm.analysis.check.CheckValidator;
import org.panetherm.analysis.check.Setup;
import org.panetherm.analysis.exposure.ObstacleReader;
import org.panetherm.analysis.frame.FrameReader;
import org.panetherm.analysis.frame.FrameValidator;
import org.panetherm.analysis.glazing.CutValidator;
import org.panetherm.analysis.glazing.GlazingReader;
import org.panetherm.analysis.glazing.OpticsValidator;
import org.panetherm.analysis.glazing.WindowReader;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.analysis.module.ModuleReader;
import org.panetherm.analysis.module.ModuleValidator;
import org.panetherm.analysis.near.NearValidator;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.validation.Validation;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.Emissivity;
import org.panetherm.glazing.Material;
import org.panetherm.glazing.Pane;
import org.panetherm.glazing.Ply;
import org.panetherm.model.Floats;
import org.panetherm.model.ResultPart;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.Frame;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.assembly.InsulatingMounting;
import org.panetherm.model.assembly.SolarModule;
import org.panetherm.model.assembly.Window;
import org.panetherm.model.results.Geometry;
import org.panetherm.model.results.PaneSide;
import org.panetherm.model.results.Substance;
import org.panetherm.stress.bipv.Mounting;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.frame.Contour;
import org.panetherm.stress.frame.Section;
import org.panetherm.stress.geometry.Outline;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.text.ExplainedException;
import org.panetherm.text.Text;

/** The geometry of what was calculated, or of a definition that is being typed. */
public final class Geometries {
  /** In m: the units that a frame on its own is tried with. */
  private static final double[] UNITS = {0.024, 0.044, 0.004};

  /** In m: how closely a drawn outline follows an arc. */
  private static final double ARC = 1e-4;

  private Geometries() {}

  /** For the result of a check. */
  public static Geometry of(Check check, CheckPlan plan) {
    if (plan.setup() instanceof Setup.OfModule setup) {
      return mounted(check, setup.module(), setup.conditions().mounting());
    }
    return window(
        check.getWindow(), (Glazing) plan.owner(), ((Setup.OfWindow) plan.setup()).window());
  }

  /** For the result of a glazing. */
  public static Geometry of(Glazing source, org.panetherm.glazing.Glazing glazing) {
    var stack = new Stack();
    stack.glazing(glazing, source, 0);
    return stack.finish(
        GeometryText.GLAZING_TITLE.of(source.getName()),
        GeometryText.AT_THE_EDGE.of(),
        GeometryText.INSIDE);
  }

  /** For the result of a frame. */
  public static Geometry of(Frame source, org.panetherm.stress.frame.Frame frame) {
    double unit =
        Arrays.stream(UNITS)
            .filter(thickness -> new Section(panel(thickness), frame).faults().isEmpty())
            .findFirst()
            .orElse(UNITS[0]);
    var stack = new Stack();
    stack.layer(unit, Substance.GLASS, GeometryText.GLAZING.of(), GeometryText.ANY_THICKNESS.of());
    stack.frame(frame);
    return stack.finish(
        GeometryText.FRAME_TITLE.of(source.getName()),
        GeometryText.AROUND_UNIT.of(Stack.MILLI * unit),
        GeometryText.INSIDE);
  }

  /**
   * Reads a window, glazing, frame, module or check, which needs no results.
   *
   * @throws ExplainedException if it is something else, or has mistakes
   */
  public static Geometry read(Definition definition) {
    if (!(definition instanceof Window
        || definition instanceof Glazing
        || definition instanceof Frame
        || definition instanceof SolarModule
        || definition instanceof Check)) {
      throw new ExplainedException(GeometryText.NO_SECTION.of());
    }
    if (!isSound(definition)) {
      throw new ExplainedException(
          definition.getName() == null
              ? GeometryText.MEND_UNNAMED.of()
              : GeometryText.MEND.of(definition.getName()));
    }
    try {
      return readSound(definition);
    } catch (CalculationException e) {
      throw new ExplainedException(Text.of(e), e);
    }
  }

  private static boolean isSound(Definition definition) {
    return new Validation(
            GlazResource.of(definition),
            List.of(
                new OpticsValidator(),
                new FrameValidator(),
                new CutValidator(),
                new ObstacleReader(),
                new NearValidator(),
                new ModuleValidator(),
                new CheckValidator(Catalogue.builtIn(), false)))
        .isSound(definition);
  }

  private static Geometry readSound(Definition definition) {
    if (definition instanceof Check check) {
      return check.getModule() == null
          ? readSound(check.getWindow())
          : mounted(
              check,
              ModuleReader.read(check.getModule()),
              new CheckReader(check, Catalogue.builtIn()).moduleConditions().mounting());
    } else if (definition instanceof SolarModule module) {
      return ModuleStack.of(ModuleReader.read(module))
          .finish(
              GeometryText.MODULE_TITLE.of(module.getName()),
              GeometryText.AT_THE_LOWER_EDGE.of(),
              GeometryText.BACK);
    } else if (definition instanceof Glazing glazing) {
      return of(glazing, GlazingReader.read(glazing));
    } else if (definition instanceof Frame frame) {
      if (frame.getPieces().isEmpty()) {
        throw new ExplainedException(GeometryText.NO_PIECES.of(frame.getName()));
      }
      return of(frame, FrameReader.read(frame));
    }
    var source = (Window) definition;
    var window = WindowReader.read(source);
    window.frame().ifPresent(frame -> new Section(window.glazing(), frame).requireSound());
    return window(source, source.getGlazing(), window);
  }

  private static Geometry window(
      Window source, Glazing glazing, org.panetherm.stress.Window window) {
    var stack = new Stack();
    Contour contour = window.contour();
    stack.geometry.setOutline(millimetres(contour.outline().flattened(ARC)));
    stack.drill(ResultPart.pane(1), contour.holes());
    stack.geometry.setMixedFrames(contour.frames().stream().distinct().count() > 1);
    var frame =
        contour.frames().isEmpty()
            ? window.frame()
            : Optional.of(contour.frames().get(lowestSide(contour.outline())));
    stack.glazing(window.glazing(), glazing, 0);
    frame.ifPresent(stack::frame);
    new NearStack(stack, window).add(source.getNearby());
    return stack.finish(
        GeometryText.WINDOW_TITLE.of(source.getName()),
        frame
            .<Text>map(shown -> holding(glazing.getName(), shown, stack.geometry.isMixedFrames()))
            .orElse(GeometryText.FRAMELESS.of(glazing.getName())),
        window.rack().isPresent() ? GeometryText.OUTSIDE : GeometryText.INSIDE);
  }

  private static Text holding(
      String glazing, org.panetherm.stress.frame.Frame frame, boolean mixed) {
    Text held =
        frame.pieces().isEmpty()
            ? GeometryText.FREE_EDGE.of(glazing)
            : GeometryText.FRAMED.of(glazing, frame.name());
    return mixed ? GeometryText.LOWEST_OF_SEVERAL.of(held) : held;
  }

  /** The side whose points lie lowest on average. */
  private static int lowestSide(Outline outline) {
    return IntStream.range(0, outline.sides().size())
        .boxed()
        .min(
            Comparator.comparingDouble(
                side ->
                    Stream.concat(
                            outline.points(side, ARC).stream(),
                            Stream.of(outline.side(side + 1).from()))
                        .mapToDouble(Point::y)
                        .average()
                        .orElseThrow()))
        .orElseThrow();
  }

  private static Geometry mounted(Check check, PvModule module, Mounting mounting) {
    Stack stack = ModuleStack.of(module);
    Text title = GeometryText.MODULE_TITLE.of(check.getModule().getName());
    if (mounting instanceof Mounting.Insulating unit) {
      Glazing source = ((InsulatingMounting) check.getMounting()).getGlazing();
      stack.glazing(unit.unit(), source, 1);
      return stack.finish(
          title, GeometryText.AS_OUTER_PANE.of(source.getName()), GeometryText.INSIDE);
    } else if (mounting instanceof Mounting.Ventilated facade) {
      ModuleStack.ventilate(stack, facade);
      return stack.finish(title, GeometryText.BEFORE_GAP.of(), GeometryText.BACK);
    }
    return stack.finish(title, GeometryText.MOUNTED_FREE.of(), GeometryText.BACK);
  }

  /** A unit of which only the thickness matters. */
  private static org.panetherm.glazing.Glazing panel(double thickness) {
    var ply = new Ply(new Material("panel", 1, 1, 1), thickness);
    var pane =
        new Pane(
            List.of(ply),
            List.of(),
            OptionalDouble.empty(),
            Emissivity.UNCOATED,
            Emissivity.UNCOATED);
    return new org.panetherm.glazing.Glazing(List.of(pane), List.of(), Optional.empty());
  }

  /** An outline in m, as results hold it. */
  public static Floats millimetres(Polygon outline) {
    return Floats.of(
        2 * outline.corners().size(), i -> Stack.MILLI * outline.corner(i / 2).along(i % 2));
  }

  /** The side that a band lies along. Any other shape counts as a horizontal band. */
  public static PaneSide side(Shadow shape) {
    if (shape.shape() == Shadow.Shape.VERTICAL) {
      return shape.mirrored() ? PaneSide.RIGHT : PaneSide.LEFT;
    }
    return shape.inverted() ? PaneSide.BOTTOM : PaneSide.TOP;
  }
}
