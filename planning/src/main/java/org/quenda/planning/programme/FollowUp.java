package org.quenda.planning.programme;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.flows.Operation;

/**
 * How an estate has followed its approved programme.
 *
 * @param years one for each year of the programme
 * @param lines the cuts and plantings that are planned up to the next year, and the cuts that were
 *     made though not planned, by year. They are the first {@link #MOST_LINES}, with what is
 *     overdue or unplanned before the rest
 * @param counts of all the programme's cuts and plantings, and of the unplanned cuts
 * @param revision null until the estate has a draft and plans that are current
 */
public record FollowUp(
    int version,
    List<Year> years,
    List<Line> lines,
    Map<Status, Integer> counts,
    @Nullable Revision revision) {
  public static final int MOST_LINES = 500;

  /** What has become of a cut or a planting. */
  public enum Status {
    OVERDUE,
    /** A cut that was made, and is not in the programme. */
    UNPLANNED,
    /** It is planned for this year. */
    DUE,
    SOLD,
    DONE,
    AHEAD,
    /** Its stand has been removed, or has lost its trees in another way. */
    LAPSED
  }

  /**
   * A cut or a planting in a stand as it is today, which may be a part of the programme's stand.
   *
   * @param plannedYear null for an unplanned cut
   * @param doneYear null unless it is on record
   * @param plannedVolume of logs, in m³
   */
  public record Line(
      String id,
      Operation.Kind kind,
      double hectares,
      @Nullable Integer plannedYear,
      @Nullable Integer doneYear,
      double plannedVolume,
      Status status) {
    /** The year for which it is planned or, if it is not, in which it was made. */
    public int year() {
      return plannedYear != null ? plannedYear : Objects.requireNonNull(doneYear);
    }
  }

  /** The hectares that were planned for a calendar year, and those that are on record for it. */
  public record Year(int year, Areas planned, Areas done) {}

  /** Hectares, by the kind of work. */
  public record Areas(double thinned, double felled, double planted) {
    static final Areas NONE = new Areas(0, 0, 0);

    Areas plus(Operation.Kind kind, double hectares) {
      return new Areas(
          thinned + (kind == Operation.Kind.THINNING ? hectares : 0),
          felled + (kind == Operation.Kind.FELLING ? hectares : 0),
          planted + (kind == Operation.Kind.PLANTING ? hectares : 0));
    }
  }

  /**
   * What taking up the newest draft would gain over keeping to the approved schedules. Both are
   * valued at today's prices, for the stands as they are today, with overdue cuts made this year.
   *
   * @param gain in euros. It can be negative, since the approved schedules need not meet the
   *     draft's limits
   * @param standsChanged how many would get another schedule
   * @param standsLeftOut how many have a plan that cannot be compared: they are new, have been
   *     felled or planted since, or can no longer follow their approved schedule
   */
  public record Revision(int draft, double gain, int standsChanged, int standsLeftOut) {}
}
