package org.quenda.planning.estate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.quenda.events.FireAndCarbon;
import org.quenda.events.Request;
import org.quenda.events.Result;
import org.quenda.messages.Language;
import org.quenda.messages.Wording;
import org.quenda.planning.change.PlanChange;
import org.quenda.planning.market.Quote;
import org.quenda.planning.plan.OldWarnings;
import org.quenda.planning.plan.PlanOutcome;
import org.quenda.planning.stand.DatedCut;
import org.quenda.planning.stand.EstateStand;
import org.quenda.planning.stand.Measurement;
import org.quenda.planning.stand.NextPlanting;
import org.quenda.planning.stand.RulesEdit;
import org.quenda.planning.stand.StandDetails;
import org.quenda.planning.stand.StandEvent;
import org.quenda.planning.stand.StandRecord;
import org.quenda.planning.stand.StandRules;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Explanation;
import org.quenda.simulator.LimitEdits;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.PriceBasis;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Replan;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Species;
import org.quenda.simulator.Spot;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.Use;
import org.quenda.simulator.Warning;
import org.quenda.simulator.message.Message;

/**
 * The policy, the changes of advice and the ledger, with simulated schedules in place of searches.
 */
class ReplanningRulesTest {
  private static final int YEAR = 2026;
  private static final Prices USUAL = new Prices(90, 50, 18);
  private static final Schedule THIN_THEN_FELL = new Schedule(List.of(new Thinning(45, 0, 20)), 60);
  private static final Schedule FELL_AT_50 = new Schedule(List.of(), 50);
  private static final Estate ESTATE = estate(YEAR, 3);
  private static final StandRecord RECORD =
      StandRecord.begin(
          EstateStand.of(
              new StandDetails("s", 0, 2.0, FireAndCarbon.UNSET),
              new Measurement(MeasuredStand.of(40, 18, 900, null), YEAR, true, null)),
          YEAR,
          Instant.EPOCH);
  private static final TrackedStand UNPLANNED =
      new TrackedStand(1, RECORD, 1, Message.of("cause-added"), 0, null);
  private static final TrackedStand PLANNED =
      new TrackedStand(
          1,
          RECORD,
          1,
          Message.of("cause-added"),
          1,
          outcome(UNPLANNED, pricing(ESTATE, USUAL), THIN_THEN_FELL));

  @Test
  void aPlanWhoseRequestWouldBeTheSameIsKeptWithNoSearch() {
    assertThat(ReplanPolicy.decide(PLANNED, pricing(ESTATE, USUAL)))
        .isEqualTo(new ReplanPolicy.Settled(PLANNED.outcome()));
  }

  @Test
  void aSmallMoveIsSearchedNearTheLastScheduleAndAnyOtherChangeInFull() {
    TrackedStand edited =
        new TrackedStand(1, RECORD, 2, Message.of("cause-record-edited"), 1, PLANNED.outcome());

    assertThat(replan(PLANNED, pricing(ESTATE, USUAL.times(1.2))))
        .isEqualTo(new Replan(THIN_THEN_FELL, false));
    assertThat(replan(PLANNED, pricing(ESTATE, USUAL.times(1.3))).thorough()).isTrue();
    assertThat(replan(PLANNED, pricing(estate(YEAR, 4), USUAL)).thorough()).isTrue();
    assertThat(replan(edited, pricing(ESTATE, USUAL.times(1.01))).thorough()).isTrue();
    assertThat(replan(UNPLANNED, pricing(ESTATE, USUAL))).isNull();
  }

  @Test
  void aStandThatCannotBeGrownToTheYearFailsWithNoSearch() {
    assertThat(ReplanPolicy.decide(PLANNED, pricing(estate(YEAR - 1, 3), USUAL)))
        .isInstanceOfSatisfying(
            ReplanPolicy.Settled.class,
            settled -> assertThat(settled.outcome().failure().field()).isEqualTo("year"));
  }

  @Test
  void aChangeOfAdviceNamesItsMovesItsGainAndItsCauses() {
    Pricing dearer = pricing(ESTATE, new Prices(99, 45, 18));
    PlanOutcome sooner =
        outcome(PLANNED, dearer, new Schedule(List.of(new Thinning(40, 0, 20)), 58));
    double gain =
        sooner.result().simulation().value()
            - outcome(PLANNED, dearer, THIN_THEN_FELL).result().simulation().value();

    PlanChange change = PlanChange.between("e", PLANNED, sooner, Instant.EPOCH).orElseThrow();

    assertThat(change.gain()).isCloseTo(gain, within(1e-6));
    assertThat(change.text().english())
        .isEqualTo(
            String.format(
                Locale.ROOT,
                "felling moves from 2046 to 2044; a thinning moves from 2031 to this year, %+,d €/ha, after the long-run price of grade I rose 10%% and the long-run price of grade II fell 10%%",
                Math.round(gain)));
    assertThat(Wording.in(Language.ES).of(change.textWithoutGain()))
        .isEqualTo("la corta final pasa de 2046 a 2044; una clara pasa de 2031 a este año");
  }

  @Test
  void noGainIsGivenOverAScheduleThatASaleOrACutHasRuledOut() {
    Schedule felledAt50 = new Schedule(List.of(), 50);
    StandEvent sold = new StandEvent.CutLocked(new DatedCut.DatedFelling(YEAR + 10));
    StandEvent thinned = new StandEvent.CutMade(new DatedCut.DatedThinning(YEAR + 2, 0, 20), false);

    for (StandEvent event : List.of(sold, thinned)) {
      TrackedStand edited =
          new TrackedStand(
              1,
              RECORD.with(event, YEAR + 2, Instant.EPOCH),
              2,
              event.asCause(),
              1,
              PLANNED.outcome());
      PlanOutcome now = outcome(edited, pricing(estate(YEAR + 2, 3), USUAL), felledAt50);

      assertThat(PlanChange.between("e", edited, now, Instant.EPOCH).orElseThrow().gain()).isNull();
    }
  }

  @Test
  void aChangeOfRulesIsNamedAsTheCause() {
    Schedule thinned = Schedule.unfelled(THIN_THEN_FELL.thinnings(), 80);
    StandRules none = StandRules.NONE;

    assertThat(changeAfter(none.withUse(Use.THIN_ONLY), thinned))
        .isEqualTo("the felling of 2046 is dropped, after its use was set to “thinned only”");
    assertThat(changeAfter(none.withUse(Use.RETAIN), Schedule.unfelled(List.of(), 40)))
        .startsWith("the felling of 2046 is dropped; no thinning is left, after its use");
    assertThat(
            changeAfter(
                none.withPrescribedCuts(List.of(new DatedCut.DatedFelling(2036))), FELL_AT_50))
        .endsWith("no thinning is left, after a felling was prescribed for 2036");
    assertThat(
            changeAfter(
                new StandRules(null, "conventional", LimitEdits.NONE, List.of(), null), FELL_AT_50))
        .endsWith("after the regime became “conventional”");
    assertThat(
            changeAfter(
                new StandRules(
                    null,
                    null,
                    LimitEdits.NONE,
                    List.of(),
                    new NextPlanting(Species.DEFAULT, 20.0, null)),
                FELL_AT_50))
        .endsWith("after what follows its felling changed");
  }

  @Test
  void aNewYearThatShortensTheWaitIsNoChangeOfLimits() {
    TrackedStand planned =
        new TrackedStand(
            1,
            RECORD,
            1,
            Message.of("cause-added"),
            1,
            outcome(UNPLANNED, conventional(YEAR), THIN_THEN_FELL));
    PlanOutcome nextYear = outcome(planned, conventional(YEAR + 1), FELL_AT_50);

    assertThat(nextYear.request().limits().overdueYears()).isEqualTo(4);
    assertThat(
            PlanChange.between("e", planned, nextYear, Instant.EPOCH)
                .orElseThrow()
                .text()
                .english())
        .endsWith("after 2027 began");
    assertThat(
            PlanChange.between(
                    "e", PLANNED, outcome(PLANNED, conventional(YEAR), FELL_AT_50), Instant.EPOCH)
                .orElseThrow()
                .text()
                .english())
        .endsWith("after the regime became “conventional”");
  }

  @Test
  void aMissedCutIsNotOverdueOnceTheUseForbidsIt() {
    assertThat(
            PLANNED
                .outcome()
                .overdueIn(2032, RECORD.current().withRules(StandRules.NONE.withUse(Use.RETAIN))))
        .isNull();
    assertThat(
            PLANNED
                .outcome()
                .overdueIn(
                    2032, RECORD.current().withRules(StandRules.NONE.withUse(Use.THIN_ONLY))))
        .isNotNull();
  }

  @Test
  void aPlanThatIsOnlyRevaluedIsNoChange() {
    assertThat(
            PlanChange.between(
                "e",
                PLANNED,
                outcome(PLANNED, pricing(ESTATE, USUAL.times(2)), THIN_THEN_FELL),
                Instant.EPOCH))
        .isEmpty();
  }

  @Test
  void aPlannedCutIsOverdueOnceItsYearHasPassedUntilOneIsRecorded() {
    DatedCut planned = new DatedCut.DatedThinning(2031, 0, 20);
    EstateStand thinned =
        RECORD.with(new StandEvent.CutMade(planned, false), 2032, Instant.EPOCH).current();

    assertThat(PLANNED.outcome().overdueIn(2031, RECORD.current())).isNull();
    assertThat(PLANNED.outcome().overdueIn(2032, RECORD.current())).isEqualTo(planned);
    assertThat(PLANNED.outcome().overdueIn(2032, thinned)).isNull();
  }

  @Test
  void theLedgerFollowsAPlanAndIsLeftEmptyWhenItsStandGoes() {
    Ledger ledger = Ledger.empty(ESTATE, 0);
    ledger.addCounts(1, new Ledger.Counts(1, 0, 0, 2));
    ledger.replace(UNPLANNED, PLANNED.outcome(), false);

    assertThat(ledger.summary(null).value())
        .isCloseTo(2 * PLANNED.outcome().result().simulation().value(), within(1e-6));
    assertThat(ledger.overview(null).trusted().years())
        .extracting(EstateOverview.WorkYear::year)
        .contains(2031, 2046);
    assertThat(ledger.pending()).isZero();
    assertThat(
            Ledger.restore(
                    new Estate("id", "e", ESTATE.settings(), YEAR, YEAR, 2, 2, Screening.NONE, 0),
                    ledger.toSaved())
                .orElseThrow()
                .pending())
        .isOne();

    ledger.remove(PLANNED, 0);
    ledger.addCounts(-1, new Ledger.Counts(1, 1, 0, 2));
    assertThat(ledger.toSaved().sums()).isEmpty();
  }

  @Test
  void figuresTakenOutAgainLeaveNoYearBehindHoweverSmall() {
    Sums sums = new Sums(Map.of());
    sums.add("a/2030/I", 12.5);
    sums.add("a/2040/I", 0.1);
    sums.add("a/2040/I", -0.1);
    sums.add("a/2040/I", -1e-9);
    assertThat(sums.yearsUnder("a/")).containsExactly(2030);
  }

  @Test
  void warningsThatWereStoredInEnglishCanBeWordedAgain() {
    Request request =
        PLANNED
            .lastPlan()
            .orElseThrow()
            .following(new Schedule(List.of(new Thinning(41, 70, 0)), 60));
    Result now = request.simulate();
    Result stored =
        new Result(
            null,
            now.simulation(),
            now.landValue(),
            now.warnings().stream()
                .map(warning -> new Warning(warning.code(), warning.message()))
                .toList(),
            null,
            List.of(),
            null);

    assertThat(OldWarnings.withCodes(stored, request).warnings())
        .isNotEmpty()
        .isEqualTo(now.warnings())
        .noneMatch(warning -> warning.text().isVerbatim());
  }

  @Test
  void aNewEstateIsNamedAfterItsFileWithANumberIfNeedBe() {
    assertThat(EstateNames.fromFileName("Monte Alto (2026).xlsx")).contains("Monte-Alto-2026");
    assertThat(EstateNames.fromFileName("real.shp.zip")).contains("real");
    assertThat(EstateNames.fromFileName("--.csv")).isEmpty();
    assertThat(EstateNames.firstFree("a", Set.of("a", "a-2")::contains)).isEqualTo("a-3");
  }

  private static String changeAfter(StandRules rules, Schedule schedule) {
    StandEvent set = StandEvent.RulesSet.of(RulesEdit.setting(rules), StandRules.NONE, YEAR);
    TrackedStand edited =
        new TrackedStand(
            1, RECORD.with(set, YEAR, Instant.EPOCH), 2, set.asCause(), 1, PLANNED.outcome());
    return PlanChange.between(
            "e", edited, outcome(edited, pricing(ESTATE, USUAL), schedule), Instant.EPOCH)
        .orElseThrow()
        .text()
        .english();
  }

  /** The estate in a year, having taken the regime in the first. */
  private static Pricing conventional(int year) {
    EstateSettings settings = ESTATE.settings().withRegime("conventional", LimitEdits.NONE);
    return pricing(new Estate("id", "e", settings, year, YEAR, 1, 1, Screening.NONE, 0), USUAL);
  }

  private static Replan replan(TrackedStand stand, Pricing pricing) {
    return ((ReplanPolicy.Search) ReplanPolicy.decide(stand, pricing)).request().replan();
  }

  private static Estate estate(int year, double rate) {
    Economics economics = Economics.of(rate, new Prices(0, 0, 0)).withLandValue(4000.0);
    return new Estate(
        "id",
        "e",
        new EstateSettings(
            "m", economics, "free", LimitEdits.NONE, null, FireAndCarbon.UNSET, Map.of()),
        year,
        year,
        1,
        1,
        Screening.NONE,
        0);
  }

  private static Pricing pricing(Estate estate, Prices prices) {
    return Pricing.of(
            estate,
            market ->
                Optional.of(new Quote(null, new Spot(prices, 1), prices, PriceBasis.ROADSIDE)),
            Map.of())
        .orElseThrow();
  }

  private static PlanOutcome outcome(TrackedStand stand, Pricing pricing, Schedule schedule) {
    Request request = pricing.requestFor(stand.record().current());
    Simulation simulation = Simulator.simulate(request.stand(), request.economics(), schedule);
    return stand.nextOutcome(
        pricing,
        request,
        new Result(
            "s",
            simulation,
            4000.0,
            List.of(),
            new Explanation(45, 45, List.of(), null),
            List.of(),
            null),
        null);
  }
}
