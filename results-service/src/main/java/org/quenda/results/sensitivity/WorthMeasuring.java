package org.quenda.results.sensitivity;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.estate.TrackedStand;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.sensitivity.CutsToMeasure;
import org.quenda.results.estates.EstateReader;
import org.quenda.results.programmes.Approvals;
import org.quenda.results.programmes.Drafts;

/** Lists the stands that are worth measuring before they are sold. */
@Singleton
public class WorthMeasuring {
  /** A larger estate is not read while someone waits: its list comes with its analysis. */
  public static final int MOST_READ_AT_ONCE = 1000;

  /**
   * An estate's list.
   *
   * @param programme the version of the programme that gave the cuts; null for the stands' own
   *     plans
   * @param fromAnalysis whether the estate is so large that the list is made with its analysis
   * @param outdated whether it rests on plans, or a programme, that have since changed
   * @param cuts null for a large estate, until its analysis has surveyed the plans
   */
  public record Listing(
      @Nullable Integer programme,
      boolean fromAnalysis,
      boolean outdated,
      @Nullable CutsToMeasure cuts) {}

  private final Jdbi jdbi;
  private final CutsAhead cutsAhead;
  private final int mostReadAtOnce;

  @Inject
  public WorthMeasuring(Jdbi jdbi, Approvals approvals, Drafts drafts) {
    this(jdbi, approvals, drafts, MOST_READ_AT_ONCE);
  }

  public WorthMeasuring(Jdbi jdbi, Approvals approvals, Drafts drafts, int mostReadAtOnce) {
    this.jdbi = jdbi;
    this.mostReadAtOnce = mostReadAtOnce;
    cutsAhead = new CutsAhead(approvals, drafts);
  }

  public Listing in(String estateName) {
    return jdbi.withHandle(
        handle -> {
          EstateReader reader = new EstateReader(handle);
          Estate estate = reader.get(estateName);
          Integer programme = cutsAhead.versionInForce(estate);
          return reader.count(estate).stands() <= mostReadAtOnce
              ? read(reader, estate, programme)
              : new SensitivityRunStore(handle)
                  .findFor(estate, null)
                  .filter(SensitivityRun::surveyed)
                  .map(
                      run ->
                          new Listing(
                              run.programme(),
                              true,
                              !run.holds(reader) || !Objects.equals(run.programme(), programme),
                              run.toMeasure()))
                  .orElseGet(() -> new Listing(programme, true, false, null));
        });
  }

  private Listing read(EstateReader reader, Estate estate, @Nullable Integer programme) {
    BiFunction<CutsToMeasure, Plan, CutsToMeasure> listing = cutsAhead.listing(estate, programme);
    CutsToMeasure cuts = CutsToMeasure.NONE;
    boolean outdated = false;
    for (TrackedStand stand : reader.standsAfter(estate, 0, mostReadAtOnce)) {
      outdated |= !stand.isCurrentIn(estate);
      // A stand that has just been measured or sold must not stay listed by its old plan.
      Plan plan = stand.isEditedSincePlanned() ? null : stand.lastPlan().orElse(null);
      cuts = plan == null ? cuts : listing.apply(cuts, plan);
    }
    return new Listing(programme, false, outdated, cuts);
  }
}
