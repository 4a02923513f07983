/**
 * Writes plans as a workbook, as CSV or as JSON lines. Add each stand's {@link
 * org.quenda.sheets.reports.ReportLine} to a {@link org.quenda.sheets.reports.ReportSpool}, and
 * give the spool's report to a {@link org.quenda.sheets.reports.PlanFormat}.
 */
@NullMarked
package org.quenda.sheets.reports;

import org.jspecify.annotations.NullMarked;
