package org.quenda.sheets.reports;

import static org.quenda.sheets.internal.CellFormat.NARROW;
import static org.quenda.sheets.internal.CellFormat.WHOLE;

import java.util.List;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.PlanRanges;
import org.quenda.sheets.internal.ReportColumn;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.LikelyRange;
import org.quenda.simulator.reserve.Reserve;

/** The columns of a plan that give its least offer, and say how wrong its value may be. */
final class RangeColumns {
  static final List<ReportColumn<Plan>> OF_A_PLAN =
      List.of(
          new ReportColumn<>(
                  "least_offer_eur_per_ha",
                  Message.of("title-least-offer"),
                  WHOLE,
                  Reserve::leastOffer)
              .from(plan -> plan.result().reserve()),
          new ReportColumn<>(
                  "felling_now_net_eur_per_ha",
                  Message.of("title-at-market-prices"),
                  WHOLE,
                  Reserve::atMarketPrices)
              .from(plan -> plan.result().reserve()),
          new ReportColumn<>(
              "value_low_eur", Message.of("title-value-low"), WHOLE, plan -> valueOf(plan).low()),
          new ReportColumn<>(
              "value_high_eur",
              Message.of("title-value-high"),
              WHOLE,
              plan -> valueOf(plan).high()),
          new ReportColumn<>(
              "range_tested",
              Message.of("title-range-tested"),
              NARROW,
              plan ->
                  PlanRanges.of(plan).tested()
                      ? Message.of("report-yes")
                      : Message.of("report-no")));

  private RangeColumns() {}

  private static LikelyRange valueOf(Plan plan) {
    return PlanRanges.of(plan).value().times(plan.hectares());
  }
}
