package org.quenda.simulator.tuned;

import org.quenda.simulator.CutCost;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Species;
import org.quenda.simulator.Stand;
import org.quenda.simulator.StandState;
import org.quenda.simulator.Valuation;
import org.quenda.simulator.Weibull;

/**
 * Walks one stand through many schedules, a cut at a time, without allocating: {@link #restart},
 * then {@link #growTo} and {@link #thin} for each thinning, then {@link #growTo} and {@link #fell}.
 *
 * <p>Growth and cuts are remembered, so a schedule costs only the cuts that no recent one shared.
 * The value is within 1e-5 of the plain one, relative to the discounted revenue and cost, except
 * where a log is within a millimetre of its least length and so may change grade. One instance
 * serves one thread.
 */
public final class TunedSimulator {
  // What is remembered of growth.
  private static final int TREES = 0;
  private static final int BASAL_AREA = 1;

  // What is remembered of a cut: the whole stand, and what its thinning from below leaves.
  private static final int VOLUME = 0;
  private static final int REVENUE = 1;
  private static final int VOLUME_LEFT = 2;
  private static final int REVENUE_LEFT = 3;
  private static final int BASAL_AREA_SHARE_LEFT = 4;

  /** Just inside the plain path's bound, so that what is feasible here is feasible there. */
  private static final double MAX_DIAMETER = StandState.MAX_DIAMETER * (1 - 1e-4);

  private final Species species;
  private final StandState start;
  private final Stand stand;
  private final Economics economics;
  private final Valuation valuation;
  private final CutCost cutCost;
  private final TunedClasses classes;
  private final Memo growth = new Memo(2);
  private final Memo cuts = new Memo(5);
  private final Memo lowShares = new Memo(1);

  // By age, filled as ages are first met.
  private final double[] heights = new double[Schedule.MAX_AGE + 1];
  private final double[] discounts = new double[Schedule.MAX_AGE + 1];
  private final double[] tendingCosts = new double[Schedule.MAX_AGE + 1];

  private final Prices[] prices = new Prices[Schedule.MAX_AGE + 1];

  private int age;
  private double trees;
  private double basalArea;
  private double presentValue;

  // The stand that the classes now hold.
  private int laidOutAge;
  private double laidOutTrees;
  private double laidOutBasalArea;
  private boolean bucked;

  public TunedSimulator(Stand stand, Economics economics) {
    this(stand, economics, Kernels.next());
  }

  TunedSimulator(Stand stand, Economics economics, Kernel kernel) {
    this.stand = stand;
    this.economics = economics;
    species = stand.species();
    start = stand.start();
    valuation = new Valuation(stand, economics);
    cutCost = new CutCost(economics, stand.slopePercent());
    classes = new TunedClasses(species, kernel);
    restart();
  }

  /** Goes back to the stand at its starting age. */
  public void restart() {
    age = start.age();
    trees = start.trees();
    basalArea = start.basalArea();
    presentValue = 0;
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
      findGrowth(laterAge);
      age = laterAge;
      trees = growth.get(TREES);
      basalArea = growth.get(BASAL_AREA);
    }
    if (heights[age] == 0) {
      heights[age] = start.grownTo(age).dominantHeight();
      prices[age] = economics.pricesAt(age, stand);
      discounts[age] = valuation.discountAt(age);
      tendingCosts[age] = valuation.tendingCostUntil(age);
    }
    return basalArea <= StandState.K * MAX_DIAMETER * MAX_DIAMETER * trees;
  }

  /** Trees per hectare now. */
  public double trees() {
    return trees;
  }

  /** The quadratic mean diameter at the present or a later age, with no cut before then. */
  public double diameterAt(int laterAge) {
    if (laterAge == age) {
      return StandState.quadraticMeanDiameter(trees, basalArea);
    }
    findGrowth(laterAge);
    return StandState.quadraticMeanDiameter(growth.get(TREES), growth.get(BASAL_AREA));
  }

  /** The share of the basal area that a thinning of this share from below would leave now. */
  public double basalAreaShareLeftBy(double low) {
    findCut(low);
    return cuts.get(BASAL_AREA_SHARE_LEFT);
  }

  /**
   * The share of the trees, at most 0.95, whose removal from below leaves this share of the basal
   * area, to 2e-6.
   */
  public double lowShareLeaving(double basalAreaShare) {
    if (!lowShares.find(age, trees, basalArea, basalAreaShare)) {
      layOut();
      lowShares.set(0, classes.lowShareLeaving(basalAreaShare));
    }
    return lowShares.get(0);
  }

  /**
   * Takes a share of every class, then a share of the rest from below, each 0 to 0.95.
   *
   * @return the percentage of the basal area removed
   */
  public double thin(double systematic, double low) {
    findCut(low);
    double kept = 1 - systematic;
    double treesLeft = trees * kept * (1 - low);
    double volume = trees * (cuts.get(VOLUME) - kept * cuts.get(VOLUME_LEFT));
    double revenue = trees * (cuts.get(REVENUE) - kept * cuts.get(REVENUE_LEFT));
    presentValue += (revenue - cutCost.of(volume, trees - treesLeft)) * discounts[age];

    double shareLeft = kept * cuts.get(BASAL_AREA_SHARE_LEFT);
    trees = treesLeft;
    basalArea *= shareLeft;
    return 100 * (1 - shareLeft);
  }

  /** Fells the stand, and gives the value of the whole schedule. */
  public double fell() {
    thin(1, 0);
    return valuation.withLand(presentValue - tendingCosts[age], discounts[age]);
  }

  private void findGrowth(int laterAge) {
    if (!growth.find(laterAge, age, trees, basalArea)) {
      growth.set(TREES, species.treesAt(laterAge, age, trees, start.siteIndex()));
      growth.set(BASAL_AREA, species.basalAreaAt(laterAge, age, basalArea));
    }
  }

  private void layOut() {
    if (age != laidOutAge || trees != laidOutTrees || basalArea != laidOutBasalArea) {
      double quadraticMean = diameterAt(age);
      double gap = species.meanDiameterGap(age, heights[age], trees, start.siteIndex());
      classes.layOut(Weibull.meanDiameter(quadraticMean, gap), quadraticMean);
      laidOutAge = age;
      laidOutTrees = trees;
      laidOutBasalArea = basalArea;
      bucked = false;
    }
  }

  /** The systematic share only scales what the thinning from below leaves, so it is no key. */
  private void findCut(double low) {
    if (cuts.find(age, trees, basalArea, low)) {
      return;
    }
    layOut();
    if (!bucked) {
      classes.buck(heights[age], trees, prices[age]);
      bucked = true;
    }
    classes.selectAll();
    cuts.set(VOLUME, classes.stemVolume());
    cuts.set(REVENUE, classes.revenue());
    if (low == 0) {
      cuts.set(VOLUME_LEFT, cuts.get(VOLUME));
      cuts.set(REVENUE_LEFT, cuts.get(REVENUE));
      cuts.set(BASAL_AREA_SHARE_LEFT, 1);
    } else {
      double squaredDiameters = classes.squaredDiameters();
      classes.selectLeftBy(low);
      cuts.set(VOLUME_LEFT, classes.stemVolume());
      cuts.set(REVENUE_LEFT, classes.revenue());
      cuts.set(BASAL_AREA_SHARE_LEFT, classes.squaredDiameters() / squaredDiameters);
    }
  }
}
