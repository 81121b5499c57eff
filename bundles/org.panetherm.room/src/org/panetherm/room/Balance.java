package org.panetherm.room;

import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.panetherm.room.wall.Masses;

/** The heat balance of the air and the two surfaces, none of which stores heat. */
public final class Balance {
  private final Network network;
  private final double ventilation;

  // The rows of the inverse of the conductance matrix, in K/W.
  private final Nodes ofAir;
  private final Nodes ofExterior;
  private final Nodes ofInterior;

  /** With the ventilation in W/K. */
  public Balance(Network network, double ventilation) {
    this.network = network;
    this.ventilation = ventilation;
    double outer = network.exterior().convection();
    double inner = network.interior().convection();
    double radiation = network.radiation();
    double[][] conductances = {
      {outer + inner + ventilation, -outer, -inner},
      {-outer, outer + radiation + 1 / network.exterior().resistance(), -radiation},
      {-inner, -radiation, inner + radiation + 1 / network.interior().resistance()}
    };
    RealMatrix inverse = MatrixUtils.inverse(MatrixUtils.createRealMatrix(conductances));
    ofAir = row(inverse, 0);
    ofExterior = row(inverse, 1);
    ofInterior = row(inverse, 2);
  }

  private static Nodes row(RealMatrix matrix, int row) {
    return new Nodes(matrix.getEntry(row, 0), matrix.getEntry(row, 1), matrix.getEntry(row, 2));
  }

  /** By how many kelvin this heat raises the air at once. */
  double airRise(Nodes heat) {
    return ofAir.dot(heat);
  }

  public Nodes temperatures(Masses masses, Nodes heat, double outdoorAir) {
    var inflow =
        new Nodes(
            heat.air() + ventilation * outdoorAir,
            heat.exterior() + masses.exterior() / network.exterior().resistance(),
            heat.interior() + masses.interior() / network.interior().resistance());
    return new Nodes(ofAir.dot(inflow), ofExterior.dot(inflow), ofInterior.dot(inflow));
  }

  /** In K/s. What reaches a surface goes on to its capacity. */
  public Masses rate(Masses masses, Nodes heat, WeatherLoad drive) {
    Nodes at = temperatures(masses, heat, drive.air());
    double radiated = network.radiation() * (at.interior() - at.exterior());
    double toExterior =
        heat.exterior() + network.exterior().convection() * (at.air() - at.exterior()) + radiated;
    double toInterior =
        heat.interior() + network.interior().convection() * (at.air() - at.interior()) - radiated;
    double lost = (masses.exterior() - drive.equivalent()) / network.rest();
    return new Masses(
        (toExterior - lost) / network.exterior().capacity(),
        toInterior / network.interior().capacity());
  }
}
