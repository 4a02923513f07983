package org.quenda.simulator.tuned;

import org.jspecify.annotations.Nullable;
import org.quenda.simulator.CutCost;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Rules;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Stand;
import org.quenda.simulator.StandState;
import org.quenda.simulator.Valuation;

/**
 * Simulates one stand under many schedules, a cut at a time, allocating only as its caches grow:
 * {@link #restart}, then {@link #growTo} and {@link #thin} for each thinning, then {@link #growTo}
 * and {@link #fell}.
 *
 * <p>Growth and cuts are remembered, so a schedule costs only the cuts that no recent one shared.
 * The value is within 1e-5 of the plain one, relative to the discounted revenue and cost, except
 * where a log is barely of its least length and so may change grade. With salvage or carbon it is
 * within 3e-3. One instance serves one thread.
 */
public final class TunedSimulator {
  /** Just inside the plain path's bound, so that what is feasible here is feasible there. */
  private static final double MAX_DIAMETER = StandState.MAX_DIAMETER * (1 - 1e-4);

  private final StandState start;
  private final TunedStand stand;
  private final @Nullable TunedFireAndCarbon fireAndCarbon;
  private final Valuation valuation;
  private final CutCost cutCost;
  private final double thinningShareOfPrice;

  // By age, filled as ages are first met.
  private final double[] discounts = new double[Schedule.MAX_AGE + 1];
  private final double[] tendingCosts = new double[Schedule.MAX_AGE + 1];

  /** The age, trees, basal area and present value saved in each slot. */
  private final double[] saved = new double[4 * (Rules.MAX_THINNINGS + 1)];

  private int age;
  private double trees;
  private double basalArea;
  private double presentValue;

  public TunedSimulator(Stand stand, Economics economics) {
    this(stand, economics, KernelChooser.next(), false);
  }

  TunedSimulator(Stand given, Economics economics, Kernel kernel, boolean everyYear) {
    start = given.start();
    stand = new TunedStand(given, economics, kernel);
    fireAndCarbon =
        (economics.fire().hasSalvage() || economics.carbon().isPaid())
                && isWithinTheModel(start.trees(), start.basalArea())
            ? new TunedFireAndCarbon(stand, given, economics, everyYear)
            : null;
    valuation = new Valuation(given, economics);
    cutCost = new CutCost(economics, given.slopePercent());
    thinningShareOfPrice = economics.thinningPricePercent() / 100;
    restart();
  }

  /**
   * Returns a slower simulator that works out every year's salvage and carbon, rather than
   * interpolating them.
   */
  public static TunedSimulator ofEveryYear(Stand stand, Economics economics) {
    return new TunedSimulator(stand, economics, KernelChooser.next(), true);
  }

  /** Goes back to the stand at its starting age. */
  public void restart() {
    age = start.age();
    trees = start.trees();
    basalArea = start.basalArea();
    presentValue = fireAndCarbon == null ? 0 : fireAndCarbon.atStart();
  }

  /**
   * Grows the stand to the age of its next cut, which is not before its present age.
   *
   * @return false if the stand is then too old or too thick for the model, and cannot be cut
   */
  public boolean growTo(int laterAge) {
    if (laterAge > Schedule.MAX_AGE) {
      return false;
    }
    if (laterAge > age) {
      stand.findGrowth(laterAge, age, trees, basalArea);
      double grownTrees = stand.grownTrees();
      double grownBasalArea = stand.grownBasalArea();
      if (fireAndCarbon != null && isWithinTheModel(grownTrees, grownBasalArea)) {
        presentValue += fireAndCarbon.until(laterAge, age, trees, basalArea);
      }
      age = laterAge;
      trees = grownTrees;
      basalArea = grownBasalArea;
    }
    if (discounts[age] == 0) {
      discounts[age] = valuation.discountAt(age);
      tendingCosts[age] = valuation.tendingCostUntil(age);
    }
    return isWithinTheModel(trees, basalArea);
  }

  /**
   * Saves the present state in a slot, from 0 to 6, so that a later schedule with the same first
   * cuts can resume from it.
   */
  public void save(int slot) {
    stand.expectCut(slot);
    saved[4 * slot] = age;
    saved[4 * slot + 1] = trees;
    saved[4 * slot + 2] = basalArea;
    saved[4 * slot + 3] = presentValue;
  }

  /** Goes back to the state that was saved in a slot. */
  public void resume(int slot) {
    stand.expectCut(slot);
    age = (int) saved[4 * slot];
    trees = saved[4 * slot + 1];
    basalArea = saved[4 * slot + 2];
    presentValue = saved[4 * slot + 3];
  }

  /** Trees per hectare now. */
  public double trees() {
    return trees;
  }

  /** The basal area now, in m²/ha. */
  public double basalArea() {
    return basalArea;
  }

  /** The quadratic mean diameter at the present or a later age, with no cut before then. */
  public double diameterAt(int laterAge) {
    if (laterAge == age) {
      return StandState.quadraticMeanDiameter(trees, basalArea);
    }
    stand.findGrowth(laterAge, age, trees, basalArea);
    return StandState.quadraticMeanDiameter(stand.grownTrees(), stand.grownBasalArea());
  }

  /** The share of the basal area that a thinning of this share from below would leave now. */
  public double basalAreaShareLeftBy(double low) {
    stand.findCut(age, trees, basalArea, low);
    return stand.get(TunedStand.BASAL_AREA_SHARE_LEFT);
  }

  /**
   * The share of the trees, at most 0.95, whose removal from below leaves this share of the basal
   * area, to 2e-6.
   */
  public double lowShareLeaving(double basalAreaShare) {
    return stand.lowShareLeaving(age, trees, basalArea, basalAreaShare);
  }

  /**
   * Returns what {@link #lowShareLeaving} does, as accurately but not to the same last digits. For
   * the usual stands and shares it is several times quicker.
   */
  public double fittedLowShareLeaving(double basalAreaShare) {
    return stand.fittedLowShareLeaving(age, trees, basalArea, basalAreaShare);
  }

  /** The basal area at one age, in m²/ha, that grows to this one by a later age. */
  public double basalAreaGrowingTo(double laterBasalArea, int fromAge, int laterAge) {
    return stand.basalAreaGrowingTo(laterBasalArea, fromAge, laterAge);
  }

  /**
   * Takes a share of every class, then a share of the rest from below, each 0 to 0.95.
   *
   * @return the percentage of the basal area removed
   */
  public double thin(double systematic, double low) {
    return cut(systematic, low, thinningShareOfPrice);
  }

  /**
   * What the logs of a cut would fetch now at the full price. A felling's systematic share is 1.
   */
  public double revenueOf(double systematic, double low) {
    stand.findCut(age, trees, basalArea, low);
    return trees
        * (stand.get(TunedStand.REVENUE) - (1 - systematic) * stand.get(TunedStand.REVENUE_LEFT));
  }

  private double cut(double systematic, double low, double shareOfPrice) {
    stand.findCut(age, trees, basalArea, low);
    double kept = 1 - systematic;
    double treesLeft = trees * kept * (1 - low);
    double volume =
        trees * (stand.get(TunedStand.VOLUME) - kept * stand.get(TunedStand.VOLUME_LEFT));
    double cash =
        shareOfPrice
                * trees
                * (stand.get(TunedStand.REVENUE) - kept * stand.get(TunedStand.REVENUE_LEFT))
            - cutCost.of(volume, trees - treesLeft);
    if (fireAndCarbon != null) {
      cash -=
          fireAndCarbon.chargeForRemoving(
              trees * (stand.get(TunedStand.BIOMASS) - kept * stand.get(TunedStand.BIOMASS_LEFT)));
    }
    presentValue += cash * discounts[age];
    double shareLeft = kept * stand.get(TunedStand.BASAL_AREA_SHARE_LEFT);
    trees = treesLeft;
    basalArea *= shareLeft;
    return 100 * (1 - shareLeft);
  }

  /** Fells the stand, and gives the value of the whole schedule. */
  public double fell() {
    cut(1, 0, 1);
    return valuation.withLand(presentValue - tendingCosts[age], discounts[age]);
  }

  private static boolean isWithinTheModel(double trees, double basalArea) {
    return basalArea <= StandState.K * MAX_DIAMETER * MAX_DIAMETER * trees;
  }
}
