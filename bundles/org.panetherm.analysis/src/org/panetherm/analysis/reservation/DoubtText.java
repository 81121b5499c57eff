package org.panetherm.analysis.reservation;

import org.panetherm.stress.Reservation;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** The reasons for reservations on a check and its results. The name gives the code. */
enum DoubtText implements Key {
  INPUT_NOT_USED(RemedyText.USE_OR_REMOVE),
  INPUT_IN_DOUBT(RemedyText.CHANGE_INPUT),
  DAY_LEFT_OUT(RemedyText.ADD_DAY),
  SHADOW_LEFT_OUT(RemedyText.ADD_SHADOW),
  SHADOW_TOO_SMALL(RemedyText.ADD_DEEPER_BAND),
  SHADOW_TOO_BRIGHT(RemedyText.LOWER_SHADE_SHARE),
  SHADE_SHARE_DECIDES(RemedyText.REMOVE_SHADE_SHARE),
  BORDER_TOO_SOFT(RemedyText.SHARPEN_BORDER),
  SHADOW_IGNORED(RemedyText.ADD_SOLID_TRANSIENT),
  SHADOW_TIP(RemedyText.ADD_SOLID_TRANSIENT),
  DARK_FRAME(RemedyText.LIGHTEN_FRAME),
  MESH_ERROR(RemedyText.REFINE),
  MESH_ERROR_DECIDES(RemedyText.REFINE_OR_STRENGTHEN),
  NO_SAFETY_FACTOR(RemedyText.USE_FACTORS),
  STRENGTH_OF_OTHER_GLASS(RemedyText.WRITE_OWN_RULE),
  STRENGTH_OVERRIDES_WEAKER_GLASS(RemedyText.STATE_WEAKEST),
  ENAMEL_ON_ANNEALED(RemedyText.STATE_TREATMENT),
  STILL_RISING(RemedyText.ADD_STEADY),
  OVERHEATED_GLASS(RemedyText.REDUCE_HEAT),
  LOW_EMISSIVITY_IGNORED(RemedyText.STATE_COEFFICIENT),
  HOLE_IGNORED(RemedyText.ADD_SOLID_STEADY),
  HOLE_NOT_SHADED(RemedyText.SHADE_HOLE),
  INNER_CORNER_IGNORED(RemedyText.ADD_SOLID_STEADY),
  INNER_CORNER_SHARP(RemedyText.ROUND_CORNER),
  LEAF_NOT_CHECKED(RemedyText.CHECK_LEAF),
  PASSES_ONLY_WITH(RemedyText.CHECK_WITHOUT),
  PASSES_ONLY_WITH_ALL(RemedyText.CHECK_WITHOUT_ALL),
  TYPICAL_WEATHER(RemedyText.USE_EXTREMES),
  SHORT_WEATHER(RemedyText.USE_WHOLE_YEAR),
  DOUBTFUL_WEATHER(RemedyText.MEND_WEATHER),
  MILD_EXTREMES(RemedyText.STATE_EXTREMES),
  UNIT_NOT_CHECKED(RemedyText.CHECK_UNIT),
  OPEN_CIRCUIT_LEFT_OUT(RemedyText.REMOVE_MPP),
  MODULE_FRAME_IGNORED(RemedyText.ADD_SOLID_STEADY),
  MODULE_FRAME_WARMS_EDGE(RemedyText.LIGHTEN_ADHESIVE),
  STIFF_ENCAPSULANT(RemedyText.ASSESS_COUPLING),
  ROOM_TOO_WARM(RemedyText.FIX_ROOM);

  private final RemedyText remedy;

  DoubtText(RemedyText remedy) {
    this.remedy = remedy;
  }

  /** For a remedy that takes no argument. */
  Reservation reservation(Object... arguments) {
    return new Reservation(code(), of(arguments), remedy.of());
  }

  /** For a reason and a remedy that each name one thing. */
  Reservation naming(Text inReason, Object inRemedy) {
    return new Reservation(code(), of(inReason), remedy.of(inRemedy));
  }
}
