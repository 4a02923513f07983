package org.quenda.planning.sensitivity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.PlanRanges;
import org.quenda.simulator.ranges.LikelyRange;
import org.quenda.simulator.ranges.RangeSum;

/**
 * The stands' present plans, summed, and the stands that are to be planned in each scenario. Those
 * are all that can move, or a priority sample of them (Duffield, Lund and Thorup 2007): each stand
 * draws a number between 0 and 1, and those with the greatest size ÷ draw are kept.
 *
 * @param value of the counted stands, in euros
 * @param counted the stands that have a plan and are not left out
 * @param movable those of them that a scenario can move, which retained stands are not
 * @param movableSize the sum of their {@link Pick#size sizes}
 * @param leftOut the stands that have no plan, or are to be checked
 * @param picks by falling priority
 * @param threshold the greatest priority that was not kept; 0 while all are
 */
public record Survey(
    double value,
    Spread below,
    Spread above,
    int counted,
    int movable,
    double movableSize,
    int leftOut,
    List<Pick> picks,
    double threshold) {

  public static final Survey NONE =
      new Survey(0, new Spread(0, 0), new Spread(0, 0), 0, 0, 0, 0, List.of(), 0);

  /** An estate with more stands than this is sampled. */
  public static final int MOST_PICKS = 300;

  /** In €/ha. Land that is worth nothing now may be worth something in a scenario. */
  private static final double LEAST_SIZE = 2000;

  /** The stands' distances to one end of their ranges, in euros. */
  public record Spread(double sum, double sumOfSquares) {
    Spread plus(double distance) {
      return new Spread(sum + distance, sumOfSquares + distance * distance);
    }
  }

  /**
   * A stand that is planned in each scenario.
   *
   * @param size its value in euros, but no less than a floor for each hectare
   */
  public record Pick(String id, Outcome now, double size, double priority) {}

  /** Adds an estate's stand. Like the estate's totals, it leaves out one that is to be checked. */
  public Survey with(@Nullable Plan plan, int mostPicks) {
    return plan == null || !plan.doubts().isEmpty()
        ? new Survey(
            value, below, above, counted, movable, movableSize, leftOut + 1, picks, threshold)
        : counting(plan, mostPicks);
  }

  /** Returns the survey of one stand, even if that is to be checked. */
  public static Survey of(Plan plan) {
    return NONE.counting(plan, 1);
  }

  public int stands() {
    return counted + leftOut;
  }

  public boolean isSample() {
    return picks.size() < movable;
  }

  /** Returns how far errors of measurement and growth may move the value. */
  public LikelyRange range() {
    return new LikelyRange(
        value - RangeSum.distance(below.sum, below.sumOfSquares),
        value + RangeSum.distance(above.sum, above.sumOfSquares));
  }

  /** Returns how many stands of its size a picked stand stands for. */
  double weightOf(Pick pick) {
    return Math.max(1, threshold / pick.size);
  }

  private Survey counting(Plan plan, int mostPicks) {
    boolean moves = !Scenarios.isFixed(plan);
    double size = Math.max(Math.abs(plan.worth()), LEAST_SIZE * plan.hectares());
    List<Pick> kept = new ArrayList<>(picks);
    if (moves) {
      kept.add(new Pick(plan.id(), Outcome.of(plan), size, size / drawOf(plan.id())));
      kept.sort(Comparator.comparingDouble(Pick::priority).reversed().thenComparing(Pick::id));
    }
    double dropped = kept.size() > mostPicks ? kept.remove(mostPicks).priority : 0;
    LikelyRange range = PlanRanges.of(plan).value().times(plan.hectares());
    return new Survey(
        value + plan.worth(),
        below.plus(plan.worth() - range.low()),
        above.plus(range.high() - plan.worth()),
        counted + 1,
        movable + (moves ? 1 : 0),
        movableSize + (moves ? size : 0),
        leftOut,
        kept,
        Math.max(threshold, dropped));
  }

  /** The draw is seeded by the id, so that the same estate always gives the same sample. */
  private static double drawOf(String id) {
    long seed = 0;
    for (int i = 0; i < id.length(); i++) {
      seed = new SplittableRandom(seed + id.charAt(i)).nextLong();
    }
    return 1 - new SplittableRandom(seed).nextDouble();
  }
}
