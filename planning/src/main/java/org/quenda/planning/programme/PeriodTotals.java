package org.quenda.planning.programme;

import org.quenda.simulator.Volumes;

/**
 * What all the planned stands do in some calendar years. Volumes are of logs, in m³, areas in
 * hectares, and money in euros that are not discounted. The opening stock, plus the growth, less
 * the volume cut, is the closing stock.
 *
 * @param growth summed from the stands' yearly states
 * @param logs what the cuts remove, by grade
 * @param thinnedVolume the part of that which thinnings remove
 * @param spending on planting and tending
 */
public record PeriodTotals(
    int firstYear,
    int lastYear,
    double openingStock,
    double growth,
    double closingStock,
    Volumes logs,
    double thinnedVolume,
    double revenue,
    double harvestCost,
    double spending,
    double areaThinned,
    double areaFelled,
    double areaPlanted) {

  /** The volume cut. */
  public double volume() {
    return logs.total();
  }

  public double timberIncome() {
    return revenue - harvestCost;
  }

  public double netCash() {
    return timberIncome() - spending;
  }

  /** Adds the years that follow these. */
  PeriodTotals plus(PeriodTotals later) {
    return new PeriodTotals(
        firstYear,
        later.lastYear,
        openingStock,
        growth + later.growth,
        later.closingStock,
        logs.plus(1, later.logs),
        thinnedVolume + later.thinnedVolume,
        revenue + later.revenue,
        harvestCost + later.harvestCost,
        spending + later.spending,
        areaThinned + later.areaThinned,
        areaFelled + later.areaFelled,
        areaPlanted + later.areaPlanted);
  }
}
