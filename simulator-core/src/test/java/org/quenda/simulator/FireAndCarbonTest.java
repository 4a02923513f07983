package org.quenda.simulator;

import static java.lang.Math.max;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

class FireAndCarbonTest {
  @Property(tries = 200, seed = "7")
  void noRiskAndNoPriceGiveExactlyWhatTheyGaveWithout(@ForAll long seed) {
    Cases given = Cases.ordinary(seed);
    Economics economics = given.economics();
    Simulation simulation =
        Simulator.simulate(
            given.stand(),
            economics.withFire(new Fire(0, 70)).withCarbon(new Carbon(0, 40)),
            given.schedule());

    double cash =
        -Tending.ahead(given.stand(), economics.costs()).stream()
            .filter(work -> work.age() <= given.schedule().fellingAge())
            .map(work -> work.cost() * economics.discount(work.age() - given.stand().age()))
            .reduce(0.0, Double::sum);
    for (Cut cut : simulation.cuts()) {
      cash += cut.netRevenue() * economics.discount(cut.age() - given.stand().age());
    }
    double last = economics.discount(given.schedule().fellingAge() - given.stand().age());
    assertThat(simulation).isEqualTo(given.simulate());
    assertThat(simulation.value())
        .isEqualTo(
            given.stand() instanceof BareLand
                ? cash / (1 - last)
                : cash + economics.landValue() * last);
  }

  @Property(tries = 30, seed = "8")
  void thePartsAreTheValuesWithAndWithoutEach(@ForAll long seed) {
    Cases given = Cases.ordinary(seed).withFireAndCarbon(seed);
    Breakdown parts = given.simulate().breakdown();
    Economics fireFree = given.economics().withFire(Fire.NONE);

    assertThat(parts.timber())
        .isEqualTo(
            Simulator.simulate(given.stand(), fireFree.withCarbon(Carbon.NONE), given.schedule())
                .value());
    assertThat(parts.timber() + parts.carbon())
        .isCloseTo(
            Simulator.simulate(given.stand(), fireFree, given.schedule()).value(), within(1e-6));
    assertThat(parts.timber() + parts.carbon() + parts.fireRisk())
        .isCloseTo(given.simulate().value(), within(1e-6));
  }

  @Property(tries = 12, seed = "9")
  void manyRandomFireHistoriesAgreeWithTheFormula(@ForAll long seed) {
    Cases given = Cases.ordinary(seed).withFireAndCarbon(seed);
    History history = new History(given);
    SplittableRandom random = new SplittableRandom(seed);
    SummaryStatistics values = new SummaryStatistics();
    for (int i = 0; i < 20_000; i++) {
      values.addValue(history.draw(random));
    }

    assertThat(given.simulate().value())
        .isCloseTo(
            values.getMean(),
            within(1e-6 + 4 * values.getStandardDeviation() / sqrt((double) values.getN())));
  }

  /** Lives through the years one at a time, with none of the formula's weights. */
  private static final class History {
    private final Cases given;
    private final double[] cash;
    private final double[] afterFire;

    History(Cases given) {
      this.given = given;
      Stand stand = given.stand();
      Economics economics = given.economics();
      Simulation rotation = given.simulate();
      double price = economics.carbon().pricePerTonneCo2();
      boolean paid = economics.carbon().isPaid();
      List<Double> stock =
          paid
              ? rotation.breakdown().co2Stock()
              : Collections.nCopies(rotation.felling().age() - stand.age() + 1, 0.0);
      double[] left = stock.stream().mapToDouble(Double::doubleValue).toArray();
      cash = new double[left.length];
      afterFire = new double[left.length];
      List<CutClasses> classes = CutClasses.of(stand, rotation);
      for (int i = 0; i < classes.size(); i++) {
        Cut cut = rotation.cuts().get(i);
        double removed =
            !paid
                ? 0
                : Carbon.stockOf(
                    classes.get(i).removed().stream().mapToDouble(Double::doubleValue).toArray(),
                    cut.stateBefore(stand),
                    cut.dominantDiameter());
        left[cut.age() - stand.age()] -= removed;
        cash[cut.age() - stand.age()] +=
            cut.netRevenue() - price * removed * economics.carbon().releasePercent() / 100;
      }
      Tending.ahead(stand, economics.costs()).stream()
          .filter(work -> work.age() <= rotation.felling().age())
          .forEach(work -> cash[work.age() - stand.age()] -= work.cost());
      for (StandState state : rotation.everyYear(stand)) {
        Cut felling = Cut.felling(state, stand, economics);
        afterFire[state.age() - stand.age()] =
            max(0, felling.revenue() * economics.fire().salvagePercent() / 100 - felling.cost());
      }
      for (int year = 1; year < left.length; year++) {
        cash[year] += price * (stock.get(year) - left[year - 1]);
        afterFire[year] -= price * left[year - 1];
      }
    }

    double draw(SplittableRandom random) {
      double value = 0;
      double discount = 1;
      do {
        value += discount * cash[0];
        boolean burnt = false;
        for (int year = 1; year < cash.length && !burnt; year++) {
          discount /= 1 + given.economics().discountRatePercent() / 100;
          burnt = random.nextDouble() < given.economics().fire().probability();
          value += discount * (burnt ? afterFire[year] : cash[year]);
        }
      } while (given.stand() instanceof BareLand && discount > 1e-5);
      return given.stand() instanceof BareLand
          ? value
          : value + discount * given.economics().landValue();
    }
  }
}
