package org.panetherm.analysis.geometry;

import static org.panetherm.analysis.geometry.Stack.MILLI;
import static org.panetherm.analysis.geometry.Stack.describe;
import static org.panetherm.analysis.geometry.Stack.length;
import static org.panetherm.analysis.geometry.Stack.rectangle;

import org.panetherm.model.Floats;
import org.panetherm.model.ResultPart;
import org.panetherm.model.results.PieceRole;
import org.panetherm.model.results.Substance;
import org.panetherm.stress.bipv.Absorber;
import org.panetherm.stress.bipv.BackFrame;
import org.panetherm.stress.bipv.Mounting;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.text.Text;

/** The layers, the cells and the frame of a module. */
final class ModuleStack {
  /** In m: how much of the wall is shown. */
  private static final double WALL = 0.012;

  private ModuleStack() {}

  static Stack of(PvModule module) {
    var stack = new Stack();
    stack.geometry.setOutline(rectangle(0, 0, MILLI * module.width(), MILLI * module.height()));
    stack.drill(ResultPart.FRONT_GLASS, module.fittings().frontHoles());
    stack.drill(ResultPart.BACK_GLASS, module.fittings().backHoles());
    for (var box : module.fittings().boxes()) {
      stack
          .geometry
          .getBoxes()
          .add(
              rectangle(
                  MILLI * box.from(0), MILLI * box.from(1), MILLI * box.to(0), MILLI * box.to(1)));
    }
    stack.glass(ResultPart.FRONT_GLASS, module.front());
    var bond = module.encapsulant();
    double front = stack.depth;
    stack.layer(
        bond.thickness(),
        Substance.INTERLAYER,
        GeometryText.ENCAPSULANT.of(),
        describe(bond.thickness(), bond.material()));
    double back = stack.depth;
    if (module.back() instanceof PvModule.Backing.Glass glass) {
      stack.glass(ResultPart.BACK_GLASS, glass.ply());
    } else {
      double foil = module.back().thickness();
      stack.layer(
          foil, Substance.FOIL, GeometryText.FOIL.of(), describe(foil, module.back().material()));
    }
    absorber(stack, module, front, back);
    module.frame().ifPresent(frame -> frame(stack, frame));
    return stack;
  }

  /** Within the encapsulant, which lies between two depths. */
  private static void absorber(Stack stack, PvModule module, double front, double back) {
    Absorber absorber = module.absorber();
    double[] bounds = absorber.bounds(1, module.height());
    double half = absorber instanceof Absorber.Cells cells ? MILLI * cells.thickness() / 2 : 0;
    double middle =
        absorber instanceof Absorber.ThinFilm film
            ? film.onBackGlass() ? back : front
            : (front + back) / 2;
    Text name =
        (absorber instanceof Absorber.Cells ? GeometryText.CELLS : GeometryText.THIN_FILM).of();
    Text detail = GeometryText.FROM_EDGE.of(length(bounds[0]));
    for (int i = 0; i < bounds.length; i += 2) {
      Floats outline =
          rectangle(MILLI * bounds[i], middle - half, MILLI * bounds[i + 1], middle + half);
      stack
          .geometry
          .getPieces()
          .add(Stack.piece(outline, PieceRole.ABSORBER, Substance.CELL, name, detail));
    }
    stack.show(MILLI * bounds[0]);
  }

  private static void frame(Stack stack, BackFrame frame) {
    var adhesive = frame.adhesive();
    double front = stack.depth + MILLI * adhesive.thickness();
    double back = front + MILLI * frame.depth();
    double width = MILLI * frame.width();
    double wall = MILLI * frame.wall();
    stack.edge(
        rectangle(0, stack.depth, width, front),
        adhesive.material(),
        GeometryText.ADHESIVE,
        describe(adhesive.thickness(), adhesive.material()));
    stack.edge(
        rectangle(0, front, width, back),
        frame.material(),
        GeometryText.FRAME,
        GeometryText.PROFILE.of(width, length(frame.depth()), frame.material().name()));
    stack.edge(
        rectangle(wall, front + wall, width - wall, back - wall),
        Substance.AIR,
        GeometryText.CAVITY,
        GeometryText.STILL_AIR.of());
  }

  static void ventilate(Stack stack, Mounting.Ventilated facade) {
    var pieces = stack.geometry.getPieces();
    int layers =
        (int) pieces.stream().takeWhile(piece -> piece.getRole() == PieceRole.LAYER).count();
    double gap = facade.gap().width();
    // The frame lies in the gap, so it is painted later.
    pieces.move(
        layers,
        stack.layer(
            gap,
            Substance.GAS,
            GeometryText.VENTILATED_GAP.of(),
            GeometryText.OF_AIR.of(length(gap))));
    stack.slab(WALL, Substance.WALL, GeometryText.WALL.of(), GeometryText.INSULATED.of());
  }
}
