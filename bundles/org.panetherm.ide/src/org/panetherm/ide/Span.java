package org.panetherm.ide;

/** A stretch of a text, in UTF-16 units from 0. */
public record Span(int offset, int length) {
  public int end() {
    return offset + length;
  }

  /** Its end included, as suits a caret. */
  public boolean touches(int place) {
    return place >= offset && place <= end();
  }
}
