package org.quenda.sheets.plans;

import java.io.IOException;
import java.io.OutputStream;
import org.quenda.messages.Language;

/**
 * The kinds of file in which a report is written, in English.
 *
 * @deprecated use {@link org.quenda.sheets.reports.PlanFormat}
 */
@Deprecated
public enum PlanFormat {
  XLSX,
  CSV,
  JSONL;

  public String mediaType() {
    return delegate().mediaType();
  }

  /** Writes a report, and leaves the stream open. */
  public void write(Report report, OutputStream out) throws IOException {
    delegate().write(report.delegate(), Language.EN, out);
  }

  private org.quenda.sheets.reports.PlanFormat delegate() {
    return org.quenda.sheets.reports.PlanFormat.valueOf(name());
  }
}
