package org.quenda.planning.estate;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Request;
import org.quenda.events.Result;
import org.quenda.planning.market.Quote;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.PlanOutcome;
import org.quenda.planning.plan.PriceLink;
import org.quenda.planning.stand.EstateStand;
import org.quenda.planning.stand.StandRecord;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Replan;
import org.quenda.simulator.linear.PricePoint;
import org.quenda.simulator.message.Message;

/**
 * One stand of an {@link Estate}, with the revisions that say whether its plan is current.
 *
 * @param position counts up in the order in which stands were added
 * @param changedAtRevision the estate's revision at the latest change to this stand alone
 * @param cause what that change was
 * @param plannedAtRevision the revision that its outcome answers; 0 until it has one
 * @param outcome of the last planning, at the prices of that time unless the stand is taken {@link
 *     #at} newer ones; null until it has been planned
 * @param due whether newer prices call for another search
 */
public record TrackedStand(
    long position,
    StandRecord record,
    long changedAtRevision,
    Message cause,
    long plannedAtRevision,
    @Nullable PlanOutcome outcome,
    boolean due) {

  /** Makes a stand that no price has made due for a search. */
  public TrackedStand(
      long position,
      StandRecord record,
      long changedAtRevision,
      Message cause,
      long plannedAtRevision,
      @Nullable PlanOutcome outcome) {
    this(position, record, changedAtRevision, cause, plannedAtRevision, outcome, false);
  }

  /** Returns the stand with its plan valued at these prices, and due if they call for a search. */
  public TrackedStand at(Pricing pricing) {
    return outcome == null
        ? this
        : new TrackedStand(
            position,
            record,
            changedAtRevision,
            cause,
            plannedAtRevision,
            pricing.revalued(outcome),
            due || ReplanPolicy.isOutrun(outcome, pricing));
  }

  public String id() {
    return record.details().id();
  }

  /** Whether neither the stand nor its estate's terms have changed after this revision. */
  public boolean isUnchangedSince(long revision, Estate estate) {
    return revision >= Math.max(changedAtRevision, estate.changedAtRevision());
  }

  public boolean isCurrentIn(Estate estate) {
    return !due && isUnchangedSince(plannedAtRevision, estate);
  }

  /** Whether its own record has changed since it was last planned. */
  public boolean isEditedSincePlanned() {
    return plannedAtRevision < changedAtRevision;
  }

  /** Returns its last plan, current or not. It is empty before the first, and after a failure. */
  public Optional<Plan> lastPlan() {
    return outcome == null ? Optional.empty() : outcome.plan(false);
  }

  /** Returns the stand as its owner is shown it today. */
  public StandPlan shownIn(Estate estate) {
    EstateStand known = record.current();
    return new StandPlan(
        record,
        known,
        !isCurrentIn(estate),
        outcome,
        outcome == null ? null : outcome.overdueIn(estate.year(), known));
  }

  /**
   * Returns what comes of a result or a failure at these prices. One of the two is null.
   *
   * @param request null if none could be made
   */
  public PlanOutcome nextOutcome(
      Pricing pricing,
      @Nullable Request request,
      @Nullable Result result,
      @Nullable InvalidInputException failure) {
    return nextOutcome(pricing, pricing.quoteFor(record.current()), request, result, failure);
  }

  /** Returns the same for a request that was made at a quote, which may be an earlier one. */
  public PlanOutcome nextOutcome(
      Pricing pricing,
      Quote quote,
      @Nullable Request request,
      @Nullable Result result,
      @Nullable InvalidInputException failure) {
    return outcomeOf(
        pricing,
        quote,
        request == null ? null : request.without(Request.Extra.COEFFICIENTS),
        result,
        failure,
        request == null ? null : linkAfter(request, pricing));
  }

  /**
   * Returns the last outcome for the stand as it is now, with the estate's present growth errors,
   * when its request would otherwise be the same.
   */
  PlanOutcome keptOutcome(Pricing pricing, PlanOutcome last) {
    Request asked = last.request();
    Request request = asked == null ? null : asked.withGrowthErrors(pricing.terms().growthErrors());
    return outcomeOf(pricing, last.prices(), request, last.result(), last.failure(), last.link());
  }

  private @Nullable PriceLink linkAfter(Request request, Pricing pricing) {
    PriceLink link =
        pricing.linkFor(record.current(), request, PricePoint.of(request.economics())).orElse(null);
    PriceLink last = outcome == null ? null : outcome.link();
    Replan replan = request.replan();
    return link == null || last == null || replan == null || replan.thorough()
        ? link
        : new PriceLink(
            link.market(), link.ownCarbonPrice(), link.searchedAt(), last.fullySearchedAt());
  }

  private PlanOutcome outcomeOf(
      Pricing pricing,
      Quote quote,
      @Nullable Request request,
      @Nullable Result result,
      @Nullable InvalidInputException failure,
      @Nullable PriceLink link) {
    // A stored outcome does not keep that year, and is compared with this one.
    EstateStand known = record.current().withLimitsSetIn(null);
    int year = pricing.terms().year();
    return new PlanOutcome(
        year,
        known,
        quote,
        request,
        result,
        failure,
        outcome == null ? null : outcome.overdueIn(year, known),
        Objects.requireNonNullElse(
            known.rules().regime(), pricing.terms().regimes().regime().name()),
        link);
  }
}
