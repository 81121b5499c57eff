/** Workbench. */
package org.panetherm.workbench;
