package org.quenda.planning.programme.choice;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Gives each stand one of the options that a relaxation shares it among. */
final class Rounding {
  private Rounding() {}

  /** Each shared stand takes the option that best cancels the rounding errors before it. */
  static Selection of(OptionTable table, Relaxation relaxation, Runnable checkpoint) {
    List<MasterProgram.Share> mix =
        relaxation.mix().stream().filter(share -> share.share() > 0).toList();
    int[] picks = table.bestPicks();
    double[] error = new double[table.layout.size()];
    for (int stand = 0; stand < picks.length && !mix.isEmpty(); stand++) {
      checkpoint.run();
      Map<Integer, Double> shares = new TreeMap<>();
      for (MasterProgram.Share share : mix) {
        shares.merge(share.selection().picks[stand], share.share(), Double::sum);
      }
      shares.forEach((option, share) -> table.add(option, -share, error));
      double least = Double.POSITIVE_INFINITY;
      for (int option : shares.keySet()) {
        double size = shares.size() == 1 ? 0 : sizeWith(option, error, table, relaxation.rows);
        if (size < least) {
          least = size;
          picks[stand] = option;
        }
      }
      table.add(picks[stand], 1, error);
    }
    return table.select(picks);
  }

  private static double sizeWith(int option, double[] error, OptionTable table, Rows rows) {
    double[] flows = error.clone();
    table.add(option, 1, flows);
    double[] weighed = rows.weigh(flows);
    return Rows.dot(weighed, weighed);
  }
}
