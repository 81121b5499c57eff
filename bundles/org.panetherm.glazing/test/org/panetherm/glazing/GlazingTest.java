package org.panetherm.glazing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.panetherm.glazing.messages.GlazingErrorText;
import org.panetherm.glazing.messages.PartText;

class GlazingTest {
  private static final Gap GAP = new Gap(0.016, Samples.AIR);

  @Test
  void laminateStoresHeatAsGlassOfItsWholeThickness() {
    var ply = new Ply(Samples.GLASS, 0.005);
    var laminate =
        new Pane(
            List.of(ply, ply),
            List.of(new Interlayer(Samples.PVB, 0.001)),
            OptionalDouble.empty(),
            0.837,
            0.837);
    assertEquals(
        0.011 * 2500 * 720, laminate.heatCapacityPerArea(), 1e-6); // Thermobruch report, 16.5.2
  }

  @Test
  void refusesMoreSunThanThereIs() {
    Pane dark = Samples.pane(0.004, 0.6, 0.837, 0.837);
    assertThrows(CalculationException.class, () -> Samples.glazing(List.of(dark, dark), GAP));
  }

  @Test
  void refusesSevenPanesAndAMissingGap() {
    Pane pane = Samples.pane(0.837);
    assertThrows(
        CalculationException.class,
        () ->
            new Glazing(
                Collections.nCopies(7, pane), Collections.nCopies(6, GAP), Optional.empty()));
    assertThrows(CalculationException.class, () -> Samples.glazing(List.of(pane, pane)));
  }

  @Test
  void missingAbsorptanceIsNeverZero() {
    var pane =
        new Pane(
            List.of(new Ply(Samples.GLASS, 0.004)),
            List.of(),
            OptionalDouble.empty(),
            0.837,
            0.837);
    var refusal =
        assertThrows(
            CalculationException.class, () -> Samples.glazing(List.of(pane)).absorptance(0));
    assertEquals(GlazingErrorText.ABSORPTANCE_MISSING.of(PartText.PANE.of(1)), refusal.text());
  }
}
