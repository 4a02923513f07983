package org.quenda.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.quenda.http.Refusal;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.estate.EstateOverview;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.Scenario.Factor;
import org.quenda.planning.sensitivity.Effect;
import org.quenda.planning.sensitivity.Outcome;
import org.quenda.planning.sensitivity.Sensitivity;
import org.quenda.planning.stand.DatedCut;
import org.quenda.results.estates.SettingsJson;
import org.quenda.results.pipeline.Outbox;
import org.quenda.results.sensitivity.Sensitivities;
import org.quenda.results.sensitivity.SensitivityState;
import org.quenda.results.sensitivity.SensitivityState.Status;

class SensitivityTest extends OnEachDatabase {
  private static final String RIPE =
      "'age': 55, 'dominantHeight': 20, 'treesPerHa': 800, 'basalArea': 45";

  @BeforeEach
  void fill() {
    offer("2026-01-01", 90);
    settle("'discountRatePercent': 3");
    put("ripe", "", RIPE);
    put("sold", "", RIPE);
    service.stands.lock("e", "sold", new DatedCut.DatedFelling(2026), 50_000.0);
  }

  @Test
  void anAnalysisChangesNothingAndForetellsWhatOtherSettingsDo() {
    put("retained", "'use': 'retain',", RIPE);
    put("bare", "", "'siteIndex': 14, 'plantingDensity': 1500");
    put("table", "", "'noModel': 'other_species', 'cover': 'Eucalyptus', 'age': 9");
    put("scrub", "", "'noModel': 'scrub'");
    put("doubtful", "", "'age': 55, 'dominantHeight': 20, 'treesPerHa': 60, 'basalArea': 5");
    service.drain();
    EstateOverview before = service.estates.overview("e");
    List<String> ids = List.of("ripe", "sold", "retained", "bare", "table");
    Map<String, Outcome> now =
        ids.stream().collect(Collectors.toMap(id -> id, id -> Outcome.of(plan(id))));

    Sensitivity found = analyse(null);

    assertThat(service.estates.overview("e")).isEqualTo(before);
    assertThat(found.survey().value()).isCloseTo(before.trusted().value(), within(0.05));
    assertThat(List.of(found.survey().counted(), found.survey().leftOut())).containsExactly(5, 2);
    assertThat(effect(found, Factor.FIRE, 0).change()).isZero();
    assertThat(effect(found, Factor.RATE, -1).moves()).isNotEmpty();
    Map.of(
            effect(found, Factor.RATE, -1), "'discountRatePercent': 2",
            effect(found, Factor.FIRE, 2),
                "'discountRatePercent': 3, 'fire': {'annualProbabilityPercent': 2}")
        .forEach(
            (effect, settings) -> {
              settle(settings);
              service.drain();
              // A search that starts from another schedule may keep one that is up to 0.1% worse.
              assertThat(effect.value())
                  .isCloseTo(
                      service.estates.overview("e").trusted().value(),
                      within(0.001 * effect.value()));
              assertThat(effect.moves())
                  .extracting(Effect.Move::id)
                  .containsExactlyInAnyOrderElementsOf(
                      ids.stream()
                          .filter(id -> !Outcome.of(plan(id)).hasSameActionAs(now.get(id)))
                          .toList());
            });
  }

  @Test
  void aSoldFellingKeepsItsSumSoOnlyItsLandMoves() {
    Sensitivity found = analyse("sold");

    double land = 2 * plan("sold").result().landValue();
    assertThat(land).isPositive();
    assertThat(found.survey().value()).isCloseTo(50_000 + land, within(0.01));
    assertThat(effect(found, Factor.LAND_VALUE, -50).value())
        .isCloseTo(50_000 + land / 2, within(0.01));
    assertThat(found.aboutAction().code()).isEqualTo("sensitivity-action-holds");
    assertThat(found.decidingFactor()).isEqualTo(Factor.RATE);
  }

  @Test
  void anAnalysisWaitsForThePlansAndSurvivesARestartAndAnswersThatComeTwice() {
    sensitivities(service).start("e", null);
    service.clock.pass(Estate.BURST);
    List<Outbox.Outgoing> ownPlans = service.dispatch();
    assertThat(ownPlans).hasSize(2);
    service.receive(Replica.answers(ownPlans));
    List<String> answers = Replica.answers(service.dispatch());
    service.receive(answers.subList(0, 3));
    int done = state(null).done();
    assertThat(done).isBetween(3, 6);

    try (Replica restarted = new Replica(url, service.clock)) {
      assertThat(sensitivities(restarted).start("e", null).done()).isEqualTo(done);
      restarted.receive(answers);
      restarted.drain();
    }

    assertThat(state(null))
        .extracting("status", "steps", "done")
        .containsExactly(Status.FINISHED, 30, 30);
  }

  @Test
  void aChangeOutdatesOnlyTheAnalysesThatRestOnIt() {
    analyse("ripe");
    sensitivities(service).start("e", null);
    List<String> late = Replica.answers(service.dispatch());

    service.stands.remove("e", "sold");
    assertThat(state(null)).extracting("status", "found").containsExactly(Status.OUTDATED, null);
    assertThat(state("ripe").status()).isEqualTo(Status.FINISHED);
    sensitivities(service).start("e", null);
    service.receive(late);
    assertThat(state(null).done()).isZero();

    offer("2026-02-01", 95);
    assertThat(state("ripe").status()).isEqualTo(Status.OUTDATED);
    assertThat(state("ripe").found()).isNotNull();
  }

  @Test
  void aCancelledAnalysisLeavesNoRequestsAndADeletedEstateNoRows() {
    analyse("ripe");
    sensitivities(service).start("e", null);
    assertThat(service.dispatch()).isNotEmpty();

    sensitivities(service).remove("e", null);
    assertThat(service.dispatch()).isEmpty();
    assertThat(List.of(rows("outbox"), rows("sensitivity_run"))).containsExactly(0, 1);
    service.estates.remove("e");
    assertThat(rows("sensitivity_run") + rows("sensitivity_outcome")).isZero();
  }

  @Test
  void aStandThatIsMissingOrHasNoPlanIsRefused() {
    put("scrub", "", "'noModel': 'scrub'");
    service.drain();

    assertThatThrownBy(() -> sensitivities(service).start("e", "scrub"))
        .hasMessageContaining("no plan");
    assertThatThrownBy(() -> sensitivities(service).start("e", "other"))
        .isInstanceOf(Refusal.class);
    assertThat(rows("sensitivity_run")).isZero();
  }

  private Sensitivity analyse(String id) {
    sensitivities(service).start("e", id);
    service.drain();
    assertThat(state(id).status()).isEqualTo(Status.FINISHED);
    return state(id).found();
  }

  private static Effect effect(Sensitivity found, Factor factor, double amount) {
    return found.effectsOf(factor).stream()
        .filter(effect -> effect.scenario().amount() == amount)
        .findFirst()
        .orElseThrow();
  }

  private SensitivityState state(String id) {
    return sensitivities(service).find("e", id).orElseThrow();
  }

  static Sensitivities sensitivities(Replica of) {
    return new Sensitivities(of.database.jdbi(), of.outbox, of.approvals, of.drafts);
  }

  private void settle(String settings) {
    service.estates.set(
        "e",
        SettingsJson.read(
            Replica.json(
                "{'market': 'm', 'limits': {'maxThinnings': 1}, 'tables': [{'cover': 'Eucalyptus', 'table': {'ages': [8, 12, 16, 20], 'volumes': [90, 200, 280, 330], 'gradePercents': {'I': 0, 'II': 50, 'III': 50}, 'coppices': 2}}], "
                    + settings
                    + "}")));
  }

  private void put(String id, String rules, String figures) {
    service.edits.put(
        "e", Replica.stand(id, "{'areaHa': 2, " + rules + " 'stand': {" + figures + "}}"), null);
  }

  private Plan plan(String id) {
    return service.plans.get("e", id).plan();
  }

  private int rows(String table) {
    return service
        .database
        .jdbi()
        .withHandle(
            handle -> handle.select("SELECT COUNT(*) FROM " + table).mapTo(Integer.class).one());
  }
}
