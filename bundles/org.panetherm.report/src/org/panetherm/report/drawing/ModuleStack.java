package org.panetherm.report.drawing;

import static org.panetherm.report.drawing.Stack.MILLI;
import static org.panetherm.report.drawing.Stack.length;
import static org.panetherm.report.drawing.Stack.sources;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.analysis.input.ModuleReader;
import org.panetherm.glazing.Ply;
import org.panetherm.model.assembly.SolarModule;
import org.panetherm.report.Numbers;
import org.panetherm.report.drawing.Cutaway.Piece;
import org.panetherm.report.drawing.Cutaway.Role;
import org.panetherm.stress.Part;
import org.panetherm.stress.bipv.Absorber;
import org.panetherm.stress.bipv.BackFrame;
import org.panetherm.stress.bipv.Mounting;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.geometry.Polygon;

/** The layers, the cells and the frame of a module. */
final class ModuleStack {
  /** In mm: how much of the wall is shown. */
  private static final double WALL = 12;

  private ModuleStack() {}

  static void add(Stack stack, SolarModule source) {
    PvModule module = ModuleReader.read(source);
    glass(stack, 0, module.front(), source.getFrontGlass());
    var bond = module.encapsulant();
    Range encapsulant =
        stack.layer(
            MILLI * bond.thickness(),
            Tints.INTERLAYER,
            "Encapsulant",
            length(bond.thickness()) + " " + bond.material().name(),
            sources(source.getEncapsulant()));
    if (module.back() instanceof PvModule.Backing.Glass back) {
      glass(stack, 1, back.ply(), source.getBackGlass());
    } else {
      stack.layer(
          MILLI * module.back().thickness(),
          Tints.FOIL,
          "Foil",
          length(module.back().thickness()) + " " + module.back().material().name(),
          sources(source.getFoil()));
    }
    absorber(stack, module, encapsulant, source);
    module.frame().ifPresent(frame -> frame(stack, frame, source.getFrame()));
  }

  private static void glass(Stack stack, int index, Ply ply, EObject source) {
    stack.glass(
        Part.glass(index),
        stack.layer(
            MILLI * ply.thickness(),
            Tints.GLASS,
            index == 0 ? "Front glass" : "Back glass",
            Stack.describe(ply),
            sources(source)));
  }

  private static void absorber(
      Stack stack, PvModule module, Range encapsulant, SolarModule source) {
    double[] bounds = module.absorber().bounds(1, module.height());
    boolean crystalline = module.absorber() instanceof Absorber.Cells;
    double half =
        module.absorber() instanceof Absorber.Cells cells ? MILLI * cells.thickness() / 2 : 0;
    double middle =
        encapsulant.at(
            module.absorber() instanceof Absorber.ThinFilm film ? film.onBackGlass() ? 1 : 0 : 0.5);
    for (int i = 0; i < bounds.length; i += 2) {
      stack.add(
          new Piece(
              Polygon.rectangle(
                  MILLI * bounds[i], middle - half, MILLI * bounds[i + 1], middle + half),
              Role.ABSORBER,
              Tints.CELL,
              crystalline ? "Cells" : "Thin film",
              length(bounds[0]) + " from the edge",
              sources(source.getCells(), source.getFilm())));
    }
    stack.show(MILLI * bounds[0]);
  }

  private static void frame(
      Stack stack, BackFrame frame, org.panetherm.model.assembly.BackFrame source) {
    double front = stack.depth() + MILLI * frame.adhesive().thickness();
    double back = front + MILLI * frame.depth();
    double width = MILLI * frame.width();
    double wall = MILLI * frame.wall();
    stack.add(
        new Piece(
            Polygon.rectangle(0, stack.depth(), width, front),
            Role.EDGE,
            Tints.of(frame.adhesive().material()),
            "Adhesive",
            length(frame.adhesive().thickness()) + " " + frame.adhesive().material().name(),
            sources(source.getAdhesive())));
    stack.add(
        new Piece(
            Polygon.rectangle(0, front, width, back),
            Role.EDGE,
            Tints.of(frame.material()),
            "Frame",
            Numbers.compact(width) + " × " + length(frame.depth()) + " " + frame.material().name(),
            sources(source)));
    stack.add(
        new Piece(
            Polygon.rectangle(wall, front + wall, width - wall, back - wall),
            Role.EDGE,
            Tints.AIR,
            "Cavity",
            "still air",
            List.of()));
  }

  static void ventilate(Stack stack, Mounting.Ventilated facade, EObject source) {
    stack.behind(
        MILLI * facade.gap().width(),
        "Ventilated gap",
        length(facade.gap().width()) + " air",
        sources(source));
    stack.slab(WALL, Tints.WALL, "Wall", "insulated", sources(source));
  }
}
