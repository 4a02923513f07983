package org.quenda.simulator.reserve;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.Economics;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Limits;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Stand;
import org.quenda.simulator.UnmodeledStand;
import org.quenda.simulator.message.Message;

/**
 * When to fell a stand whose timber prices vary: in the first allowed year in which felling is
 * worth at least as much as waiting. Until then the stand follows a schedule's thinnings.
 *
 * <p>Years count from today. A <i>deviation</i> is how far that year's prices lie above the
 * expected ones, as a share of the long-run prices; today's is 0. Money is in €/ha.
 */
public final class SellingRule {
  private final List<SaleYear> years;
  private final double leftByFelling;
  private final boolean eased;
  private final double discount;
  private final double fireChance;
  private final PriceGrid grid;

  /** The value W of not felling, by year and by point of the grid. The last year has none. */
  private final double[][] waiting;

  private SellingRule(SaleYears offered, boolean eased, Economics economics) {
    years = offered.years();
    leftByFelling = offered.leftByFelling();
    this.eased = eased;
    discount = economics.discount(1);
    fireChance = economics.fire().probability();
    grid = new PriceGrid(economics, lastYear());
    waiting = solve(0, 0);
  }

  /**
   * Works out the rule for a stand with no sold or prescribed cuts.
   *
   * @param economics with the land value, unless the stand grows by a yield table
   * @throws InvalidInputException if the stand is bare, the schedule has no felling, or the stand
   *     cannot follow it
   */
  public static SellingRule of(Stand stand, Economics economics, Limits limits, Schedule schedule) {
    return of(stand, economics, limits, schedule, List.of());
  }

  /**
   * Works out the rule for a stand whose schedule has sold or prescribed cuts. If the felling is
   * one of them, its year is the only one allowed. No felling comes before such a thinning, or
   * replaces it.
   */
  public static SellingRule of(
      Stand stand, Economics economics, Limits limits, Schedule schedule, List<FixedCut> fixed) {
    requireFelling(stand, schedule);
    // The simulator refuses a schedule that the stand cannot follow, and terms that cannot value
    // it.
    Simulator.simulate(stand, economics, schedule);
    FellingAges ages = new FellingAges(stand, limits, schedule, fixed);
    return new SellingRule(
        SaleYears.of(stand, economics, schedule, ages), ages.areEased(), economics);
  }

  /** Whether a stand has trees, and a schedule that fells them. No other has a least offer. */
  public static boolean existsFor(Stand stand, Schedule schedule) {
    return !stand.isBare() && !(stand instanceof UnmodeledStand) && schedule.hasFelling();
  }

  /** Throws {@link InvalidInputException} unless a rule {@link #existsFor exists for} the stand. */
  public static void requireFelling(Stand stand, Schedule schedule) {
    if (stand instanceof UnmodeledStand unmodeled) {
      throw new InvalidInputException("stand", unmodeled.reason());
    }
    if (stand.isBare()) {
      throw new InvalidInputException("stand", Message.of("reserve-needs-trees"));
    }
    if (!schedule.hasFelling()) {
      throw new InvalidInputException("schedule", Message.of("reserve-needs-felling"));
    }
  }

  /**
   * The least that the owner should net for felling now: the value of waiting, less what a felling
   * leaves.
   */
  public double leastOffer() {
    return leastOffer(0, 0);
  }

  /** The least offer in a year before the {@link #lastYear last}, at a deviation of prices. */
  public double leastOffer(int year, double deviation) {
    Objects.checkIndex(year, lastYear());
    double value =
        grid.covers(deviation)
            ? grid.interpolate(waiting[year], deviation)
            : grid.interpolate(solve(year, deviation)[year], 0);
    return value - leftByFelling;
  }

  /**
   * What felling now would net at today's prices, after its carbon payback, whether or not the
   * limits allow it. It is 0 for trees that are too young for their growth model.
   */
  public double atMarketPrices() {
    return years.get(0).felling().expected();
  }

  /**
   * Whether the limits allow no waiting, so that felling next year was allowed for the least offer
   * alone.
   */
  public boolean isEased() {
    return eased;
  }

  /** Whether the limits and the fixed cuts allow a felling this year. */
  public boolean mayFellNow() {
    return mayFell(0);
  }

  /** Whether the rule may fell in a year. */
  public boolean mayFell(int year) {
    return year <= lastYear() && years.get(year).mayFell();
  }

  /** The year in which the stand is felled at any price. It is at least 1. */
  public int lastYear() {
    return years.size() - 1;
  }

  /**
   * Whether the rule fells the stand, if it still stands, in a year with this deviation of prices.
   */
  public boolean fells(int year, double deviation) {
    if (year >= lastYear() || eased) {
      return true;
    }
    return mayFell(year) && years.get(year).felling().at(deviation) >= leastOffer(year, deviation);
  }

  /**
   * What the stand and its land are expected to be worth today to an owner who follows the rule.
   */
  public double value() {
    return leftByFelling + (fells(0, 0) ? atMarketPrices() : leastOffer());
  }

  /**
   * Works back from the last year to a first one. The grid is centred on the path that prices are
   * expected to take from a deviation in that year.
   */
  private double[][] solve(int firstYear, double deviation) {
    double[][] values = new double[lastYear()][];
    for (int year = lastYear() - 1; year >= firstYear; year--) {
      double centre = deviation * Math.pow(grid.persistence(), year - firstYear);
      double[] next =
          onArrival(
              year + 1,
              centre * grid.persistence(),
              year + 1 < lastYear() ? values[year + 1] : null);
      double[] expected = grid.expect(next);
      double[] thinning = onGrid(years.get(year).thinning(), centre);
      Arrays.setAll(expected, point -> thinning[point] + discount * expected[point]);
      values[year] = expected;
    }
    return values;
  }

  /** Returns the value at the start of a year, before it is known whether the stand burns. */
  private double[] onArrival(int year, double centre, double @Nullable [] ifKept) {
    SaleYear offered = years.get(year);
    double[] values = onGrid(offered.felling().plus(leftByFelling), centre);
    if (ifKept != null) {
      double[] gain = new double[values.length];
      if (offered.mayFell()) {
        Arrays.setAll(gain, point -> values[point] - ifKept[point]);
      }
      double[] taken = PriceGrid.positivePart(gain);
      Arrays.setAll(values, point -> ifKept[point] + taken[point]);
    }
    double[] salvage = PriceGrid.positivePart(onGrid(offered.salvage(), centre));
    Arrays.setAll(
        values,
        point ->
            (1 - fireChance) * (values[point] + offered.ifUnburnt())
                + fireChance * (salvage[point] + offered.ifBurnt()));
    return values;
  }

  private double[] onGrid(Payment payment, double centre) {
    double[] values = new double[grid.size()];
    Arrays.setAll(values, point -> payment.at(centre + grid.deviationAt(point)));
    return values;
  }
}
