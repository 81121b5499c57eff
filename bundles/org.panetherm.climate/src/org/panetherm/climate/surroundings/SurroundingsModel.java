package org.panetherm.climate.surroundings;

import java.util.List;
import org.panetherm.text.Text;

/**
 * Turns the long-wave radiation of the sky and the ground into an equivalent outdoor temperature.
 * Plugins add one at the extension point {@code org.panetherm.analysis.surroundings}, and a check
 * names it with {@code surroundings}. It is called from several threads, and always gives the same
 * for the same input.
 */
public interface SurroundingsModel {
  /** With the sky's reflection in the ground and the buildings. */
  SurroundingsModel REFLECTIONS = new Reflections();

  /** Without that reflection, and so too cold unless the surface lies flat. */
  SurroundingsModel NEHRING = new Nehring();

  /** As the room model has it. */
  SurroundingsModel VDI6007 = new Vdi6007Surroundings();

  static List<SurroundingsModel> builtIn() {
    return List.of(REFLECTIONS, NEHRING, VDI6007);
  }

  /** As a check names it. */
  String name();

  /** Sentences for the report: where the formula comes from, and what it takes for granted. */
  List<String> assumptions();

  /** The same in any language. */
  default List<Text> assumptionTexts() {
    return Text.allOf(List.copyOf(assumptions()));
  }

  /** The air temperature in °C that gives the surface the same heat flow, without the sun. */
  double equivalentTemperature(Outlook outlook, OpenAir open);

  /** If not, a check that gives one is told so. */
  default boolean usesGroundEmissivity() {
    return true;
  }

  /** If not, a check that gives one is told so. */
  default boolean usesGroundTemperature() {
    return true;
  }
}
