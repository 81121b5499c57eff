/** The application: its window, menus, wizards and preferences, and opening files and folders. */
package org.panetherm.workbench;
