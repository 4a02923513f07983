package org.quenda.simulator.reserve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quenda.simulator.reserve.SellingRuleTest.COPPICE;
import static org.quenda.simulator.reserve.SellingRuleTest.PINES;
import static org.quenda.simulator.reserve.SellingRuleTest.TERMS;
import static org.quenda.simulator.reserve.SellingRuleTest.THINNED;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.quenda.simulator.Carbon;
import org.quenda.simulator.Cut;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Fire;
import org.quenda.simulator.Grades;
import org.quenda.simulator.Limits;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Species;
import org.quenda.simulator.Stand;
import org.quenda.simulator.StandState;
import org.quenda.simulator.Tending;
import org.quenda.simulator.Thinning;

/**
 * Draws prices and fires year by year, and keeps the owner's accounts. It asks the selling rule
 * only whether to fell.
 */
class MonteCarloTest {
  private static final int RUNS = 300_000;
  private static final Economics VOLATILE =
      TERMS.withPriceVolatility(15).withLogs(Grades.DEFAULT, 80);

  @Test
  void theRuleEarnsItsValue() {
    assertEarnsItsValue(PINES, VOLATILE, Limits.DEFAULT, THINNED);
  }

  @Test
  void theRuleEarnsItsValueWithFireAndCarbon() {
    assertEarnsItsValue(
        PINES,
        VOLATILE.withFire(new Fire(1.5, 25)).withCarbon(new Carbon(25, 60)),
        Limits.DEFAULT,
        THINNED);
  }

  @Test
  void theRuleEarnsItsValueUnderARegimeWithPruningAhead() {
    Schedule schedule =
        new Schedule(
            List.of(new Thinning(28, 10, 30), new Thinning(38, 0, 40), new Thinning(48, 0, 35)),
            60);
    assertEarnsItsValue(
        MeasuredStand.of(25, 12, 1300, 28.0),
        VOLATILE,
        Species.DEFAULT.conventionalLimits(),
        schedule);
  }

  @Test
  void theRuleEarnsItsValueForATableStandWithFire() {
    assertEarnsItsValue(
        COPPICE, VOLATILE.withFire(new Fire(2, 55)), Limits.DEFAULT, new Schedule(List.of(), 14));
  }

  private static void assertEarnsItsValue(
      Stand stand, Economics terms, Limits limits, Schedule schedule) {
    SellingRule rule = SellingRule.of(stand, terms, limits, schedule);
    Owner owner = new Owner(stand, terms, schedule, rule);
    SplittableRandom random = new SplittableRandom(18);
    SummaryStatistics earned = new SummaryStatistics();
    for (int run = 0; run < RUNS; run++) {
      earned.addValue(owner.earnings(random));
    }
    double error = earned.getStandardDeviation() / Math.sqrt(RUNS);
    assertThat(earned.getMean()).isCloseTo(rule.value(), within(3 * error));
    // The run is long enough to tell the rule from one that gains nothing from volatility.
    assertThat(SellingRule.of(stand, terms.withPriceVolatility(0), limits, schedule).value())
        .isLessThan(rule.value() - 20 * error);
  }

  /**
   * One year of the stand, as the simulator gives it. Stocks are in tonnes of CO2, before and after
   * the thinning.
   */
  private record Year(
      Cut felling, @Nullable Cut thinning, double stock, double stockLeft, double tending) {}

  private static final class Owner {
    private final List<Year> years = new ArrayList<>();
    private final Economics terms;
    private final SellingRule rule;
    private final double land;
    private final double afterFelling;
    private final double persistence = Math.pow(0.5, 1.0 / 3);

    Owner(Stand stand, Economics terms, Schedule schedule, SellingRule rule) {
      this.terms = terms;
      this.rule = rule;
      land = Objects.requireNonNull(terms.landValue());
      Simulation now =
          Simulator.simulate(
              stand, terms.withCarbon(Carbon.NONE), new Schedule(List.of(), stand.age()));
      afterFelling = now.value() - now.felling().netRevenue();
      for (int year = 0; year <= rule.lastYear(); year++) {
        years.add(yearAt(stand.age() + year, stand, schedule));
      }
    }

    double earnings(SplittableRandom random) {
      double carbonPrice = terms.carbon().pricePerTonneCo2();
      double payback = carbonPrice * terms.carbon().releasePercent() / 100;
      double earned = 0;
      double discount = 1;
      double deviation = 0;
      for (int y = 0; ; y++) {
        Year year = years.get(y);
        if (y > 0) {
          discount /= 1 + terms.discountRatePercent() / 100;
          deviation =
              persistence * deviation
                  + terms.priceVolatilityPercent()
                      / 100
                      * Math.sqrt(1 - persistence * persistence)
                      * random.nextGaussian();
          double lastStock = years.get(y - 1).stockLeft();
          if (random.nextDouble() < terms.fire().probability()) {
            double salvage =
                terms.fire().salvagePercent() / 100 * revenue(year.felling(), deviation, 1)
                    - year.felling().cost();
            return earned + discount * (Math.max(0, salvage) + land - carbonPrice * lastStock);
          }
          earned += discount * (carbonPrice * (year.stock() - lastStock) - year.tending());
        }
        if (rule.fells(y, deviation)) {
          return earned
              + discount
                  * (revenue(year.felling(), deviation, 1)
                      - year.felling().cost()
                      - payback * year.stock()
                      + afterFelling);
        }
        Cut thinning = year.thinning();
        if (thinning != null) {
          earned +=
              discount
                  * (revenue(thinning, deviation, terms.thinningPricePercent() / 100)
                      - thinning.cost()
                      - payback * (year.stock() - year.stockLeft()));
        }
      }
    }

    private double revenue(Cut cut, double deviation, double shareOfPrice) {
      return cut.revenue() + shareOfPrice * deviation * cut.volumeByGrade().worthAt(terms.prices());
    }

    private Year yearAt(int age, Stand stand, Schedule schedule) {
      List<Thinning> done = schedule.thinnings().stream().filter(each -> each.age() < age).toList();
      Simulation felled = Simulator.simulate(stand, terms, new Schedule(done, age));
      double tending =
          Tending.ahead(stand, terms.costs()).stream()
              .filter(work -> work.age() == age)
              .mapToDouble(Tending::cost)
              .sum();
      if (!stand.hasGrowthModel()) {
        return new Year(felled.felling(), null, 0, 0, tending);
      }
      StandState state = felled.everyYear(stand).get(age - stand.age());
      double stock = Carbon.stockOf(state);
      return schedule.thinnings().stream()
          .filter(each -> each.age() == age)
          .findFirst()
          .map(
              thinning ->
                  new Year(
                      felled.felling(),
                      Cut.of(state, thinning, stand, terms),
                      stock,
                      Carbon.stockLeftBy(thinning, state),
                      tending))
          .orElse(new Year(felled.felling(), null, stock, stock, tending));
    }
  }
}
