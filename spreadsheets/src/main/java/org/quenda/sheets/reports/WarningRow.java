package org.quenda.sheets.reports;

import static org.quenda.sheets.internal.ReportColumn.inWorkbook;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.plan.Plan;
import org.quenda.sheets.internal.CellFormat;
import org.quenda.sheets.internal.ReportColumn;
import org.quenda.sheets.stands.BadRow;
import org.quenda.simulator.message.Message;

/** A row of the workbook's Warnings sheet: a warning about a stand, or why it has no plan. */
record WarningRow(@Nullable String id, int row, Message kind, Message text) {
  static final List<ReportColumn<WarningRow>> COLUMNS =
      List.of(
          inWorkbook(Message.of("title-stand"), CellFormat.TEXT, WarningRow::id),
          inWorkbook(Message.of("title-row"), CellFormat.NARROW, WarningRow::row),
          inWorkbook(Message.of("title-warning-kind"), CellFormat.TEXT, WarningRow::kind),
          inWorkbook(Message.of("title-warning-text"), CellFormat.SENTENCE, WarningRow::text));

  static WarningRow of(BadRow bad) {
    return new WarningRow(
        bad.id(),
        bad.row(),
        Message.of("report-kind-no-plan"),
        Message.of("report-fault", "where", bad.column(), "reason", bad.text()));
  }

  /** A warning's kind is its code, by which the Plans sheet and the JSON lines name it too. */
  static List<WarningRow> allOf(Plan plan) {
    int row = plan.known().details().row();
    return plan.warnings().stream()
        .map(
            warning ->
                new WarningRow(plan.id(), row, Message.verbatim(warning.code()), warning.text()))
        .toList();
  }
}
