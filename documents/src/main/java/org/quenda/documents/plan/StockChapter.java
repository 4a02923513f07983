package org.quenda.documents.plan;

import static org.quenda.documents.plan.Columns.tenths;
import static org.quenda.documents.plan.Columns.text;
import static org.quenda.documents.plan.Columns.whole;
import static org.quenda.documents.plan.Columns.years;

import java.util.List;
import org.quenda.documents.content.BarChart;
import org.quenda.documents.content.Block;
import org.quenda.documents.content.Booklet;
import org.quenda.documents.content.Table;
import org.quenda.planning.programme.PeriodTotals;
import org.quenda.planning.programme.Programme;
import org.quenda.sheets.internal.ReportColumn;
import org.quenda.simulator.message.Message;

/** The stock of each period: what stands, what grows and what is cut. */
final class StockChapter {
  /** Sums of doubles differ by less than this, in m³, where they should be equal. */
  private static final double NOISE = 0.01;

  /** A period's balance, in whole m³. */
  private record Balance(Message name, PeriodTotals period) {
    long opening() {
      return Math.round(period.openingStock());
    }

    long cut() {
      return Math.round(period.volume());
    }

    long closing() {
      return Math.round(period.closingStock());
    }

    /** It is rounded so that the row adds up, but a true imbalance is left to be seen. */
    long growth() {
      double imbalance =
          period.openingStock() + period.growth() - period.volume() - period.closingStock();
      return Math.abs(imbalance) < NOISE
          ? closing() - opening() + cut()
          : Math.round(period.growth());
    }

    double yearlyGrowth() {
      return period.growth() / (period.lastYear() - period.firstYear() + 1);
    }
  }

  private StockChapter() {}

  static Booklet.Chapter of(Programme programme) {
    double area = programme.extent().plannedAreaHa();
    List<ReportColumn<Balance>> columns =
        List.of(
            text(Message.of("document-period"), Balance::name),
            whole(Message.of("document-opening-stock"), Balance::opening),
            whole(Message.of("document-plus-growth"), Balance::growth),
            whole(Message.of("document-minus-cuts"), Balance::cut),
            whole(Message.of("document-equals-closing-stock"), Balance::closing),
            tenths(
                Message.of("title-increment-now"),
                row -> area == 0 ? null : row.yearlyGrowth() / area),
            whole(
                Message.of("document-cut-of-growth"),
                row ->
                    row.period().growth() < 1
                        ? null
                        : 100 * row.period().volume() / row.period().growth()));
    List<PeriodTotals> periods = programme.planned().byPeriod(programme.horizon());
    return new Booklet.Chapter(
        Message.of("document-chapter-stock"),
        List.of(
            new Block.Text(Message.of("document-stock-intro", "area", area)),
            Table.of(
                    Message.of("document-sheet-stock"),
                    columns,
                    periods.stream().map(period -> new Balance(years(period), period)).toList())
                .withTotal(
                    new Balance(
                        Message.of("title-total"), programme.planned().over(programme.horizon()))),
            new Block.Note(Message.of("document-stock-note")),
            new BarChart(
                Message.of("document-chart-growth"),
                periods.stream().map(Columns::years).toList(),
                List.of(
                    new BarChart.Series(
                        Message.of("document-growth"),
                        periods.stream().map(PeriodTotals::growth).toList()),
                    new BarChart.Series(
                        Message.of("sheet-cuts"),
                        periods.stream().map(PeriodTotals::volume).toList())))));
  }
}
