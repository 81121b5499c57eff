package org.panetherm.room.wall;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.panetherm.room.Balance;
import org.panetherm.room.Mode;
import org.panetherm.room.Network;
import org.panetherm.room.Nodes;
import org.panetherm.room.Operation;
import org.panetherm.room.Operation.Setpoint;
import org.panetherm.room.Operation.Ventilation;
import org.panetherm.room.Propagator;
import org.panetherm.room.RoomErrorText;
import org.panetherm.room.RoomException;
import org.panetherm.room.WeatherLoad;

/**
 * A room during a part of the day in which its operation stays the same. Within one {@link Mode}
 * the room is linear and is stepped exactly. A span in which the mode changes is halved until the
 * moment of the switch is found. The free temperature is a sum of two exponentials, so it turns
 * once at most; a span in which it turns is halved too, lest a short switch be missed.
 */
public final class Period {
  private static final double NO_CHANGE = 1e-6; // K

  /** Temperatures in °C and the load in W, heating positive. */
  public record Response(Nodes temperatures, double load) {}

  /** Takes the means of consecutive spans. */
  public interface Observer {
    void accept(double seconds, Response mean);
  }

  private record Span(double loadSlope, Nodes shares, double seconds) {}

  private final Balance balance;
  private final Nodes gains;
  private final List<Mode> modes;
  private final Map<Span, Propagator> propagators = new HashMap<>();

  public Period(Network network, Operation operation, long millisOfDay) {
    double flow =
        operation.ventilation().stream()
            .filter(it -> it.hours().contains(millisOfDay))
            .mapToDouble(Ventilation::flow)
            .sum();
    balance = new Balance(network, flow * Ventilation.AIR_CAPACITY);
    var radiant = new Nodes(0, network.exteriorShare(), 1 - network.exteriorShare());
    Nodes sum = Nodes.ZERO;
    for (Operation.Gain gain : operation.gains()) {
      if (gain.hours().contains(millisOfDay)) {
        Nodes shares = new Nodes(gain.convective(), 0, 0).plus(1 - gain.convective(), radiant);
        sum = sum.plus(gain.power(), shares);
      }
    }
    gains = sum;
    var setpoint =
        operation.setpoints().stream()
            .filter(it -> it.hours().contains(millisOfDay))
            .min(Comparator.comparing(Setpoint::isAllDay));
    modes = Mode.all(setpoint, operation, network, balance);
  }

  public Response response(Masses masses, WeatherLoad drive) {
    Nodes heat = gains.plus(1, drive.sun());
    return response(mode(free(masses, heat, drive.air())), masses, heat, drive);
  }

  /** The temperatures of the capacities after some time under a constant drive. */
  public Masses advance(Masses start, WeatherLoad drive, double seconds, Observer observer) {
    return advance(start, drive, seconds, 0, observer);
  }

  private Masses advance(
      Masses start, WeatherLoad drive, double whole, int halvings, Observer observer) {
    Nodes heat = gains.plus(1, drive.sun());
    Mode mode = mode(free(start, heat, drive.air()));
    Propagator propagator =
        propagators.computeIfAbsent(new Span(mode.slope(), mode.shares(), whole), this::propagator);
    Masses rate = rate(mode, start, heat, drive);
    Masses end = propagator.end(start, rate, halvings);
    double seconds = Math.scalb(whole, -halvings);
    if (halvings < Propagator.FINEST && !mode.alwaysHolds()) {
      double before = free(rate, Nodes.ZERO, 0) * seconds;
      double after = free(rate(mode, end, heat, drive), Nodes.ZERO, 0) * seconds;
      boolean turns = before * after < 0 && Math.abs(before) > NO_CHANGE;
      if (turns || !mode.stillHolds(free(end, heat, drive.air()))) {
        Masses middle = advance(start, drive, whole, halvings + 1, observer);
        return advance(middle, drive, whole, halvings + 1, observer);
      }
    }
    observer.accept(seconds, response(mode, propagator.mean(start, rate, halvings), heat, drive));
    return end;
  }

  private Propagator propagator(Span span) {
    var mode = new Mode(0, 0, 0, span.loadSlope, span.shares);
    var none = new WeatherLoad(0, 0, Nodes.ZERO);
    return new Propagator(
        rate(mode, new Masses(1, 0), Nodes.ZERO, none),
        rate(mode, new Masses(0, 1), Nodes.ZERO, none),
        span.seconds);
  }

  private Mode mode(double free) {
    for (Mode mode : modes) {
      if (free <= mode.to()) {
        return mode;
      }
    }
    throw new RoomException(RoomErrorText.TEMPERATURE_NOT_A_NUMBER.of());
  }

  private double free(Masses masses, Nodes heat, double outdoorAir) {
    return balance.temperatures(masses, heat, outdoorAir).air();
  }

  private Masses rate(Mode mode, Masses masses, Nodes heat, WeatherLoad drive) {
    double load = mode.load(free(masses, heat, drive.air()));
    return balance.rate(masses, heat.plus(load, mode.shares()), drive);
  }

  private Response response(Mode mode, Masses masses, Nodes heat, WeatherLoad drive) {
    double load = mode.load(free(masses, heat, drive.air()));
    return new Response(
        balance.temperatures(masses, heat.plus(load, mode.shares()), drive.air()), load);
  }
}
