package org.panetherm.analysis.geometry;

import java.util.Iterator;
import java.util.List;
import org.panetherm.analysis.glazing.GlazingReader;
import org.panetherm.glazing.Emissivity;
import org.panetherm.glazing.Gap;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.Interlayer;
import org.panetherm.glazing.Material;
import org.panetherm.glazing.Pane;
import org.panetherm.glazing.Ply;
import org.panetherm.glazing.Spacer;
import org.panetherm.model.Floats;
import org.panetherm.model.ResultPart;
import org.panetherm.model.ResultText;
import org.panetherm.model.assembly.Finished;
import org.panetherm.model.assembly.Laminate;
import org.panetherm.model.results.DepthSpan;
import org.panetherm.model.results.Drilling;
import org.panetherm.model.results.Geometry;
import org.panetherm.model.results.GlassFace;
import org.panetherm.model.results.PartKind;
import org.panetherm.model.results.PieceRole;
import org.panetherm.model.results.ResultsFactory;
import org.panetherm.model.results.SectionPiece;
import org.panetherm.model.results.SpanKind;
import org.panetherm.model.results.Substance;
import org.panetherm.stress.frame.Frame;
import org.panetherm.stress.geometry.Hole;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/** Builds a section layer by layer, from outside. Its own lengths are in mm. */
final class Stack {
  static final double MILLI = 1000;

  /** Where the layers end, far beyond any drawing. */
  static final double FAR = 1e5;

  /** How much free glass is shown beyond the last detail. */
  private static final double FREE = 30;

  /** In W/(m·K). */
  private static final double LEAST_FOR_METAL = 10;

  final Geometry geometry = ResultsFactory.eINSTANCE.createGeometry();

  /** Where the layers so far end. */
  double depth;

  /** Where the frame and the edge seal end. */
  double sightLine;

  private double lastDetail;

  static Text length(double metres) {
    return GeometryText.LENGTH.of(MILLI * metres);
  }

  static Text describe(double thickness, Material material) {
    return Text.spaced(length(thickness), material.name());
  }

  static Text describe(Ply ply) {
    Text thickness = length(ply.thickness());
    return ply.enamelled()
        ? GeometryText.ENAMELLED.of(thickness, ply.treatment().text())
        : Text.spaced(thickness, ply.treatment().text());
  }

  static SectionPiece piece(
      Floats outline, PieceRole role, Substance substance, Text name, Text detail) {
    SectionPiece piece = ResultsFactory.eINSTANCE.createSectionPiece();
    piece.setOutline(outline);
    piece.setRole(role);
    piece.setSubstance(substance);
    ResultText.PIECE_NAME.set(piece, name);
    ResultText.PIECE_DETAIL.set(piece, detail);
    return piece;
  }

  static Floats rectangle(double x0, double y0, double x1, double y1) {
    return Floats.of(x0, y0, x1, y0, x1, y1, x0, y1);
  }

  DepthSpan span(SpanKind kind, double low, double high) {
    DepthSpan span = ResultsFactory.eINSTANCE.createDepthSpan();
    span.setKind(kind);
    span.setLow(low);
    span.setHigh(high);
    geometry.getSpans().add(span);
    return span;
  }

  /** Adds a layer with a dimension of its own; the thickness is in m. */
  SectionPiece layer(double thickness, Substance substance, Text name, Text detail) {
    span(SpanKind.LAYER, depth, depth + MILLI * thickness);
    return slab(thickness, substance, name, detail);
  }

  SectionPiece slab(double thickness, Substance substance, Text name, Text detail) {
    double front = depth;
    depth += MILLI * thickness;
    SectionPiece slab =
        piece(rectangle(0, front, FAR, depth), PieceRole.LAYER, substance, name, detail);
    geometry.getPieces().add(slab);
    return slab;
  }

  /** Adds a glass of one ply. */
  void glass(ResultPart part, Ply ply) {
    part.assignTo(span(SpanKind.LAYER, depth, depth + MILLI * ply.thickness()));
    part.assignTo(slab(ply.thickness(), Substance.GLASS, part.text().capitalised(), describe(ply)));
  }

  /** Adds a piece of the frame or the edge seal. */
  SectionPiece edge(Floats outline, Substance substance, GeometryText name, Text detail) {
    SectionPiece piece = piece(outline, PieceRole.EDGE, substance, name.of(), detail);
    geometry.getPieces().add(piece);
    for (int i = 0; i < outline.size(); i += 2) {
      sightLine = Math.max(sightLine, outline.get(i));
    }
    show(sightLine);
    return piece;
  }

  void edge(Floats outline, Material material, GeometryText name, Text detail) {
    boolean metal = material.conductivity() > LEAST_FOR_METAL;
    edge(outline, metal ? Substance.METAL : Substance.SOLID, name, detail)
        .setMaterial(material.name());
  }

  /** Makes the drawing reach beyond a distance from the edge. */
  void show(double inward) {
    lastDetail = Math.max(lastDetail, inward);
  }

  /** Adds the panes from an index on, each with the gap before it. */
  void glazing(Glazing glazing, org.panetherm.model.assembly.Glazing source, int first) {
    for (int i = first; i < glazing.panes().size(); i++) {
      if (i > 0) {
        Gap gap = glazing.gaps().get(i - 1);
        double front = depth;
        layer(
            gap.width(),
            Substance.GAS,
            new ResultPart(PartKind.GAP, i).text().capitalised(),
            Text.spaced(length(gap.width()), gap.gas().text()));
        var named = GlazingReader.spacer(GlazingReader.gaps(source).get(i - 1));
        glazing.spacer(i - 1).ifPresent(spacer -> seal(spacer, front, named.getName()));
      }
      Pane pane = glazing.panes().get(i);
      double front = depth;
      if (source.getLayers().get(2 * i) instanceof Laminate laminate) {
        laminate(ResultPart.pane(i + 1), pane, laminate);
      } else {
        glass(ResultPart.pane(i + 1), pane.plies().get(0));
      }
      face(2 * i + 1, front, pane.outerEmissivity(), source);
      face(2 * i + 2, depth, pane.innerEmissivity(), source);
    }
  }

  private void laminate(ResultPart part, Pane pane, Laminate source) {
    double front = depth;
    Iterator<Interlayer> interlayers = pane.interlayers().iterator();
    int count = 0;
    for (var slab : source.getLayers()) {
      if (slab instanceof Finished) {
        Ply ply = pane.plies().get(count++);
        part.assignTo(
            slab(
                ply.thickness(),
                Substance.GLASS,
                GeometryText.PLY.of(part.text(), count),
                describe(ply)));
      } else {
        Interlayer film = interlayers.next();
        part.assignTo(
            slab(
                film.thickness(),
                Substance.INTERLAYER,
                GeometryText.INTERLAYER.of(),
                describe(film.thickness(), film.material())));
      }
    }
    part.assignTo(span(SpanKind.LAYER, front, depth));
  }

  private void face(
      int number, double at, double emissivity, org.panetherm.model.assembly.Glazing source) {
    GlassFace face = ResultsFactory.eINSTANCE.createGlassFace();
    face.setNumber(number);
    face.setDepth(at);
    // A pane's optical data can bring a coating too.
    if (Emissivity.isCoated(emissivity)
        || source.getCoatings().stream().anyMatch(one -> one.getPosition().getNumber() == number)) {
      face.setCoating(
          piece(
              rectangle(0, at, FAR, at),
              PieceRole.LAYER,
              Substance.COATING,
              GeometryText.COATING.of(number),
              GeometryText.EMISSIVITY.of(Figure.fixed(emissivity, 3))));
    }
    geometry.getFaces().add(face);
  }

  private void seal(Spacer spacer, double front, String name) {
    double sealant = MILLI * spacer.sealantDepth();
    edge(
        rectangle(sealant, front, sealant + MILLI * spacer.height(), depth),
        Substance.SPACER,
        GeometryText.SPACER,
        Text.spaced(length(spacer.height()), name));
    if (sealant > 0) {
      edge(
          rectangle(0, front, sealant, depth),
          Substance.SEALANT,
          GeometryText.SEALANT,
          describe(spacer.sealantDepth(), spacer.sealant()));
    }
  }

  /** Lays a frame around the layers so far. These cut into its pieces, so it is painted first. */
  void frame(Frame frame) {
    List<SectionPiece> unit = List.copyOf(geometry.getPieces());
    geometry.getPieces().clear();
    for (Frame.Piece piece : frame.pieces()) {
      Floats outline = Geometries.millimetres(piece.around(depth / MILLI));
      if (piece.substance() instanceof Frame.Substance.Solid solid) {
        edge(outline, solid.material(), GeometryText.FRAME, Text.of(solid.material().name()));
      } else {
        GeometryText air =
            switch ((Frame.Substance.Cavity) piece.substance()) {
              case STILL -> GeometryText.STILL_AIR;
              case UNVENTILATED -> GeometryText.UNVENTILATED_AIR;
              case VENTILATED -> GeometryText.VENTILATED_AIR;
            };
        edge(outline, Substance.AIR, GeometryText.CAVITY, air.of());
      }
    }
    geometry.getPieces().addAll(unit);
  }

  void drill(ResultPart glass, List<Hole> holes) {
    for (Hole hole : holes) {
      Drilling drilling = ResultsFactory.eINSTANCE.createDrilling();
      glass.assignTo(drilling);
      drilling.setX(MILLI * hole.centre().x());
      drilling.setY(MILLI * hole.centre().y());
      drilling.setDiameter(MILLI * hole.diameter());
      geometry.getHoles().add(drilling);
    }
  }

  Geometry finish(Text title, Text subtitle, GeometryText behind) {
    ResultText.SECTION_TITLE.set(geometry, title);
    ResultText.SECTION_SUBTITLE.set(geometry, subtitle);
    ResultText.BEHIND.set(geometry, behind.of());
    geometry.setReach(lastDetail + FREE);
    return geometry;
  }
}
