package org.quenda.planning.plan;

import java.util.List;
import java.util.Objects;
import org.quenda.events.Request;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Fire;
import org.quenda.simulator.NextStand;
import org.quenda.simulator.Spot;
import org.quenda.simulator.message.Message;

/**
 * One assumption of a plan, changed.
 *
 * @param amount in the factor's own unit
 */
public record Scenario(Factor factor, double amount) {
  /** The changes that an offer's verdict is tried against. */
  public static final List<Scenario> USUAL =
      List.of(
          new Scenario(Factor.PRICES, -20),
          new Scenario(Factor.PRICES, 20),
          new Scenario(Factor.RATE, -1),
          new Scenario(Factor.RATE, 1),
          new Scenario(Factor.LAND_VALUE, -50),
          new Scenario(Factor.LAND_VALUE, 50),
          new Scenario(Factor.FIRE, 0),
          new Scenario(Factor.FIRE, 2));

  /** The assumptions that can be changed. */
  public enum Factor {
    /** The long-run prices change by a percentage. Today's stay. */
    PRICES,
    /** The discount rate changes by some points, but not to under half of itself. */
    RATE,
    /**
     * The land value that the plan used changes by a percentage of its size, so that a negative one
     * also rises with the amount. Bare land has none to change.
     */
    LAND_VALUE,
    /** The yearly chance of fire becomes this percentage. */
    FIRE
  }

  /**
   * Returns the request that plans a stand in this scenario. A land value that was searched for is
   * searched for again.
   */
  public Request requestFor(Plan plan) {
    Request request = plan.request().withReplan(null);
    if (factor == Factor.LAND_VALUE) {
      Double land = plan.result().landValue();
      return land == null
          ? request
          : request
              .withNext(null)
              .with(request.economics().withLandValue(land + Math.abs(land) * amount / 100));
    }
    NextStand next = request.next();
    Economics ofNext = next == null ? null : next.economics();
    return request
        .with(in(request.economics()))
        .withNext(
            next == null || ofNext == null
                ? next
                : new NextStand(next.land(), next.limits(), in(ofNext)));
  }

  /** Says what is changed, as in "long-run prices 20% higher". */
  public Message describe() {
    double size = Math.abs(amount);
    return switch (factor) {
      case PRICES ->
          amount < 0
              ? Message.of("scenario-prices-lower", "percent", size)
              : Message.of("scenario-prices-higher", "percent", size);
      case RATE ->
          amount < 0
              ? Message.of("scenario-rate-lower", "points", size)
              : Message.of("scenario-rate-higher", "points", size);
      case LAND_VALUE ->
          amount < 0
              ? Message.of("scenario-land-lower", "percent", size)
              : Message.of("scenario-land-higher", "percent", size);
      case FIRE -> Message.of("scenario-fire", "percent", size);
    };
  }

  /** Returns what a discount rate becomes in this scenario, in percent. */
  public double rateFrom(double ratePercent) {
    return factor == Factor.RATE ? Math.max(ratePercent / 2, ratePercent + amount) : ratePercent;
  }

  private Economics in(Economics terms) {
    return switch (factor) {
      case PRICES ->
          terms
              .withSpot(
                  Objects.requireNonNullElse(
                      terms.spot(), new Spot(terms.prices(), Spot.DEFAULT_HALF_LIFE_YEARS)))
              .withPrices(terms.prices().times(1 + amount / 100));
      case RATE -> terms.withDiscountRate(rateFrom(terms.discountRatePercent()));
      case FIRE -> terms.withFire(new Fire(amount, terms.fire().salvagePercent()));
      case LAND_VALUE -> terms;
    };
  }
}
