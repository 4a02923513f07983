package org.quenda.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quenda.events.Request;
import org.quenda.events.RequestJson;
import org.quenda.events.Result;
import org.quenda.events.ResultJson;
import org.quenda.planning.lots.Appraisal;
import org.quenda.planning.lots.AppraisedCut;
import org.quenda.planning.lots.Appraiser;
import org.quenda.planning.lots.Lot;
import org.quenda.planning.lots.LotCut;
import org.quenda.planning.lots.LotTimber;
import org.quenda.planning.lots.OfferedStand;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.Regimes;
import org.quenda.planning.plan.Scenario;
import org.quenda.planning.plan.Terms;
import org.quenda.planning.stand.DatedCut;
import org.quenda.planning.stand.EstateStand;
import org.quenda.planning.stand.Measurement;
import org.quenda.planning.trees.TreeSample;
import org.quenda.simulator.Carbon;
import org.quenda.simulator.Economics;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.LimitEdits;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Regime;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.Volumes;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.reserve.Reserve;
import org.quenda.worker.Planner;

/** Values lots with the real optimiser, and checks them against requests of its own. */
class AppraiserTest {
  private static final int YEAR = 2026;
  private static final String MATURE =
      "'age': 60, 'dominantHeight': 22, 'treesPerHa': 600, 'basalArea': 45";
  private static final String DENSE =
      "'age': 35, 'dominantHeight': 16, 'treesPerHa': 1300, 'basalArea': 48";
  private static final Economics AT_3 = Economics.of(3, new Prices(90, 50, 18));
  private static final Appraiser APPRAISER =
      new Appraiser(
          request -> {
            Result result =
                ResultJson.read(
                    ResultJson.write(Planner.answer(RequestJson.read(RequestJson.write(request)))));
            return () -> result;
          });

  @Test
  void aFellingsLeastOfferIsTheSellingRulesForItsArea() {
    EstateStand stand = stand(MATURE, "");
    Reserve reserve =
        Planner.answer(
                terms(AT_3.withPriceVolatility(10))
                    .requestFor(stand)
                    .including(Request.Extra.RESERVE))
            .reserve();

    AppraisedCut cut = appraise(LotCut.felling("a", 1.5), stand, AT_3);

    assertThat(cut.leastOffer()).isCloseTo(1.5 * reserve.leastOffer(), withinPercentage(0.1));
    assertThat(cut.atMarketPrices()).isCloseTo(1.5 * reserve.atMarketPrices(), within(1e-6));
  }

  @Test
  void withCarbonAFellingNetsLessByItsPayback() {
    Economics paid = AT_3.withLandValue(3000.0).withCarbon(new Carbon(20, 100));
    EstateStand stand = stand(MATURE, "");
    Reserve reserve =
        Planner.answer(terms(paid).requestFor(stand).including(Request.Extra.RESERVE)).reserve();

    AppraisedCut cut = appraise(LotCut.felling("a", null), stand, paid);

    assertThat(cut.carbonPayback()).isPositive();
    assertThat(cut.atMarketPrices()).isCloseTo(4 * reserve.atMarketPrices(), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"0", "20"})
  void aThinningsLeastOfferIsThePlanWithNoCutLessThePlanOfWhatIsLeft(double carbonPrice) {
    Economics economics = AT_3.withLandValue(3000.0).withCarbon(new Carbon(carbonPrice, 100));
    EstateStand stand = stand(DENSE, "");
    Request request = terms(economics).requestFor(stand);
    Schedule uncut =
        Planner.answer(request.including(Request.Extra.RESERVE)).reserve().withNoCutThisYear();
    MeasuredStand left = ((MeasuredStand) request.stand()).thinnedBy(new Thinning(35, 10, 25));
    double afterwards =
        Planner.answer(
                Request.toPlan("left", left, economics, request.limits().withMaxThinnings(3)))
            .simulation()
            .value();

    AppraisedCut cut =
        appraise(new LotCut("a", LotCut.Kind.THINNING, 1.0, 10.0, 25.0), stand, economics);

    // The model lays out the trees that are left anew, which moves their carbon a little.
    assertThat(cut.leastOffer())
        .isCloseTo(
            Simulator.simulate(request.stand(), economics, uncut).value() - afterwards,
            within(carbonPrice == 0 ? 5.0 : 50.0));
  }

  @Test
  void aStandThatIsOnlyThinnedCanSellTheThinningThatIsDue() {
    EstateStand stand = stand(DENSE, ", 'use': 'thin-only', 'limits': {'overdueYears': 0}");

    AppraisedCut cut = appraise(LotCut.plannedThinning("a", null), stand, AT_3);

    assertThat(cut.warnings()).extracting(Message::code).containsExactly("lot-no-waiting");
    assertThat(cut.leastOffer()).isCloseTo(cut.atMarketPrices(), withinPercentage(50));
  }

  @Test
  void eachScenarioIsNearAFullSearchInIt() {
    EstateStand stand = stand(MATURE, "");
    Request request = terms(AT_3).requestFor(stand);
    Plan plan = new Plan(stand, YEAR, request, Planner.answer(request), false);
    Lot lot = new Lot(List.of(LotCut.felling("a", null)), null);

    AppraisedCut cut =
        APPRAISER
            .appraise(lot, List.of(new OfferedStand(stand, YEAR, () -> request, plan, 10, null)))
            .cuts()
            .get(0);

    assertThat(Set.copyOf(cut.leastInScenarios())).hasSize(Scenario.USUAL.size());
    for (int i = 0; i < Scenario.USUAL.size(); i++) {
      Request changed = Scenario.USUAL.get(i).requestFor(plan);
      Reserve searched =
          Planner.answer(
                  changed
                      .with(changed.economics().withPriceVolatility(10))
                      .including(Request.Extra.RESERVE))
              .reserve();
      assertThat(cut.leastInScenarios().get(i))
          .as("%s", Scenario.USUAL.get(i))
          .isCloseTo(4 * searched.leastOffer(), withinPercentage(2));
    }
  }

  @Test
  void treesThatLieAsTheModelSaysGiveItsVolumes() {
    EstateStand stand = stand(MATURE, "");
    List<Double> classes = sample(List.of()).classesOfModel((MeasuredStand) stand.in(YEAR));

    LotTimber counted =
        appraise(LotCut.felling("a", null), sampled(stand, classes, YEAR), AT_3).timber();

    Volumes modeled = appraise(LotCut.felling("a", null), stand, AT_3).timber().volume();
    assertThat(counted.fromTreeList()).isTrue();
    assertThat(counted.volume().total()).isCloseTo(modeled.total(), withinPercentage(1));
    assertThat(counted.volume().gradeII()).isCloseTo(modeled.gradeII(), withinPercentage(5));
  }

  @Test
  void aRecentTreeListMovesTheVolumesAndTheLeastOfferAlike() {
    EstateStand stand = stand(MATURE, "");
    List<Double> twoStoreys = List.of(0.0, 0.0, 0.0, 400.0, 0.0, 0.0, 0.0, 0.0, 0.0, 200.0);
    Prices market = AT_3.prices();

    AppraisedCut modeled = appraise(LotCut.felling("a", null), stand, AT_3);
    AppraisedCut counted =
        appraise(LotCut.felling("a", null), sampled(stand, twoStoreys, YEAR), AT_3);

    assertThat(counted.timber().volume().gradeI())
        .isGreaterThan(2 * modeled.timber().volume().gradeI());
    assertThat(counted.leastOffer() / counted.timber().volume().worthAt(market))
        .isCloseTo(modeled.leastOffer() / modeled.timber().volume().worthAt(market), within(1e-9));
    assertThat(
            appraise(LotCut.felling("a", null), sampled(stand, twoStoreys, YEAR - 1), AT_3)
                .timber()
                .volume()
                .total())
        .isGreaterThan(counted.timber().volume().total());
    assertThat(
            appraise(LotCut.felling("a", null), sampled(stand, twoStoreys, YEAR - 2), AT_3)
                .timber()
                .fromTreeList())
        .isFalse();
  }

  @Test
  void aFellingThatIsTooEarlyOrOffTheProgrammeIsWarnedOf() {
    EstateStand stand = stand(DENSE, "");
    OfferedStand.Programmed later =
        new OfferedStand.Programmed(new DatedCut.DatedFelling(YEAR + 12));

    Appraisal lot =
        APPRAISER.appraise(
            new Lot(List.of(LotCut.felling("a", null)), null),
            List.of(
                new OfferedStand(
                    stand, YEAR, () -> terms(AT_3).requestFor(stand), null, 0, later)));

    assertThat(lot.warnings())
        .extracting(Message::english)
        .containsExactly(
            "a: This cut breaks the stand’s limits. At age 35, the felling comes before age 45.",
            "a: This departs from the approved programme (felling in 2038).");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'use': 'retain'|FELLING||is retained
      'use': 'thin-only'|FELLING||may only be thinned
      'use': 'productive'|FELLING|4.01|has only 4 ha
      'limits': {'maxThinnings': 0}|THINNING||has no thinning
      """)
  void whatCannotBeSoldIsRefusedByName(String rules, LotCut.Kind kind, Double area, String reason) {
    assertThatThrownBy(
            () ->
                appraise(
                    new LotCut("a", kind, area, null, null), stand(MATURE, ", " + rules), AT_3))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("a: ")
        .hasMessageContaining(reason);
  }

  private static AppraisedCut appraise(LotCut cut, EstateStand stand, Economics economics) {
    OfferedStand offered =
        new OfferedStand(stand, YEAR, () -> terms(economics).requestFor(stand), null, 10, null);
    return APPRAISER.appraise(new Lot(List.of(cut), null), List.of(offered)).cuts().get(0);
  }

  private static Terms terms(Economics economics) {
    return new Terms(
        YEAR,
        economics,
        new Regimes(Regime.CONVENTIONAL, LimitEdits.NONE, null, Map.of()),
        null,
        null,
        Map.of());
  }

  private static EstateStand stand(String trees, String rules) {
    return Replica.stand("a", "{'year': 2026, 'areaHa': 4, 'stand': {" + trees + "}" + rules + "}");
  }

  private static TreeSample sample(List<Double> classes) {
    return new TreeSample(3, 0.12, 600, 45, 22.0, classes, 0);
  }

  private static EstateStand sampled(EstateStand stand, List<Double> classes, int year) {
    return EstateStand.of(
        stand.details(),
        new Measurement(stand.measurement().stand(), year, true, null, sample(classes)));
  }
}
