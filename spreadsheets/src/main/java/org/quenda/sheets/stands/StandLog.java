package org.quenda.sheets.stands;

import static java.lang.Math.max;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.Stand;

/**
 * What an estate has recorded of a stand, beside its measurement. Here a cut's "age" is its
 * calendar year.
 *
 * @param addedIn the year in which the measurement came, which stands in where it has none of its
 *     own
 * @param cuts those that were made, in order
 * @param beforeMeasurement how many of them the measurement already shows
 * @param locked the next cut, if it is sold
 */
public record StandLog(
    @Nullable Integer addedIn,
    List<FixedCut> cuts,
    int beforeMeasurement,
    @Nullable FixedCut locked) {
  public static final StandLog EMPTY = new StandLog(null, List.of(), 0, null);

  public List<FixedCut> cutsSinceMeasurement() {
    return cuts.subList(beforeMeasurement, cuts.size());
  }

  /**
   * The locked cut by the stand's age. One whose year has passed is still sold, and so is due this
   * year.
   */
  public @Nullable FixedCut lockedCut(Stand today, int year) {
    return locked == null ? null : locked.at(today.age() + max(0, locked.age() - year));
  }
}
