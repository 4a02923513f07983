package org.quenda.planning.programme.choice;

import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.quenda.planning.programme.EstateLimit;
import org.quenda.simulator.flows.Flows;
import org.quenda.simulator.flows.Pool;

/** A programme's figures, summed with none of the chooser's code. */
record PlainSums(List<Candidate> estate, List<Integer> chosen) {
  double value() {
    return sum(Pool.Option::value);
  }

  boolean meets(EstateLimit limit, double asked) {
    double reached = reached(limit);
    return isFloor(limit) ? reached >= asked - 1e-6 : reached <= asked + 1e-6;
  }

  static boolean isFloor(EstateLimit limit) {
    return limit.name().startsWith("MIN");
  }

  /** Returns the limits that are met. A stand that cannot reach the least cut need only try. */
  Set<EstateLimit> kept(Map<EstateLimit, Double> limits) {
    Set<EstateLimit> kept = EnumSet.noneOf(EstateLimit.class);
    limits.forEach(
        (limit, asked) -> {
          if (limit == EstateLimit.MIN_CUT_VOLUME
              ? IntStream.range(0, estate.size()).allMatch(stand -> cutsEnough(stand, asked))
              : meets(limit, asked)) {
            kept.add(limit);
          }
        });
    return kept;
  }

  private boolean cutsEnough(int stand, double leastCut) {
    double cut = option(stand).flows().smallestCut();
    return estate.get(stand).hectares() * cut >= leastCut - 1e-6
        || estate.get(stand).options().stream()
            .allMatch(other -> other.flows().smallestCut() <= cut);
  }

  double reached(EstateLimit limit) {
    return switch (limit) {
      case EVEN_VOLUME -> unevenness(byPeriod(Flows.Kind.VOLUME));
      case EVEN_INCOME -> unevenness(byPeriod(Flows.Kind.NET_CASH));
      case MIN_INCOME -> byPeriod(Flows.Kind.NET_CASH).getMin();
      case MAX_SPENDING -> byPeriod(Flows.Kind.SPENDING).getMax();
      case MAX_FELLED_AREA -> byPeriod(Flows.Kind.FELLINGS).getMax();
      case MIN_ENDING_STOCK ->
          100
              * sum(option -> option.flows().endingStock())
              / sum(option -> option.flows().openingStock());
      case MIN_CUT_VOLUME ->
          IntStream.range(0, estate.size())
              .mapToDouble(at -> estate.get(at).hectares() * option(at).flows().smallestCut())
              .min()
              .orElseThrow();
      case MAX_OPENING -> throw new IllegalArgumentException("Openings are not sums");
    };
  }

  private static double unevenness(DoubleSummaryStatistics flows) {
    double mean = flows.getAverage();
    if (flows.getCount() == 1 || (flows.getMin() == 0 && flows.getMax() == 0)) {
      return 0;
    }
    return mean > 0
        ? 100 * Math.max(flows.getMax() / mean - 1, 1 - flows.getMin() / mean)
        : Double.POSITIVE_INFINITY;
  }

  private DoubleSummaryStatistics byPeriod(Flows.Kind kind) {
    DoubleSummaryStatistics flows = new DoubleSummaryStatistics();
    for (int period = 0; period < option(0).flows().periods(); period++) {
      int at = period;
      flows.accept(sum(option -> option.flows().of(kind, at)));
    }
    return flows;
  }

  private double sum(ToDoubleFunction<Pool.Option> perHectare) {
    double sum = 0;
    for (int stand = 0; stand < estate.size(); stand++) {
      sum += estate.get(stand).hectares() * perHectare.applyAsDouble(option(stand));
    }
    return sum;
  }

  private Pool.Option option(int stand) {
    return estate.get(stand).options().get(chosen.get(stand));
  }
}
