/**
 * Drawings of assemblies and results, described without a graphics toolkit. Each of these gives a
 * {@code Drawing} for a width and a height in pixels, of one sentence if there is nothing to draw:
 *
 * <ul>
 *   <li>{@code Drawings.section(EObject element, Optional<EObject> highlighted, width, height)}
 *   <li>{@code Drawings.map(CaseResult, String part, MapQuantity, Plane, width, height)}, where the
 *       quantity is {@code TEMPERATURE} or {@code STRESS}
 *   <li>{@code Drawings.day(CaseResult, String part, width, height)}
 *   <li>{@code Drawings.compass(SubjectResult, width, height)}
 * </ul>
 */
package org.panetherm.report.drawing;
