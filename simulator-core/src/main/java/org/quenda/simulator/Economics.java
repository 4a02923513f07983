package org.quenda.simulator;

import static java.lang.Math.pow;

import org.jspecify.annotations.Nullable;
import org.quenda.simulator.internal.Require;

/**
 * The prices, costs and rate by which a schedule is valued.
 *
 * @param prices the long-run prices
 * @param spot today's prices, or null if they are the long-run ones
 * @param landValue what a measured stand's land is worth once felled, used as given; or null
 * @param mustReplant whether a land value found by optimising counts even when it is negative
 * @param thinningPricePercent what a thinning's logs fetch, as a percentage of the prices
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
    Carbon carbon,
    Grades grades,
    double thinningPricePercent) {
  /** A thinning's logs fetch what a felling's do. */
  public static final double FULL_PRICE_PERCENT = 100;

  public Economics {
    Require.positiveBetween("economics.discountRatePercent", discountRatePercent, 0.001, 1000);
    prices.check("economics.prices");
    Require.between("economics.thinningPricePercent", thinningPricePercent, 0, 200);
    if (landValue != null) {
      Require.signedMoney("economics.landValue", landValue);
    }
  }

  /** Makes economic terms with the paper's log sizes, and the full price for thinnings. */
  public Economics(
      double discountRatePercent,
      Prices prices,
      PriceBasis priceBasis,
      Costs costs,
      @Nullable Double landValue,
      boolean mustReplant,
      @Nullable Spot spot,
      Fire fire,
      Carbon carbon) {
    this(
        discountRatePercent,
        prices,
        priceBasis,
        costs,
        landValue,
        mustReplant,
        spot,
        fire,
        carbon,
        Grades.DEFAULT,
        FULL_PRICE_PERCENT);
  }

  /** Makes economic terms with no fire risk and no carbon price. */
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

  /** Makes economic terms with roadside prices and the paper's costs. */
  public static Economics of(double discountRatePercent, Prices prices) {
    return new Economics(
        discountRatePercent, prices, PriceBasis.ROADSIDE, Costs.DEFAULT, null, false, null);
  }

  public Economics withLandValue(@Nullable Double value) {
    return new Economics(
        discountRatePercent,
        prices,
        priceBasis,
        costs,
        value,
        mustReplant,
        spot,
        fire,
        carbon,
        grades,
        thinningPricePercent);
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
        carbon,
        grades,
        thinningPricePercent);
  }

  public Economics withPriceBasis(PriceBasis basis) {
    return new Economics(
        discountRatePercent,
        prices,
        basis,
        costs,
        landValue,
        mustReplant,
        spot,
        fire,
        carbon,
        grades,
        thinningPricePercent);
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
        carbon,
        grades,
        thinningPricePercent);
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
        carbon,
        grades,
        thinningPricePercent);
  }

  public Economics withFire(Fire risk) {
    return new Economics(
        discountRatePercent,
        prices,
        priceBasis,
        costs,
        landValue,
        mustReplant,
        spot,
        risk,
        carbon,
        grades,
        thinningPricePercent);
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
        payments,
        grades,
        thinningPricePercent);
  }

  /** Returns these terms with other log sizes, and another price for a thinning's logs. */
  public Economics withLogs(Grades sizes, double thinningPercent) {
    return new Economics(
        discountRatePercent,
        prices,
        priceBasis,
        costs,
        landValue,
        mustReplant,
        spot,
        fire,
        carbon,
        sizes,
        thinningPercent);
  }

  /** Whether there is any fire risk or carbon price. */
  public boolean hasFireOrCarbon() {
    return fire.probability() > 0 || carbon.isPaid();
  }

  /**
   * Returns the terms expected some years from today, when spot prices have moved toward the
   * long-run ones.
   */
  public Economics after(int years) {
    return spot == null ? this : withSpot(spot.after(years, prices));
  }

  /**
   * Returns the prices paid for a stand's cut at this age. Bare land, which is replanted forever,
   * gets the long-run prices.
   */
  public Prices pricesAt(int age, Stand stand) {
    return spot == null || stand instanceof BareLand ? prices : spot.in(age - stand.age(), prices);
  }

  /** Returns today's worth of a euro paid after this many years. */
  public double discount(int years) {
    return pow(1 + discountRatePercent / 100, -years);
  }
}
