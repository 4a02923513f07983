package org.quenda.sheets.plans;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.Explanation;

/** The workbook that an owner is handed. */
final class PlanWorkbook {
  private static final int LABEL_WIDTH = 44;
  private static final int FIGURE_WIDTH = 26;

  private final Report report;
  private final Workbook workbook;

  private PlanWorkbook(Report report, OutputStream out) {
    this.report = report;
    workbook = new Workbook(out, "Quenda", "1.0");
  }

  static void write(Report report, OutputStream out) throws IOException {
    PlanWorkbook book = new PlanWorkbook(report, out);
    book.summary();
    try (SheetWriter<Line> plans = new SheetWriter<>(book.workbook, "Plans", Headings.PLANS)) {
      report.forEachLine(plans::add);
    }
    try (SheetWriter<Headings.PlanCut> cuts =
        new SheetWriter<>(book.workbook, "Cuts", Headings.CUTS)) {
      report.forEachPlan(
          plan ->
              IntStream.range(0, plan.cuts().size())
                  .forEach(index -> cuts.add(new Headings.PlanCut(plan, index))));
    }
    book.years();
    book.warnings();
    try (SheetWriter<Map.Entry<String, String>> assumptions =
        new SheetWriter<>(book.workbook, "Assumptions", Headings.ASSUMPTIONS)) {
      Assumptions.of(report.terms()).entrySet().forEach(assumptions::add);
      report.notes().forEach(note -> assumptions.add(Map.entry("The file", note)));
    }
    book.workbook.finish();
  }

  private void summary() throws IOException {
    Worksheet sheet = workbook.newWorksheet("Summary");
    sheet.hideGridLines();
    SheetWriter.fitToPage(sheet);
    sheet.width(0, LABEL_WIDTH);
    sheet.width(1, FIGURE_WIDTH);
    sheet.width(2, FIGURE_WIDTH);
    sheet.inlineString(0, 0, "Plans for " + report.title() + ", as of " + report.terms().year());
    sheet.style(0, 0).bold().fontSize(15).fontColor(SheetWriter.ACCENT).set();
    sheet.rowHeight(0, 26);
    int row = 1;
    for (String caution : report.cautions()) {
      sentence(sheet, row++, caution);
    }
    row++;
    sheet.inlineString(row, 1, "Planned");
    sheet.inlineString(row, 2, "To check on the ground");
    sheet
        .range(row, 0, row, 2)
        .style()
        .bold()
        .fontColor("FFFFFF")
        .fillColor(SheetWriter.ACCENT)
        .horizontalAlignment("right")
        .set();
    figures(sheet, ++row, "Stands", "#,##0", Totals.Group::stands);
    figures(sheet, ++row, "Area, ha", "#,##0.0", Totals.Group::hectares);
    figures(sheet, ++row, "Value today, land included, €", "#,##0", Totals.Group::value);
    for (Explanation.Alternative alternative : Explanation.Alternative.values()) {
      figures(
          sheet,
          ++row,
          "Gain over " + alternative.words() + ", €",
          "#,##0",
          group -> group.canCompareWith(alternative) ? group.gainOver(alternative) : null);
    }
    sentence(
        sheet,
        row + 2,
        "Plans says what to do next with each stand, and Cuts lists every cut. By year has the"
            + " harvest and cash flow. Warnings says what to doubt, and which rows have no plan."
            + " Assumptions says what it all rests on.");
    sheet.finish();
  }

  private static void sentence(Worksheet sheet, int row, String text) {
    sheet.inlineString(row, 0, text);
    sheet.range(row, 0, row, 2).style().merge().wrapText(true).verticalAlignment("top").set();
    sheet.rowHeight(row, SheetWriter.heightOf(text, LABEL_WIDTH + 2 * FIGURE_WIDTH));
  }

  private void figures(
      Worksheet sheet,
      int row,
      String label,
      String format,
      Function<Totals.Group, @Nullable Number> figure) {
    sheet.inlineString(row, 0, label);
    sheet.value(row, 1, figure.apply(report.totals().trusted()));
    sheet.value(row, 2, figure.apply(report.totals().toCheck()));
    sheet.range(row, 1, row, 2).style().format(format).set();
  }

  private void years() {
    Map<Integer, Totals.YearTotal> trusted = report.totals().trusted().years();
    Map<Integer, Totals.YearTotal> toCheck = report.totals().toCheck().years();
    int last =
        Stream.concat(trusted.keySet().stream(), toCheck.keySet().stream())
            .max(Comparator.naturalOrder())
            .orElse(0);
    Totals.YearTotal nothing = new Totals.YearTotal();
    try (SheetWriter<Headings.CalendarYear> years =
        new SheetWriter<>(workbook, "By year", Headings.YEARS)) {
      for (int year = report.terms().year(); year <= last; year++) {
        years.add(
            new Headings.CalendarYear(
                year, trusted.getOrDefault(year, nothing), toCheck.getOrDefault(year, nothing)));
      }
    }
  }

  private void warnings() {
    try (SheetWriter<Headings.Remark> remarks =
        new SheetWriter<>(workbook, "Warnings", Headings.REMARKS)) {
      report.forEachLine(
          line ->
              Optional.ofNullable(line.badRow()).map(Headings.Remark::of).ifPresent(remarks::add));
      report.forEachPlan(plan -> Headings.Remark.of(plan).forEach(remarks::add));
    }
  }
}
