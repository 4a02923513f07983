package org.quenda.optimizer;

import static java.lang.Math.exp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Economics;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Limits;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Rules;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.Warning;

class PaperSearchTest {
  private static final BareLand LAND = BareLand.of(18, 1500);
  private static final Economics ECONOMICS = Economics.of(2, new Prices(90, 50, 18));

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6})
  void itPlansAsManyThinningsAsAskedAndReportsThePlainPathsNumbers(int thinnings) {
    Simulation best = best(ECONOMICS, thinnings);
    assertThat(best.thinnings()).hasSize(thinnings);
    assertThat(best.schedule().firstAge()).isGreaterThanOrEqualTo(11);
    assertThat(best).isEqualTo(Simulator.simulate(LAND, ECONOMICS, best.schedule()));
  }

  @Test
  void withNoThinningItFindsTheBestOfAllRotations() {
    double best =
        IntStream.rangeClosed(11, 250)
            .mapToDouble(
                age -> Simulator.simulate(LAND, ECONOMICS, new Schedule(List.of(), age)).value())
            .max()
            .orElseThrow();
    assertThat(best(ECONOMICS, 0).value()).isCloseTo(best, withinPercentage(0.1));
  }

  @Test
  void aHigherRateShortensTheRotation() {
    assertThat(best(Economics.of(5, ECONOMICS.prices()), 4).felling().age())
        .isLessThan(best(Economics.of(1, ECONOMICS.prices()), 4).felling().age());
  }

  @Test
  void bothPathsFindTheSameValue() {
    Problem problem = Problem.paper(LAND, ECONOMICS, 2);
    assertThat(new PaperSearch(problem).run(PaperSearch.Path.TUNED).value())
        .isCloseTo(
            new PaperSearch(problem).run(PaperSearch.Path.PLAIN).value(), withinPercentage(0.5));
  }

  @Test
  void theSameProblemGetsTheSameAnswerOnAnyThread() {
    assertThat(IntStream.range(0, 12).parallel().mapToObj(i -> best(ECONOMICS, 4)).distinct())
        .hasSize(1);
  }

  @Test
  void aGivenStartIsNeverMadeWorse() {
    Schedule start =
        new Schedule(
            List.of(
                new Thinning(11, 0, 48),
                new Thinning(12, 0, 48),
                new Thinning(13, 0, 46),
                new Thinning(45, 10, 25)),
            58);
    Simulation given = Simulator.simulate(LAND, ECONOMICS, start);
    Simulation best =
        Optimizer.optimize(new Problem(LAND, ECONOMICS, Rules.PAPER, Limits.DEFAULT, null, start))
            .simulation();
    assertThat(best.value() - best.penalty())
        .isGreaterThanOrEqualTo(given.value() - given.penalty());
  }

  @Test
  void aStartWithAnotherNumberOfThinningsIsNamedAsUnused() {
    Optimum optimum =
        Optimizer.optimize(
            new Problem(
                LAND, ECONOMICS, Rules.PAPER, Limits.DEFAULT, null, new Schedule(List.of(), 60)));
    assertThat(optimum.warnings()).extracting(Warning::code).contains("start-not-used");
  }

  @Property(tries = 150, seed = "4")
  void anyLandGetsAFiniteAnswerOrAReason(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    BareLand land = BareLand.of(random.nextDouble(0.1, 51), exp(random.nextDouble(-4, 11)));
    try {
      Optimum optimum =
          Optimizer.optimize(
              Problem.paper(
                  land,
                  Economics.of(exp(random.nextDouble(-5, 5)), ECONOMICS.prices()),
                  random.nextInt(7)));
      assertThat(optimum.toString()).doesNotContain("NaN", "Infinity");
    } catch (InvalidInputException refused) {
      assertThat(refused.field()).isEqualTo("stand.plantingDensity");
    }
  }

  private static Simulation best(Economics economics, int thinnings) {
    return Optimizer.optimize(Problem.paper(LAND, economics, thinnings)).simulation();
  }
}
