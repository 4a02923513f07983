package org.quenda.sheets.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.List;
import java.util.Objects;
import org.quenda.messages.Language;
import org.quenda.messages.Wording;
import org.quenda.sheets.internal.CellFormat;
import org.quenda.sheets.internal.ReportColumn;
import org.quenda.simulator.Figures;

/**
 * Writes a report as CSV. Programs read it, and so does Quenda, as a file of stands. Its headers,
 * its numbers and its single words are therefore the same in every language.
 */
final class PlanCsv {
  private static final Wording ENGLISH = Wording.in(Language.EN);
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private PlanCsv() {}

  static void write(PlanReport report, Wording wording, OutputStream out) throws IOException {
    CsvWriter csv =
        CsvWriter.builder().build(new BufferedWriter(new OutputStreamWriter(out, UTF_8)));
    List<ReportColumn<ReportLine>> columns = PlanColumns.inCsv(report);
    csv.writeRecord(columns.stream().map(column -> asText(column.name())).toList());
    report.forEachLine(
        line ->
            csv.writeRecord(columns.stream().map(column -> field(column, line, wording)).toList()));
    csv.flush();
  }

  private static String field(ReportColumn<ReportLine> column, ReportLine line, Wording wording) {
    Object value = column.cell(line, column.format() == CellFormat.SENTENCE ? wording : ENGLISH);
    if (value instanceof Number number) {
      return Figures.exact(number.doubleValue());
    }
    return asText(Objects.toString(value, ""));
  }

  /** A spreadsheet would run text that starts like a formula, unless an apostrophe comes first. */
  private static String asText(String text) {
    return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
  }
}
