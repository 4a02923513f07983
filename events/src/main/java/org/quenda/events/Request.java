package org.quenda.events;

import org.jspecify.annotations.Nullable;
import org.quenda.simulator.Economics;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Limits;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Rules;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Stand;
import org.quenda.simulator.Warnings;
import org.quenda.simulator.management.Advice;
import org.quenda.simulator.management.FieldRule;
import org.quenda.simulator.management.ManagementModels;

/**
 * A stand to simulate, optimise or advise on.
 *
 * @param id the sender's own name for it, which its result repeats
 * @param thinnings how many an optimisation must plan, or null to leave that to the rules
 * @param schedule what to simulate, or where an optimisation starts
 */
public record Request(
    @Nullable String id,
    Stand stand,
    Economics economics,
    Rules rules,
    Limits limits,
    @Nullable Integer thinnings,
    @Nullable Schedule schedule) {

  public Request {
    if (thinnings != null && (thinnings < 0 || thinnings > Rules.MAX_THINNINGS)) {
      throw new InvalidInputException(
          "thinnings", "must be from 0 to " + Rules.MAX_THINNINGS + ", but is " + thinnings);
    }
  }

  public Request withId(@Nullable String other) {
    return new Request(other, stand, economics, rules, limits, thinnings, schedule);
  }

  /**
   * The result of following its schedule.
   *
   * @throws InvalidInputException if it has none, or one that its stand cannot follow
   */
  public Result simulate() {
    if (schedule == null) {
      throw new InvalidInputException("schedule", "is missing: it says which cuts to simulate");
    }
    Simulation simulation = Simulator.simulate(stand, economics, schedule);
    return new Result(
        id,
        simulation,
        stand instanceof MeasuredStand ? economics.landValue() : null,
        Warnings.about(stand, economics, rules, limits, simulation));
  }

  /** What the field rule says of its stand, which must be a measured one. */
  public Advice advise(ManagementModels models) {
    if (!(stand instanceof MeasuredStand measured)) {
      throw new InvalidInputException(
          "stand", "must be a measured stand, with age, dominantHeight and treesPerHa");
    }
    return new FieldRule(models).advise(measured, economics);
  }
}
