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

  /** A dominant height may be measured too low by this share of it. */
  private static final double MOST_HEIGHT_LOST = 0.1;

  /** Ages are estimates. In Spain's national inventory, two of one plot can be out by 11 years. */
  private static final int MOST_ERROR_IN_AGE = 11;

  /** An error of fewer years than this is allowed however close the measurements are. */
  private static final int LEAST_ERROR_IN_AGE = 5;

  /** Whether trees cannot have aged as they are said to, in the years between two measurements. */
  public static boolean ageDisagrees(double yearsAged, double yearsPassed) {
    double error = Math.abs(yearsAged - yearsPassed);
    return error > MOST_ERROR_IN_AGE || error >= Math.max(LEAST_ERROR_IN_AGE, yearsPassed);
  }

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
    if (cut) {
      return Optional.of(Message.of("remeasurement-shows-cut"));
    }
    if (ageDisagrees(after.age() - before.age(), years)) {
      return Optional.of(Message.of("remeasurement-ages-disagree"));
    }
    return after.dominantHeight() < (1 - MOST_HEIGHT_LOST) * before.dominantHeight()
        ? Optional.of(Message.of("remeasurement-shrank"))
        : Optional.empty();
  }

  /** Returns what the model expects of the second measurement. */
  public StandState predicted() {
    return before.start().grownTo(before.age() + years);
  }
}
