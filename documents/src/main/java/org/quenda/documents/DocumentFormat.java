package org.quenda.documents;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.quenda.documents.content.Booklet;
import org.quenda.documents.pdf.BookletPdf;
import org.quenda.documents.plan.PlanBooklet;
import org.quenda.documents.workbook.BookletWorkbook;
import org.quenda.messages.Language;
import org.quenda.messages.Wording;
import org.quenda.planning.programme.ManagementPlan;

/** The files that a management plan is written as. */
public enum DocumentFormat {
  PDF("pdf", "application/pdf"),
  XLSX("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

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

  /**
   * Writes a plan, and leaves the stream open. The same plan always gives the same bytes. Its
   * stands are read several times, by one stream at a time.
   */
  public void write(ManagementPlan plan, Language language, OutputStream out) throws IOException {
    Booklet booklet = PlanBooklet.of(plan);
    try {
      switch (this) {
        case PDF -> BookletPdf.write(booklet, Wording.in(language), out);
        case XLSX -> BookletWorkbook.write(booklet, Wording.in(language), out);
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
