package org.quenda.planning.estate;

import org.jspecify.annotations.Nullable;
import org.quenda.planning.market.Quote;
import org.quenda.simulator.ranges.LikelyRange;

/**
 * How many of an estate's plans are current, and what its stands are worth.
 *
 * @param areaHa of all its stands, planned or not
 * @param current the stands that have a current plan
 * @param pending the stands that await one
 * @param unplanned the stands that cannot be planned
 * @param value of all stands by their last plans, in euros
 * @param valueRange in which that value should lie four times in five, at the same prices
 * @param valueToCheck the part of that value in stands to check on the ground
 * @param asOf the calendar year that the plans count as today
 * @param prices of the estate's own market; null until that has some
 */
public record EstateSummary(
    String name,
    String title,
    int stands,
    double areaHa,
    int current,
    int pending,
    int unplanned,
    double value,
    LikelyRange valueRange,
    double valueToCheck,
    int asOf,
    long optimizations,
    EstateSettings settings,
    @Nullable Quote prices) {}
