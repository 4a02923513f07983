package org.quenda.planning.programme;

/**
 * The budget of some calendar years, in euros that are not discounted.
 *
 * @param timberIncome what the cuts earn, less their costs
 * @param works what planting and tending cost, before the subsidy
 * @param toReinvest the sum that must go back into the forest. It is no cost of its own: the works
 *     and the owners' own costs are set beside it
 */
public record BudgetLine(
    int firstYear,
    int lastYear,
    double timberIncome,
    double thirdPartyShare,
    double ownIncome,
    double subsidy,
    double works,
    double ownCosts,
    double toReinvest) {

  /** What is left to the owners. */
  public double balance() {
    return timberIncome - thirdPartyShare + ownIncome + subsidy - works - ownCosts;
  }

  /** What the owners themselves pay for: the works less their subsidy, and their own costs. */
  public double plannedOutlay() {
    return works - subsidy + ownCosts;
  }

  /** How much of the sum to reinvest has no work planned for it. */
  public double leftToReinvest() {
    return Math.max(0, toReinvest - plannedOutlay());
  }

  /** Adds the years that follow these. */
  BudgetLine plus(BudgetLine later) {
    return new BudgetLine(
        firstYear,
        later.lastYear,
        timberIncome + later.timberIncome,
        thirdPartyShare + later.thirdPartyShare,
        ownIncome + later.ownIncome,
        subsidy + later.subsidy,
        works + later.works,
        ownCosts + later.ownCosts,
        toReinvest + later.toReinvest);
  }
}
