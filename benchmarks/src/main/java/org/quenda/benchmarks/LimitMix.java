package org.quenda.benchmarks;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.quenda.planning.programme.EstateLimit;
import org.quenda.planning.programme.choice.Candidate;
import org.quenda.simulator.flows.Flows;

/** Sets of limits for an estate, in proportion to what its stands' own optima give. */
enum LimitMix {
  EVEN_VOLUME,
  EVEN_INCOME_AND_STOCK,
  FLOOR_AND_CAPS,
  SIX_LIMITS,
  IMPOSSIBLE;

  Map<EstateLimit, Double> limitsFor(List<Candidate> estate) {
    double stock = 100 * total(estate, Flows::endingStock) / total(estate, Flows::openingStock);
    double income = byPeriod(estate, Flows.Kind.NET_CASH).getAverage();
    double spending = cap(estate, Flows.Kind.SPENDING);
    double area = cap(estate, Flows.Kind.FELLINGS);
    return switch (this) {
      case EVEN_VOLUME -> Map.of(EstateLimit.EVEN_VOLUME, 10.0);
      case EVEN_INCOME_AND_STOCK ->
          Map.of(EstateLimit.EVEN_INCOME, 25.0, EstateLimit.MIN_ENDING_STOCK, stock);
      case FLOOR_AND_CAPS ->
          Map.of(
              EstateLimit.MIN_INCOME, 0.6 * income,
              EstateLimit.MAX_SPENDING, spending,
              EstateLimit.MAX_FELLED_AREA, area);
      case SIX_LIMITS ->
          Map.of(
              EstateLimit.EVEN_VOLUME,
              15.0,
              EstateLimit.MIN_INCOME,
              0.6 * income,
              EstateLimit.MAX_SPENDING,
              spending,
              EstateLimit.MAX_FELLED_AREA,
              area,
              EstateLimit.MIN_ENDING_STOCK,
              stock,
              EstateLimit.MIN_CUT_VOLUME,
              20.0);
      case IMPOSSIBLE ->
          Map.of(
              EstateLimit.EVEN_VOLUME,
              10.0,
              EstateLimit.MIN_INCOME,
              3 * income,
              EstateLimit.MAX_FELLED_AREA,
              area);
    };
  }

  /** Halfway between the periods' mean and their peak. */
  private static double cap(List<Candidate> estate, Flows.Kind kind) {
    DoubleSummaryStatistics totals = byPeriod(estate, kind);
    return (totals.getAverage() + totals.getMax()) / 2;
  }

  private static DoubleSummaryStatistics byPeriod(List<Candidate> estate, Flows.Kind kind) {
    return IntStream.range(0, estate.get(0).options().get(0).flows().periods())
        .mapToDouble(period -> total(estate, flows -> flows.of(kind, period)))
        .summaryStatistics();
  }

  private static double total(List<Candidate> estate, ToDoubleFunction<Flows> perHectare) {
    return estate.stream()
        .mapToDouble(
            stand -> stand.hectares() * perHectare.applyAsDouble(stand.options().get(0).flows()))
        .sum();
  }
}
