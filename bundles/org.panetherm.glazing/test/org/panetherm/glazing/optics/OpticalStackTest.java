package org.panetherm.glazing.optics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.glazing.CalculationException;

/** The stack against closed forms, and its properties on seeded random layers. */
class OpticalStackTest {
  private static final double EXACT = 1e-12;

  private static Broadband grey(double t, double front, double back) {
    return new Broadband(new Shares(t, front, back), Optional.empty());
  }

  private static Split solve(OpticalLayer... layers) {
    return new OpticalStack(List.of(layers)).solve(Weighting.SOLAR);
  }

  private static List<OpticalLayer> randomLayers(Random random) {
    List<OpticalLayer> layers = new ArrayList<>();
    for (int count = 1 + random.nextInt(8); count > 0; count--) {
      List<Spectrum.Sample> samples = new ArrayList<>();
      for (int nm = 300; nm <= 2500; nm += 100) {
        double t = random.nextInt(6) == 0 ? 0 : random.nextDouble();
        samples.add(
            new Spectrum.Sample(
                nm / 1e9,
                new Shares(t, (1 - t) * random.nextDouble(), (1 - t) * random.nextDouble())));
      }
      Shares first = samples.get(0).shares();
      layers.add(
          random.nextBoolean() ? new Spectrum(samples) : new Broadband(first, Optional.of(first)));
    }
    return layers;
  }

  /** EN 410's formulas for double glazing. */
  @Test
  void twoLayersFollowTheClosedForm() {
    Split split = solve(grey(0.6, 0.2, 0.3), grey(0.7, 0.15, 0.1));
    double between = 1 - 0.3 * 0.15;
    assertEquals(0.6 * 0.7 / between, split.transmittance(), EXACT);
    assertEquals(0.2 + 0.6 * 0.6 * 0.15 / between, split.reflectance(), EXACT);
    assertEquals(0.2 + 0.1 * 0.6 * 0.15 / between, split.absorptances().get(0), EXACT);
    assertEquals(0.15 * 0.6 / between, split.absorptances().get(1), EXACT);
  }

  /** Stokes' pile of n plates that absorb nothing: T = (1 − r) / (1 + (n − 1) r). */
  @Test
  void aPileOfPlatesFollowsStokes() {
    var pile = new OpticalStack(Collections.nCopies(6, grey(0.92, 0.08, 0.08)));
    assertEquals(0.92 / 1.4, pile.solve(Weighting.SOLAR).transmittance(), EXACT);
  }

  @Test
  void nothingGetsBetweenTwoMirrors() {
    assertEquals(1, solve(grey(0, 1, 1), grey(0, 1, 1)).reflectance(), EXACT);
  }

  @Test
  void sharesSumToOneAndAsMuchPassesEitherWay() {
    var random = new Random(410);
    for (int run = 0; run < 300; run++) {
      var stack = new OpticalStack(randomLayers(random));
      Weighting weighting = run % 2 == 0 ? Weighting.SOLAR : Weighting.LIGHT;
      Split split = stack.solve(weighting);
      assertTrue(split.absorptances().stream().allMatch(share -> share > -EXACT));
      assertEquals(
          1,
          split.transmittance()
              + split.reflectance()
              + split.absorptances().stream().mapToDouble(share -> share).sum(),
          EXACT);
      assertEquals(split.transmittance(), stack.reversed().solve(weighting).transmittance(), EXACT);
    }
  }

  @Test
  void aFullyTransparentFilmChangesNothing() {
    var random = new Random(411);
    for (int run = 0; run < 300; run++) {
      List<OpticalLayer> layers = randomLayers(random);
      Split bare = new OpticalStack(layers).solve(Weighting.SOLAR);
      int at = random.nextInt(layers.size() + 1);
      layers.add(at, grey(1, 0, 0));
      Split filmed = new OpticalStack(layers).solve(Weighting.SOLAR);
      assertEquals(bare.transmittance(), filmed.transmittance(), EXACT);
      assertEquals(bare.reflectance(), filmed.reflectance(), EXACT);
      for (int i = 0; i < layers.size(); i++) {
        assertEquals(
            i == at ? 0 : bare.absorptances().get(i < at ? i : i - 1),
            filmed.absorptances().get(i),
            EXACT);
      }
    }
  }

  /** A slab is a stack of two faces and a body, and twice the thickness has two bodies. */
  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.5, 0.95, 1})
  void rescalingEqualsAddingGlass(double passed) {
    Broadband face = grey(0.957, 0.043, 0.043);
    Broadband body = grey(passed, 0, 0);
    Split thin = solve(face, body, face);
    Split thick = solve(face, body, body, face);
    Shares rescaled =
        grey(thin.transmittance(), thin.reflectance(), thin.reflectance()).rescaled(2).solar();
    assertEquals(thick.transmittance(), rescaled.transmittance(), 1e-9);
    assertEquals(thick.reflectance(), rescaled.frontReflectance(), 1e-9);
  }

  @Test
  void refusesWhatIsImpossibleOrMissing() {
    assertThrows(CalculationException.class, () -> new Shares(0.9, 0.05, 0.2));
    assertThrows(CalculationException.class, () -> new Shares(Double.NaN, 0, 0));
    assertThrows(CalculationException.class, () -> new Spectrum(List.of()));
    assertThrows(
        CalculationException.class,
        () -> new OpticalStack(List.of(grey(1, 0, 0))).solve(Weighting.LIGHT));
  }
}
