package org.panetherm.stress;

import org.panetherm.climate.ClimateSeries;
import org.panetherm.glazing.messages.ParameterText;

/** The air behind the glazing. */
public interface IndoorAir {
  /** The room of the Thermobruch report, 16.9.2. */
  IndoorAir DRAFT = new Constant(20);

  /** An open shell, with outdoor air on both sides: Thermobruch report, 11.5.1. */
  IndoorAir BUILDING_STAGE = new Outdoor();

  /** In °C, at a step of the climate. */
  double temperature(ClimateSeries climate, int step);

  /** A room held at one temperature in °C. */
  record Constant(double value) implements IndoorAir {
    public Constant {
      ParameterText.ROOM_TEMPERATURE.requireTemperature(value);
    }

    @Override
    public double temperature(ClimateSeries climate, int step) {
      return value;
    }
  }

  /** Air that is as warm as outdoors at every step. */
  record Outdoor() implements IndoorAir {
    @Override
    public double temperature(ClimateSeries climate, int step) {
      return climate.air(step);
    }
  }
}
