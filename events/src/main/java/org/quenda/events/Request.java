package org.quenda.events;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.CutClasses;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Explanation;
import org.quenda.simulator.FellingValue;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.LimitEdits;
import org.quenda.simulator.Limits;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.NextLongRun;
import org.quenda.simulator.NextStand;
import org.quenda.simulator.Replan;
import org.quenda.simulator.Restrictions;
import org.quenda.simulator.Rules;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Stand;
import org.quenda.simulator.StandYear;
import org.quenda.simulator.Warning;
import org.quenda.simulator.Warnings;
import org.quenda.simulator.flows.PoolTerms;
import org.quenda.simulator.internal.Require;
import org.quenda.simulator.management.Advice;
import org.quenda.simulator.management.FieldRule;
import org.quenda.simulator.management.ManagementModels;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.GrowthErrors;
import org.quenda.simulator.ranges.Ranges;
import org.quenda.simulator.ranges.Uncertainty;
import org.quenda.simulator.reserve.Reserve;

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
 * @param next the bare stand that follows the felling, or null for the same species replanted
 * @param pool what an optimisation's pool of schedules is made for, or null if none is wanted
 * @param growthErrors the owner's own, for the ranges; or null for the usual ones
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
    @Nullable NextLongRun nextLongRun,
    Restrictions restrictions,
    @Nullable NextStand next,
    @Nullable PoolTerms pool,
    @Nullable GrowthErrors growthErrors) {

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
    FELLINGS,
    /** For an optimisation: its explanation, and how the figures of both follow the prices. */
    COEFFICIENTS,
    /** The least offer worth taking for a felling this year. */
    RESERVE,
    /** How wrong the value and each cut's revenue may be. */
    RANGE
  }

  public Request {
    if (thinnings != null) {
      Require.between("thinnings", thinnings, 0, Rules.MAX_THINNINGS);
    }
    if (customFellingAge != null) {
      Require.between("customFellingAge", customFellingAge, 1, Schedule.MAX_AGE);
    }
  }

  /** Makes a request that asks for no pool, and has the usual growth errors. */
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
      @Nullable Integer customFellingAge,
      @Nullable NextLongRun nextLongRun,
      Restrictions restrictions,
      @Nullable NextStand next) {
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
        nextLongRun,
        restrictions,
        next,
        null,
        null);
  }

  /** Makes a request for a stand with no restrictions. */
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
      @Nullable Integer customFellingAge,
      @Nullable NextLongRun nextLongRun) {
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
        nextLongRun,
        Restrictions.NONE,
        null);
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
    return edited(copy -> copy.customFellingAge = age);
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
    return edited(copy -> copy.economics = other);
  }

  public Request withReplan(@Nullable Replan current) {
    return edited(copy -> copy.replan = current);
  }

  public Request withLockedCut(@Nullable FixedCut cut) {
    return edited(copy -> copy.lockedCut = cut);
  }

  public Request withId(@Nullable String other) {
    return edited(copy -> copy.id = other);
  }

  public Request withNextLongRun(@Nullable NextLongRun other) {
    return edited(copy -> copy.nextLongRun = other);
  }

  public Request including(Extra extra) {
    Set<Extra> extras = EnumSet.of(extra);
    extras.addAll(include);
    return edited(copy -> copy.include = extras);
  }

  public Request without(Extra extra) {
    Set<Extra> extras = EnumSet.noneOf(Extra.class);
    extras.addAll(include);
    extras.remove(extra);
    return edited(copy -> copy.include = extras);
  }

  public Request withRestrictions(Restrictions other) {
    return edited(copy -> copy.restrictions = other);
  }

  public Request withNext(@Nullable NextStand other) {
    return edited(copy -> copy.next = other);
  }

  public Request withGrowthErrors(@Nullable GrowthErrors own) {
    return edited(copy -> copy.growthErrors = own);
  }

  public Request withPool(@Nullable PoolTerms terms) {
    return edited(copy -> copy.pool = terms);
  }

  /** The result that reports a simulation of this request's stand. */
  public Result resultOf(
      Simulation simulation,
      @Nullable Double landValue,
      List<Warning> warnings,
      @Nullable Explanation explanation) {
    return resultOf(simulation, landValue, warnings, explanation, LimitEdits.NONE);
  }

  /** The result that reports a schedule for which some of this request's limits were eased. */
  public Result resultOf(
      Simulation simulation,
      @Nullable Double landValue,
      List<Warning> warnings,
      @Nullable Explanation explanation,
      LimitEdits eased) {
    return new Result(
            id,
            simulation,
            !stand.isBare() && simulation.schedule().hasFelling() ? landValue : null,
            warnings,
            explanation,
            include.contains(Extra.YEARS) && stand.hasGrowthModel()
                ? StandYear.of(stand, economics, simulation)
                : List.of(),
            null,
            include.contains(Extra.CLASSES) && stand.hasGrowthModel()
                ? CutClasses.of(stand, simulation)
                : List.of(),
            include.contains(Extra.FELLINGS)
                ? FellingValue.of(
                    stand,
                    economics.withLandValue(landValue),
                    eased.over(limits),
                    simulation.schedule())
                : List.of(),
            Result.ENGINE_VERSION,
            eased)
        .withRanges(include.contains(Extra.RANGE) ? rangesOf(simulation) : null);
  }

  /** A request's stand counts as measured today, with a sampling error that is not known. */
  private Ranges rangesOf(Simulation simulation) {
    GrowthErrors errors = Objects.requireNonNullElse(growthErrors, GrowthErrors.USUAL);
    return Ranges.of(stand, economics, simulation, Uncertainty.of(stand, 0, null, errors), false);
  }

  /**
   * Adds the least offer to a result, if this request asks for it. A stand that has none gets a
   * warning that says why.
   */
  public Result addReserve(Result result, Supplier<Reserve> finder) {
    if (!include.contains(Extra.RESERVE)) {
      return result;
    }
    try {
      Reserve reserve = finder.get();
      return result.withReserve(reserve).withWarnings(reserve.warnings());
    } catch (InvalidInputException none) {
      return result.withWarnings(
          List.of(Warning.of(Message.of("no-least-offer", "reason", none.text()))));
    }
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
    Result result =
        resultOf(
            simulation,
            economics.landValue(),
            Warnings.about(stand, economics, rules, limits, simulation),
            null);
    return addReserve(
        result,
        () ->
            Reserve.of(
                stand,
                economics,
                limits,
                simulation.schedule(),
                restrictions.fixedCuts(lockedCut)));
  }

  /** Applies the field rule to this request's stand, which must be a measured one. */
  public Advice advise(ManagementModels models) {
    if (!(stand instanceof MeasuredStand measured)) {
      throw new InvalidInputException("stand", Message.of("request-needs-measured-stand"));
    }
    return new FieldRule(models).advise(measured, economics);
  }

  private Request edited(Consumer<Copy> edit) {
    Copy copy = new Copy(this);
    edit.accept(copy);
    return new Request(
        copy.id,
        stand,
        copy.economics,
        rules,
        limits,
        thinnings,
        schedule,
        copy.include,
        copy.replan,
        copy.lockedCut,
        copy.customFellingAge,
        copy.nextLongRun,
        copy.restrictions,
        copy.next,
        copy.pool,
        copy.growthErrors);
  }

  /** The parts of a request that its {@code with} methods change. */
  private static final class Copy {
    @Nullable String id;
    Economics economics;
    Set<Extra> include;
    @Nullable Replan replan;
    @Nullable FixedCut lockedCut;
    @Nullable Integer customFellingAge;
    @Nullable NextLongRun nextLongRun;
    Restrictions restrictions;
    @Nullable NextStand next;
    @Nullable PoolTerms pool;
    @Nullable GrowthErrors growthErrors;

    Copy(Request of) {
      id = of.id;
      economics = of.economics;
      include = of.include;
      replan = of.replan;
      lockedCut = of.lockedCut;
      customFellingAge = of.customFellingAge;
      nextLongRun = of.nextLongRun;
      restrictions = of.restrictions;
      next = of.next;
      pool = of.pool;
      growthErrors = of.growthErrors;
    }
  }
}
