package org.quenda.planning.stand;

import java.util.Objects;
import java.util.Optional;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.StandState;
import org.quenda.simulator.message.Message;

/**
 * How a plot grew between two measurements, against which the growth model can be checked. Both
 * measurements have a basal area.
 *
 * @param years between the two measurements
 */
public record MeasuredGrowth(MeasuredStand before, MeasuredStand after, int years) {
  /** A larger share of trees lost than this is taken for a thinning, and not for deaths. */
  private static final double MOST_TREES_LOST = 0.25;

  /** Returns why these measurements cannot test the model, or nothing if they can. */
  public Optional<Message> flaw() {
    if (!before.species().equals(after.species()) || after.age() <= before.age() || years <= 0) {
      return Optional.of(Message.of("remeasurement-not-older"));
    }
    if (before.startsFromAnEstimate()) {
      return Optional.of(Message.of("remeasurement-too-young"));
    }
    boolean cut =
        Objects.requireNonNull(after.basalArea()) < Objects.requireNonNull(before.basalArea())
            || after.treesPerHa() < (1 - MOST_TREES_LOST) * before.treesPerHa()
            || Objects.requireNonNullElse(after.history().lastThinningAge(), 0) > before.age();
    return cut ? Optional.of(Message.of("remeasurement-shows-cut")) : Optional.empty();
  }

  /** Returns what the model expects of the second measurement. */
  public StandState predicted() {
    return before.start().grownTo(before.age() + years);
  }
}
