package org.panetherm.analysis.glazing;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.validation.Findings;
import org.panetherm.dsl.validation.Place;
import org.panetherm.dsl.validation.Validator;
import org.panetherm.glazing.CalculationException;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.BandValues;
import org.panetherm.model.assembly.Glass;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.assembly.Optical;
import org.panetherm.model.assembly.Pane;
import org.panetherm.text.Text;

/**
 * Checks that optical data are readable and possible, and that a glazing's panes agree on one kind.
 */
public final class OpticsValidator implements Validator {
  @Override
  public void validate(EObject element, Findings findings) {
    if (element instanceof Glass glass) {
      checkBlock(glass, findings);
      if (glass.getSpectrum() == null && glass.getSolar() == null) {
        findings.error(Place.of(glass), Codes.MISSING, OpticalDataText.GLASS_WITHOUT_DATA.of());
      }
    } else if (element instanceof Glazing glazing) {
      List<Pane> panes = GlazingReader.panes(glazing);
      panes.forEach(pane -> checkPane(pane, findings));
      if (!findings.hasErrors()) {
        checkMixture(panes, findings);
      }
      if (!findings.hasErrors()) {
        panes.forEach(pane -> checkRescaling(pane, findings));
      }
      if (!findings.hasErrors()) {
        OpticsRemarks.warnings(glazing)
            .forEach(
                warning ->
                    findings.warning(
                        Place.of(warning.cause()), warning.code(), warning.sentence()));
      }
    }
  }

  private static void checkPane(Pane pane, Findings findings) {
    checkBlock(pane, findings);
    if (pane.getGlass() != null && (pane.getSpectrum() != null || pane.getSolar() != null)) {
      findings.error(
          Place.of(pane, Literals.PANE__GLASS),
          Codes.CONFLICT,
          OpticalDataText.GLASS_AND_OWN_DATA.of());
    }
    if (GlassData.isGiven(pane) && pane.getAbsorptance() != null) {
      findings.error(
          Place.of(pane.getAbsorptance()),
          Codes.CONFLICT,
          OpticalDataText.ABSORPTANCE_AND_DATA.of());
    }
    for (EStructuralFeature word : List.of(Literals.PANE__FLIPPED, Literals.PANE__RESCALED)) {
      if (pane.eIsSet(word) && !GlassData.isGiven(pane)) {
        findings.error(
            Place.of(pane, word),
            Codes.MISSING,
            OpticalDataText.NOTHING_TO_CHANGE.of(word.getName()));
      }
    }
  }

  private static void checkBlock(Optical block, Findings findings) {
    if (block.getSpectrum() != null && block.getSolar() != null) {
      findings.error(
          Place.of(block.getSolar()), Codes.CONFLICT, OpticalDataText.SPECTRUM_AND_VALUES.of());
    } else if (block.getLight() != null && block.getSolar() == null) {
      findings.error(
          Place.of(block.getLight()), Codes.MISSING, OpticalDataText.LIGHT_WITHOUT_SOLAR.of());
    } else if (block.getSpectrum() != null) {
      Place place = Place.of(block.getSpectrum());
      try {
        SpectrumFiles.read(block.getSpectrum())
            .warnings()
            .forEach(warning -> findings.warning(place, Codes.PLUGIN, warning));
        GlassData.flaws(block.getSpectrum())
            .forEach(flaw -> findings.warning(place, Codes.SPECTRUM, flaw));
      } catch (CalculationException e) {
        findings.error(place, Codes.SPECTRUM, Text.of(e));
      }
    }
    Stream.of(block.getSolar(), block.getLight())
        .filter(Objects::nonNull)
        .forEach(values -> checkValues(values, findings));
  }

  private static void checkValues(BandValues values, Findings findings) {
    long faces =
        Stream.of(values.getFrontReflectance(), values.getBackReflectance())
            .filter(Objects::nonNull)
            .count();
    if (faces != (values.getReflectance() == null ? 2 : 0)) {
      findings.error(
          Place.of(values),
          values.getReflectance() == null ? Codes.MISSING : Codes.CONFLICT,
          OpticalDataText.REFLECTANCE_UNCLEAR.of());
      return;
    }
    try {
      GlassData.shares(values);
    } catch (CalculationException e) {
      findings.error(Place.of(values), Codes.SUM, Text.of(e));
    }
  }

  private static void checkMixture(List<Pane> panes, Findings findings) {
    Optional<Pane> optical = panes.stream().filter(GlassData::isGiven).findFirst();
    Optional<Pane> stated =
        panes.stream().filter(pane -> pane.getAbsorptance() != null).findFirst();
    if (optical.isPresent() && stated.isPresent()) {
      findings.error(
          Place.of(stated.get().getAbsorptance()),
          Codes.CONFLICT,
          OpticalDataText.MIXED_KINDS.of(
              panes.indexOf(stated.get()) + 1, panes.indexOf(optical.get()) + 1));
    }
  }

  private static void checkRescaling(Pane pane, Findings findings) {
    if (pane.isRescaled()) {
      GlassData data = GlassData.of(pane).orElseThrow();
      Place place = Place.of(pane, Literals.PANE__RESCALED);
      if (!data.looksBare()) {
        findings.error(place, Codes.CONFLICT, OpticalDataText.CANNOT_RESCALE.of());
      } else if (data.thickness().isEmpty()) {
        findings.error(place, Codes.MISSING, OpticalDataText.NO_THICKNESS.of());
      }
    }
  }
}
