package org.quenda.launcher.backtest;

import org.jspecify.annotations.Nullable;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.reserve.Reserve;

/**
 * What an owner decided on one day.
 *
 * @param plan the whole schedule that the owner then meant to follow
 * @param reserve the least offer that was weighed; null if none was
 */
record Decision(PriceDay day, int age, Schedule plan, @Nullable Reserve reserve) {
  boolean fells() {
    return plan.fellingAge() == age;
  }

  boolean cuts() {
    return plan.cutAges().contains(age);
  }

  String action() {
    return fells() ? "fell" : cuts() ? "thin" : "wait";
  }
}
