package org.panetherm.analysis.reservation;

import java.util.Locale;
import org.panetherm.stress.Reservation;

/** The reservations that follow from a check and its results. The name gives the code. */
enum Doubt {
  INPUT_NOT_USED("%s", "Change the input so that it takes effect, or remove it."),
  INPUT_IN_DOUBT("%s", "Change the input as this says."),
  DAY_LEFT_OUT(
      "The draft requires the day '%s' (16.6), which this check leaves out.",
      "Remove 'situation', or add '%s' to it."),
  SHADOW_LEFT_OUT(
      "The draft requires a partial shadow (16.6), and none of this check is like its '%s'.",
      "Remove 'shadow', or add '%2$s' to it."),
  SHADOW_TOO_BRIGHT(
      "The shadow gets %s %% of the sun, so it is hardly the one that the draft requires (16.6).",
      "Remove 'shade share', or lower it below 50 %%."),
  SHADE_SHARE_DECIDES(
      "The shadow gets %s %% of the sun, and in the darker one of the draft the glass may fail.",
      "Remove 'shade share'."),
  SHADOW_IGNORED(
      "The verdict rests on a method that ignores the '%s', and that is no upper bound under a slanted shadow.",
      "Add a 3D method, such as '3D transient'."),
  SHADOW_TIP(
      "Under the shadow '%s' the stress of the 2D method does not converge.",
      "Add a 3D method, such as '3D transient'."),
  DARK_FRAME(
      "The frame absorbs %s %% of the sun and has stood in it all day, which warms the glass edge. Where a real shadow withdraws, the stress can be twice as high.",
      "Write 'absorptance 20 %%' or less for the frame, which is on the safe side."),
  MESH_ERROR(
      "The edge stress of %s has a mesh error of about %s %%.",
      "Calculate with a finer 'accuracy', or with a 3D method."),
  MESH_ERROR_DECIDES(
      "Within its mesh error of about %2$s %%, %1$s may fail.",
      "Calculate with a finer 'accuracy', or choose a stronger glass."),
  NO_SAFETY_FACTOR(
      "The limit of %s by %s has no safety factor.",
      "Use a rule with its partial factors, such as 'resistance EN16612'."),
  STRENGTH_OF_OTHER_GLASS(
      "The strengths of %s are those of soda-lime glass, but %s is of %s.",
      "Write a 'resistance' of your own, with the allowable stress of that glass."),
  STRENGTH_OVERRIDES_WEAKER_GLASS(
      "The stated f_b is also used for %s, whose glass is enamelled or less prestressed.",
      "Remove f_b, or state that of the weakest glass."),
  ENAMEL_ON_ANNEALED(
      "The frit weakens %s, but there is no strength for enamelled glass that is annealed.",
      "A frit is fired in: state whether the glass is heat-strengthened or toughened."),
  STILL_RISING(
      "A stress is still rising when the run ends.", "Add the steady method of that dimension."),
  OVERHEATED_GLASS(
      "The glass gets hotter than the materials and the surface coefficients of the calculation hold for.",
      "Let less heat build up in the glass."),
  LOW_EMISSIVITY_IGNORED(
      "A face of low emissivity keeps the glass warmer than is calculated.",
      "State the coefficient of that side with 'surfaces'."),
  LEAF_NOT_CHECKED(
      "The neighbouring glazing %s is not checked.",
      "Give it a check of its own in this file, with a resistance and with this glazing on its other side."),
  PASSES_ONLY_WITH(
      "The glass passes with the %s, but by a 1D estimate it fails without.",
      "Check the window without the %s too, unless that is always in place."),
  PASSES_ONLY_WITH_ALL(
      "The glass passes with the movable things near it, but by a 1D estimate it fails without.",
      "Check the window without them too, unless one is always in place."),
  TYPICAL_WEATHER(
      "The weather is that of a typical year, which holds no extremes.",
      "Check with the design days of a site, or with measured years."),
  SHORT_WEATHER(
      "The weather covers only %s days, and not every season in full.",
      "Check with a whole year or more, or with the design days of a site."),
  DOUBTFUL_WEATHER(
      "Of the weather's daylight, %s %% is missing or in doubt, and the worst moment may be among it.",
      "Mend the file as its warnings say, or use another."),
  MILD_EXTREMES(
      "The coldest and warmest air come from a typical year, or from fewer than ten years.",
      "State 'coldest' and 'warmest' for the site, or use a longer record."),
  UNIT_NOT_CHECKED(
      "Only the module's glass is checked, not the other panes of its insulating unit.",
      "Check them as a window. This reservation stays as a reminder."),
  OPEN_CIRCUIT_LEFT_OUT(
      "Open circuit gives a higher stress than the maximum power point, and is left out.",
      "Remove 'operation mpp'."),
  MODULE_FRAME_IGNORED(
      "The 2D plate leaves out the module's frame, which can raise the stress.",
      "Add a 3D method, such as '3D steady'."),
  MODULE_FRAME_WARMS_EDGE(
      "The frame's adhesive absorbs sun, which warms the edge and can hide stress.",
      "Write 'absorptance 0 %%' in the frame."),
  STIFF_ENCAPSULANT(
      "The encapsulant is stiff enough to couple the layers, and the stress from their unlike expansion is left out.",
      "Assess that stress by other means. This reservation stays as a reminder."),
  ROOM_TOO_WARM(
      "The room may be warmer than on any real day, which eases the outer pane.",
      "Follow the warning on the room, or state a fixed 'indoor' temperature.");

  private final String reason;
  private final String remedy;

  Doubt(String reason, String remedy) {
    this.reason = reason;
    this.remedy = remedy;
  }

  Reservation of(Object... arguments) {
    return new Reservation(
        name().toLowerCase(Locale.ROOT).replace('_', '-'),
        reason.formatted(arguments),
        remedy.formatted(arguments));
  }
}
