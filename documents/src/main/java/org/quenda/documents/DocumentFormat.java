package org.quenda.documents;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import org.quenda.documents.pdf.BookletPdf;
import org.quenda.documents.plan.PlanBooklet;
import org.quenda.documents.plan.ProgrammeLayer;
import org.quenda.documents.workbook.BookletWorkbook;
import org.quenda.maps.Shape;
import org.quenda.maps.export.OutputLayer;
import org.quenda.messages.Language;
import org.quenda.messages.Wording;
import org.quenda.planning.programme.ManagementPlan;

/** The files that a management plan is written as. */
public enum DocumentFormat {
  PDF("pdf", "application/pdf"),
  XLSX("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
  GEOJSON("geojson", OutputLayer.GEOJSON_TYPE),
  GPKG("gpkg", OutputLayer.GEOPACKAGE_TYPE);

  private final String extension;
  private final String mediaType;

  DocumentFormat(String extension, String mediaType) {
    this.extension = extension;
    this.mediaType = mediaType;
  }

  /** The ending of a file's name, without the dot. */
  public String extension() {
    return extension;
  }

  public String mediaType() {
    return mediaType;
  }

  /** Whether it is a GIS layer, which is of no use without the stands' shapes. */
  public boolean isLayer() {
    return this == GEOJSON || this == GPKG;
  }

  /** Writes a plan whose stands have no shapes, and leaves the stream open. */
  public void write(ManagementPlan plan, Language language, OutputStream out) throws IOException {
    write(plan, Map.of(), language, out);
  }

  /**
   * Writes a plan, and leaves the stream open. The same plan always gives the same bytes, except
   * that a GeoPackage records when it was written. The stands are read several times, by one stream
   * at a time.
   *
   * @param shapes by the ids of their stands
   */
  public void write(
      ManagementPlan plan, Map<String, Shape> shapes, Language language, OutputStream out)
      throws IOException {
    Wording wording = Wording.in(language);
    try {
      switch (this) {
        case PDF -> BookletPdf.write(PlanBooklet.of(plan, shapes), wording, out);
        case XLSX -> BookletWorkbook.write(PlanBooklet.of(plan, Map.of()), wording, out);
        case GEOJSON -> ProgrammeLayer.of(plan, shapes, wording).writeGeoJson(out);
        case GPKG -> ProgrammeLayer.of(plan, shapes, wording).writeGeoPackage(out);
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
