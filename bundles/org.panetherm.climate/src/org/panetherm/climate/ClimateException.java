package org.panetherm.climate;

/** A climate cannot be given for this input. The message is written for the user. */
public final class ClimateException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public ClimateException(String message) {
    super(message);
  }
}
