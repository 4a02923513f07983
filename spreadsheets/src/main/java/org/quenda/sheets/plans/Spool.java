package org.quenda.sheets.plans;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.quenda.sheets.reports.PlanReport;
import org.quenda.sheets.reports.ReportSpool;

/**
 * Gathers the lines of a report in a temporary file.
 *
 * @deprecated use {@link ReportSpool}
 */
@Deprecated
public final class Spool implements Closeable {
  private final ReportSpool spool = new ReportSpool();

  public Spool() throws IOException {}

  public void add(Line line) {
    spool.add(line.delegate());
  }

  public Report report(String title, Terms terms, List<String> notes) throws IOException {
    PlanReport report = spool.report(title, terms.delegate(), List.of());
    return new Report(
        title,
        terms,
        notes,
        new Totals(report.totals()),
        report.badRows(),
        () -> report.lines().get().map(Line::from));
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }
}
