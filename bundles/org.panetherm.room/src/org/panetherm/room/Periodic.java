package org.panetherm.room;

import java.util.function.UnaryOperator;
import org.panetherm.room.wall.Masses;

/**
 * Finds the state to which a repeated stretch of weather leads. Mere repetition would take a heavy
 * room months. The stretch is linear between switches, so Newton's method needs a few rounds; where
 * a round does not help, plain repetition takes over, which always draws nearer.
 */
final class Periodic {
  private static final double TOLERANCE = 1e-7; // K in one repetition
  private static final double PROBE = 0.01; // K
  private static final int ROUNDS = 500;
  private static final int PLAIN_REPETITIONS = 10;

  private Periodic() {}

  static Masses state(UnaryOperator<Masses> stretch, double guess) {
    Masses state = stretch.apply(new Masses(guess, guess));
    for (int round = 0; round < ROUNDS; round++) {
      Masses drift = drift(stretch, state);
      if (drift.size() < TOLERANCE) {
        return state;
      }
      Masses next = newton(stretch, state, drift);
      if (Double.isFinite(next.size()) && drift(stretch, next).size() < drift.size() / 2) {
        state = next;
      } else {
        for (int i = 0; i < PLAIN_REPETITIONS; i++) {
          state = stretch.apply(state);
        }
      }
    }
    throw new RoomException(RoomErrorText.NOT_SETTLED.of());
  }

  private static Masses drift(UnaryOperator<Masses> stretch, Masses state) {
    return stretch.apply(state).plus(-1, state);
  }

  private static Masses newton(UnaryOperator<Masses> stretch, Masses state, Masses drift) {
    Masses a = drift(stretch, state.plus(PROBE, new Masses(1, 0))).plus(-1, drift);
    Masses b = drift(stretch, state.plus(PROBE, new Masses(0, 1))).plus(-1, drift);
    double determinant = a.exterior() * b.interior() - b.exterior() * a.interior();
    if (Math.abs(determinant) < 1e-9 * PROBE * PROBE) {
      return state; // the drift does not depend on the state: there may be no solution
    }
    var step =
        new Masses(
            drift.exterior() * b.interior() - b.exterior() * drift.interior(),
            a.exterior() * drift.interior() - drift.exterior() * a.interior());
    return state.plus(-PROBE / determinant, step);
  }
}
