package org.quenda.planning.programme;

import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.internal.Require;

/** A limit on what all the stands of an estate do together. */
public enum EstateLimit {
  /** Each period's log volume lies within this percentage of the periods' mean. */
  EVEN_VOLUME("evenVolumePercent", 10_000),
  /** Each period's net cash lies within this percentage of the periods' mean. */
  EVEN_INCOME("evenIncomePercent", 10_000),
  /** The least net cash of each period, in euros. It may be negative. */
  MIN_INCOME("minIncome", 1e12),
  /** The most that each period spends on planting and tending, in euros. */
  MAX_SPENDING("maxSpending", 1e12),
  /** The most that is felled in each period, in hectares. */
  MAX_FELLED_AREA("maxFelledAreaHa", 1e9),
  /** The least standing log volume at the end, as a percentage of today's. */
  MIN_ENDING_STOCK("minEndingStockPercent", 10_000),
  /** The least log volume of a cut that is neither sold nor prescribed, in m³ for its stand. */
  MIN_CUT_VOLUME("minCutVolume", 1e7),
  /** The greatest opening, in hectares: touching stands that are felled close in time. */
  MAX_OPENING("maxOpeningHa", 1e9);

  private final String field;
  private final double most;

  EstateLimit(String field, double most) {
    this.field = field;
    this.most = most;
  }

  /** The limit's name in JSON and in forms. */
  public String field() {
    return field;
  }

  public double least() {
    return this == MIN_INCOME ? -most : 0;
  }

  /** The greatest value. Evenness may pass 100%, since the nearest that can be met often does. */
  public double most() {
    return most;
  }

  /** Into how many steps a unit is divided when a value of this limit is shown. */
  public double stepsInAUnit() {
    return switch (this) {
      case MIN_INCOME, MAX_SPENDING -> 1;
      case MAX_FELLED_AREA, MAX_OPENING -> 100;
      default -> 10;
    };
  }

  /** Throws {@link InvalidInputException} if the limit cannot have this value. */
  public void check(double value) {
    Require.between("limits." + field, value, least(), most);
  }
}
