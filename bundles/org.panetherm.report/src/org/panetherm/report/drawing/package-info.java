/**
 * Drawings of assemblies and results, described without a graphics toolkit. {@code Drawings} makes
 * them, and {@code Svg} or a view paints them.
 */
package org.panetherm.report.drawing;
