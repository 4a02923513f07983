package org.quenda.simulator;

import static java.lang.Math.pow;

import org.jspecify.annotations.Nullable;

/**
 * The prices, costs and rate by which a schedule is valued.
 *
 * @param prices the long-run prices
 * @param spot today's, where they differ; or null
 * @param landValue what a measured stand's land is worth once felled, used as given; or null
 * @param mustReplant whether a land value found by optimising counts even when it is negative
 */
public record Economics(
    double discountRatePercent,
    Prices prices,
    PriceBasis priceBasis,
    Costs costs,
    @Nullable Double landValue,
    boolean mustReplant,
    @Nullable Spot spot,
    Fire fire,
    Carbon carbon) {

  public Economics {
    Require.positiveBetween("economics.discountRatePercent", discountRatePercent, 0.001, 1000);
    prices.check("economics.prices");
    if (landValue != null) {
      Require.signedMoney("economics.landValue", landValue);
    }
  }

  /** With no fire risk and no carbon price. */
  public Economics(
      double discountRatePercent,
      Prices prices,
      PriceBasis priceBasis,
      Costs costs,
      @Nullable Double landValue,
      boolean mustReplant,
      @Nullable Spot spot) {
    this(
        discountRatePercent,
        prices,
        priceBasis,
        costs,
        landValue,
        mustReplant,
        spot,
        Fire.NONE,
        Carbon.NONE);
  }

  /** Roadside prices, with the paper's costs. */
  public static Economics of(double discountRatePercent, Prices prices) {
    return new Economics(
        discountRatePercent, prices, PriceBasis.ROADSIDE, Costs.DEFAULT, null, false, null);
  }

  public Economics withLandValue(@Nullable Double value) {
    return new Economics(
        discountRatePercent, prices, priceBasis, costs, value, mustReplant, spot, fire, carbon);
  }

  public Economics withCosts(Costs edited) {
    return new Economics(
        discountRatePercent,
        prices,
        priceBasis,
        edited,
        landValue,
        mustReplant,
        spot,
        fire,
        carbon);
  }

  public Economics withPriceBasis(PriceBasis basis) {
    return new Economics(
        discountRatePercent, prices, basis, costs, landValue, mustReplant, spot, fire, carbon);
  }

  public Economics withPrices(Prices longRun) {
    return new Economics(
        discountRatePercent,
        longRun,
        priceBasis,
        costs,
        landValue,
        mustReplant,
        spot,
        fire,
        carbon);
  }

  public Economics withSpot(@Nullable Spot today) {
    return new Economics(
        discountRatePercent,
        prices,
        priceBasis,
        costs,
        landValue,
        mustReplant,
        today,
        fire,
        carbon);
  }

  public Economics withFire(Fire risk) {
    return new Economics(
        discountRatePercent, prices, priceBasis, costs, landValue, mustReplant, spot, risk, carbon);
  }

  public Economics withCarbon(Carbon payments) {
    return new Economics(
        discountRatePercent,
        prices,
        priceBasis,
        costs,
        landValue,
        mustReplant,
        spot,
        fire,
        payments);
  }

  /** Whether there is any fire risk or carbon price. */
  public boolean hasFireOrCarbon() {
    return fire.probability() > 0 || carbon.isPaid();
  }

  /** These terms as they are expected to stand so many years from today. */
  public Economics after(int years) {
    return spot == null ? this : withSpot(spot.after(years, prices));
  }

  /**
   * What a stand's cut at this age is paid. Bare land, which is replanted forever, gets the
   * long-run prices.
   */
  public Prices pricesAt(int age, Stand stand) {
    return spot == null || stand instanceof BareLand ? prices : spot.in(age - stand.age(), prices);
  }

  /** What a euro paid so many years from today is worth today. */
  public double discount(int years) {
    return pow(1 + discountRatePercent / 100, -years);
  }
}
