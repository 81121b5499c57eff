/** The commands of the menu Results: their dialogs, their jobs, and the pages of their answers. */
package org.panetherm.views.actions;
