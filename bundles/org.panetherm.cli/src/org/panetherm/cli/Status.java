package org.panetherm.cli;

/** The exit statuses. They are a fixed interface; where several apply, the highest wins. */
enum Status {
  OK(0),
  FAILED(1),
  BAD_INPUT(2),
  DEFECT(3);

  final int code;

  Status(int code) {
    this.code = code;
  }

  Status orWorse(Status other) {
    return other.code > code ? other : this;
  }
}
