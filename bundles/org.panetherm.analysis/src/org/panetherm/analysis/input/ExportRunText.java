package org.panetherm.analysis.input;

import org.panetherm.text.Key;

/** Names an exported case, or says why there is none. */
public enum ExportRunText implements Key {
  EXPORT_OF_SCHEDULE,
  NO_CHECK_TO_EXPORT,
  CHECK_NOT_CHOSEN,
  EXPORT_OF_MOVING_SHADOW,
  EXPORT_OF_TIMED_BAND,
  NO_MESH_TO_EXPORT,
  EXPORT_OF_WEATHER_FILE,
  UNKNOWN_CHOICE,
  CHECK,
  METHOD,
  FACING,
  SITUATION,
  SHADOW,
  PANE,
  TITLE,
  TITLE_OF_PLATES,
  TITLE_OF_VOLUME,
  TITLE_AT_TIME
}
