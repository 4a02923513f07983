package org.quenda.sheets.plans;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Iterator;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.simulator.Figures;

/** The forms in which plans are written. */
public enum PlanFormat {
  /** A workbook for an owner. */
  XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
  /** A row a stand. */
  CSV("text/csv;charset=UTF-8"),
  /** A JSON line a stand. */
  JSONL("application/x-ndjson");

  private final String mediaType;

  PlanFormat(String mediaType) {
    this.mediaType = mediaType;
  }

  public String mediaType() {
    return mediaType;
  }

  /** Leaves the stream open. */
  public void write(Report report, OutputStream out) throws IOException {
    if (this == XLSX) {
      PlanWorkbook.write(report, out);
      return;
    }
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    if (this == CSV) {
      CsvWriter csv = CsvWriter.builder().build(text);
      csv.writeRecord(Headings.PLANS_IN_CSV.stream().map(Heading::name).toList());
      report.forEachLine(
          line ->
              csv.writeRecord(
                  Headings.PLANS_IN_CSV.stream()
                      .map(heading -> field(heading.value().apply(line)))
                      .toList()));
      csv.flush();
    } else {
      try (Stream<Line> lines = report.lines().get()) {
        for (Iterator<Line> each = lines.iterator(); each.hasNext(); ) {
          text.write(Json.text(each.next().toJson()) + "\n");
        }
      }
    }
    text.flush();
  }

  /** A spreadsheet would run text that starts like a formula, unless an apostrophe comes first. */
  private static String field(@Nullable Object value) {
    if (value instanceof Number number) {
      return Figures.exact(number.doubleValue());
    }
    String text = Objects.toString(value, "");
    return !text.isEmpty() && "=+-@".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
  }
}
