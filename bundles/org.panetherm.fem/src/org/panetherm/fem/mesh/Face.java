package org.panetherm.fem.mesh;

/** A side of a cell: the lower or the upper one along one of the cell's own axes. */
public record Face(int cell, int axis, boolean upper) {}
