package org.quenda.results.pages.estates;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.estate.EstateSummary;
import org.quenda.planning.estate.StandPlan;
import org.quenda.planning.plan.CutThisYear;
import org.quenda.planning.plan.GrownStand;
import org.quenda.planning.plan.NextAction;
import org.quenda.planning.plan.OldCosts;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.PlanOutcome;
import org.quenda.planning.plan.PlanReasons;
import org.quenda.planning.plan.WhatIf;
import org.quenda.planning.stand.DatedCut;
import org.quenda.planning.stand.EstateStand;
import org.quenda.planning.stand.RegimeWords;
import org.quenda.planning.stand.StandEvent;
import org.quenda.planning.stand.StandRules;
import org.quenda.planning.tables.CoverTable;
import org.quenda.planning.tables.CoverTables;
import org.quenda.results.estates.Versions;
import org.quenda.results.pages.Words;
import org.quenda.simulator.TableStand;
import org.quenda.simulator.UnmodeledStand;
import org.quenda.simulator.Use;
import org.quenda.simulator.message.Message;

/**
 * A stand as its page and its field sheet show it.
 *
 * @param plan null if the stand has none that its use allows
 * @param charts null with no plan, for a retained stand, and for one that grows by a yield table
 * @param today the estate's year
 */
public record StandView(
    StandPlan stand, @Nullable Plan plan, @Nullable StandCharts charts, PlanWords say, int today) {
  static StandView of(StandPlan stand, int today, Words words) {
    Plan last = stand.plan();
    Plan plan = last == null || hasForbiddenCut(last, stand.known()) ? null : last;
    return new StandView(
        stand,
        plan,
        plan == null || plan.use() == Use.RETAIN || plan.isByTable()
            ? null
            : StandCharts.of(words, plan),
        new PlanWords(words),
        today);
  }

  /** A plan from before the stand was protected is not shown, even while it awaits the next. */
  private static boolean hasForbiddenCut(Plan plan, EstateStand now) {
    return switch (now.use()) {
      case PRODUCTIVE -> false;
      case THIN_ONLY -> plan.schedule().hasFelling();
      case RETAIN -> plan.schedule().hasCuts();
    };
  }

  /** Returns the charts of a stand that grows by a yield table, or null for any other. */
  public @Nullable TableCharts tableCharts() {
    return plan != null && plan.stand() instanceof TableStand byTable
        ? new TableCharts(say.words(), plan, byTable)
        : null;
  }

  /** Returns the stand today if it has no growth model, or else null. */
  public @Nullable UnmodeledStand unmodeled() {
    EstateStand known = stand.known();
    return known.species() == null && known.in(today) instanceof UnmodeledStand other
        ? other
        : null;
  }

  /** Returns the estate's table by which the stand grows, or null. */
  public @Nullable CoverTable tableIn(EstateSummary estate) {
    UnmodeledStand other = unmodeled();
    return other == null
        ? null
        : GrownStand.find(stand.known(), today, estate.settings().tables())
            .map(GrownStand::table)
            .orElse(null);
  }

  public boolean needsTableIn(EstateSummary estate) {
    UnmodeledStand other = unmodeled();
    return other != null
        && CoverTables.couldServe(other)
        && !estate.settings().tables().serve(other);
  }

  /** Returns the tab of the stand's form that suits it. */
  public String usualTab() {
    return StandForm.usualTab(stand);
  }

  /** Returns the sentence that says that some of the plan's costs are defaults, or null. */
  public @Nullable Message oldCostsNote() {
    return plan == null ? null : OldCosts.note(plan).orElse(null);
  }

  /** Whether trees stand. The log alone cannot know that a table's last coppice is felled. */
  public boolean hasTrees() {
    return stand.known().hasTrees() && (plan == null || stand.stale() || !plan.isForBareLand());
  }

  public boolean canBeThinned() {
    return stand.known().measurement().stand().hasGrowthModel();
  }

  /** Returns what the stand's tree list shows, or null if it has none. */
  public @Nullable SampleChart sample() {
    return SampleChart.of(say.words(), stand.known().measurement());
  }

  public @Nullable PlanReasons reasons() {
    return plan == null ? null : new PlanReasons(plan);
  }

  /** Whether the reasons for the plan hold a warning, and so must not be folded away. */
  public boolean reasonsHoldWarning() {
    PlanReasons reasons = reasons();
    return reasons != null
        && (!reasons.limitsEased().isEmpty()
            || reasons.edgeOfTable().isPresent()
            || reasons.unvalued().isPresent());
  }

  /** Returns a sentence that names the regime and the use with which the stand was planned. */
  public String regimeAndUse() {
    PlanOutcome outcome = Objects.requireNonNull(stand.outcome());
    StandRules rules = outcome.known().rules();
    Words words = say.words();
    if (plan != null && plan.isByTable()) {
      return words.say("regimeAndUse_table", words.of(RegimeWords.use(outcome.known().use())));
    }
    return words.say(
        rules.limits().isEmpty() ? "regimeAndUse" : "regimeAndUse_ownLimits",
        words.of(RegimeWords.regime(outcome.regime())),
        words.of(RegimeWords.use(outcome.known().use())));
  }

  public boolean isProtected() {
    return stand.known().use() != Use.PRODUCTIVE;
  }

  /** Whether the plan has a next cut that is made in some year, and so a window for it. */
  public boolean hasNextCut() {
    return plan != null && !plan.cuts().isEmpty();
  }

  public boolean isNextCutPrescribed() {
    return plan != null
        && plan.schedule().hasCuts()
        && plan.isPrescribed(plan.schedule().firstAge());
  }

  public boolean offersWhatIf() {
    return plan != null && WhatIf.isOpenTo(plan);
  }

  /** Whether it makes sense to ask what price would bring a cut this year. */
  public boolean offersTrigger() {
    return plan != null
        && !stand.stale()
        && !plan.isForBareLand()
        && plan.stand().age() > 0
        && plan.use() != Use.RETAIN
        && stand.known().lockedCut() == null
        && !plan.isPrescribed(plan.stand().age());
  }

  /** Returns why no price could bring a cut this year, or null if one might. */
  public @Nullable Message whyNoTrigger() {
    return plan == null ? null : CutThisYear.whyForbidden(plan).orElse(null);
  }

  /** Returns the plan's next cut if that is a thinning, or else null. */
  public DatedCut.@Nullable DatedThinning nextThinning() {
    return plan != null && plan.nextCut() instanceof DatedCut.DatedThinning thinning
        ? thinning
        : null;
  }

  /** Returns the plan's next cut if it can be locked as sold today, or else null. */
  public @Nullable DatedCut cutToLock() {
    if (plan == null || !isForPresentRecord(plan, stand.known())) {
      return null;
    }
    DatedCut next = plan.nextCut();
    return next != null && new StandEvent.CutLocked(next).isPossible(stand.known(), today)
        ? next
        : null;
  }

  public boolean canRecordThinning() {
    return hasTrees() && canBeThinned() && stand.known().firstYearToThin() <= today;
  }

  public boolean canRecordFelling() {
    return hasTrees() && stand.known().firstYearToFell() <= today;
  }

  /** Whether the plan's sentence tells of a loss: of the whole plan, or of its only cut. */
  public boolean tellsOfLoss() {
    return plan != null
        && (plan.simulation().value() < 0
            || (plan.action() == NextAction.Kind.FELL
                && plan.simulation().felling().netRevenue() < 0));
  }

  /** Returns the version of the whole record, on which a cut is locked or unlocked. */
  public String recordVersion() {
    return Versions.ofStand(stand.known()).hash();
  }

  /** Returns the version of what the stand's form replaces. */
  public String formVersion() {
    return Versions.ofDetailsAndMeasurement(stand.known()).hash();
  }

  /** Whether no measurement, cut, sale or rule has been entered or undone since a plan was made. */
  static boolean isForPresentRecord(Plan plan, EstateStand now) {
    return plan.known().measurement().stand().equals(now.measurement().stand())
        && plan.known().cuts().equals(now.cuts())
        && plan.known().rules().equals(now.rules())
        && plan.known().happenings().equals(now.happenings())
        && Objects.equals(plan.known().lockedCut(), now.lockedCut());
  }
}
