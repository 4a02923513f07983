package org.quenda.sheets.reports;

import static org.quenda.sheets.internal.CellFormat.NARROW;
import static org.quenda.sheets.internal.CellFormat.SENTENCE;
import static org.quenda.sheets.internal.CellFormat.TENTHS;
import static org.quenda.sheets.internal.CellFormat.TEXT;
import static org.quenda.sheets.internal.CellFormat.WHOLE;
import static org.quenda.sheets.internal.ReportColumn.inWorkbook;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.plan.Marking;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.PlanRanges;
import org.quenda.sheets.internal.CellFormat;
import org.quenda.sheets.internal.ReportColumn;
import org.quenda.simulator.Cut;
import org.quenda.simulator.Grade;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.LikelyRange;

/**
 * A row of the workbook's Cuts sheet.
 *
 * @param marking which trees the cut takes; null for the felling
 */
record CutRow(Plan plan, Cut cut, LikelyRange revenue, @Nullable Marking marking) {
  static final List<ReportColumn<CutRow>> COLUMNS =
      List.of(
          inWorkbook(Message.of("title-stand"), TEXT, row -> row.plan.id()),
          inWorkbook(Message.of("title-year"), NARROW, row -> row.plan.yearAt(row.cut.age())),
          ofCut(Message.of("title-age"), NARROW, Cut::age),
          inWorkbook(Message.of("title-cut"), NARROW, CutRow::kind),
          inWorkbook(Message.of("title-taken-evenly"), NARROW, Thinning::systematicPercent)
              .from(CutRow::thinning),
          inWorkbook(Message.of("title-taken-from-below"), NARROW, Thinning::lowPercent)
              .from(CutRow::thinning),
          ofTrees(Message.of("title-height"), TENTHS, Cut::dominantHeight),
          ofTrees(Message.of("title-diameter-before"), TENTHS, Cut::quadraticMeanDiameter),
          ofTrees(Message.of("title-trees-before"), WHOLE, Cut::treesBefore),
          ofTrees(
              Message.of("title-trees-removed"),
              WHOLE,
              cut -> cut.treesBefore() - cut.treesAfter()),
          ofTrees(Message.of("title-trees-after"), WHOLE, Cut::treesAfter),
          ofTrees(Message.of("title-basal-area-before"), TENTHS, Cut::basalAreaBefore),
          ofTrees(
              Message.of("title-basal-area-removed"),
              TENTHS,
              cut -> cut.basalAreaBefore() - cut.basalAreaAfter()),
          ofTrees(Message.of("title-basal-area-after"), TENTHS, Cut::basalAreaAfter),
          ofTrees(Message.of("title-stems-removed"), TENTHS, Cut::stemVolume),
          logsOf(Grade.I),
          logsOf(Grade.II),
          logsOf(Grade.III),
          ofCut(Message.of("title-revenue-per-ha"), WHOLE, Cut::revenue),
          ofCut(Message.of("title-cost-per-ha"), WHOLE, Cut::cost),
          ofCut(Message.of("title-net-per-ha"), WHOLE, Cut::netRevenue),
          inWorkbook(
              Message.of("title-net-for-the-stand"),
              WHOLE,
              row -> row.cut.netRevenue() * row.plan.hectares()),
          PlanColumns.checkOnTheGround().from(CutRow::plan),
          inWorkbook(
              Message.of("title-co2-before"), WHOLE, row -> row.plan.co2StockAt(row.cut.age())),
          ofMarking(Message.of("title-how-to-mark"), SENTENCE, Marking::method),
          ofMarking(
              Message.of("title-racks"),
              NARROW,
              marking -> marking.opensRacks() ? Message.of("report-yes") : Message.of("report-no")),
          ofMarking(Message.of("title-spacing-left"), TENTHS, Marking::spacingLeft),
          ofMarking(Message.of("title-diameter-taken"), TENTHS, Marking::diameterTaken),
          ofMarking(Message.of("title-diameter-left"), TENTHS, Marking::diameterLeft),
          ofMarking(Message.of("title-thinned-logs"), TENTHS, Marking::logVolume),
          ofMarking(Message.of("title-thinned-tonnes"), TENTHS, Marking::tonnes),
          ofMarking(Message.of("title-trees-to-mark-in-stand"), WHOLE, Marking::treesTakenInStand),
          ofMarking(Message.of("title-thinned-logs-in-stand"), WHOLE, Marking::logVolumeInStand),
          ofMarking(Message.of("title-thinned-tonnes-in-stand"), WHOLE, Marking::tonnesInStand),
          inWorkbook(Message.of("title-revenue-low"), WHOLE, row -> row.revenue.low()),
          inWorkbook(Message.of("title-revenue-high"), WHOLE, row -> row.revenue.high()));

  /** Returns a plan's cuts. With no density, logs are weighed at their species' green density. */
  static List<CutRow> allOf(Plan plan, @Nullable Double tonnesPerCubicMetre) {
    List<Cut> cuts = plan.cuts();
    List<LikelyRange> revenues = PlanRanges.of(plan).revenues();
    List<Marking> thinnings = Marking.of(plan, tonnesPerCubicMetre);
    return IntStream.range(0, cuts.size())
        .mapToObj(
            i ->
                new CutRow(
                    plan,
                    cuts.get(i),
                    revenues.get(i),
                    i < thinnings.size() ? thinnings.get(i) : null))
        .toList();
  }

  private @Nullable Thinning thinning() {
    return marking == null ? null : marking.thinning();
  }

  private Message kind() {
    return marking == null ? Message.of("cut-kind-felling") : Message.of("cut-kind-thinning");
  }

  private static ReportColumn<CutRow> logsOf(Grade grade) {
    return ofCut(
        Message.of("title-grade-per-ha", "grade", grade),
        TENTHS,
        cut -> cut.volumeByGrade().of(grade));
  }

  private static ReportColumn<CutRow> ofMarking(
      Message title, CellFormat format, Function<Marking, @Nullable Object> value) {
    return inWorkbook(title, format, value).from(CutRow::marking);
  }

  private static ReportColumn<CutRow> ofCut(
      Message title, CellFormat format, Function<Cut, @Nullable Object> value) {
    return inWorkbook(title, format, value).from(CutRow::cut);
  }

  /** Makes a column that is empty for a cut of which only the logs are known. */
  private static ReportColumn<CutRow> ofTrees(
      Message title, CellFormat format, Function<Cut, @Nullable Object> value) {
    return inWorkbook(title, format, value).from(row -> row.cut.hasTreeFigures() ? row.cut : null);
  }
}
