package org.quenda.planning.programme.choice;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.quenda.planning.programme.EstateLimit;

/** The least volume of a cut, which rules out options stand by stand. */
final class LeastCut {
  private static final int MOST_NAMED = 20;

  private LeastCut() {}

  /**
   * Returns the places of the options that a stand may follow, the most valuable first. If none
   * meets the limit, they are those whose smallest cut is greatest.
   */
  static List<Integer> allowedByValue(Candidate candidate, double leastCut) {
    double needed = Math.min(leastCut, greatestSmallestCut(candidate));
    return IntStream.range(0, candidate.options().size())
        .filter(place -> isMet(needed, smallestCut(candidate, place)))
        .boxed()
        .sorted(Comparator.comparingDouble(place -> 0.0 - candidate.options().get(place).value()))
        .toList();
  }

  /** Names the first few stands that have no option which meets the limit. */
  static List<String> standsShort(List<Candidate> candidates, double leastCut) {
    return candidates.stream()
        .filter(candidate -> !isMet(leastCut, greatestSmallestCut(candidate)))
        .limit(MOST_NAMED)
        .map(Candidate::id)
        .toList();
  }

  /** Returns the smallest cut of the chosen options, which is infinite if they have none. */
  static double reached(List<Candidate> candidates, List<Integer> chosen) {
    return IntStream.range(0, candidates.size())
        .mapToDouble(stand -> smallestCut(candidates.get(stand), chosen.get(stand)))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static boolean isMet(double leastCut, double cut) {
    return FlowLayout.isMet(EstateLimit.MIN_CUT_VOLUME, leastCut, cut);
  }

  private static double greatestSmallestCut(Candidate candidate) {
    return IntStream.range(0, candidate.options().size())
        .mapToDouble(place -> smallestCut(candidate, place))
        .max()
        .orElseThrow();
  }

  private static double smallestCut(Candidate candidate, int place) {
    double perHectare = candidate.options().get(place).flows().smallestCut();
    return Double.isInfinite(perHectare) ? perHectare : candidate.hectares() * perHectare;
  }
}
