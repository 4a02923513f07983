package org.quenda.events;

import java.util.List;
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

/**
 * The answer to a request.
 *
 * @param landValue for a measured stand, the one that was used
 * @param years empty unless they were asked for, as are the classes and the fellings
 * @param engineVersion the {@link #ENGINE_VERSION} of the release that computed this result
 * @param easedLimits the limits that were eased because no schedule met them all, with the values
 *     that the schedule keeps to
 * @param coefficients null unless they were asked for, and the stand has them
 * @param pool null unless it was asked for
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
    @Nullable Pool pool) {
  /**
   * The version of the model and the searches. Any change that alters the answer to some request
   * must raise it.
   */
  public static final String ENGINE_VERSION = "3";

  /** Makes a result with no pool. */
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
    return new Result(
        id,
        simulation,
        landValue,
        Stream.concat(more.stream(), warnings.stream()).toList(),
        explanation,
        years,
        trigger,
        classes,
        fellings,
        engineVersion,
        easedLimits,
        coefficients,
        pool);
  }

  public Result withId(@Nullable String otherId) {
    return new Result(
        otherId,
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
        pool);
  }

  public Result withTrigger(@Nullable TriggerPrice found) {
    return new Result(
        id,
        simulation,
        landValue,
        warnings,
        explanation,
        years,
        found,
        classes,
        fellings,
        engineVersion,
        easedLimits,
        coefficients,
        pool);
  }

  public Result withCoefficients(@Nullable PriceResponse found) {
    return new Result(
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
        found,
        pool);
  }

  public Result withPool(@Nullable Pool made) {
    return new Result(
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
        made);
  }
}
