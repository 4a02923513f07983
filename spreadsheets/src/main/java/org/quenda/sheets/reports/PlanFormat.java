package org.quenda.sheets.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Iterator;
import java.util.stream.Stream;
import org.quenda.events.Json;
import org.quenda.maps.export.OutputLayer;
import org.quenda.messages.Language;
import org.quenda.messages.Wording;

/** The kinds of file in which a report is written. */
public enum PlanFormat {
  /** A workbook for an owner, all in the reader's language. */
  XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
  /** A row for each stand. Only its sentences are in the reader's language. */
  CSV("text/csv;charset=UTF-8"),
  /** A line of JSON for each stand. It is for programs, and is the same in every language. */
  JSONL("application/x-ndjson"),
  /** A feature for each stand, with the columns of the CSV. */
  GEOJSON(OutputLayer.GEOJSON_TYPE),
  /** The same features as a GeoPackage, with tables of the cuts and the assumptions. */
  GPKG(OutputLayer.GEOPACKAGE_TYPE);

  private final String mediaType;

  PlanFormat(String mediaType) {
    this.mediaType = mediaType;
  }

  public String mediaType() {
    return mediaType;
  }

  /** Whether it is a GIS layer, which takes the report's {@linkplain PlanReport#shapes shapes}. */
  public boolean holdsShapes() {
    return this == GEOJSON || this == GPKG;
  }

  /**
   * Writes a report as a file that a person will open, and leaves the stream open. A CSV then
   * starts with a byte order mark, without which Excel garbles its accents.
   */
  public void writeForPeople(PlanReport report, Language language, OutputStream out)
      throws IOException {
    if (this == CSV) {
      out.write("\uFEFF".getBytes(UTF_8));
    }
    write(report, language, out);
  }

  /** Writes a report for a program to read, and leaves the stream open. */
  public void write(PlanReport report, Language language, OutputStream out) throws IOException {
    switch (this) {
      case XLSX -> PlanWorkbook.write(report, Wording.in(language), out);
      case CSV -> PlanCsv.write(report, Wording.in(language), out);
      case JSONL -> writeJsonLines(report, out);
      case GEOJSON -> PlanLayer.of(report, Wording.in(language)).writeGeoJson(out);
      case GPKG -> PlanLayer.of(report, Wording.in(language)).writeGeoPackage(out);
    }
  }

  private static void writeJsonLines(PlanReport report, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    try (Stream<ReportLine> lines = report.lines().get()) {
      for (Iterator<ReportLine> each = lines.iterator(); each.hasNext(); ) {
        text.write(Json.text(each.next().toJson(report.terms())) + "\n");
      }
    }
    text.flush();
  }
}
