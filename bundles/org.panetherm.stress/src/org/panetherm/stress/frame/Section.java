package org.panetherm.stress.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.Pane;
import org.panetherm.glazing.Spacer;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.messages.SectionFaultText;
import org.panetherm.stress.messages.StressErrorText;
import org.panetherm.text.Text;

/**
 * A glazing in its frame, cut across an edge. In m: u runs inward from the glass edge, and z from
 * the outer glass face towards the room.
 */
public final class Section {
  /** Why a section cannot be calculated, with the index of the piece to blame, or -1. */
  public record Fault(int piece, Text text) {
    public Fault(int piece, String message) {
      this(piece, Text.of(message));
    }

    public String message() {
      return text.english();
    }
  }

  private final Glazing glazing;
  private final Frame frame;
  private final List<Fault> faults = new ArrayList<>();
  private final List<Point> meshPoints = new ArrayList<>();

  /** Null if there are faults, or no frame. */
  private final Profile profile;

  private final double cover;

  public Section(Glazing glazing, Frame frame) {
    this.glazing = glazing;
    this.frame = frame;
    List<Polygon> outlines = new ArrayList<>();
    for (Frame.Piece piece : frame.pieces()) {
      OutlineFaults.of(piece, glazing.thickness())
          .ifPresent(message -> faults.add(new Fault(outlines.size(), message)));
      outlines.add(piece.around(glazing.thickness()));
    }
    if (outlines.isEmpty() && !isFree()) {
      faults.add(new Fault(-1, SectionFaultText.NO_PIECES.of()));
    }
    Layout layout = null;
    if (faults.isEmpty() && !isFree()) {
      layout = Slits.layout(outlines, glazing.thickness());
      faults.addAll(LayoutFaults.of(frame, layout));
      outlines.forEach(outline -> meshPoints.addAll(Profile.meshPoints(outline)));
    }
    profile = faults.isEmpty() && !isFree() ? new Profile(frame, layout) : null;
    cover = profile == null ? 0 : profile.cover();
    if (profile != null) {
      meshPoints.addAll(profile.slitPoints());
    }
  }

  /** Whether the edge has no frame. */
  public boolean isFree() {
    return frame.equals(Frame.FREE_EDGE);
  }

  /** Empty if the frame fits the glazing. Otherwise the section cannot be meshed. */
  public List<Fault> faults() {
    return List.copyOf(faults);
  }

  /** A sentence for each slit that counts as a cavity, and for each gap that nearly does. */
  public List<Text> warnings() {
    requireSound();
    return isFree() ? List.of() : profile.warnings(frame.name());
  }

  /** Throws a {@link CalculationException} with the first fault, if there is any. */
  public void requireSound() {
    if (!faults.isEmpty()) {
      throw new CalculationException(
          StressErrorText.FRAME_UNSOUND.of(frame.name(), faults.get(0).text()));
    }
  }

  /** To the nanometre, so that equal lengths are equal however they were summed. */
  static double rounded(double length) {
    return Math.rint(length * 1e9) / 1e9 + 0.0;
  }

  public Glazing glazing() {
    return glazing;
  }

  public double frameAbsorptance() {
    return frame.absorptance();
  }

  /** The z of a pane's outer face. */
  public double front(int pane) {
    return pane == 0 ? 0 : back(pane - 1) + glazing.gaps().get(pane - 1).width();
  }

  /** The z of a pane's inner face. */
  public double back(int pane) {
    return front(pane) + glazing.panes().get(pane).thickness();
  }

  /** Up to which u the frame keeps the sun off the glass; 0 if nothing lies before it. */
  public double cover() {
    requireSound();
    return cover;
  }

  /** Up to which u the deepest edge seal reaches. */
  public double seal() {
    return sealLines().max().orElseThrow();
  }

  private DoubleStream sealLines() {
    return DoubleStream.concat(
        DoubleStream.of(0),
        IntStream.range(0, glazing.gaps().size())
            .mapToObj(this::spacer)
            .flatMapToDouble(
                one -> DoubleStream.of(one.sealantDepth(), one.sealantDepth() + one.height())));
  }

  /** Every u that needs a mesh line, ascending. The first is the wall. */
  public double[] uLines() {
    return DoubleStream.concat(sealLines(), points().mapToDouble(Point::x))
        .map(Section::rounded)
        .sorted()
        .distinct()
        .toArray();
  }

  /** Every z that needs a mesh line, ascending. */
  public double[] zLines() {
    DoubleStream faces =
        IntStream.range(0, glazing.panes().size())
            .boxed()
            .flatMapToDouble(i -> DoubleStream.of(front(i), back(i)));
    return DoubleStream.concat(faces, points().mapToDouble(Point::y))
        .map(Section::rounded)
        .sorted()
        .distinct()
        .toArray();
  }

  /** What fills a box of a mesh that holds all the lines. */
  public Filling in(double u0, double z0, double u1, double z1) {
    requireSound();
    double u = (u0 + u1) / 2;
    double z = (z0 + z1) / 2;
    if (u > 0 && z > 0 && z < glazing.thickness()) {
      return inGlazing(u, z);
    }
    return profile.in(u0, z0, u1, z1);
  }

  private Filling inGlazing(double u, double z) {
    int pane = glazing.panes().size() - 1;
    while (z < front(pane)) {
      pane--;
    }
    if (z < back(pane)) {
      Pane glass = glazing.panes().get(pane);
      return new Filling.Solid(
          conductivity(glass), glass.heatCapacityPerArea() / glass.thickness());
    }
    Spacer spacer = spacer(pane);
    if (u < spacer.sealantDepth()) {
      return Filling.Solid.of(spacer.sealant());
    }
    return u < spacer.sealantDepth() + spacer.height()
        ? new Filling.Solid(spacer.conductivity(), spacer.density() * spacer.heatCapacity())
        : new Filling.GapGas(pane);
  }

  /** In W/(m·K). A laminate counts as glass of its whole thickness: Thermobruch report, 16.5.2. */
  public static double conductivity(Pane glass) {
    return glass.plies().stream()
        .mapToDouble(ply -> ply.material().conductivity())
        .min()
        .orElseThrow();
  }

  private Spacer spacer(int gap) {
    return glazing
        .spacer(gap)
        .orElseThrow(() -> new CalculationException(StressErrorText.SECTION_WITHOUT_SPACER.of()));
  }

  private Stream<Point> points() {
    requireSound();
    return meshPoints.stream();
  }
}
