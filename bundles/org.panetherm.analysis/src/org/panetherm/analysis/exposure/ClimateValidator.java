package org.panetherm.analysis.exposure;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.analysis.input.OneOf;
import org.panetherm.climate.ClimateException;
import org.panetherm.climate.ClimateSource;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.validation.Findings;
import org.panetherm.dsl.validation.Place;
import org.panetherm.dsl.validation.Validator;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Climate;
import org.panetherm.model.assembly.Site;
import org.panetherm.text.Text;

/** Checks what a site or a climate says, whether or not a check uses it. */
public record ClimateValidator(Catalogue catalogue) implements Validator {
  @Override
  public void validate(EObject element, Findings findings) {
    if (element instanceof Site site && ExposureReader.namedSource(site, catalogue).isEmpty()) {
      String name = site.getDesignDays().getName();
      List<String> known = catalogue.climateSources().stream().map(ClimateSource::name).toList();
      findings.error(
          Place.of(site, Literals.SITE__DESIGN_DAYS),
          Codes.UNKNOWN_NAME,
          SkyCheckText.UNKNOWN_SOURCE.of(Words.quoted(name), Words.suggestionText(name, known)));
    } else if (element instanceof Climate climate
        && new OneOf(climate, Literals.CLIMATE__WEATHER, Literals.CLIMATE__IRRADIANCE)
            .holds(findings, SkyCheckText.NO_SUN.of(), SkyCheckText.SUN_TWICE.of())) {
      if (climate.getWeather().isEmpty()) {
        checkConstant(climate, findings);
      } else {
        checkFiles(climate, findings);
      }
    }
  }

  private static void checkConstant(Climate climate, Findings findings) {
    if (climate.getOutdoor() == null) {
      findings.error(Place.of(climate), Codes.MISSING, SkyCheckText.NO_OUTDOOR.of());
    }
    for (EStructuralFeature feature : List.of(Literals.CLIMATE__SITE, Literals.CLIMATE__ALBEDO)) {
      if (climate.eIsSet(feature)) {
        findings.error(
            Place.of(climate, feature),
            Codes.CONFLICT,
            SkyCheckText.ONLY_FOR_FILES.of(feature.getName()));
      }
    }
  }

  private void checkFiles(Climate climate, Findings findings) {
    try {
      catalogue
          .weatherFiles()
          .of(climate)
          .warningTexts()
          .forEach(warning -> findings.warning(Place.of(climate), Codes.WEATHER, warning));
    } catch (WeatherFiles.Unreadable e) {
      findings.error(Place.of(e.path), Codes.WEATHER, Text.of(e));
    } catch (ClimateException e) {
      findings.error(Place.of(climate), Codes.WEATHER, Text.of(e));
    }
  }
}
