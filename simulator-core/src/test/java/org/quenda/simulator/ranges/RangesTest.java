package org.quenda.simulator.ranges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Cut;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Fire;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Species;
import org.quenda.simulator.Stand;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.Volumes;

/** The expected figures were worked out by hand from the section "Ranges" of docs/model.md. */
class RangesTest {
  private static final Stand STOCKED = MeasuredStand.of(40, 18, 900, 15.0);
  private static final Stand SPARSE = MeasuredStand.of(40, 18, 900, 14.9);
  private static final Economics TERMS =
      Economics.of(3, new Prices(90, 50, 18)).withLandValue(2000.0);

  /** A thinning of 1,000 € today, and a felling of 10,000 € in 11 years. */
  private static final Simulation CUTS =
      new Simulation(
          new Schedule(List.of(new Thinning(40, 0, 30)), 51),
          9000,
          List.of(
              Cut.ofLogs(40, new Volumes(0, 20, 0), 1000, 400),
              Cut.ofLogs(51, new Volumes(0, 200, 0), 10_000, 2000)));

  @Test
  void aStockedStandsErrorGrowsFor22Years() {
    Uncertainty error = usual(STOCKED);

    assertThat(DoubleStream.of(0, 5, 11, 22, 60).map(years -> error.errorIn((int) years)).toArray())
        .containsExactly(new double[] {0.15, 0.21309, 0.27, 0.35114, 0.35114}, within(1e-5));
  }

  @Test
  void anyOtherStandsErrorIsGreaterAndGrowsFor11Years() {
    for (Stand stand :
        List.of(SPARSE, MeasuredStand.of(40, 18, 900, null), BareLand.of(18, 1500))) {
      assertThat(usual(stand).errorIn(5)).isCloseTo(0.49791, within(1e-5));
      assertThat(usual(stand).errorIn(30)).isCloseTo(0.72, within(1e-12));
    }
  }

  @Test
  void theYearsCountFromTheMeasurement() {
    Uncertainty error = Uncertainty.of(STOCKED, 4, null, GrowthErrors.USUAL);

    assertThat(error.errorIn(7)).isCloseTo(0.27, within(1e-12));
    assertThat(error.isBeyondTheTests(7)).isFalse();
    assertThat(error.isBeyondTheTests(8)).isTrue();
  }

  @Test
  void aSamplingErrorIsKeptBetweenATenthAndTheErrorAfter11Years() {
    assertThat(
            DoubleStream.of(0.02, 0.2, 0.5)
                .map(error -> Uncertainty.of(STOCKED, 0, error, GrowthErrors.USUAL).errorIn(0))
                .toArray())
        .containsExactly(new double[] {0.1, 0.2, 0.27}, within(1e-12));
  }

  @Test
  void aValuesRangeTakesAllCutsAtTheirLowOrAllAtTheirHigh() {
    Ranges ranges = Ranges.of(STOCKED, TERMS, CUTS, usual(STOCKED), false);

    assertRange(ranges.revenues().get(0), 825.1, 1212.0);
    assertRange(ranges.revenues().get(1), 7074.9, 14_134.5);
    assertRange(ranges.value(), 6712.0, 12_198.8);
    assertThat(ranges.tested()).isTrue();
  }

  @Test
  void onlyScotsAndRadiataPineHaveTestedRanges() {
    assertThat(Species.ALL.stream().filter(Species::hasTestedRanges).map(Species::id))
        .containsExactlyInAnyOrder("scots-pine", "radiata-pine");
  }

  @Test
  void aCutThatIsSoldHasNoRange() {
    Ranges ranges = Ranges.of(STOCKED, TERMS, CUTS, usual(STOCKED), true);

    assertRange(ranges.revenues().get(0), 1000, 1000);
    assertRange(ranges.value(), 6886.8, 11_986.8);
  }

  @Test
  void withFireTheEndOfARangeIsStillTheValueAtThatRevenue() {
    Economics terms = TERMS.withFire(new Fire(2, 0));
    Schedule schedule = new Schedule(List.of(), 51);
    Ranges ranges =
        Ranges.of(
            STOCKED, terms, Simulator.simulate(STOCKED, terms, schedule), usual(STOCKED), false);

    double factor = Math.exp(1.2816 * 0.27);
    assertRange(
        ranges.value(),
        Simulator.simulate(STOCKED, terms.withPrices(terms.prices().times(1 / factor)), schedule)
            .value(),
        Simulator.simulate(STOCKED, terms.withPrices(terms.prices().times(factor)), schedule)
            .value());
  }

  @Test
  void theErrorsOfAnEstatesStandsCancelOnlyInPart() {
    RangeSum sum = new RangeSum();
    sum.add(1000, new LikelyRange(700, 1600));
    sum.add(2000, new LikelyRange(1600, 2800));

    // √(0.2 · 700² + 0.8 · 500²) = 545.9, and twice that above.
    assertRange(sum.range(), 2454.1, 4091.8);
  }

  @Test
  void aRangeIsRoundedToTwoDigitsUnlessThatHidesItsWidth() {
    assertThat(new LikelyRange(7074.9, 14_134.5).rounded())
        .isEqualTo(new LikelyRange(7100, 14_000));
    assertThat(new LikelyRange(10_120, 10_480).rounded())
        .isEqualTo(new LikelyRange(10_100, 10_500));
  }

  private static Uncertainty usual(Stand stand) {
    return Uncertainty.of(stand, 0, null, GrowthErrors.USUAL);
  }

  private static void assertRange(LikelyRange range, double low, double high) {
    assertThat(new double[] {range.low(), range.high()})
        .containsExactly(new double[] {low, high}, within(0.06));
  }
}
