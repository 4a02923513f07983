package org.quenda.planning.programme;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a programme stands to one of its limits. Figures are in the limit's own unit.
 *
 * @param reached the tightest value of this limit that the chosen schedules meet. It is null where
 *     they meet none, as with even income about a mean that is not above 0, or meet any, as with a
 *     least cut when nothing is cut. For a limit that is not met it is a little looser, if only
 *     then a new search finds a programme
 * @param cost what the estate would gain without this limit, and with all the others, in euros
 * @param standsShort for the least cut, the stands that have no schedule which meets it, up to 20
 * @param openings null unless the limit is the greatest opening
 */
public record LimitOutcome(
    EstateLimit limit,
    double asked,
    Status status,
    @Nullable Double reached,
    double cost,
    List<String> standsShort,
    @Nullable Openings openings) {
  /** Makes the outcome of a limit that is not on openings. */
  public LimitOutcome(
      EstateLimit limit,
      double asked,
      Status status,
      @Nullable Double reached,
      double cost,
      List<String> standsShort) {
    this(limit, asked, status, reached, cost, standsShort, null);
  }

  /** Whether a limit is met. Where it is not, what is reached is the nearest that was found. */
  public enum Status {
    MET,
    /** No choice from the stands' pools meets it together with the limits that are met. */
    IMPOSSIBLE,
    /** Parts of stands could meet it, but the search found no choice of whole stands that does. */
    NOT_FOUND
  }
}
