package org.quenda.simulator.flows;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.Schedule;

/**
 * The schedules among which an estate's programme chooses for one stand. Each keeps to the stand's
 * limits, its use, and its sold and prescribed cuts.
 *
 * @param options at least one. None is worth more than the first, which is the stand's own optimum
 * @param replanting the best schedule for the bare land that the felling leaves; null if the stand
 *     is never felled, or a yield table follows it
 */
public record Pool(List<Option> options, @Nullable Schedule replanting) {
  /**
   * One schedule of a pool.
   *
   * @param value in €/ha today, land included. It is 0 for land that stays bare
   */
  public record Option(Schedule schedule, double value, Flows flows) {}
}
