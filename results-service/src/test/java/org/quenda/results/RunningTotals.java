package org.quenda.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import org.assertj.core.data.Offset;
import org.quenda.planning.estate.EstateOverview;
import org.quenda.planning.estate.StandPlan;
import org.quenda.planning.plan.PlanRanges;
import org.quenda.planning.plan.Totals;
import org.quenda.simulator.Explanation;
import org.quenda.simulator.ranges.LikelyRange;
import org.quenda.simulator.ranges.RangeSum;

/** Checks an estate's running totals against a full sum of its plans, each simulated anew. */
final class RunningTotals {
  private static final Offset<Double> EUROS = within(1e-3);

  private RunningTotals() {}

  /** The estate must have no stand that awaits a plan. */
  static void assertEqualToFullSum(Replica service, String estate) {
    EstateOverview kept = service.estates.overview(estate);
    List<StandPlan> stands = service.plans.all(estate).all();
    Totals totals = new Totals();
    stands.stream().map(StandPlan::plan).filter(Objects::nonNull).forEach(totals::add);

    assertThat(stands).hasSize(kept.summary().stands()).noneMatch(StandPlan::stale);
    assertThat(kept.summary().current()).isEqualTo(totals.stands());
    assertThat(kept.summary().areaHa())
        .isCloseTo(
            stands.stream().mapToDouble(stand -> stand.known().hectares()).sum(), within(1e-5));
    assertRangeIsOf(kept.summary().valueRange(), stands);
    assertEqual(kept.trusted(), totals.trusted());
    assertEqual(kept.toCheck(), totals.toCheck());
    for (EstateOverview.Restricted use : kept.restrictions()) {
      assertThat(use.cost())
          .isCloseTo(costOf(totals.trusted(), use) + costOf(totals.toCheck(), use), EUROS);
    }
  }

  private static void assertRangeIsOf(LikelyRange kept, List<StandPlan> stands) {
    RangeSum sum = new RangeSum();
    stands.stream()
        .map(StandPlan::plan)
        .filter(Objects::nonNull)
        .forEach(plan -> sum.add(plan.worth(), PlanRanges.ofWorth(plan)));
    assertThat(kept.low()).as("low").isCloseTo(sum.range().low(), EUROS);
    assertThat(kept.high()).as("high").isCloseTo(sum.range().high(), EUROS);
  }

  private static void assertEqual(EstateOverview.Group kept, Totals.Group sum) {
    assertThat(kept.value()).as("value").isCloseTo(sum.value(), EUROS);
    assertThat(kept.gainOverCustom())
        .as("gain")
        .isCloseTo(sum.gainOver(Explanation.Alternative.CUSTOM), EUROS);
    sum.years()
        .forEach(
            (year, total) ->
                assertThat(kept.workIn(year).net())
                    .as("net of %d", year)
                    .isCloseTo(total.net(), EUROS));
  }

  private static double costOf(Totals.Group group, EstateOverview.Restricted use) {
    Totals.Restricted sum = group.restricted().get(use.use());
    return sum == null ? 0 : sum.cost();
  }
}
