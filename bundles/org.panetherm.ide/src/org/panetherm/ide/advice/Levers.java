package org.panetherm.ide.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.analysis.frame.FrameReader;
import org.panetherm.analysis.glazing.GlazingReader;
import org.panetherm.analysis.glazing.WindowReader;
import org.panetherm.analysis.module.ModuleReader;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.Properties;
import org.panetherm.dsl.syntax.ValueConverters;
import org.panetherm.ide.Setting;
import org.panetherm.ide.advice.Advice.Kind;
import org.panetherm.ide.advice.Lever.Step;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Blind;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.FrameUse;
import org.panetherm.model.assembly.Furniture;
import org.panetherm.model.assembly.Gap;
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
import org.panetherm.text.Text;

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
  private final List<Text> notes = new ArrayList<>();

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
  List<Text> notes() {
    return notes;
  }

  private void addForWindow(Window window) {
    addSpacers((Glazing) pane.owner());
    Quantity absorptance = ((Pane) pane.glass()).getAbsorptance();
    if (absorptance == null) {
      notes.add(LeverText.ABSORPTANCE_NOT_TRIED.of());
    } else {
      addAbsorptance(
          pane.glass(), Properties.value(absorptance), CLEAREST_PANE, LeverText.OTHER_GLASS.of());
    }
    if (window.getEdges().isEmpty() && window.getFrame() != null) {
      addFrameColours(window.getFrame());
    } else if (!WindowReader.frameUses(window).isEmpty()) {
      notes.add(LeverText.FRAMES_NOT_TRIED.of());
    }
    for (var near : window.getNearby()) {
      if (near instanceof Hanging || near instanceof Furniture) {
        Spaced spaced = (Spaced) near;
        Text name =
            near instanceof Furniture
                ? LeverText.FURNITURE.of()
                : near instanceof Blind ? LeverText.BLIND.of() : LeverText.CURTAIN.of();
        double distance = Properties.value(spaced.getDistance(), 0);
        addDistance(spaced, "distance", name, distance);
        addOpenings(spaced, "distance", name, distance, Properties.value(spaced.getOpenings(), 0));
      }
    }
  }

  private void addForModule(SolarModule module) {
    if (pane.check().getMounting() instanceof VentilatedMounting facade) {
      double gap = Properties.value(facade.getGap());
      addDistance(facade, "gap", LeverText.WALL.of(), gap);
      if (facade.getOpenings() != null) {
        addOpenings(
            facade, "gap", LeverText.WALL.of(), gap, Properties.value(facade.getOpenings()));
      }
    } else if (pane.check().getMounting() instanceof InsulatingMounting unit) {
      addSpacers(unit.getGlazing());
    }
    addAbsorptance(
        module,
        ModuleReader.read(module).absorption().active(),
        LIGHTEST_MODULE,
        LeverText.OTHER_MODULE.of());
  }

  private void addSpacers(Glazing glazing) {
    List<Gap> gaps = GlazingReader.gaps(glazing);
    if (glazing.getSpacer() != null && gaps.stream().anyMatch(gap -> gap.getSpacer() == null)) {
      addSpacers(glazing, glazing, glazing.getSpacer(), LeverText.SPACER::of);
    }
    for (Gap gap : gaps) {
      if (gap.getSpacer() != null) {
        addSpacers(
            glazing,
            gap,
            gap.getSpacer(),
            name -> LeverText.SPACER_IN_GAP.of(name, gaps.indexOf(gap) + 1));
      }
    }
  }

  private void addSpacers(
      Glazing glazing, EObject owner, Spacer present, Function<String, Text> title) {
    GlazResource file = new LibraryCopy(pane, glazing).home();
    for (Definition other : file.sources().names().visible(file, Literals.SPACER)) {
      if (other != present && other instanceof Spacer spacer && spacer.getConductivity() != null) {
        String name = ValueConverters.written(spacer.getName());
        levers.add(
            new Lever(
                Kind.SPACER,
                owner,
                title.apply(name),
                List.of(new Step(title.apply(name), new Setting(owner, "spacer", name))),
                conductsMore(spacer, present) ? LeverText.COLDER_SPACER.of() : Text.EMPTY));
      }
    }
  }

  private static boolean conductsMore(Spacer spacer, Spacer present) {
    Quantity conductivity = spacer.getConductivity();
    // A spacer that is not in use may still have a mistake in its unit.
    return Properties.of(conductivity).kind().accepts(conductivity.getUnit())
        && Properties.value(conductivity) > Properties.value(present.getConductivity());
  }

  private void addAbsorptance(EObject owner, double present, int least, Text caveat) {
    List<Step> steps = new ArrayList<>();
    for (int percent = (int) Math.ceil(100 * present - 1e-6) - 1; percent >= least; percent--) {
      steps.add(absorbing(LeverText.ABSORPTANCE, owner, percent, present));
    }
    levers.add(new Lever(Kind.ABSORPTANCE, owner, LeverText.LOWER_ABSORPTANCE.of(), steps, caveat));
  }

  private void addFrameColours(FrameUse frame) {
    double present = FrameReader.read(frame).absorptance();
    List<Step> darker = new ArrayList<>();
    List<Step> lighter = new ArrayList<>();
    for (int percent = LIGHTEST_FRAME; percent <= DARKEST_FRAME; percent += 10) {
      if (percent > 100 * present + 1e-6) {
        darker.add(absorbing(LeverText.DARKER_FRAME, frame, percent, present));
      } else if (percent < 100 * present - 1e-6) {
        lighter.add(0, absorbing(LeverText.LIGHTER_FRAME, frame, percent, present));
      }
    }
    levers.add(
        new Lever(Kind.FRAME_COLOUR, frame, LeverText.FRAME_COLOUR.of(), darker, Text.EMPTY));
    levers.add(
        new Lever(Kind.FRAME_COLOUR, frame, LeverText.FRAME_COLOUR.of(), lighter, Text.EMPTY));
  }

  private static Step absorbing(LeverText title, EObject owner, int percent, double present) {
    return new Step(
        title.of(percent, 100 * present), new Setting(owner, "absorptance", percent + " %"));
  }

  private void addDistance(EObject owner, String keyword, Text name, double present) {
    List<Step> steps =
        beyond(present)
            .map(
                size ->
                    new Step(
                        LeverText.DISTANCE.of(size, name),
                        new Setting(owner, keyword, size + " mm")))
            .toList();
    levers.add(
        new Lever(Kind.DISTANCE, owner, LeverText.MORE_DISTANCE.of(name), steps, Text.EMPTY));
  }

  /** Openings cannot be wider than the gap, so the larger ones take it along. */
  private void addOpenings(
      EObject owner, String keyword, Text name, double distance, double present) {
    List<Step> steps = new ArrayList<>();
    for (int size : beyond(present).toList()) {
      var openings = new Setting(owner, "openings", size + " mm");

      steps.add(
          size > 1000 * distance + 1e-6
              ? new Step(
                  LeverText.WIDER_GAP.of(size, name),
                  new Setting(owner, keyword, size + " mm"),
                  openings)
              : new Step(LeverText.OPENINGS.of(size, name), openings));
    }
    levers.add(new Lever(Kind.DISTANCE, owner, LeverText.MORE_AIR.of(name), steps, Text.EMPTY));
  }

  private static Stream<Integer> beyond(double metres) {
    return MILLIMETRES.stream().filter(size -> size > 1000 * metres + 1e-6);
  }
}
