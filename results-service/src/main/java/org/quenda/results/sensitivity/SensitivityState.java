package org.quenda.results.sensitivity;

import org.jspecify.annotations.Nullable;
import org.quenda.planning.sensitivity.Sensitivity;

/**
 * An analysis as its estate's owner is shown it.
 *
 * @param steps the stands to be planned times the scenarios; 0 while the plans are being surveyed
 * @param found null until every step is done
 */
public record SensitivityState(Status status, int steps, int done, @Nullable Sensitivity found) {
  /** How far an analysis has come. */
  public enum Status {
    RUNNING,
    FINISHED,
    /** What it rests on has changed, before or after it finished. */
    OUTDATED
  }

  public boolean isRunning() {
    return status == Status.RUNNING;
  }

  public boolean isOutdated() {
    return status == Status.OUTDATED;
  }
}
