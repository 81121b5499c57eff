package org.panetherm.analysis.exposure;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.climate.ClimateException;
import org.panetherm.climate.clearsky.ClearSkyDays;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.validation.Findings;
import org.panetherm.dsl.validation.Place;
import org.panetherm.dsl.validation.Validator;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Site;
import org.panetherm.text.Text;

/** Checks what a site says of its clear sky and its extreme air. */
public record ClearSkyValidator(Catalogue catalogue) implements Validator {
  @Override
  public void validate(EObject element, Findings findings) {
    if (!(element instanceof Site site)) {
      return;
    }
    if (site.getDesignDays() == null || !site.getDesignDays().getName().equals(ClearSkyDays.NAME)) {
      refuseSettings(site, findings);
    } else if (hasOneAir(site, findings)) {
      try {
        ClearSkyReader.read(site, catalogue)
            .warningTexts(ExposureReader.site(site))
            .forEach(warning -> findings.warning(Place.of(site), Codes.WEATHER, warning));
      } catch (WeatherFiles.Unreadable e) {
        findings.error(Place.of(e.path), Codes.WEATHER, Text.of(e));
      } catch (ClimateException e) {
        findings.error(Place.of(site), Codes.WEATHER, Text.of(e));
      }
    }
  }

  private static void refuseSettings(Site site, Findings findings) {
    for (EStructuralFeature feature :
        List.of(
            Literals.SITE__COLDEST,
            Literals.SITE__WARMEST,
            Literals.SITE__WEATHER,
            Literals.SITE__AEROSOL,
            Literals.SITE__WATER,
            Literals.SITE__ALBEDO)) {
      if (site.eIsSet(feature)) {
        findings.error(
            Place.of(site, feature),
            Codes.CONFLICT,
            SkyCheckText.ONLY_FOR_CLEAR_SKY.of(feature.getName()));
        return;
      }
    }
  }

  private static boolean hasOneAir(Site site, Findings findings) {
    boolean cold = !site.getColdest().isEmpty();
    boolean warm = !site.getWarmest().isEmpty();
    if (site.getWeather() != null && (cold || warm)) {
      findings.error(
          Place.of(site, Literals.SITE__WEATHER), Codes.CONFLICT, SkyCheckText.EXTREMES_TWICE.of());
      return false;
    }
    if (site.getWeather() == null && !(cold && warm)) {
      findings.error(
          Place.of(site, Literals.SITE__DESIGN_DAYS), Codes.MISSING, SkyCheckText.NO_EXTREMES.of());
      return false;
    }
    return true;
  }
}
