package org.quenda.planning.programme.choice;

import java.util.Map;
import java.util.TreeMap;
import org.quenda.planning.programme.EstateLimit;
import org.quenda.planning.programme.ProgrammeWords;

/**
 * The values to name for the limits that a programme misses. A search that is not exhaustive may
 * not find the same programme again when a user enters what it reaches. So the values are tried as
 * the user would enter them, and looser ones are named if that finds nothing.
 */
final class NearestValues {
  private static final double[] SLACKS = {0, 0.01, 0.04, 0.16, 0.64};

  private NearestValues() {}

  /**
   * Returns a value for each missed limit. The programme meets them all.
   *
   * @param met the limits that the programme meets as they were asked
   * @param reached what it reaches of the others
   * @param loosened the values of those others within which it was chosen
   */
  static Map<EstateLimit, Double> confirm(
      Search search,
      Map<EstateLimit, Double> met,
      Map<EstateLimit, Double> reached,
      Map<EstateLimit, Double> loosened) {
    Map<EstateLimit, Double> tightest = withSlack(reached, 0);
    if (isFound(search, met, tightest)) {
      return reached;
    }
    for (double slack : SLACKS) {
      Map<EstateLimit, Double> looser = withSlack(loosened, slack);
      if (!looser.equals(tightest) && isFound(search, met, looser)) {
        return looser;
      }
    }
    return reached;
  }

  private static boolean isFound(
      Search search, Map<EstateLimit, Double> met, Map<EstateLimit, Double> nearest) {
    Map<EstateLimit, Double> entered = new TreeMap<>(met);
    entered.putAll(nearest);
    return search.afresh(entered, true).best() != null;
  }

  private static Map<EstateLimit, Double> withSlack(Map<EstateLimit, Double> values, double slack) {
    Map<EstateLimit, Double> looser = new TreeMap<>(values);
    looser.replaceAll(
        (limit, value) -> {
          double moved = value + FlowLayout.looserSign(limit) * slack * Math.abs(value);
          return ProgrammeWords.rounded(
              limit, Math.max(limit.least(), Math.min(limit.most(), moved)));
        });
    return looser;
  }
}
