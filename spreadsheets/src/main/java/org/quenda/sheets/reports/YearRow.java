package org.quenda.sheets.reports;

import static org.quenda.sheets.internal.CellFormat.NARROW;
import static org.quenda.sheets.internal.CellFormat.WHOLE;
import static org.quenda.sheets.internal.ReportColumn.inWorkbook;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quenda.planning.plan.Totals;
import org.quenda.sheets.internal.ReportColumn;
import org.quenda.simulator.Grade;
import org.quenda.simulator.message.Message;

/**
 * A row of the workbook's By year sheet.
 *
 * @param trusted the year's total over the stands whose plans can be trusted
 * @param toCheck its total over the stands to check on the ground
 */
record YearRow(int year, Totals.YearTotal trusted, Totals.YearTotal toCheck) {
  static final List<ReportColumn<YearRow>> COLUMNS =
      List.of(
          inWorkbook(Message.of("title-year"), NARROW, YearRow::year),
          inWorkbook(Message.of("title-thinnings"), WHOLE, row -> row.trusted.thinnings()),
          inWorkbook(Message.of("title-fellings"), WHOLE, row -> row.trusted.fellings()),
          logsOf(Grade.I),
          logsOf(Grade.II),
          logsOf(Grade.III),
          inWorkbook(Message.of("title-revenue"), WHOLE, row -> row.trusted.revenue()),
          inWorkbook(Message.of("title-cost-of-cuts"), WHOLE, row -> row.trusted.cuttingCost()),
          inWorkbook(Message.of("title-cost-of-tending"), WHOLE, row -> row.trusted.tendingCost()),
          inWorkbook(Message.of("title-net-cash-flow"), WHOLE, row -> row.trusted.net()),
          inWorkbook(Message.of("title-logs-to-check"), WHOLE, row -> row.toCheck.logs().total()),
          inWorkbook(Message.of("title-net-to-check"), WHOLE, row -> row.toCheck.net()));

  /** Returns a row for every year from the first given to the last with any work. */
  static List<YearRow> allOf(Totals totals, int firstYear) {
    Map<Integer, Totals.YearTotal> trusted = totals.trusted().years();
    Map<Integer, Totals.YearTotal> toCheck = totals.toCheck().years();
    int lastYear =
        Stream.concat(trusted.keySet().stream(), toCheck.keySet().stream())
            .max(Comparator.naturalOrder())
            .orElse(0);
    Totals.YearTotal noWork = new Totals.YearTotal();
    return IntStream.rangeClosed(firstYear, lastYear)
        .mapToObj(
            year ->
                new YearRow(
                    year, trusted.getOrDefault(year, noWork), toCheck.getOrDefault(year, noWork)))
        .toList();
  }

  private static ReportColumn<YearRow> logsOf(Grade grade) {
    return inWorkbook(
        Message.of("title-grade", "grade", grade), WHOLE, row -> row.trusted.logs().of(grade));
  }
}
