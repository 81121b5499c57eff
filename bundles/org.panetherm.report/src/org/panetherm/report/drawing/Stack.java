package org.panetherm.report.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.analysis.input.FrameReader;
import org.panetherm.analysis.input.GlazingReader;
import org.panetherm.glazing.Emissivity;
import org.panetherm.glazing.Gap;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.Interlayer;
import org.panetherm.glazing.Material;
import org.panetherm.glazing.Pane;
import org.panetherm.glazing.Ply;
import org.panetherm.glazing.Spacer;
import org.panetherm.model.assembly.Finished;
import org.panetherm.model.assembly.Laminate;
import org.panetherm.model.assembly.Nearby;
import org.panetherm.model.assembly.Slab;
import org.panetherm.report.Numbers;
import org.panetherm.report.drawing.Cutaway.Face;
import org.panetherm.report.drawing.Cutaway.Piece;
import org.panetherm.report.drawing.Cutaway.Role;
import org.panetherm.stress.Part;
import org.panetherm.stress.frame.Frame;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;

/** Builds a cutaway layer by layer, from outside. Lengths are in mm. */
final class Stack {
  static final double MILLI = 1000;

  /** How much free glass is shown beyond the last detail. */
  private static final double FREE = 30;

  private final List<Piece> pieces = new ArrayList<>();
  private final List<Face> faces = new ArrayList<>();
  private final List<Range> layers = new ArrayList<>();
  private final Map<String, Range> glasses = new HashMap<>();
  private double depth;
  private double lastDetail;

  /** A unit of which only the thickness matters. */
  static Glazing panel(double thickness) {
    var ply = new Ply(new Material("panel", 1, 1, 1), thickness / MILLI);
    return new Glazing(
        List.of(
            new Pane(
                List.of(ply),
                List.of(),
                OptionalDouble.empty(),
                Emissivity.UNCOATED,
                Emissivity.UNCOATED)),
        List.of(),
        Optional.empty());
  }

  static String length(double metres) {
    return Numbers.compact(MILLI * metres) + " mm";
  }

  static String describe(Ply ply) {
    return length(ply.thickness())
        + (ply.enamelled() ? " enamelled " : " ")
        + ply.treatment().label();
  }

  /** The elements that are there, from some that may be null. */
  static List<EObject> sources(EObject... elements) {
    return Stream.of(elements).filter(Objects::nonNull).toList();
  }

  double depth() {
    return depth;
  }

  /** Adds a layer with a dimension of its own. */
  Range layer(double thickness, int colour, String name, String detail, List<EObject> sources) {
    Range layer = slab(thickness, colour, name, detail, sources);
    layers.add(layer);
    return layer;
  }

  Range slab(double thickness, int colour, String name, String detail, List<EObject> sources) {
    pieces.add(
        new Piece(
            Polygon.rectangle(0, depth, Cutaway.FAR, depth + thickness),
            Role.LAYER,
            colour,
            name,
            detail,
            sources));
    var slab = new Range(depth, depth + thickness);
    depth = slab.high();
    return slab;
  }

  /** Adds a layer of air, in which the pieces so far may lie. */
  void behind(double thickness, String name, String detail, List<EObject> sources) {
    int place = (int) pieces.stream().takeWhile(piece -> piece.role() == Role.LAYER).count();
    layer(thickness, Tints.GAS, name, detail, sources);
    pieces.add(place, pieces.remove(pieces.size() - 1));
  }

  void glass(Part part, Range depths) {
    glasses.put(part.label(), depths);
  }

  void add(Piece piece) {
    pieces.add(piece);
    if (piece.role() == Role.EDGE) {
      piece.outline().corners().forEach(corner -> show(corner.x()));
    }
  }

  /** Makes the drawing reach beyond a distance from the edge. */
  void show(double inward) {
    lastDetail = Math.max(lastDetail, inward);
  }

  /** Adds the panes from an index on, each with the gap before it. */
  void glazing(org.panetherm.model.assembly.Glazing source, List<Nearby> things, int first) {
    Glazing glazing = GlazingReader.read(source, things);
    for (int i = first; i < glazing.panes().size(); i++) {
      if (i > 0) {
        Gap gap = glazing.gaps().get(i - 1);
        Range depths =
            layer(
                MILLI * gap.width(),
                Tints.GAS,
                "Gap " + i,
                length(gap.width()) + " " + gap.gas().name(),
                sources(source.getLayers().get(2 * i - 1)));
        glazing.spacer().ifPresent(spacer -> seal(spacer, depths, source.getSpacer()));
      }
      Pane pane = glazing.panes().get(i);
      double front = depth;
      pane(pane, "Pane " + (i + 1), source.getLayers().get(2 * i));
      layers.add(new Range(front, depth));
      glass(Part.pane(i), new Range(front, depth));
      face(2 * i + 1, front, pane.outerEmissivity(), source);
      face(2 * i + 2, depth, pane.innerEmissivity(), source);
    }
  }

  private void pane(Pane pane, String name, EObject source) {
    if (!(source instanceof Laminate laminate)) {
      slab(
          MILLI * pane.thickness(),
          Tints.GLASS,
          name,
          describe(pane.plies().get(0)),
          sources(source));
      return;
    }
    Iterator<Ply> plies = pane.plies().iterator();
    Iterator<Interlayer> interlayers = pane.interlayers().iterator();
    int count = 0;
    for (Slab slab : laminate.getLayers()) {
      if (slab instanceof Finished) {
        Ply ply = plies.next();
        count++;
        slab(
            MILLI * ply.thickness(),
            Tints.GLASS,
            name + ", ply " + count,
            describe(ply),
            sources(slab));
      } else {
        Interlayer film = interlayers.next();
        slab(
            MILLI * film.thickness(),
            Tints.INTERLAYER,
            "Interlayer",
            length(film.thickness()) + " " + film.material().name(),
            sources(slab));
      }
    }
  }

  private void face(
      int number, double at, double emissivity, org.panetherm.model.assembly.Glazing glazing) {
    Optional<Piece> coating =
        glazing.getCoatings().stream()
            .filter(one -> one.getPosition().getNumber() == number)
            .<EObject>map(one -> one)
            .findFirst()
            // A pane's optical data can bring a coating too.
            .or(
                () ->
                    Optional.<EObject>of(glazing.getLayers().get((number - 1) / 2 * 2))
                        .filter(pane -> Emissivity.isCoated(emissivity)))
            .map(
                one ->
                    new Piece(
                        Polygon.rectangle(0, at, Cutaway.FAR, at),
                        Role.LAYER,
                        Tints.COATING,
                        "Coating on " + number,
                        "corrected ε " + Numbers.fixed(emissivity, 3),
                        sources(one)));
    faces.add(new Face(number, at, coating));
  }

  private void seal(Spacer spacer, Range gap, org.panetherm.model.assembly.Spacer source) {
    double sealant = MILLI * spacer.sealantDepth();
    add(
        new Piece(
            Polygon.rectangle(sealant, gap.low(), sealant + MILLI * spacer.height(), gap.high()),
            Role.EDGE,
            Tints.SPACER,
            "Spacer",
            length(spacer.height()) + " " + source.getName(),
            sources(source)));
    if (sealant > 0) {
      add(
          new Piece(
              Polygon.rectangle(0, gap.low(), sealant, gap.high()),
              Role.EDGE,
              Tints.SEALANT,
              "Sealant",
              length(spacer.sealantDepth()) + " " + spacer.sealant().name(),
              sources(source.getSealant())));
    }
  }

  /** Lays a frame around the layers so far. These cut into its pieces, so it is painted first. */
  void frame(org.panetherm.model.assembly.Frame source, EObject use) {
    List<Piece> unit = List.copyOf(pieces);
    pieces.clear();
    List<Frame.Piece> read = FrameReader.read(source).pieces();
    for (int i = 0; i < read.size(); i++) {
      var outline =
          new Polygon(
              read.get(i).around(depth / MILLI).corners().stream()
                  .map(corner -> new Point(MILLI * corner.x(), MILLI * corner.y()))
                  .toList());
      List<EObject> sources = sources(source.getPieces().get(i), use);
      add(
          read.get(i).substance() instanceof Frame.Substance.Solid solid
              ? new Piece(
                  outline,
                  Role.EDGE,
                  Tints.of(solid.material()),
                  "Frame",
                  solid.material().name(),
                  sources)
              : new Piece(
                  outline,
                  Role.EDGE,
                  Tints.AIR,
                  "Cavity",
                  read.get(i).substance().toString().toLowerCase(Locale.ROOT) + " air",
                  sources));
    }
    pieces.addAll(unit);
  }

  Cutaway finish(String title, String subtitle, String behind) {
    return new Cutaway(
        title,
        subtitle,
        pieces,
        faces,
        layers,
        glasses,
        lastDetail + FREE,
        behind,
        Surroundings.NONE);
  }
}
