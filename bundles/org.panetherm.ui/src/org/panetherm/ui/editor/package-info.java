/** What the editor shows and does within one text. */
package org.panetherm.ui.editor;
