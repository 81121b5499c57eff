package org.panetherm.analysis.module;

import static org.panetherm.dsl.Properties.value;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.analysis.input.OneOf;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.validation.Findings;
import org.panetherm.dsl.validation.Place;
import org.panetherm.dsl.validation.Validator;
import org.panetherm.glazing.CalculationException;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.BackBox;
import org.panetherm.model.assembly.Cells;
import org.panetherm.model.assembly.FilmCarrier;
import org.panetherm.model.assembly.ModuleGlass;
import org.panetherm.model.assembly.Quantity;
import org.panetherm.model.assembly.Size;
import org.panetherm.model.assembly.SolarModule;
import org.panetherm.model.assembly.ThinFilm;
import org.panetherm.model.assembly.Treatment;
import org.panetherm.stress.bipv.Fittings;
import org.panetherm.stress.bipv.JunctionBox;

/** Checks that a module has one back and one absorber, and that its parts fit. */
public final class ModuleValidator implements Validator {
  /** In m. */
  private static final double NEAR = 1e-9;

  @Override
  public void validate(EObject element, Findings findings) {
    if (element instanceof SolarModule module) {
      checkModule(module, findings);
      checkBoxes(module, findings);
    } else if (element instanceof ModuleGlass glass
        && glass.isHeatSoaked()
        && glass.getTreatment() != Treatment.TOUGHENED) {
      findings.error(
          Place.of(glass, Literals.MODULE_GLASS__HEAT_SOAKED),
          Codes.CONFLICT,
          ModuleCheckText.HEAT_SOAKED_NOT_TOUGHENED.of());
    }
  }

  private static void checkBoxes(SolarModule module, Findings findings) {
    List<JunctionBox> boxes = new ArrayList<>();
    for (BackBox box : module.getBoxes()) {
      if (findings.hasErrors()) {
        return;
      }
      try {
        boxes.add(ModuleReader.box(box));
        ModuleReader.bare(module).with(new Fittings(List.of(), List.of(), boxes));
      } catch (CalculationException e) {
        findings.error(Place.of(box), Codes.GEOMETRY, e.text());
      }
    }
  }

  private static void checkModule(SolarModule module, Findings findings) {
    new OneOf(module, Literals.SOLAR_MODULE__BACK_GLASS, Literals.SOLAR_MODULE__FOIL)
        .holds(findings, ModuleCheckText.NO_BACK.of(), ModuleCheckText.TWO_BACKS.of());
    if (new OneOf(module, Literals.SOLAR_MODULE__CELLS, Literals.SOLAR_MODULE__FILM)
        .holds(findings, ModuleCheckText.NO_ABSORBER.of(), ModuleCheckText.TWO_ABSORBERS.of())) {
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
          ModuleCheckText.SENSOR_BEYOND_MIDDLE.of(1000 * shortest / 2));
    }
  }

  private static void checkCells(SolarModule module, Findings findings) {
    Cells cells = module.getCells();
    checkRow(
        cells.getColumns(),
        cells.getSize().getWidth(),
        cells.getMargin().getWidth(),
        module.getSize().getWidth(),
        ModuleCheckText.CELLS_TOO_WIDE,
        findings);
    checkRow(
        cells.getRows(),
        cells.getSize().getHeight(),
        cells.getMargin().getHeight(),
        module.getSize().getHeight(),
        ModuleCheckText.CELLS_TOO_HIGH,
        findings);
    double thickness = ModuleReader.thickness(cells);
    if (thickness >= value(module.getEncapsulant().getThickness())) {
      findings.error(
          Place.of(module.getEncapsulant()),
          Codes.GEOMETRY,
          ModuleCheckText.ENCAPSULANT_TOO_THIN.of(1000 * thickness));
    }
  }

  private static void checkRow(
      Quantity number,
      Quantity size,
      Quantity margin,
      Quantity length,
      ModuleCheckText tooLarge,
      Findings findings) {
    double count = value(number);
    double needed = count * value(size) + 2 * value(margin);
    if (count != Math.rint(count)) {
      findings.error(Place.of(number), Codes.RANGE, ModuleCheckText.CELLS_NOT_WHOLE.of());
    } else if (needed > value(length) + NEAR) {
      findings.error(
          Place.of(number),
          Codes.GEOMETRY,
          tooLarge.of(
              count,
              1000 * value(size),
              1000 * value(margin),
              1000 * needed,
              1000 * (needed - value(length))));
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
          ModuleCheckText.SUBSTRATE_ON_FOIL.of());
    }
  }

  private static void checkMargin(Quantity margin, Quantity length, Findings findings) {
    if (2 * value(margin) >= value(length)) {
      findings.error(
          Place.of(margin),
          Codes.GEOMETRY,
          ModuleCheckText.MARGIN_TOO_WIDE.of(1000 * value(length) / 2));
    }
  }

  private static void checkFrame(SolarModule module, double shortest, Findings findings) {
    try {
      if (2 * ModuleReader.frame(module.getFrame()).width() >= shortest) {
        findings.error(
            Place.of(module.getFrame(), Literals.BACK_FRAME__WIDTH),
            Codes.GEOMETRY,
            ModuleCheckText.FRAME_TOO_WIDE.of(1000 * shortest / 2));
      }
    } catch (CalculationException e) {
      findings.error(
          Place.of(module.getFrame(), Literals.BACK_FRAME__WALL),
          Codes.GEOMETRY,
          ModuleCheckText.WALL_TOO_THICK.of(e));
    }
  }
}
