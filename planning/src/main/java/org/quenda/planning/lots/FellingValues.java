package org.quenda.planning.lots;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.quenda.events.Request;
import org.quenda.events.Result;
import org.quenda.planning.plan.Plan;
import org.quenda.simulator.Economics;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Limits;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.reserve.Reserve;
import org.quenda.simulator.reserve.SellingRule;

/** The least offer for a felling, which is that of the {@link SellingRule}. */
final class FellingValues implements CutValues {
  private final Plan plan;
  private final double volatilityPercent;
  private final Supplier<Result> waiting;

  FellingValues(Plan plan, double volatilityPercent, Searches searches) {
    this.plan = plan;
    this.volatilityPercent = volatilityPercent;
    Request near = CutValues.near(plan);
    waiting =
        searches.start(
            near.with(near.economics().withPriceVolatility(volatilityPercent))
                .including(Request.Extra.RESERVE));
  }

  @Override
  public Simulation withCut() {
    return Simulator.simulate(
        plan.stand(), plan.economics(), new Schedule(List.of(), plan.stand().age()));
  }

  @Override
  public double leastOffer() {
    return reserve().leastOffer();
  }

  /** The thinnings stay as they are, and the rule chooses the felling's year anew. */
  @Override
  public double leastOfferAt(Economics other) {
    Schedule schedule = isEased() ? waiting.get().simulation().schedule() : reserve().schedule();
    List<FixedCut> fixed =
        isEased()
            ? List.of(FixedCut.firstOf(schedule))
            : plan.request().restrictions().fixedCuts(null);
    Limits limits = waiting.get().easedLimits().over(plan.request().limits());
    return SellingRule.of(
            plan.stand(), other.withPriceVolatility(volatilityPercent), limits, schedule, fixed)
        .leastOffer();
  }

  @Override
  public boolean isEased() {
    return reserve().eased();
  }

  private Reserve reserve() {
    return Optional.ofNullable(waiting.get().reserve())
        .orElseThrow(() -> new InvalidInputException("cuts", Message.of("lot-no-least-offer")));
  }
}
