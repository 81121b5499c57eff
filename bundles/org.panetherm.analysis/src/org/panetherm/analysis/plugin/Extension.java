package org.panetherm.analysis.plugin;

import java.util.function.Function;
import org.panetherm.climate.ClimateException;
import org.panetherm.glazing.CalculationException;
import org.panetherm.text.Text;

/** One contribution to an extension point. */
public record Extension<T>(String noun, String name, T value, Origin origin) {
  /**
   * Calls the contribution, so that whatever goes wrong names its plugin.
   *
   * @throws CalculationException if it fails, refuses its input or returns null
   */
  public <R> R call(Function<T, R> call) {
    if (origin.isBuiltIn()) {
      return call.apply(value);
    }
    R result;
    try {
      result = call.apply(value);

    } catch (CalculationException | ClimateException e) {
      throw new CalculationException(
          e.getMessage() + " (From the " + label() + " of the plugin " + origin.plugin() + ".)");
    } catch (Exception | Error e) {
      throw new CalculationException(origin.blame(label(), e));
    }
    require(result != null, "returned nothing");
    return result;
  }

  /** Refuses a result that makes no sense, with words such as "returned a negative stress". */
  public void require(boolean sensible, String fault) {
    if (!sensible) {
      throw new CalculationException(origin.blame(label(), fault));
    }
  }

  /** Such as "method '2D steady'". */
  public String label() {
    return noun + " '" + name + "'";
  }

  /** The label in any language. */
  public Text text() {
    return Text.of(label());
  }

  /** {@link #require(boolean, String)} in any language. */
  public void require(boolean sensible, Text fault) {
    require(sensible, fault.english());
  }
}
