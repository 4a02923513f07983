package org.quenda.events;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.CutClasses;
import org.quenda.simulator.Explanation;
import org.quenda.simulator.FellingValue;
import org.quenda.simulator.LimitEdits;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.StandYear;
import org.quenda.simulator.TriggerPrice;
import org.quenda.simulator.Warning;
import org.quenda.simulator.flows.Pool;
import org.quenda.simulator.linear.PriceResponse;
import org.quenda.simulator.ranges.Ranges;
import org.quenda.simulator.reserve.Reserve;

/**
 * The answer to a request.
 *
 * @param landValue for a measured stand, the one that was used
 * @param years empty unless they were asked for, as are the classes and the fellings
 * @param engineVersion the {@link #ENGINE_VERSION} of the release that computed this result
 * @param easedLimits the limits that were eased because no schedule met them all, with the values
 *     that the schedule keeps to
 * @param coefficients null unless they were asked for, and the stand has them
 * @param pool null unless it was asked for, as are the ranges
 * @param reserve null unless it was asked for, and the stand has a least offer
 */
public record Result(
    @Nullable String id,
    Simulation simulation,
    @Nullable Double landValue,
    List<Warning> warnings,
    @Nullable Explanation explanation,
    List<StandYear> years,
    @Nullable TriggerPrice trigger,
    List<CutClasses> classes,
    List<FellingValue> fellings,
    String engineVersion,
    LimitEdits easedLimits,
    @Nullable PriceResponse coefficients,
    @Nullable Pool pool,
    @Nullable Reserve reserve,
    @Nullable Ranges ranges) {
  /**
   * The version of the model and the searches. Any change that alters the answer to some request
   * must raise it.
   */
  public static final String ENGINE_VERSION = "3";

  /** Makes a result with no pool, least offer or ranges. */
  public Result(
      @Nullable String id,
      Simulation simulation,
      @Nullable Double landValue,
      List<Warning> warnings,
      @Nullable Explanation explanation,
      List<StandYear> years,
      @Nullable TriggerPrice trigger,
      List<CutClasses> classes,
      List<FellingValue> fellings,
      String engineVersion,
      LimitEdits easedLimits,
      @Nullable PriceResponse coefficients) {
    this(
        id,
        simulation,
        landValue,
        warnings,
        explanation,
        years,
        trigger,
        classes,
        fellings,
        engineVersion,
        easedLimits,
        coefficients,
        null,
        null,
        null);
  }

  /** Makes a result with no coefficients. */
  public Result(
      @Nullable String id,
      Simulation simulation,
      @Nullable Double landValue,
      List<Warning> warnings,
      @Nullable Explanation explanation,
      List<StandYear> years,
      @Nullable TriggerPrice trigger,
      List<CutClasses> classes,
      List<FellingValue> fellings,
      String engineVersion,
      LimitEdits easedLimits) {
    this(
        id,
        simulation,
        landValue,
        warnings,
        explanation,
        years,
        trigger,
        classes,
        fellings,
        engineVersion,
        easedLimits,
        null);
  }

  /** Makes a result for which no limit was eased. */
  public Result(
      @Nullable String id,
      Simulation simulation,
      @Nullable Double landValue,
      List<Warning> warnings,
      @Nullable Explanation explanation,
      List<StandYear> years,
      @Nullable TriggerPrice trigger,
      List<CutClasses> classes,
      List<FellingValue> fellings,
      String engineVersion) {
    this(
        id,
        simulation,
        landValue,
        warnings,
        explanation,
        years,
        trigger,
        classes,
        fellings,
        engineVersion,
        LimitEdits.NONE);
  }

  /** Makes a result with no diameter classes and no values at other felling ages. */
  public Result(
      @Nullable String id,
      Simulation simulation,
      @Nullable Double landValue,
      List<Warning> warnings,
      @Nullable Explanation explanation,
      List<StandYear> years,
      @Nullable TriggerPrice trigger) {
    this(
        id,
        simulation,
        landValue,
        warnings,
        explanation,
        years,
        trigger,
        List.of(),
        List.of(),
        ENGINE_VERSION);
  }

  /** This result with more warnings ahead of its own. */
  public Result withWarnings(List<Warning> more) {
    return edited(copy -> copy.warnings = Stream.concat(more.stream(), warnings.stream()).toList());
  }

  public Result withId(@Nullable String otherId) {
    return edited(copy -> copy.id = otherId);
  }

  public Result withTrigger(@Nullable TriggerPrice found) {
    return edited(copy -> copy.trigger = found);
  }

  public Result withCoefficients(@Nullable PriceResponse found) {
    return edited(copy -> copy.coefficients = found);
  }

  public Result withPool(@Nullable Pool made) {
    return edited(copy -> copy.pool = made);
  }

  public Result withReserve(@Nullable Reserve found) {
    return edited(copy -> copy.reserve = found);
  }

  /** This result with ranges, which must hold one revenue for each of its cuts. */
  public Result withRanges(@Nullable Ranges found) {
    return edited(copy -> copy.ranges = found);
  }

  private Result edited(Consumer<Copy> edit) {
    Copy copy = new Copy(this);
    edit.accept(copy);
    return new Result(
        copy.id,
        simulation,
        landValue,
        copy.warnings,
        explanation,
        years,
        copy.trigger,
        classes,
        fellings,
        engineVersion,
        easedLimits,
        copy.coefficients,
        copy.pool,
        copy.reserve,
        copy.ranges);
  }

  /** The parts of a result that its {@code with} methods change. */
  private static final class Copy {
    @Nullable String id;
    List<Warning> warnings;
    @Nullable TriggerPrice trigger;
    @Nullable PriceResponse coefficients;
    @Nullable Pool pool;
    @Nullable Reserve reserve;
    @Nullable Ranges ranges;

    Copy(Result of) {
      id = of.id;
      warnings = of.warnings;
      trigger = of.trigger;
      coefficients = of.coefficients;
      pool = of.pool;
      reserve = of.reserve;
      ranges = of.ranges;
    }
  }
}
