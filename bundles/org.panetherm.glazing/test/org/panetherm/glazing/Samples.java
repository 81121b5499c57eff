package org.panetherm.glazing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Gases, materials and glazings for the tests. */
final class Samples {
  /** EN 673:2011, table 1, at 10 and 20 °C. */
  static final Gas AIR =
      new Gas(
          "air",
          List.of(
              new GasProperties(10, 1.232, 1.761e-5, 0.02496, 1008),
              new GasProperties(20, 1.189, 1.811e-5, 0.02576, 1008)));

  static final Gas ARGON =
      new Gas(
          "argon",
          List.of(
              new GasProperties(10, 1.699, 2.164e-5, 0.01684, 519),
              new GasProperties(20, 1.640, 2.228e-5, 0.01734, 519)));
  static final Gas ARGON_90 =
      Gas.mixture(List.of(new Gas.Share(ARGON, 0.9), new Gas.Share(AIR, 0.1)));
  static final Material GLASS =
      new Material(
          "glass",
          1,
          2500,
          720,
          OptionalDouble.of(70e9),
          OptionalDouble.of(0.2),
          OptionalDouble.of(9e-6));
  static final Material PVB =
      new Material(
          "PVB",
          0.2,
          1070,
          1100,
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty());

  private Samples() {}

  static Pane pane(
      double thickness, double absorptance, double outerEmissivity, double innerEmissivity) {
    return new Pane(
        List.of(new Ply(GLASS, thickness)),
        List.of(),
        OptionalDouble.of(absorptance),
        outerEmissivity,
        innerEmissivity);
  }

  /** 4 mm, with a corrected emissivity on its outer face. */
  static Pane pane(double outerEmissivity) {
    return pane(0.004, 0.1, outerEmissivity, 0.837);
  }

  static Glazing glazing(List<Pane> panes, Gap... gaps) {
    return new Glazing(panes, List.of(gaps), Optional.empty());
  }
}
