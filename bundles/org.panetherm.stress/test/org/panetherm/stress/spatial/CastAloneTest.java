package org.panetherm.stress.spatial;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.panetherm.climate.ClimateSource;
import org.panetherm.climate.DesignDay;
import org.panetherm.climate.Facing;
import org.panetherm.climate.Site;
import org.panetherm.stress.Accuracy;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.IndoorAir;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.Reservation;
import org.panetherm.stress.shadow.Projection;

class CastAloneTest {
  private static List<String> reservations(boolean castAlone) {
    var overhang = new Projection(Projection.Kind.OVERHANG, 0.3, 0, OptionalDouble.empty());
    var modelling = new Modelling(List.of(), Accuracy.DRAFT, true, List.of(overhang), castAlone);
    var day = ClimateSource.THERMOBRUCH.day(new Site(49.86, 8.68), Facing.S, DesignDay.COLD);
    return Windows.calculate(
            FiniteElements.TRANSIENT_2D,
            Windows.SINGLE,
            Conditions.DRAFT.with(modelling),
            new LoadCase(Optional.of(Facing.S), "cold", day, IndoorAir.DRAFT))
        .reservations()
        .stream()
        .map(Reservation::code)
        .filter("shadow-left-out"::equals)
        .toList();
  }

  @Test
  void leavingOutTheDefaultShadowIsAReservation() {
    assertEquals(List.of("shadow-left-out"), reservations(true));
    assertEquals(List.of(), reservations(false));
  }
}
