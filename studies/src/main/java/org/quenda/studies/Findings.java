package org.quenda.studies;

import java.util.List;
import org.quenda.simulator.management.ManagementModels;

/**
 * What a study has found so far, from which its figures and residuals are drawn.
 *
 * @param total the number of runs in the study, answered or not
 * @param models the management models, fitted to the runs that have succeeded
 */
public record Findings(Grid grid, int total, ManagementModels models, RunFinder runs) {
  /** Looks up runs, of which a study may have too many to hold in memory. */
  @FunctionalInterface
  public interface RunFinder {
    /** Returns the runs with these numbers, in order, leaving out the failed and the unanswered. */
    List<Run> find(List<Integer> numbers);
  }
}
