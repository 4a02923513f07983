package org.quenda.optimizer;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.quenda.optimizer.practice.LandValues;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Carbon;
import org.quenda.simulator.Cut;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Fire;
import org.quenda.simulator.Limits;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Species;

class FireAndCarbonSearchTest {
  private static final Prices PRICES = new Prices(90, 50, 18);

  @Property(tries = 6, seed = "10")
  void withNoSalvageBareLandIsManagedAsFireFreeLandAtReedsRate(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    BareLand land =
        new BareLand(
            Species.ALL.get(random.nextInt(Species.ALL.size())),
            random.nextDouble(15, 24),
            random.nextDouble(1000, 2000),
            20);
    double rate = random.nextDouble(0.5, 2.5);
    double risk = random.nextDouble(0.2, 1.5);
    double reeds = 100 * ((1 + rate / 100) / (1 - risk / 100) - 1);

    Simulation risky =
        Optimizer.optimize(
                Problem.practice(land, Economics.of(rate, PRICES).withFire(new Fire(risk, 0))))
            .simulation();
    Simulation safe =
        Optimizer.optimize(Problem.practice(land, Economics.of(reeds, PRICES))).simulation();

    assertThat(risky.cuts()).map(Cut::age).isEqualTo(safe.cuts().stream().map(Cut::age).toList());
    assertThat(risky.value())
        .isCloseTo(
            safe.value() * (rate + risk) / rate, within(1e-5 * max(1000, abs(risky.value()))));
  }

  @Test
  void fireShortensTheRotationAndCarbonLengthensIt() {
    Economics economics = Economics.of(2, PRICES);
    ToIntFunction<Economics> rotation =
        terms ->
            Optimizer.optimize(Problem.practice(BareLand.of(18, 1500), terms))
                .simulation()
                .felling()
                .age();

    assertThat(rotation.applyAsInt(economics))
        .isStrictlyBetween(
            rotation.applyAsInt(economics.withFire(new Fire(3, 30))),
            rotation.applyAsInt(economics.withCarbon(new Carbon(60, 100))));
  }

  @Test
  void theLandAfterTheFellingBearsTheSameRiskAndEarnsTheSameCarbon() {
    Economics economics =
        Economics.of(2, PRICES).withFire(new Fire(1.1, 33)).withCarbon(new Carbon(21, 75));
    BareLand land = BareLand.of(18.4, 1500);
    Problem problem = Problem.practice(land, economics);
    Optimum alone = Optimizer.optimize(problem);

    assertThat(new LandValues().of(land, economics, Limits.DEFAULT, true))
        .isCloseTo(alone.simulation().value(), withinPercentage(0.5));
    double rate = Optimizer.explain(problem, alone).internalRatePercent();
    assertThat(
            Simulator.simulate(
                    land,
                    Economics.of(rate, PRICES)
                        .withFire(economics.fire())
                        .withCarbon(economics.carbon()),
                    alone.simulation().schedule())
                .value())
        .isCloseTo(0, within(1e-4));
  }

  @Test
  void thePapersRulesThinNoSpeciesBeforeItStarts() {
    for (Species species : Species.ALL) {
      BareLand poor = new BareLand(species, 8, 1000, 20);
      assertThat(
              Optimizer.optimize(Problem.paper(poor, Economics.of(5, PRICES), 4))
                  .simulation()
                  .schedule()
                  .firstAge())
          .isGreaterThan(poor.start().age());
    }
  }
}
