/** What leads from one place or file to another. */
package org.panetherm.ui.navigation;
