package org.quenda.launcher.backtest;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.Economics;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.reserve.Reserve;

/** Decides on one stand in one way. It is told of each day only when that day comes. */
final class Owner {
  private final Way way;
  private final Rotation rotation;
  private final List<Decision> decisions = new ArrayList<>();
  private Schedule plan;

  Owner(Way way, Rotation rotation) {
    this.way = way;
    this.rotation = rotation;
    plan = rotation.firstPlan();
  }

  /** Decides whether to cut today, unless the stand is felled or was thinned this year. */
  void decide(PriceDay day) {
    int age = rotation.ageOn(day);
    Decision last = decisions.isEmpty() ? null : decisions.get(decisions.size() - 1);
    boolean isNewYear = last == null || last.age() < age;
    boolean mayChoose =
        way != Way.FIXED && rotation.firstAgeToCut(plan, Math.min(age, plan.fellingAge())) == age;
    if (last != null && (last.fells() || (!isNewYear && (last.cuts() || !mayChoose)))) {
      return;
    }
    Reserve reserve = null;
    if (mayChoose) {
      Economics terms = rotation.termsOn(day);
      plan = last == null ? plan : rotation.replan(plan, age, terms, isNewYear);
      if (way == Way.LEAST_OFFER
          && rotation.allows(felledAt(age, age))
          && (isNewYear || mayPayToFell(age, terms))) {
        reserve = weighOffer(age, terms);
      }
    }
    decisions.add(new Decision(day, age, plan, reserve));
  }

  List<Decision> decisions() {
    return List.copyOf(decisions);
  }

  Schedule plan() {
    return plan;
  }

  /**
   * Fells if the market pays the least offer, or if the limits allow no waiting, when there is none
   * to weigh.
   */
  private @Nullable Reserve weighOffer(int age, Economics terms) {
    boolean mayWait = plan.fellingAge() > age || rotation.allows(felledAt(age, age + 1));
    Reserve reserve;
    try {
      reserve = rotation.reserve(plan, age, terms);
    } catch (InvalidInputException outgrownByNextYear) {
      if (mayWait) {
        throw outgrownByNextYear;
      }
      return null;
    }
    if (reserve.eased()) {
      return null;
    }
    if (reserve.atMarketPrices() >= reserve.leastOffer()) {
      plan = felledAt(age, age);
    } else if (plan.fellingAge() == age) {
      plan =
          Stream.of(Rotation.joined(plan, age, reserve.schedule()), felledAt(age, age + 1))
              .filter(rotation::allows)
              .findFirst()
              .orElse(plan);
    }
    return reserve;
  }

  /**
   * The least offer is never below what the plan is worth, so a lower price need not be weighed.
   */
  private boolean mayPayToFell(int age, Economics terms) {
    return rotation.valueAt(felledAt(age, age), age, terms) >= rotation.valueAt(plan, age, terms);
  }

  private Schedule felledAt(int today, int fellingAge) {
    return new Schedule(Rotation.before(today, plan), fellingAge);
  }
}
