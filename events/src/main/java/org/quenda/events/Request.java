package org.quenda.events;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.CutClasses;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Explanation;
import org.quenda.simulator.FellingValue;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Limits;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.NextLongRun;
import org.quenda.simulator.Replan;
import org.quenda.simulator.Rules;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Stand;
import org.quenda.simulator.StandYear;
import org.quenda.simulator.Warning;
import org.quenda.simulator.Warnings;
import org.quenda.simulator.internal.Require;
import org.quenda.simulator.management.Advice;
import org.quenda.simulator.management.FieldRule;
import org.quenda.simulator.management.ManagementModels;
import org.quenda.simulator.message.Message;

/**
 * A stand to simulate, optimise or advise on.
 *
 * @param id the sender's own name for it, which its result repeats
 * @param thinnings how many an optimisation must plan, or null to leave that to the rules
 * @param schedule what to simulate, or where an optimisation starts
 * @param customFellingAge the customary felling age with which an explanation compares, or null for
 *     the species' own
 * @param nextLongRun how a new price would move the long-run prices, for a trigger price in a
 *     market; or null to leave them unchanged
 */
public record Request(
    @Nullable String id,
    Stand stand,
    Economics economics,
    Rules rules,
    Limits limits,
    @Nullable Integer thinnings,
    @Nullable Schedule schedule,
    Set<Extra> include,
    @Nullable Replan replan,
    @Nullable FixedCut lockedCut,
    @Nullable Integer customFellingAge,
    @Nullable NextLongRun nextLongRun) {

  /** What a result holds only on request. */
  public enum Extra {
    /** The stand in every year up to its felling. */
    YEARS,
    /** For an optimisation: when the next cut may come, and what the schedule gains. */
    EXPLANATION,
    /** For an optimisation: the stand's trigger price. */
    TRIGGER,
    /** The diameter classes that each cut removes and leaves. */
    CLASSES,
    /** The value if the stand is felled at other ages. */
    FELLINGS
  }

  public Request {
    if (thinnings != null) {
      Require.between("thinnings", thinnings, 0, Rules.MAX_THINNINGS);
    }
    if (customFellingAge != null) {
      Require.between("customFellingAge", customFellingAge, 1, Schedule.MAX_AGE);
    }
  }

  /** Makes a request that knows no market. */
  public Request(
      @Nullable String id,
      Stand stand,
      Economics economics,
      Rules rules,
      Limits limits,
      @Nullable Integer thinnings,
      @Nullable Schedule schedule,
      Set<Extra> include,
      @Nullable Replan replan,
      @Nullable FixedCut lockedCut,
      @Nullable Integer customFellingAge) {
    this(
        id,
        stand,
        economics,
        rules,
        limits,
        thinnings,
        schedule,
        include,
        replan,
        lockedCut,
        customFellingAge,
        null);
  }

  /** Makes a request that uses its species' customary felling age. */
  public Request(
      @Nullable String id,
      Stand stand,
      Economics economics,
      Rules rules,
      Limits limits,
      @Nullable Integer thinnings,
      @Nullable Schedule schedule,
      Set<Extra> include,
      @Nullable Replan replan,
      @Nullable FixedCut lockedCut) {
    this(
        id, stand, economics, rules, limits, thinnings, schedule, include, replan, lockedCut, null);
  }

  public int fellingAgeByCustom() {
    return Objects.requireNonNullElse(customFellingAge, stand.species().customaryFellingAge());
  }

  public Request withCustomFellingAge(@Nullable Integer age) {
    return new Request(
        id,
        stand,
        economics,
        rules,
        limits,
        thinnings,
        schedule,
        include,
        replan,
        lockedCut,
        age,
        nextLongRun);
  }

  /** Makes a request for a stand's best schedule under the practice rules, with an explanation. */
  public static Request toPlan(String id, Stand stand, Economics economics, Limits limits) {
    return new Request(
        id,
        stand,
        economics,
        Rules.PRACTICE,
        limits,
        null,
        null,
        Set.of(Extra.EXPLANATION),
        null,
        null);
  }

  public Request with(Economics other) {
    return new Request(
        id,
        stand,
        other,
        rules,
        limits,
        thinnings,
        schedule,
        include,
        replan,
        lockedCut,
        customFellingAge,
        nextLongRun);
  }

  public Request withReplan(@Nullable Replan current) {
    return new Request(
        id,
        stand,
        economics,
        rules,
        limits,
        thinnings,
        schedule,
        include,
        current,
        lockedCut,
        customFellingAge,
        nextLongRun);
  }

  public Request withLockedCut(@Nullable FixedCut cut) {
    return new Request(
        id,
        stand,
        economics,
        rules,
        limits,
        thinnings,
        schedule,
        include,
        replan,
        cut,
        customFellingAge,
        nextLongRun);
  }

  public Request withId(@Nullable String other) {
    return new Request(
        other,
        stand,
        economics,
        rules,
        limits,
        thinnings,
        schedule,
        include,
        replan,
        lockedCut,
        customFellingAge,
        nextLongRun);
  }

  public Request withNextLongRun(@Nullable NextLongRun other) {
    return new Request(
        id,
        stand,
        economics,
        rules,
        limits,
        thinnings,
        schedule,
        include,
        replan,
        lockedCut,
        customFellingAge,
        other);
  }

  public Request including(Extra extra) {
    Set<Extra> extras = EnumSet.of(extra);
    extras.addAll(include);
    return new Request(
        id,
        stand,
        economics,
        rules,
        limits,
        thinnings,
        schedule,
        extras,
        replan,
        lockedCut,
        customFellingAge,
        nextLongRun);
  }

  /** The result that reports a simulation of this request's stand. */
  public Result resultOf(
      Simulation simulation,
      @Nullable Double landValue,
      List<Warning> warnings,
      @Nullable Explanation explanation) {
    return new Result(
        id,
        simulation,
        stand instanceof MeasuredStand ? landValue : null,
        warnings,
        explanation,
        include.contains(Extra.YEARS) ? StandYear.of(stand, economics, simulation) : List.of(),
        null,
        include.contains(Extra.CLASSES) ? CutClasses.of(stand, simulation) : List.of(),
        include.contains(Extra.FELLINGS)
            ? FellingValue.of(
                stand, economics.withLandValue(landValue), limits, simulation.schedule())
            : List.of(),
        Result.ENGINE_VERSION);
  }

  /**
   * Simulates this request's schedule.
   *
   * @throws InvalidInputException if the request has no schedule, or one that the stand cannot
   *     follow
   */
  public Result simulate() {
    if (schedule == null) {
      throw new InvalidInputException("schedule", Message.of("request-needs-schedule"));
    }
    Simulation simulation = Simulator.simulate(stand, economics, schedule);
    return resultOf(
        simulation,
        economics.landValue(),
        Warnings.about(stand, economics, rules, limits, simulation),
        null);
  }

  /** Applies the field rule to this request's stand, which must be a measured one. */
  public Advice advise(ManagementModels models) {
    if (!(stand instanceof MeasuredStand measured)) {
      throw new InvalidInputException("stand", Message.of("request-needs-measured-stand"));
    }
    return new FieldRule(models).advise(measured, economics);
  }
}
