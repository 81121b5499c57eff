package org.panetherm.stress.geometry;

/**
 * A drilled hole. In m, from the lower left corner of the glass's bounding box, seen from outside.
 */
public record Hole(Point centre, double diameter) {}
