package org.panetherm.stress.messages;

import org.panetherm.text.Key;

/** The assumptions and warnings for what stands near a window. */
public enum NearRemarkText implements Key {
  ANY_BORDER,
  GLASS_ALONE,
  OUTSIDE_SCOPE,
  LOW_EMISSIVITY,
  STREAM_BLOCKED,
  LEAF_UNCHECKED,
  RACK,
  IN_CONTACT,
  CLOSED_GAP,
  VENTILATED_GAP,
  INSULATED_LAYER,
  LAYER,
  FILM,
  HEATER,
  AIR_STREAM
}
