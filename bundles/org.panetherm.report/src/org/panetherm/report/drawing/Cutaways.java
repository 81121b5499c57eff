package org.panetherm.report.drawing;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.analysis.input.CheckReader;
import org.panetherm.analysis.input.CheckValidator;
import org.panetherm.analysis.input.FrameReader;
import org.panetherm.analysis.input.FrameValidator;
import org.panetherm.analysis.input.GlazingReader;
import org.panetherm.analysis.input.ModuleValidator;
import org.panetherm.analysis.input.NearValidator;
import org.panetherm.analysis.input.OpticsValidator;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.validation.Validation;
import org.panetherm.glazing.CalculationException;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.Frame;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.assembly.InsulatingMounting;
import org.panetherm.model.assembly.SolarModule;
import org.panetherm.model.assembly.Window;
import org.panetherm.report.Numbers;
import org.panetherm.stress.bipv.Mounting;
import org.panetherm.stress.frame.Section;

/** Finds what a definition shows in its section. */
final class Cutaways {
  /** In mm: the units that a frame on its own is tried with. */
  private static final double[] UNITS = {24, 44, 4};

  /** A parsed definition never changes, and is drawn anew for every size. */
  private static final Map<Definition, Boolean> SOUND =
      Collections.synchronizedMap(new WeakHashMap<>());

  private Cutaways() {}

  static Optional<Cutaway> ifSound(EObject element) {
    try {
      return Optional.of(of(element));
    } catch (CalculationException e) {
      return Optional.empty();
    }
  }

  /**
   * The section of the definition that is or holds an element.
   *
   * @throws CalculationException with a sentence, if there is none
   */
  static Cutaway of(EObject element) {
    EObject owner = element;
    while (owner != null && !(owner instanceof Definition)) {
      owner = owner.eContainer();
    }
    if (!(owner instanceof Window
            || owner instanceof Glazing
            || owner instanceof Frame
            || owner instanceof SolarModule
            || owner instanceof Check)
        || owner.eResource() == null) {
      throw new CalculationException(
          "Select a window, glazing, frame, module or check to see its section.");
    }
    var definition = (Definition) owner;
    if (!SOUND.computeIfAbsent(definition, Cutaways::isSound)) {
      throw new CalculationException(
          "Mend the mistakes in "
              + Objects.toString(definition.getName(), "this definition")
              + ", or in what it uses, to see its section.");
    }
    if (definition instanceof Check check) {
      return check.getModule() == null
          ? window(check.getWindow())
          : module(check.getModule(), Optional.of(check));
    }
    if (definition instanceof SolarModule module) {
      return module(module, Optional.empty());
    }
    if (definition instanceof Glazing glazing) {
      var stack = new Stack();
      stack.glazing(glazing, List.of(), 0);
      return stack.finish("Glazing " + glazing.getName(), "Section at the edge, in mm", "inside");
    }
    return definition instanceof Frame frame ? frame(frame) : window((Window) definition);
  }

  private static boolean isSound(Definition definition) {
    return new Validation(
            GlazResource.of(definition),
            List.of(
                new OpticsValidator(),
                new FrameValidator(),
                new NearValidator(),
                new ModuleValidator(),
                new CheckValidator(Catalogue.builtIn(), false)))
        .isSound(definition);
  }

  private static Cutaway window(Window window) {
    var stack = new Stack();
    stack.glazing(window.getGlazing(), window.getNearby(), 0);
    String subtitle = "Glazing " + window.getGlazing().getName();
    if (window.getFrame() != null) {
      new Section(GlazingReader.read(window.getGlazing()), FrameReader.read(window.getFrame()))
          .requireSound();
      stack.frame(window.getFrame().getFrame(), window.getFrame());
      subtitle += " in frame " + window.getFrame().getFrame().getName();
    }
    return NearStack.around(
        stack.finish("Window " + window.getName(), subtitle + ", in mm", "inside"), window);
  }

  private static Cutaway frame(Frame frame) {
    if (frame.getPieces().isEmpty()) {
      throw new CalculationException(
          "Add pieces to the frame " + frame.getName() + " to see its section.");
    }
    var profile = FrameReader.read(frame);
    double unit =
        Arrays.stream(UNITS)
            .filter(thickness -> new Section(Stack.panel(thickness), profile).faults().isEmpty())
            .findFirst()
            .orElse(UNITS[0]);
    var stack = new Stack();
    stack.layer(unit, Tints.GLASS, "Glazing", "of any thickness", List.of());
    stack.frame(frame, frame);
    return stack.finish(
        "Frame " + frame.getName(), "Around a unit of " + Numbers.compact(unit) + " mm", "inside");
  }

  private static Cutaway module(SolarModule module, Optional<Check> check) {
    var stack = new Stack();
    ModuleStack.add(stack, module);
    String title = "Module " + module.getName();
    if (check.isEmpty()) {
      return stack.finish(title, "Section at the lower edge, in mm", "back");
    }
    if (check.get().getMounting() instanceof InsulatingMounting unit) {
      stack.glazing(unit.getGlazing(), List.of(), 1);
      return stack.finish(
          title, "As the outer pane of " + unit.getGlazing().getName() + ", in mm", "inside");
    }
    if (new CheckReader(check.get(), Catalogue.builtIn()).moduleConditions().mounting()
        instanceof Mounting.Ventilated facade) {
      ModuleStack.ventilate(stack, facade, check.get().getMounting());
      return stack.finish(title, "Before a ventilated gap, in mm", "back");
    }
    return stack.finish(title, "Mounted free, in mm", "back");
  }
}
