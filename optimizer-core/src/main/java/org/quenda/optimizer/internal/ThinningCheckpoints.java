package org.quenda.optimizer.internal;

import org.quenda.simulator.Rules;
import org.quenda.simulator.tuned.TunedSimulator;

/**
 * Remembers a tuned simulator's state after each thinning of the schedule that it last simulated. A
 * search changes one cut at a time, so the next schedule can skip the leading thinnings that the
 * two share.
 *
 * <p>A thinning is recognised by its age and two numbers for its weight, in whatever units the
 * search uses.
 */
public final class ThinningCheckpoints {
  private final TunedSimulator simulator;
  private final int[] savedAges = new int[Rules.MAX_THINNINGS];
  private final double[] savedLow = new double[Rules.MAX_THINNINGS];
  private final double[] savedSystematic = new double[Rules.MAX_THINNINGS];
  private int savedCount;

  /** The simulator must be at its stand's starting age. */
  public ThinningCheckpoints(TunedSimulator simulator) {
    this.simulator = simulator;
    simulator.save(0);
  }

  /**
   * Puts the simulator just after the last of a schedule's leading thinnings that are saved.
   *
   * @return how many thinnings that skips, which is the index of the first one left to simulate
   */
  public int skipSaved(int[] ages, double[] low, double[] systematic) {
    int shared = 0;
    while (shared < Math.min(savedCount, low.length)
        && ages[shared] == savedAges[shared]
        && low[shared] == savedLow[shared]
        && systematic[shared] == savedSystematic[shared]) {
      shared++;
    }
    simulator.resume(shared);
    return shared;
  }

  /** Saves the simulator's state just after a thinning, counted from 0, and forgets later ones. */
  public void saveAfter(int thinning, int age, double low, double systematic) {
    simulator.save(thinning + 1);
    savedAges[thinning] = age;
    savedLow[thinning] = low;
    savedSystematic[thinning] = systematic;
    savedCount = thinning + 1;
  }
}
