package org.panetherm.analysis.check;

import java.util.Optional;
import org.panetherm.analysis.glazing.GlazingReader;
import org.panetherm.analysis.module.ModuleReader;
import org.panetherm.analysis.registry.GuardedMethod;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.validation.Findings;
import org.panetherm.dsl.validation.Place;
import org.panetherm.glazing.Glazing;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Choice;
import org.panetherm.model.assembly.InsulatingMounting;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.Specimen;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.Window;
import org.panetherm.stress.bipv.Fittings;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.frame.Contour;
import org.panetherm.stress.spatial.FiniteElements;

/** Keeps from a method the shapes and shadows that it would misread. */
final class MethodLimits {
  private MethodLimits() {}

  /** For a check that is otherwise sound. */
  static void validate(CheckReader reader, Findings findings) {
    Check check = reader.check();
    Modelling modelling = ModellingReader.read(check);
    Specimen specimen =
        check.getModule() == null ? reader.window() : ModuleReader.read(check.getModule());
    Optional<Glazing> unit =
        specimen instanceof Window window
            ? Optional.of(window.glazing())
            : check.getMounting() instanceof InsulatingMounting mounting
                ? Optional.of(GlazingReader.read(mounting.getGlazing()))
                : Optional.empty();
    for (Choice choice : check.getMethods()) {
      StressMethod method = reader.catalogue().method(choice.getName()).orElse(null);
      if (method == null) {
        continue;
      }
      if (!method.suitsShapes()) {
        // NF DTU 39 has no use for any spacer.
        beyondPlain(specimen)
            .or(() -> beyondStanding(modelling))
            .or(
                () ->
                    unit.filter(
                            one ->
                                method instanceof GuardedMethod
                                    && one.gaps().stream()
                                        .anyMatch(gap -> gap.spacer().isPresent()))
                        .map(one -> MethodLimitText.GAP_SPACER))
            .ifPresent(
                what ->
                    findings.error(
                        Place.of(choice),
                        Codes.CONFLICT,
                        MethodLimitText.NOT_REPRESENTED.of(method.name(), what.of())));
      } else if (method instanceof FiniteElements
          && specimen instanceof Window
          && (method.dimension() == 2 || !modelling.reduced())) {
        beyondPlain(specimen)
            .ifPresent(
                what ->
                    findings.error(
                        method.dimension() == 2
                            ? Place.of(choice)
                            : Place.of(check, Literals.CHECK__HEAT_MODEL),
                        Codes.CONFLICT,
                        method.dimension() == 2
                            ? MethodLimitText.NOT_REPRESENTED.of(method.name(), what.of())
                            : MethodLimitText.NOT_IN_VOLUME.of(what.of())));
      }
    }
  }

  private static Optional<MethodLimitText> beyondPlain(Specimen specimen) {
    if (specimen instanceof PvModule module) {
      return module.fittings().equals(Fittings.NONE)
          ? Optional.empty()
          : Optional.of(MethodLimitText.FITTINGS);
    }
    Contour contour = ((Window) specimen).contour();
    if (contour.isPlain()) {
      return Optional.empty();
    }
    return Optional.of(
        !contour.outline().isRectangle()
            ? MethodLimitText.OUTLINE
            : contour.holes().isEmpty() ? MethodLimitText.EDGES : MethodLimitText.HOLE);
  }

  private static Optional<MethodLimitText> beyondStanding(Modelling modelling) {
    if (modelling.shadows().stream().anyMatch(shadow -> !shadow.course().isEmpty())) {
      return Optional.of(MethodLimitText.MOVING_SHADOW);
    }
    return modelling.softBorder() > 0 ? Optional.of(MethodLimitText.SOFT_BORDER) : Optional.empty();
  }
}
