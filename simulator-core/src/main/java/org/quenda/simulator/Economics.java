package org.quenda.simulator;

import static java.lang.Math.pow;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.internal.Require;
import org.quenda.simulator.message.Message;

/**
 * The prices, costs and rate by which a schedule is valued.
 *
 * @param prices the long-run prices
 * @param spot today's prices, or null if they are the long-run ones
 * @param landValue what a measured stand's land is worth once felled, used as given; or null
 * @param mustReplant whether a land value found by optimising counts even when it is negative
 * @param thinningPricePercent what a thinning's logs fetch, as a percentage of the prices
 * @param priceVolatilityPercent the standard deviation of prices around the expected ones, as a
 *     percentage of the long-run prices. It changes only the least offer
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
    double thinningPricePercent,
    double priceVolatilityPercent) {
  /** A thinning's logs fetch what a felling's do. */
  public static final double FULL_PRICE_PERCENT = 100;

  public Economics {
    Require.positiveBetween("economics.discountRatePercent", discountRatePercent, 0.001, 1000);
    prices.check("economics.prices");
    Require.between("economics.thinningPricePercent", thinningPricePercent, 0, 200);
    Require.between("economics.priceVolatilityPercent", priceVolatilityPercent, 0, 100);
    if (landValue != null) {
      Require.signedMoney("economics.landValue", landValue);
    }
  }

  /** Makes economic terms whose prices have no volatility. */
  public Economics(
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
        grades,
        thinningPricePercent,
        0);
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

  public Economics withDiscountRate(double percent) {
    return edited(copy -> copy.discountRatePercent = percent);
  }

  public Economics withLandValue(@Nullable Double value) {
    return edited(copy -> copy.landValue = value);
  }

  /**
   * Returns these terms with a land value that was worked out from them. If that is absurd, the
   * error names the price, the cost or else the rate that made it so.
   */
  public Economics withFoundLandValue(double value) {
    if (!(Math.abs(value) <= Require.MAX_MONEY)) {
      SaneMoney.check(this);
      throw new InvalidInputException(
          "economics.discountRatePercent",
          Message.of(
              "rate-makes-land-absurd", "rate", discountRatePercent, "most", Require.MAX_MONEY));
    }
    return withLandValue(value);
  }

  public Economics withCosts(Costs edited) {
    return edited(copy -> copy.costs = edited);
  }

  public Economics withPriceBasis(PriceBasis basis) {
    return edited(copy -> copy.priceBasis = basis);
  }

  public Economics withPrices(Prices longRun) {
    return edited(copy -> copy.prices = longRun);
  }

  public Economics withSpot(@Nullable Spot today) {
    return edited(copy -> copy.spot = today);
  }

  public Economics withFire(Fire risk) {
    return edited(copy -> copy.fire = risk);
  }

  public Economics withCarbon(Carbon payments) {
    return edited(copy -> copy.carbon = payments);
  }

  public Economics withPriceVolatility(double percent) {
    return edited(copy -> copy.priceVolatilityPercent = percent);
  }

  /** Returns these terms with other log sizes, and another price for a thinning's logs. */
  public Economics withLogs(Grades sizes, double thinningPercent) {
    return edited(
        copy -> {
          copy.grades = sizes;
          copy.thinningPricePercent = thinningPercent;
        });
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
    return spot == null || stand.isBare() ? prices : spot.in(age - stand.age(), prices);
  }

  /** Returns today's worth of a euro paid after this many years. */
  public double discount(int years) {
    return pow(1 + discountRatePercent / 100, -years);
  }

  private Economics edited(Consumer<Copy> edit) {
    Copy copy = new Copy(this);
    edit.accept(copy);
    return new Economics(
        copy.discountRatePercent,
        copy.prices,
        copy.priceBasis,
        copy.costs,
        copy.landValue,
        mustReplant,
        copy.spot,
        copy.fire,
        copy.carbon,
        copy.grades,
        copy.thinningPricePercent,
        copy.priceVolatilityPercent);
  }

  /** The parts of the terms that their {@code with} methods change. */
  private static final class Copy {
    double discountRatePercent;
    Prices prices;
    PriceBasis priceBasis;
    Costs costs;
    @Nullable Double landValue;
    @Nullable Spot spot;
    Fire fire;
    Carbon carbon;
    Grades grades;
    double thinningPricePercent;
    double priceVolatilityPercent;

    Copy(Economics of) {
      discountRatePercent = of.discountRatePercent;
      prices = of.prices;
      priceBasis = of.priceBasis;
      costs = of.costs;
      landValue = of.landValue;
      spot = of.spot;
      fire = of.fire;
      carbon = of.carbon;
      grades = of.grades;
      thinningPricePercent = of.thinningPricePercent;
      priceVolatilityPercent = of.priceVolatilityPercent;
    }
  }
}
