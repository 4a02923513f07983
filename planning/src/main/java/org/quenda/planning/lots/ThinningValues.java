package org.quenda.planning.lots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Request;
import org.quenda.events.Result;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.stand.DatedCut;
import org.quenda.simulator.Economics;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Replan;
import org.quenda.simulator.Restrictions;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Use;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.reserve.Reserve;
import org.quenda.simulator.reserve.SellingRule;

/**
 * The least offer for a thinning: the value of the best plan with no cut this year, less the value
 * of what the thinning leaves.
 */
final class ThinningValues implements CutValues {
  private final Plan plan;

  /** The best plan that begins with the thinning. */
  private final Supplier<Result> thinned;

  /** Null if the plan itself has no cut this year. */
  private final @Nullable Supplier<Result> waiting;

  ThinningValues(Plan plan, DatedCut thinning, Searches searches) {
    this.plan = plan;
    Request near = CutValues.near(plan);
    FixedCut now = thinning.atAge(plan.stand().age());
    thinned =
        thinning.equals(plan.nextCut())
            ? plan::result
            : searches.start(near.withLockedCut(now).withReplan(null));
    waiting =
        plan.cutYears().contains(plan.year())
            ? searches.start(towardAFelling(near, plan).including(Request.Extra.RESERVE))
            : null;
  }

  @Override
  public Simulation withCut() {
    return thinned.get().simulation();
  }

  @Override
  public double leastOffer() {
    return onSameSchedules(plan.economics());
  }

  /** The thinnings of both schedules stay as they are, and each felling takes its best year. */
  @Override
  public double leastOfferAt(Economics other) {
    if (!plan.schedule().hasFelling()) {
      return onSameSchedules(other);
    }
    Simulation withCut = Simulator.simulate(plan.stand(), other, withCut().schedule());
    return retimed(withNoCutThisYear(), other)
        - retimed(withCut.schedule(), other)
        + netOf(withCut, other);
  }

  @Override
  public boolean isEased() {
    Reserve reserve = waiting == null ? null : waiting.get().reserve();
    return reserve != null && reserve.thinningEased();
  }

  private double onSameSchedules(Economics economics) {
    Simulation withCut = Simulator.simulate(plan.stand(), economics, withCut().schedule());
    double left = withCut.value() - netOf(withCut, economics);
    return Simulator.simulate(plan.stand(), economics, withNoCutThisYear()).value() - left;
  }

  private double netOf(Simulation withCut, Economics economics) {
    return withCut.cuts().get(0).netRevenue()
        - CutValues.carbonPayback(plan.stand(), economics, withCut);
  }

  /**
   * Returns a schedule's value, less the land's, with its felling in the best year after this one.
   * With no volatility, that is what the selling rule gives.
   */
  private double retimed(Schedule schedule, Economics economics) {
    List<FixedCut> prescribed =
        plan.request().restrictions().prescribedCuts().stream()
            .filter(cut -> cut.age() > plan.stand().age())
            .toList();
    return SellingRule.of(
            plan.stand(), economics.withPriceVolatility(0), plan.limits(), schedule, prescribed)
        .leastOffer();
  }

  private Schedule withNoCutThisYear() {
    if (waiting == null) {
      return plan.schedule();
    }
    Schedule found =
        Optional.ofNullable(waiting.get().reserve())
            .map(Reserve::withNoCutThisYear)
            .orElseThrow(() -> new InvalidInputException("cuts", Message.of("lot-no-least-offer")));
    return new Schedule(found.thinnings(), found.endAge(), plan.schedule().hasFelling());
  }

  /**
   * A stand that is only thinned is planned toward a felling that never comes. With that felling
   * prescribed, the search is the same, and also gives the schedule with no cut this year.
   */
  private static Request towardAFelling(Request near, Plan plan) {
    if (plan.schedule().hasFelling()) {
      return near;
    }
    List<FixedCut> prescribed = new ArrayList<>(near.restrictions().prescribedCuts());
    prescribed.add(new FixedCut(plan.schedule().endAge(), null));
    return near.withRestrictions(new Restrictions(Use.PRODUCTIVE, prescribed, null))
        .withReplan(new Replan(plan.schedule().withFelling(), false));
  }
}
