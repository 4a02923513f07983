package org.quenda.optimizer;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Replan;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Spot;
import org.quenda.simulator.TriggerPrice;

/** Finds a stand's trigger price, by planning it at ever higher spot prices and then bisecting. */
final class TriggerPriceSearch {
  private static final double[] FACTORS = {1, 1.05, 1.1, 1.2, 1.35, 1.5, 2, 3, 5};
  private static final double PRECISION = 0.001;

  private final Problem problem;
  private final Spot spot;

  /** The problem must hold its land value, which spot prices do not change. */
  TriggerPriceSearch(Problem problem) {
    this.problem = problem.with((Replan) null);
    spot =
        Objects.requireNonNullElse(
            problem.economics().spot(),
            new Spot(problem.economics().prices(), Spot.DEFAULT_HALF_LIFE_YEARS));
  }

  /**
   * Returns the trigger price, or null if the stand is too young to cut or prices would have to
   * rise more than fivefold.
   */
  @Nullable TriggerPrice find() {
    if (problem.stand().start().age() > problem.stand().age()) {
      return null;
    }
    double tooLow = 1;
    for (double factor : FACTORS) {
      TriggerPrice enough = at(factor);
      if (enough != null) {
        return narrow(tooLow, factor, enough);
      }
      tooLow = factor;
    }
    return null;
  }

  private TriggerPrice narrow(double tooLow, double high, TriggerPrice atHigh) {
    if (high - tooLow < PRECISION) {
      return atHigh;
    }
    double middle = (tooLow + high) / 2;
    TriggerPrice atMiddle = at(middle);
    return atMiddle == null ? narrow(middle, high, atHigh) : narrow(tooLow, middle, atMiddle);
  }

  /**
   * Plans the stand with its spot prices multiplied by a factor. Returns null unless that plan cuts
   * this year.
   */
  private @Nullable TriggerPrice at(double factor) {
    Prices prices = spot.prices().times(factor);
    Schedule best =
        PracticeSolver.best(
                problem.with(problem.economics().withSpot(new Spot(prices, spot.halfLifeYears()))))
            .schedule();
    return best.firstAge() == problem.stand().age()
        ? new TriggerPrice(100 * (factor - 1), prices, best.thinnings().isEmpty())
        : null;
  }
}
