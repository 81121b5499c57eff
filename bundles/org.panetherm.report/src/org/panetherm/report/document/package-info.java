/**
 * The report that an engineer signs. {@link org.panetherm.report.document.Report} is the entry.
 * Chapters add headings, tables and figures to a manuscript, and one template makes XHTML of it.
 */
package org.panetherm.report.document;
