package org.panetherm.glazing;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.panetherm.glazing.messages.GlazingErrorText;
import org.panetherm.glazing.messages.ParameterText;

/**
 * An upright gap through which buoyancy drives air: ISO 15099:2003, 7.4, known second-hand. Lengths
 * are in m.
 *
 * @param width between its two faces
 * @param inlet the open area at the bottom for each metre of the gap's length, as is the outlet at
 *     the top
 */
public record VentilatedGap(double width, double height, double inlet, double outlet) {
  /** At 10 °C: EN 673:2011, table 1. */
  static final GasProperties AIR = new GasProperties(10, 1.232, 1.761e-5, 2.496e-2, 1008);

  private static final double GRAVITY = 9.81; // m/s²

  /** In m/s; buoyancy comes nowhere near it. */
  private static final double FASTEST = 100;

  /**
   * The air in the gap, with temperatures in °C.
   *
   * @param speed in m/s
   * @param convection from each face to the air, in W/(m²·K)
   * @param carried the heat that the air takes away, in W for each m² of one face
   */
  public record Flow(
      double speed, double convection, double meanAir, double leavingAir, double carried) {}

  public VentilatedGap {
    ParameterText.VENTILATED_GAP_WIDTH.requirePositive(width);
    ParameterText.VENTILATED_GAP_HEIGHT.requirePositive(height);
    if (!(inlet >= 0 && outlet >= 0 && inlet <= width && outlet <= width)) {
      throw new CalculationException(GlazingErrorText.OPENING_OUTSIDE_GAP.of());
    }
  }

  /** The flow for the temperatures in °C of the two faces, and of the air that enters. */
  public Flow flow(double oneFace, double otherFace, double entering) {
    double faces = (oneFace + otherFace) / 2;
    double closed = closedConvection(faces, Math.abs(oneFace - otherFace));
    if (inlet == 0 || outlet == 0 || faces == entering) {
      return at(0, closed, faces, entering);
    }
    double speed =
        new BrentSolver(1e-9)
            .solve(200, v -> surplus(at(v, closed, faces, entering), entering), 0, FASTEST);
    return at(speed, closed, faces, entering);
  }

  /**
   * The heat that the moving air holds for each kelvin, in W/K for each metre of the gap's length.
   */
  public double capacityFlow(Flow flow) {
    return density(flow.meanAir) * AIR.heatCapacity() * width * flow.speed;
  }

  /** From face to face in W/(m²·K): EN 673:2011, eqs. (5) to (8). */
  private double closedConvection(double mean, double difference) {
    return GasSpace.state(
            AIR, width, Convection.VERTICAL, 0, mean + Figures.ZERO_CELSIUS, difference)
        .gas();
  }

  /** The air has the density of its mean temperature, which it barely moves: three passes do. */
  private Flow at(double speed, double closed, double faces, double entering) {
    Flow flow = pass(speed, closed, faces, entering, (faces + entering) / 2);
    flow = pass(speed, closed, faces, entering, flow.meanAir);
    return pass(speed, closed, faces, entering, flow.meanAir);
  }

  private Flow pass(double speed, double closed, double faces, double entering, double meanAir) {
    double convection = 2 * closed + 4 * speed;
    double capacityFlow = density(meanAir) * AIR.heatCapacity() * width * speed;
    double approach = capacityFlow / (2 * convection); // H0
    double leaving = faces - (faces - entering) * Math.exp(-height / approach);
    return new Flow(
        speed,
        convection,
        faces - approach / height * (leaving - entering),
        leaving,
        capacityFlow * (leaving - entering) / height);
  }

  /** The buoyancy less the losses, in Pa. */
  private double surplus(Flow flow, double entering) {
    double buoyancy = GRAVITY * height * Math.abs(density(entering) - density(flow.meanAir));
    double v = flow.speed;
    return buoyancy
        - density(flow.meanAir) * v * v * (1 + loss(inlet) + loss(outlet)) / 2
        - 12 * AIR.viscosity() * height * v / (width * width);
  }

  private double loss(double opening) {
    return Math.pow(width / (0.6 * opening) - 1, 2);
  }

  private static double density(double celsius) {
    return AIR.density()
        * (AIR.temperature() + Figures.ZERO_CELSIUS)
        / (celsius + Figures.ZERO_CELSIUS);
  }

  /**
   * Between the two faces in W/(m²·K), for their corrected emissivities and mean temperature in °C:
   * EN 673:2011, eq. (4).
   */
  public static double radiation(double oneEmissivity, double otherEmissivity, double mean) {
    return 4
        * GasSpace.STEFAN_BOLTZMANN
        * Math.pow(mean + Figures.ZERO_CELSIUS, 3)
        / (1 / oneEmissivity + 1 / otherEmissivity - 1);
  }
}
