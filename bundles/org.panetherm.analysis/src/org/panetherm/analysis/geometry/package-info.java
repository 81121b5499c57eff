/** Puts the shape of an assembly into the results model, from which alone it is drawn. */
package org.panetherm.analysis.geometry;
