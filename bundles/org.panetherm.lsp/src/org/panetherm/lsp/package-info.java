/** Language Server. */
package org.panetherm.lsp;
