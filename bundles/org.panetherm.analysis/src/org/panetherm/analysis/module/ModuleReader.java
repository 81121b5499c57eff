package org.panetherm.analysis.module;

import static org.panetherm.dsl.Properties.value;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.analysis.glazing.PartReader;
import org.panetherm.analysis.glazing.WindowReader;
import org.panetherm.dsl.spec.PropertySpecs;
import org.panetherm.glazing.EdgeFinish;
import org.panetherm.glazing.Interlayer;
import org.panetherm.glazing.Material;
import org.panetherm.glazing.Ply;
import org.panetherm.glazing.Treatment;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.BackBox;
import org.panetherm.model.assembly.Cells;
import org.panetherm.model.assembly.FilmCarrier;
import org.panetherm.model.assembly.Foil;
import org.panetherm.model.assembly.ModuleGlass;
import org.panetherm.model.assembly.SolarModule;
import org.panetherm.model.assembly.ThinFilm;
import org.panetherm.stress.bipv.Absorber;
import org.panetherm.stress.bipv.Absorption;
import org.panetherm.stress.bipv.BackFrame;
import org.panetherm.stress.bipv.Fittings;
import org.panetherm.stress.bipv.JunctionBox;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.bipv.PvModule.Backing;
import org.panetherm.stress.geometry.Hole;
import org.panetherm.stress.geometry.Point;

/** Turns a valid module into records. Lengths are in m. */
public final class ModuleReader {
  /** Thermobruch report, 12.2. */
  private static final double CELL_THICKNESS = 0.18e-3;

  /** Thermobruch report, 12.2. */
  private static final double FRAME_SIDE = 0.04;

  // The report states none of these three.
  private static final double FRAME_WALL = 0.002;
  private static final double ADHESIVE_THICKNESS = 0.002;

  /** A dark adhesive warms the edge and can halve its stress (report, 13.2), so none is assumed. */
  private static final double ADHESIVE_ABSORPTANCE = 0;

  private ModuleReader() {}

  public static PvModule read(SolarModule module) {
    return bare(module)
        .with(
            new Fittings(
                holes(module.getFrontGlass()),
                holes(module.getBackGlass()),
                module.getBoxes().stream().map(ModuleReader::box).toList()));
  }

  /** Without holes and junction boxes. */
  static PvModule bare(SolarModule module) {
    return new PvModule(
        value(module.getSize().getWidth()),
        value(module.getSize().getHeight()),
        ply(module.getFrontGlass()),
        new Interlayer(
            PartReader.material(module.getEncapsulant(), "SiliconeEncapsulant"),
            value(module.getEncapsulant().getThickness())),
        backing(module),
        module.getCells() == null ? film(module.getFilm()) : cells(module.getCells()),
        absorption(module),
        Optional.ofNullable(module.getFrame()).map(ModuleReader::frame));
  }

  private static List<Hole> holes(ModuleGlass glass) {
    return glass == null ? List.of() : WindowReader.holes(glass.getHoles());
  }

  static JunctionBox box(BackBox box) {

    return new JunctionBox(
        new Point(value(box.getX()), value(box.getY())),
        value(box.getWidth()),
        value(box.getHeight()),
        PropertySpecs.number(box, Literals.BACK_BOX__THICKNESS).orElseThrow()
            / PropertySpecs.number(box, Literals.BACK_BOX__CONDUCTIVITY).orElseThrow(),
        value(box.getHeat(), 0));
  }

  public static Absorption absorption(SolarModule module) {
    Absorption draft = Absorption.DRAFT;
    return new Absorption(
        value(module.getAbsorptance(), draft.active()),
        value(module.getClearAbsorptance(), draft.clear()),
        value(module.getEfficiency(), draft.efficiency()));
  }

  static double thickness(Cells cells) {
    return value(cells.getThickness(), CELL_THICKNESS);
  }

  private static Ply ply(ModuleGlass glass) {
    return new Ply(
        PartReader.material(glass, "Glass"),
        value(glass.getThickness()),
        Treatment.valueOf(glass.getTreatment().name()),
        glass.isEnamelled(),
        EdgeFinish.valueOf(glass.getEdge().name()));
  }

  private static Backing backing(SolarModule module) {
    Foil foil = module.getFoil();
    return foil == null
        ? new Backing.Glass(ply(module.getBackGlass()))
        : new Backing.Foil(PartReader.material(foil, "Backsheet"), value(foil.getThickness()));
  }

  private static Absorber cells(Cells cells) {
    return new Absorber.Cells(
        (int) value(cells.getColumns()),
        (int) value(cells.getRows()),
        value(cells.getSize().getWidth()),
        value(cells.getSize().getHeight()),
        value(cells.getMargin().getWidth()),
        value(cells.getMargin().getHeight()),
        thickness(cells),
        material(cells, cells.getMaterial(), "Silicon"));
  }

  private static Absorber film(ThinFilm film) {
    return new Absorber.ThinFilm(
        value(film.getMargin().getWidth()),
        value(film.getMargin().getHeight()),
        value(film.getTransparency(), 0),
        film.getCarrier() == FilmCarrier.SUBSTRATE);
  }

  static BackFrame frame(org.panetherm.model.assembly.BackFrame frame) {
    var adhesive = frame.getAdhesive();
    return new BackFrame(
        value(frame.getWidth(), FRAME_SIDE),
        value(frame.getDepth(), FRAME_SIDE),
        value(frame.getWall(), FRAME_WALL),
        material(frame, frame.getMaterial(), "FrameAluminium"),
        new Interlayer(
            material(frame, adhesive == null ? null : adhesive.getMaterial(), "FrameAdhesive"),
            adhesive == null ? ADHESIVE_THICKNESS : value(adhesive.getThickness())),
        value(frame.getAbsorptance(), ADHESIVE_ABSORPTANCE));
  }

  private static Material material(
      EObject owner, org.panetherm.model.assembly.Material named, String usual) {
    return named == null ? PartReader.builtInMaterial(owner, usual) : PartReader.material(named);
  }
}
