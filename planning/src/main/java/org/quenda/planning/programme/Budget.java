package org.quenda.planning.programme;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.internal.Require;
import org.quenda.simulator.message.Message;

/**
 * The money of an estate that no stand's schedule changes.
 *
 * @param subsidyPercent of what planting and tending cost
 * @param thirdPartyPercent of each year's timber income, if that is above 0
 * @param reinvestmentPercent of the owners' income, which must go back into the forest
 */
public record Budget(
    List<Item> items, double subsidyPercent, double thirdPartyPercent, double reinvestmentPercent) {
  public static final Budget NONE = new Budget(List.of(), 0, 0, 0);
  public static final int MOST_ITEMS = 200;
  public static final int LONGEST_NAME = 120;

  /**
   * One of the owners' own costs or incomes, such as a firebreak or a rent.
   *
   * @param euros above 0 for an income, and below for a cost
   * @param year the calendar year in which it falls; null for every year
   */
  public record Item(String name, double euros, @Nullable Integer year) {
    public boolean fallsIn(int calendarYear) {
      return year == null || year == calendarYear;
    }
  }

  public Budget {
    items = List.copyOf(items);
    Require.between("budget.subsidyPercent", subsidyPercent, 0, 100);
    Require.between("budget.thirdPartyPercent", thirdPartyPercent, 0, 100);
    Require.between("budget.reinvestmentPercent", reinvestmentPercent, 0, 100);
    if (items.size() > MOST_ITEMS) {
      throw new InvalidInputException(
          "budget.items", Message.of("budget-too-many-items", "most", MOST_ITEMS));
    }
    for (int i = 0; i < items.size(); i++) {
      check("budget.items[" + i + "]", items.get(i));
    }
  }

  /** Returns the budget of one calendar year, given what the stands do in it. */
  BudgetLine in(PeriodTotals year) {
    double ownIncome = 0;
    double ownCosts = 0;
    for (Item item : items) {
      if (item.fallsIn(year.firstYear())) {
        ownIncome += Math.max(0, item.euros());
        ownCosts += Math.max(0, -item.euros());
      }
    }
    double sold = Math.max(0, year.timberIncome());
    double share = sold * thirdPartyPercent / 100;
    return new BudgetLine(
        year.firstYear(),
        year.lastYear(),
        year.timberIncome(),
        share,
        ownIncome,
        year.spending() * subsidyPercent / 100,
        year.spending(),
        ownCosts,
        (sold - share + ownIncome) * reinvestmentPercent / 100);
  }

  private static void check(String field, Item item) {
    if (item.name().isBlank() || item.name().length() > LONGEST_NAME) {
      throw new InvalidInputException(
          field + ".name", Message.of("budget-item-needs-name", "most", LONGEST_NAME));
    }
    Require.signedMoney(field + ".euros", item.euros());
    if (item.year() != null) {
      Require.between(field + ".year", item.year(), 1900, 2400);
    }
  }
}
