package org.quenda.simulator;

import org.jspecify.annotations.Nullable;
import org.quenda.simulator.internal.Require;

/**
 * The highest prices and costs that a user may give, each a hundred times a real one or more. A
 * check throws {@link InvalidInputException} for the field at fault. The records themselves hold
 * higher figures, which earlier releases stored.
 */
public final class SaneMoney {
  /** In euros, for a price or a cost by the m³ of timber or the tonne of CO2. */
  public static final double MOST_PER_UNIT = 10_000;

  /** In euros, for a cost by the hectare. */
  public static final double MOST_PER_HECTARE = 1_000_000;

  /** In euros. */
  public static final double MOST_PER_SEEDLING = 1000;

  private SaneMoney() {}

  /** Checks a request's economics. */
  public static void check(Economics economics) {
    check("economics.prices", economics.prices());
    if (economics.spot() != null) {
      check("economics.spot.prices", economics.spot().prices());
    }
    check("economics.costs", economics.costs());
    checkPrice("economics.carbon.pricePerTonneCo2", economics.carbon().pricePerTonneCo2());
  }

  /**
   * Checks the economics of a request that may be an estate's. An estate spreads its entry cost
   * over the stand's area, so that a sliver of land rightly has a vast one by the hectare.
   */
  public static void checkAllButEntryCost(Economics economics) {
    check(economics.withCosts(economics.costs().withEntry(0)));
  }

  /** Checks any prices that are given. The error names the grade under the field. */
  public static void check(String field, @Nullable Prices prices) {
    if (prices != null) {
      for (Grade grade : Grade.values()) {
        checkPrice(field + "." + grade, prices.of(grade));
      }
    }
  }

  /** The error names the cost under the field. */
  public static void check(String field, Costs costs) {
    Require.between(field + ".planting", costs.planting(), 0, MOST_PER_HECTARE);
    Require.between(field + ".seedling", costs.seedling(), 0, MOST_PER_SEEDLING);
    Require.between(field + ".cleaning", costs.cleaning(), 0, MOST_PER_HECTARE);
    Require.between(field + ".pruning", costs.pruning(), 0, MOST_PER_HECTARE);
    Require.between(field + ".entry", costs.entry(), 0, MOST_PER_HECTARE);
    Require.between(field + ".forwarding", costs.forwarding(), 0, MOST_PER_UNIT);
    Require.between(field + ".felling", costs.felling(), 0, MOST_PER_UNIT);
    Require.between(field + ".coppicing", costs.coppicing(), 0, MOST_PER_HECTARE);
    Require.between(field + ".tableHarvest", costs.tableHarvest(), 0, MOST_PER_UNIT);
  }

  /** Checks any price that is given for a m³ of timber or a tonne of CO2. */
  public static void checkPrice(String field, @Nullable Double price) {
    if (price != null) {
      Require.money(field, price, MOST_PER_UNIT);
      Require.between(field, price, 0, MOST_PER_UNIT);
    }
  }
}
