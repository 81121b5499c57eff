package org.panetherm.report.drawing;

/** An upright rectangle in pixels. */
record Box(double left, double top, double right, double bottom) {
  double width() {
    return right - left;
  }

  double height() {
    return bottom - top;
  }

  double centreX() {
    return (left + right) / 2;
  }

  double centreY() {
    return (top + bottom) / 2;
  }

  boolean contains(double x, double y) {
    return x >= left && x <= right && y >= top && y <= bottom;
  }

  boolean overlaps(Box other) {
    return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
  }

  double[] corners() {
    return new double[] {left, top, right, top, right, bottom, left, bottom};
  }

  /** What a label covers, if it is level or upright. */
  static Box of(Shape.Label label) {
    double length =
        Lettering.width(label.text(), label.size()) * (label.bold() ? Lettering.BOLD : 1);
    double before = length * label.anchor().ordinal() / 2;
    double half = 0.55 * label.size();
    return label.rotation() == 0
        ? new Box(
            label.x() - before, label.y() - half, label.x() - before + length, label.y() + half)
        : new Box(
            label.x() - half, label.y() + before - length, label.x() + half, label.y() + before);
  }
}
