package org.quenda.planning.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.quenda.events.FireAndCarbon;
import org.quenda.events.Request;
import org.quenda.planning.plan.NextAction;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.Scenario;
import org.quenda.planning.plan.Terms;
import org.quenda.planning.stand.EstateStand;
import org.quenda.planning.stand.Measurement;
import org.quenda.planning.stand.StandDetails;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Limits;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Stand;

/** Estates whose stands are each felled in a set year, so that the full sum needs no search. */
class SampleTest {
  private static final int YEAR = 2026;
  private static final Economics ECONOMICS =
      Economics.of(3, new Prices(90, 50, 18)).withLandValue(3000.0);
  private static final List<Scenario> DEARER_MONEY = List.of(new Scenario(Scenario.Factor.RATE, 1));

  @Test
  void aSamplesEstimateIsUnbiasedAndAsFarOffAsItsStandardErrorSays() {
    List<Plan> plans = estate();
    Map<Double, Outcome> outcomes = new HashMap<>();
    plans.forEach(plan -> outcomes.put(plan.worth(), atFourPercent(plan)));
    double truth = outcomes.values().stream().mapToDouble(Outcome::value).sum();
    int samples = 60;
    double sum = 0;
    double squares = 0;
    for (int seed = 0; seed < samples; seed++) {
      Survey survey = Survey.NONE;
      for (Plan plan : plans) {
        survey = survey.with(renamed(plan, seed + "-" + plan.id()), 60);
      }
      List<Survey.Pick> picks = survey.picks();
      Effect effect =
          Sensitivity.of(
                  YEAR,
                  survey,
                  DEARER_MONEY,
                  step -> Optional.of(outcomes.get(picks.get(step).now().value())))
              .effects()
              .get(0);
      assertThat(picks).hasSize(60);
      double standardErrorsOff = (effect.value() - truth) / effect.samplingError();
      sum += standardErrorsOff;
      squares += standardErrorsOff * standardErrorsOff;
    }

    assertThat(sum / samples).isCloseTo(0, within(0.45));
    assertThat(Math.sqrt(squares / samples)).isBetween(0.7, 1.35);
  }

  @Test
  void aSampleDoesNotDependOnTheOrderOfTheStands() {
    List<Plan> plans = new ArrayList<>(estate());
    Survey forward = surveyOf(plans, 40);
    Collections.reverse(plans);

    assertThat(surveyOf(plans, 40).picks()).isEqualTo(forward.picks());
    assertThat(surveyOf(plans, 40).threshold()).isEqualTo(forward.threshold()).isPositive();
  }

  @Test
  void aStandWithNoPlanInAScenarioIsNamedAndIsNoLossToTheTotal() {
    Survey survey = surveyOf(estate().subList(0, 2), 40);
    Outcome better =
        new Outcome(survey.picks().get(1).now().value() + 100, NextAction.Kind.THIN, YEAR);

    Effect effect =
        Sensitivity.of(
                YEAR,
                survey,
                DEARER_MONEY,
                step -> step == 0 ? Optional.empty() : Optional.of(better))
            .effects()
            .get(0);

    assertThat(effect.change()).isCloseTo(100, within(1e-6));
    assertThat(effect.unplanned()).containsExactly(survey.picks().get(0).id());
    assertThat(effect.standsChangingSoon()).isOne();
    assertThat(
            Sensitivity.of(YEAR, survey, DEARER_MONEY, step -> Optional.empty())
                .effects()
                .get(0)
                .value())
        .isNull();
  }

  @Test
  void aLowRateGetsTheStepsThatItsScenariosName() {
    Plan plan = estate().get(0);
    Plan cheap =
        new Plan(
            plan.known(),
            YEAR,
            plan.request().with(ECONOMICS.withDiscountRate(1)),
            plan.result(),
            false);

    assertThat(Scenarios.around(1))
        .filteredOn(scenario -> scenario.factor() == Scenario.Factor.RATE)
        .hasSize(4)
        .allSatisfy(
            scenario ->
                assertThat(scenario.requestFor(cheap).economics().discountRatePercent())
                    .isEqualTo(1 + scenario.amount()));
  }

  private static Survey surveyOf(List<Plan> plans, int mostPicks) {
    Survey survey = Survey.NONE;
    for (Plan plan : plans) {
      survey = survey.with(plan, mostPicks);
    }
    return survey;
  }

  private static List<Plan> estate() {
    Random random = new Random(18);
    Stand stand = MeasuredStand.of(55, 20, 800, 45.0);
    Terms terms = new Terms(YEAR, ECONOMICS, Limits.DEFAULT, null, null, Map.of());
    List<Plan> plans = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      EstateStand known = known("s" + i, Math.exp(random.nextGaussian()), stand);
      Request request = terms.requestFor(known);
      Simulation simulation =
          Simulator.simulate(stand, ECONOMICS, new Schedule(List.of(), 55 + random.nextInt(30)));
      plans.add(
          new Plan(
              known, YEAR, request, request.resultOf(simulation, 3000.0, List.of(), null), false));
    }
    return plans;
  }

  private static Plan renamed(Plan plan, String id) {
    return new Plan(
        known(id, plan.hectares(), plan.stand()), YEAR, plan.request(), plan.result(), false);
  }

  private static EstateStand known(String id, double hectares, Stand stand) {
    return EstateStand.of(
        new StandDetails(id, 0, hectares, FireAndCarbon.UNSET),
        new Measurement(stand, YEAR, true, null));
  }

  private static Outcome atFourPercent(Plan plan) {
    double value =
        Simulator.simulate(plan.stand(), ECONOMICS.withDiscountRate(4), plan.schedule()).value();
    return new Outcome(value * plan.hectares(), plan.action(), plan.actionYear());
  }
}
