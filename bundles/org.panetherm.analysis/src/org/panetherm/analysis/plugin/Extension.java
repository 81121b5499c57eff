package org.panetherm.analysis.plugin;

import java.util.function.Function;
import org.panetherm.analysis.registry.PluginText;
import org.panetherm.climate.ClimateException;
import org.panetherm.glazing.CalculationException;
import org.panetherm.text.Text;

/** One contribution to an extension point. */
public record Extension<T>(Text nounText, String name, T value, Origin origin) {
  public Extension(String noun, String name, T value, Origin origin) {
    this(Text.of(noun), name, value, origin);
  }

  public String noun() {
    return nounText.english();
  }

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
          Text.spaced(e, PluginText.REFUSED_BY.of(text(), origin.plugin())));
    } catch (Exception | Error e) {
      throw new CalculationException(origin.blameText(text(), e));
    }
    if (result == null) {
      require(false, PluginText.RETURNED_NOTHING.of());
    }
    return result;
  }

  /** Refuses a result that makes no sense, with words such as "returned a negative stress". */
  public void require(boolean sensible, String fault) {
    require(sensible, Text.of(fault));
  }

  /** Such as "method '2D steady'". */
  public String label() {
    return text().english();
  }

  /** The label in any language. */
  public Text text() {
    return PluginText.CONTRIBUTION.of(nounText, name);
  }

  /** {@link #require(boolean, String)} in any language. */
  public void require(boolean sensible, Text fault) {
    if (!sensible) {
      throw new CalculationException(origin.blameText(text(), fault));
    }
  }
}
