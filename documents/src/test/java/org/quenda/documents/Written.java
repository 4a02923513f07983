package org.quenda.documents;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.quenda.messages.Language;
import org.quenda.planning.programme.ManagementPlan;

/** Writes plans, and reads them back with other libraries than those that wrote them. */
final class Written {
  private Written() {}

  static byte[] bytes(DocumentFormat format, ManagementPlan plan, Language language)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.write(plan, language, out);
    return out.toByteArray();
  }

  /** Returns the text of each page, and fails if a letter lies outside the margins. */
  static List<String> pages(ManagementPlan plan, Language language) throws IOException {
    return pages(bytes(DocumentFormat.PDF, plan, language));
  }

  static List<String> pages(byte[] bytes) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(bytes)) {
      PDFTextStripper stripper =
          new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
              if (letter.getX() < 45
                  || letter.getEndX() > 550
                  || letter.getY() < 30
                  || letter.getY() > 812) {
                throw new AssertionError("'" + letter + "' is off page " + getCurrentPageNo());
              }
              super.processTextPosition(letter);
            }
          };
      stripper.setSuppressDuplicateOverlappingText(false);
      stripper.setLineSeparator("\n");
      stripper.setPageEnd("\n\f");
      return List.of(stripper.getText(pdf).split("\f"));
    }
  }

  /** Returns the text of a PDF on one line. */
  static String text(ManagementPlan plan, Language language) throws IOException {
    return String.join(" ", pages(plan, language)).replaceAll("\\s+", " ");
  }

  static Map<String, List<Row>> sheets(ManagementPlan plan, Language language) throws IOException {
    Map<String, List<Row>> sheets = new LinkedHashMap<>();
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(
            new ByteArrayInputStream(bytes(DocumentFormat.XLSX, plan, language)),
            new ReadingOptions(true, false))) {
      for (var sheet : workbook.getSheets().toList()) {
        sheets.put(sheet.getName(), sheet.read());
      }
    }
    return sheets;
  }
}
