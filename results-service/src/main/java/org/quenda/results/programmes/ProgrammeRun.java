package org.quenda.results.programmes;

import org.jspecify.annotations.Nullable;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.programme.ProgrammeOptions;

/**
 * What an estate asks of its programme, and how far the work on it has come.
 *
 * @param id never reused, so that a late answer cannot enter a later run
 * @param revision the estate's, for which the work holds
 * @param sweep counts the times that the work has started anew over the estate's stands
 * @param lastReleased the position of the last stand that this sweep has taken up
 * @param pooled how many stands of this sweep have their pool, or the reason that they have none
 * @param claim the id of the draft that some replica is making; null while none is
 * @param claimedAt when that replica last showed that it is alive, in epoch milliseconds
 * @param tries how many replicas have taken up this choice
 */
record ProgrammeRun(
    String id,
    String estateId,
    ProgrammeOptions options,
    ProgrammeState.Status status,
    long revision,
    int sweep,
    int stands,
    long lastReleased,
    int pooled,
    @Nullable String claim,
    long claimedAt,
    int tries) {

  boolean holdsFor(Estate estate) {
    return estate.revision() == revision;
  }
}
