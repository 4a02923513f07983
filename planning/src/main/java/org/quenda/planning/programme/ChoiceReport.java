package org.quenda.planning.programme;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a programme is worth, and what its limits cost. Values are in euros.
 *
 * @param valueAlone if each stand followed its own optimum
 * @param bound no choice from the pools that meets the limits is worth more. It is the value of the
 *     linear program, in which a stand may be shared among schedules. A limit that is not met
 *     counts as it is reached
 * @param limits in the order of {@link EstateLimit}
 */
public record ChoiceReport(
    double value, double valueAlone, double bound, List<LimitOutcome> limits) {

  /** What all the limits cost together. */
  public double cost() {
    return valueAlone - value;
  }

  /** How much more than this programme the best one can be worth. */
  public double gap() {
    return Math.max(0, bound - value);
  }

  /** Returns the programme's openings, if it has a limit on them. */
  public Optional<Openings> openings() {
    return limits.stream().flatMap(limit -> Stream.ofNullable(limit.openings())).findFirst();
  }

  public boolean meetsAllLimits() {
    return limits.stream().allMatch(limit -> limit.status() == LimitOutcome.Status.MET);
  }
}
