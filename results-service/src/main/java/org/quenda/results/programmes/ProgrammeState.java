package org.quenda.results.programmes;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.http.Precondition;
import org.quenda.http.Version;
import org.quenda.planning.programme.Approval;
import org.quenda.planning.programme.ChoiceReport;
import org.quenda.planning.programme.ProgrammeOptions;

/**
 * An estate's programme as its owners are shown it.
 *
 * @param work null if no programme is asked for
 * @param drafts the finished programmes that are kept, newest first
 * @param versions the approved ones, newest first
 */
public record ProgrammeState(@Nullable Work work, List<Draft> drafts, List<Approved> versions) {

  /** How far the work on a programme has come. */
  public enum Status {
    /** The workers are making the stands' pools. */
    POOLING,
    CHOOSING,
    FINISHED,
    CANCELLED,
    /** The choice ended in a fault, which the log describes. */
    FAILED
  }

  /**
   * What is asked for, and the progress of the work.
   *
   * @param pooled how many of the stands have their pool
   */
  public record Work(ProgrammeOptions options, Status status, int stands, int pooled) {
    public boolean isRunning() {
      return status == Status.POOLING || status == Status.CHOOSING;
    }
  }

  /**
   * A finished programme.
   *
   * @param number counts the estate's drafts, from 1
   * @param year the calendar year that it counts as today
   * @param outdated whether the estate or its prices have changed since it was made
   */
  public record Draft(
      int number,
      Instant madeAt,
      int year,
      ProgrammeOptions options,
      ChoiceReport choice,
      boolean outdated) {}

  /**
   * An approved version.
   *
   * @param draft the number of the draft that was approved
   * @param withdrawnOn null unless its approval has been taken back
   */
  public record Approved(Approval approval, int draft, @Nullable LocalDate withdrawnOn) {}

  /** Returns the newest draft, or null. */
  public @Nullable Draft newest() {
    return drafts.isEmpty() ? null : drafts.get(0);
  }

  /** Returns the latest approved version that has not been withdrawn, or null. */
  public @Nullable Approved inForce() {
    return versions.stream()
        .filter(version -> version.withdrawnOn() == null)
        .findFirst()
        .orElse(null);
  }

  /** The version of what is asked for, for a {@link Precondition}; null if nothing is. */
  public @Nullable Version optionsVersion() {
    return work == null ? null : ProgrammeJson.versionOf(work.options());
  }
}
