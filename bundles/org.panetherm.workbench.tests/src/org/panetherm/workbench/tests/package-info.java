/** Workbench Tests. */
package org.panetherm.workbench.tests;
