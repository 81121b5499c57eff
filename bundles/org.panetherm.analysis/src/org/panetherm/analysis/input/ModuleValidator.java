package org.panetherm.analysis.input;

import static org.panetherm.dsl.Properties.value;

import org.eclipse.emf.ecore.EObject;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.validation.Findings;
import org.panetherm.dsl.validation.Place;
import org.panetherm.dsl.validation.Validator;
import org.panetherm.glazing.CalculationException;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Cells;
import org.panetherm.model.assembly.FilmCarrier;
import org.panetherm.model.assembly.ModuleGlass;
import org.panetherm.model.assembly.Quantity;
import org.panetherm.model.assembly.Size;
import org.panetherm.model.assembly.SolarModule;
import org.panetherm.model.assembly.ThinFilm;
import org.panetherm.model.assembly.Treatment;

/** Checks that a module has one back and one absorber, and that its parts fit. */
public final class ModuleValidator implements Validator {
  /** In m. */
  private static final double NEAR = 1e-9;

  @Override
  public void validate(EObject element, Findings findings) {
    if (element instanceof SolarModule module) {
      checkModule(module, findings);
    } else if (element instanceof ModuleGlass glass
        && glass.isHeatSoaked()
        && glass.getTreatment() != Treatment.TOUGHENED) {
      findings.error(
          Place.of(glass, Literals.MODULE_GLASS__HEAT_SOAKED),
          Codes.CONFLICT,
          "Only toughened glass is heat-soaked. Add 'treatment toughened', or remove this.");
    }
  }

  private static void checkModule(SolarModule module, Findings findings) {
    new OneOf(module, Literals.SOLAR_MODULE__BACK_GLASS, Literals.SOLAR_MODULE__FOIL)
        .holds(
            findings,
            "This module has no back. Add a line such as 'back glass 4 mm' or 'back foil 0.35 mm'.",
            "A module has a back glass or a back foil, not both. Remove one.");
    if (new OneOf(module, Literals.SOLAR_MODULE__CELLS, Literals.SOLAR_MODULE__FILM)
        .holds(
            findings,
            "This module has no cells and no thin film. Add 'cells 8 x 4 { … }' or 'thin film { … }'.",
            "A module has cells or a thin film, not both. Remove one.")) {
      if (module.getCells() == null) {
        checkFilm(module, findings);
      } else {
        checkCells(module, findings);
      }
    }
    double shortest =
        Math.min(value(module.getSize().getWidth()), value(module.getSize().getHeight()));
    if (module.getFrame() != null) {
      checkFrame(module, shortest, findings);
    }
    if (2 * value(module.getSensorDistance(), 0) > shortest) {
      findings.error(
          Place.of(module.getSensorDistance()),
          Codes.RANGE,
          "The sensor lies beyond the module's middle. Write at most "
              + millimetres(shortest / 2)
              + ".");
    }
  }

  private static void checkCells(SolarModule module, Findings findings) {
    Cells cells = module.getCells();
    checkRow(
        cells.getColumns(),
        cells.getSize().getWidth(),
        cells.getMargin().getWidth(),
        module.getSize().getWidth(),
        "width",
        findings);
    checkRow(
        cells.getRows(),
        cells.getSize().getHeight(),
        cells.getMargin().getHeight(),
        module.getSize().getHeight(),
        "height",
        findings);
    double thickness = ModuleReader.thickness(cells);
    if (thickness >= value(module.getEncapsulant().getThickness())) {
      findings.error(
          Place.of(module.getEncapsulant()),
          Codes.GEOMETRY,
          "The encapsulant must be thicker than the cells in it, which have %s. Write its whole thickness, from glass to back."
              .formatted(millimetres(thickness)));
    }
  }

  private static void checkRow(
      Quantity number,
      Quantity size,
      Quantity margin,
      Quantity length,
      String side,
      Findings findings) {
    double count = value(number);
    double needed = count * value(size) + 2 * value(margin);
    if (count != Math.rint(count)) {
      findings.error(
          Place.of(number),
          Codes.RANGE,
          "Write a whole number of cells. Half cells have a size of their own.");
    } else if (needed > value(length) + NEAR) {
      findings.error(
          Place.of(number),
          Codes.GEOMETRY,
          "The cells do not fit: %s of %s and two margins of %s need %s, which is %s more than the module's %s. Write fewer cells or a smaller margin."
              .formatted(
                  Words.number(count),
                  millimetres(value(size)),
                  millimetres(value(margin)),
                  millimetres(needed),
                  millimetres(needed - value(length)),
                  side));
    }
  }

  private static void checkFilm(SolarModule module, Findings findings) {
    ThinFilm film = module.getFilm();
    Size size = module.getSize();
    checkMargin(film.getMargin().getWidth(), size.getWidth(), findings);
    checkMargin(film.getMargin().getHeight(), size.getHeight(), findings);
    if (film.getCarrier() == FilmCarrier.SUBSTRATE && module.getFoil() != null) {
      findings.error(
          Place.of(film, Literals.THIN_FILM__CARRIER),
          Codes.CONFLICT,
          "A substrate film lies on the back glass, and this module has a foil. Write 'superstrate', or give it a back glass.");
    }
  }

  private static void checkMargin(Quantity margin, Quantity length, Findings findings) {
    if (2 * value(margin) >= value(length)) {
      findings.error(
          Place.of(margin),
          Codes.GEOMETRY,
          "The margins leave no room for the thin film. Write less than "
              + millimetres(value(length) / 2)
              + ".");
    }
  }

  private static void checkFrame(SolarModule module, double shortest, Findings findings) {
    try {
      if (2 * ModuleReader.frame(module.getFrame()).width() >= shortest) {
        findings.error(
            Place.of(module.getFrame(), Literals.BACK_FRAME__WIDTH),
            Codes.GEOMETRY,
            "The frame covers the whole back. Write a width of less than "
                + millimetres(shortest / 2)
                + ".");
      }
    } catch (CalculationException e) {
      findings.error(
          Place.of(module.getFrame(), Literals.BACK_FRAME__WALL),
          Codes.GEOMETRY,
          e.getMessage() + " Write a thinner wall.");
    }
  }

  private static String millimetres(double metres) {
    return Words.number(1000 * metres) + " mm";
  }
}
