package org.quenda.sheets.reports;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.quenda.messages.Wording;
import org.quenda.planning.estate.ForestTotals;
import org.quenda.planning.plan.Totals;
import org.quenda.sheets.internal.CellFormat;
import org.quenda.sheets.internal.ReportColumn;
import org.quenda.sheets.internal.SheetWriter;
import org.quenda.simulator.message.Message;

/** Writes a report as the workbook that an owner is handed: a summary, and then five tables. */
final class PlanWorkbook {
  // The summary's columns, in characters.
  private static final int LABEL_WIDTH = 44;
  private static final int FIGURE_WIDTH = 24;
  private static final int FIGURE_COLUMNS = ForestSummary.FIGURES.size();

  private static final List<ReportColumn<TermsText.Topic>> TOPIC_COLUMNS =
      List.of(
          ReportColumn.inWorkbook(
              Message.of("title-topic"), CellFormat.TEXT, TermsText.Topic::name),
          ReportColumn.inWorkbook(
              Message.of("title-assumption"), CellFormat.SENTENCE, TermsText.Topic::text));

  private final PlanReport report;
  private final Wording wording;
  private final Workbook workbook;

  private PlanWorkbook(PlanReport report, Wording wording, OutputStream out) {
    this.report = report;
    this.wording = wording;
    workbook = new Workbook(out, "Quenda", "1.0");
  }

  static void write(PlanReport report, Wording wording, OutputStream out) throws IOException {
    new PlanWorkbook(report, wording, out).writeSheets();
  }

  private void writeSheets() throws IOException {
    writeSummary();
    RegimesInUse inUse = new RegimesInUse();
    try (SheetWriter<ReportLine> plans =
        table(Message.of("sheet-plans"), PlanColumns.inWorkbook(report, wording))) {
      report.forEachLine(
          line -> {
            plans.add(line);
            Optional.ofNullable(line.plan()).ifPresent(inUse::add);
          });
    }
    try (SheetWriter<CutRow> cuts = table(Message.of("sheet-cuts"), CutRow.COLUMNS)) {
      report.forEachPlan(
          plan -> CutRow.allOf(plan, report.terms().tonnesPerCubicMetre()).forEach(cuts::add));
    }
    try (SheetWriter<YearRow> years = table(Message.of("sheet-years"), YearRow.COLUMNS)) {
      YearRow.allOf(report.totals(), report.terms().year()).forEach(years::add);
    }
    try (SheetWriter<WarningRow> warnings =
        table(Message.of("sheet-warnings"), WarningRow.COLUMNS)) {
      // The rows with no plan come first.
      report.forEachLine(
          line -> Optional.ofNullable(line.badRow()).map(WarningRow::of).ifPresent(warnings::add));
      report.forEachPlan(plan -> WarningRow.allOf(plan).forEach(warnings::add));
    }
    try (SheetWriter<TermsText.Topic> topics =
        table(Message.of("sheet-assumptions"), TOPIC_COLUMNS)) {
      TermsText.topics(report.terms(), inUse).forEach(topics::add);
      report
          .notes()
          .forEach(note -> topics.add(new TermsText.Topic(Message.of("topic-file"), note)));
    }
    workbook.finish();
  }

  private <T> SheetWriter<T> table(Message name, List<ReportColumn<T>> columns) {
    return new SheetWriter<>(workbook, wording.of(name), columns, wording);
  }

  private void writeSummary() throws IOException {
    Worksheet sheet = workbook.newWorksheet(wording.of(Message.of("sheet-summary")));
    sheet.hideGridLines();
    SheetWriter.fitToPage(sheet);
    sheet.width(0, LABEL_WIDTH);
    for (int column = 1; column <= FIGURE_COLUMNS; column++) {
      sheet.width(column, FIGURE_WIDTH);
    }
    sheet.inlineString(0, 0, wording.of(report.headline()));
    sheet.style(0, 0).bold().fontSize(15).fontColor(SheetWriter.ACCENT).set();
    sheet.rowHeight(0, 26);
    ForestSummary forest = new ForestSummary(report);
    int row = 1;
    for (Message line : forest.overview()) {
      writeParagraph(sheet, row++, line);
    }
    row++;
    for (Message caution : report.cautions()) {
      writeParagraph(sheet, row++, caution);
    }
    row++;
    sheet.inlineString(row, 1, wording.of(Message.of("title-planned")));
    sheet.inlineString(row, 2, wording.of(Message.of("title-to-check")));
    styleAsHeader(sheet, row, 2);
    for (SummaryFigure figure : SummaryFigure.all(Message.of("title-value-today"))) {
      writeFigure(sheet, ++row, figure);
    }
    for (ForestSummary.Division division : forest.divisions()) {
      row = writeDivision(sheet, row + 2, division, forest.total());
    }
    writeParagraph(sheet, row + 2, forest.aboutStock());
    writeParagraph(sheet, row + 4, Message.of("report-guide-to-sheets"));
    sheet.finish();
  }

  /** Returns the last row that it writes. */
  private int writeDivision(
      Worksheet sheet, int firstRow, ForestSummary.Division division, ForestTotals.Part total) {
    int row = firstRow;
    sheet.inlineString(row, 0, wording.of(division.title()));
    for (int i = 0; i < FIGURE_COLUMNS; i++) {
      sheet.inlineString(row, i + 1, wording.of(ForestSummary.FIGURES.get(i).title()));
    }
    styleAsHeader(sheet, row, FIGURE_COLUMNS);
    for (ForestTotals.Part part : division.parts()) {
      writePart(sheet, ++row, part);
    }
    writePart(sheet, ++row, total);
    sheet.style(row, 0).bold().set();
    return row;
  }

  private void writePart(Worksheet sheet, int row, ForestTotals.Part part) {
    sheet.inlineString(row, 0, wording.of(part.name()));
    int column = 1;
    for (ForestSummary.Figure figure : ForestSummary.FIGURES) {
      writeNumber(sheet, row, column++, figure.of().apply(part), figure.decimals());
    }
  }

  private static void styleAsHeader(Worksheet sheet, int row, int lastColumn) {
    for (int column = 0; column <= lastColumn; column++) {
      sheet
          .style(row, column)
          .bold()
          .fontColor("FFFFFF")
          .fillColor(SheetWriter.ACCENT)
          .horizontalAlignment(column == 0 ? "left" : "right")
          .set();
    }
  }

  private static void writeNumber(
      Worksheet sheet, int row, int column, @Nullable Number value, int decimals) {
    sheet.value(row, column, value);
    sheet
        .style(row, column)
        .format(decimals == 0 ? "#,##0" : "#,##0." + "0".repeat(decimals))
        .set();
  }

  private void writeParagraph(Worksheet sheet, int row, Message paragraph) {
    String text = wording.of(paragraph);
    sheet.inlineString(row, 0, text);
    sheet
        .range(row, 0, row, FIGURE_COLUMNS)
        .style()
        .merge()
        .wrapText(true)
        .verticalAlignment("top")
        .set();
    sheet.rowHeight(row, SheetWriter.heightOf(text, LABEL_WIDTH + FIGURE_COLUMNS * FIGURE_WIDTH));
  }

  private void writeFigure(Worksheet sheet, int row, SummaryFigure figure) {
    sheet.inlineString(row, 0, wording.of(figure.label()));
    int column = 1;
    for (Totals.Group group : List.of(report.totals().trusted(), report.totals().toCheck())) {
      Number value = figure.of().apply(group);
      int decimals = value == null ? 0 : figure.decimalsFor(value.doubleValue());
      writeNumber(sheet, row, column++, value, decimals);
    }
  }
}
