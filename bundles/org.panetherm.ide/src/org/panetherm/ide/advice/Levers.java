package org.panetherm.ide.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.analysis.input.FrameReader;
import org.panetherm.analysis.input.ModuleReader;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.Properties;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.syntax.ValueConverters;
import org.panetherm.ide.Setting;
import org.panetherm.ide.advice.Advice.Kind;
import org.panetherm.ide.advice.Lever.Step;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.FrameUse;
import org.panetherm.model.assembly.Furniture;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.assembly.Hanging;
import org.panetherm.model.assembly.InsulatingMounting;
import org.panetherm.model.assembly.Pane;
import org.panetherm.model.assembly.Quantity;
import org.panetherm.model.assembly.SolarModule;
import org.panetherm.model.assembly.Spaced;
import org.panetherm.model.assembly.Spacer;
import org.panetherm.model.assembly.VentilatedMounting;
import org.panetherm.model.assembly.Window;

/** All that may be changed to relieve one pane, from the least intrusive. */
final class Levers {
  private static final List<Integer> MILLIMETRES = List.of(10, 20, 30, 50, 75, 100, 150, 200, 300);

  /** Per cent: a white and a black frame, low-iron glass, and a light-coloured module. */
  private static final int LIGHTEST_FRAME = 20;

  private static final int DARKEST_FRAME = 90;
  private static final int CLEAREST_PANE = 2;
  private static final int LIGHTEST_MODULE = 60;

  private final Judged pane;
  private final List<Lever> levers = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  Levers(Judged pane) {
    this.pane = pane;
    var finishes = new Finishes(pane.glass());
    levers.add(finishes.betterEdge());
    levers.add(finishes.stronger());
    if (pane.owner() instanceof SolarModule module) {
      addForModule(module);
    } else {
      addForWindow(pane.check().getWindow());
    }
  }

  List<Lever> all() {
    return levers.stream()
        .filter(lever -> !lever.steps().isEmpty())
        .sorted(Comparator.comparing(Lever::kind))
        .toList();
  }

  /** What cannot be tried here, and why. */
  List<String> notes() {
    return notes;
  }

  private void addForWindow(Window window) {
    addSpacers((Glazing) pane.owner());
    Quantity absorptance = ((Pane) pane.glass()).getAbsorptance();
    if (absorptance == null) {
      notes.add(
          "A lower absorptance is not tried: it follows from the optical data. Put in the data of a clearer glass.");
    } else {
      addAbsorptance(
          pane.glass(),
          Properties.value(absorptance),
          CLEAREST_PANE,
          "This is another glass. It changes the g value and what the other panes absorb, which is kept as stated here: put in the maker's figures.");
    }
    if (window.getFrame() != null) {
      addFrameColours(window.getFrame());
    }
    for (var near : window.getNearby()) {
      if (near instanceof Hanging || near instanceof Furniture) {
        Spaced spaced = (Spaced) near;
        String name = "the " + Words.keyword(near.eClass());
        double distance = Properties.value(spaced.getDistance(), 0);
        addDistance(spaced, "distance", name, distance);
        addOpenings(spaced, "distance", name, distance, Properties.value(spaced.getOpenings(), 0));
      }
    }
  }

  private void addForModule(SolarModule module) {
    if (pane.check().getMounting() instanceof VentilatedMounting facade) {
      double gap = Properties.value(facade.getGap());
      addDistance(facade, "gap", "the wall", gap);
      if (facade.getOpenings() != null) {
        addOpenings(facade, "gap", "the wall", gap, Properties.value(facade.getOpenings()));
      }
    } else if (pane.check().getMounting() instanceof InsulatingMounting unit) {
      addSpacers(unit.getGlazing());
    }
    addAbsorptance(
        module,
        ModuleReader.read(module).absorption().active(),
        LIGHTEST_MODULE,
        "This is another module, which yields less power.");
  }

  private void addSpacers(Glazing glazing) {
    Spacer present = glazing.getSpacer();
    if (present == null || glazing.getLayers().size() == 1) {
      return;
    }
    GlazResource file = new LibraryCopy(pane, glazing).home();
    for (Definition other : file.sources().names().visible(file, Literals.SPACER)) {
      if (other != present && other instanceof Spacer spacer && spacer.getConductivity() != null) {
        String name = ValueConverters.written(spacer.getName());
        levers.add(
            new Lever(
                Kind.SPACER,
                glazing,
                "spacer " + name,
                List.of(new Step("spacer " + name, new Setting(glazing, "spacer", name))),
                conductsMore(spacer, present)
                    ? "This spacer loses more heat, and raises the risk of condensation at the edge."
                    : ""));
      }
    }
  }

  private static boolean conductsMore(Spacer spacer, Spacer present) {
    Quantity conductivity = spacer.getConductivity();
    // A spacer that is not in use may still have a mistake in its unit.
    return Properties.of(conductivity).kind().accepts(conductivity.getUnit())
        && Properties.value(conductivity) > Properties.value(present.getConductivity());
  }

  private void addAbsorptance(EObject owner, double present, int least, String caveat) {
    List<Step> steps = new ArrayList<>();
    for (int percent = (int) Math.ceil(100 * present - 1e-6) - 1; percent >= least; percent--) {
      steps.add(absorbing("an absorptance of %s in place of %s", owner, percent, present));
    }
    levers.add(new Lever(Kind.ABSORPTANCE, owner, "a lower absorptance", steps, caveat));
  }

  private void addFrameColours(FrameUse frame) {
    double present = FrameReader.read(frame).absorptance();
    List<Step> darker = new ArrayList<>();
    List<Step> lighter = new ArrayList<>();
    for (int percent = LIGHTEST_FRAME; percent <= DARKEST_FRAME; percent += 10) {
      if (percent > 100 * present + 1e-6) {
        darker.add(
            absorbing("a darker frame, absorbing %s in place of %s", frame, percent, present));
      } else if (percent < 100 * present - 1e-6) {
        lighter.add(
            0, absorbing("a lighter frame, absorbing %s in place of %s", frame, percent, present));
      }
    }
    levers.add(new Lever(Kind.FRAME_COLOUR, frame, "another frame colour", darker, ""));
    levers.add(new Lever(Kind.FRAME_COLOUR, frame, "another frame colour", lighter, ""));
  }

  private static Step absorbing(String title, EObject owner, int percent, double present) {
    return new Step(
        title.formatted(percent + " %", Words.number(100 * present) + " %"),
        new Setting(owner, "absorptance", percent + " %"));
  }

  private void addDistance(EObject owner, String keyword, String name, double present) {
    List<Step> steps =
        beyond(present)
            .map(
                size ->
                    new Step(size + " mm to " + name, new Setting(owner, keyword, size + " mm")))
            .toList();
    levers.add(new Lever(Kind.DISTANCE, owner, "more distance to " + name, steps, ""));
  }

  /** Openings cannot be wider than the gap, so the larger ones take it along. */
  private void addOpenings(
      EObject owner, String keyword, String name, double distance, double present) {
    List<Step> steps = new ArrayList<>();
    for (int size : beyond(present).toList()) {
      var openings = new Setting(owner, "openings", size + " mm");
      String title = "openings of " + size + " mm above and below";
      steps.add(
          size > 1000 * distance + 1e-6
              ? new Step(
                  size + " mm to " + name + ", with " + title,
                  new Setting(owner, keyword, size + " mm"),
                  openings)
              : new Step(title + " the gap to " + name, openings));
    }
    levers.add(new Lever(Kind.DISTANCE, owner, "more air in the gap to " + name, steps, ""));
  }

  private static Stream<Integer> beyond(double metres) {
    return MILLIMETRES.stream().filter(size -> size > 1000 * metres + 1e-6);
  }
}
