package org.quenda.results;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quenda.results.estates.PlanChangeStore;
import org.quenda.results.estates.PlanJson;
import org.quenda.results.estates.SettingsJson;
import org.quenda.results.operations.Backlog;
import org.quenda.results.operations.Expiry;
import org.quenda.results.operations.Vitals;
import org.quenda.results.pipeline.Outbox;
import org.quenda.results.studies.GridJson;
import org.quenda.results.studies.Study;
import org.quenda.studies.Grid;

class OperationsTest extends OnEachDatabase {
  private static final Grid SMALL =
      GridJson.read(
          Replica.json(
              "{'factors': {'siteIndex': [18], 'plantingDensity': [1500], 'priceII': [50], 'priceIII': [18, 24], 'thinnings': [1]}}"));

  @Test
  void theBacklogCountsWorkBehindTheWindowAndNothingTwice() {
    service.studies.start("s", SMALL);
    service.dispatch();
    assertThat(vitals(Replica.WINDOW).backlog())
        .isEqualTo(new Backlog(Replica.WINDOW, 30 - Replica.WINDOW, Replica.WINDOW));
    assertThat(vitals(Replica.WINDOW).backlog().total()).isEqualTo(30);
  }

  @Test
  void aPriceWaitsUntilEveryPlanHasFollowedIt() {
    plant();
    offer("2026-02-01", 130);
    assertThat(service.dispatch()).as("in case more prices follow").isEmpty();
    assertThat(vitals(0).backlog().total()).isEqualTo(1);
    assertThat(vitals(0).priceWaiting()).isPositive();

    service.drain();

    assertThat(vitals(0).backlog().total()).isZero();
    assertThat(vitals(0).priceWaiting()).isZero();
    assertThat(vitals(0).priceToPlans()).isPositive();
  }

  @Test
  void whatWasSentToTopicsThatAreGoneIsSentAgainAtOnceAndOnlyOnce() {
    service.outbox.resendUnlessSentTo("first");
    service.optimizations.accept(SMALL.request(1));
    List<Outbox.Outgoing> sent = service.dispatch();

    assertThat(service.outbox.resendUnlessSentTo("first")).isZero();
    assertThat(service.outbox.resendUnlessSentTo("second")).isOne();
    assertThat(service.dispatch()).isEqualTo(sent);
    assertThat(service.dispatch()).isEmpty();
  }

  @Test
  void retentionRemovesOnlyWhatIsOldAndFinished() {
    plant();
    service.studies.start("finished", SMALL);
    String done = service.optimizations.accept(SMALL.request(1));
    service.drain();
    service.studies.start("running", SMALL);
    String pending = service.optimizations.accept(SMALL.request(1));

    assertThat(expire(Duration.ofDays(-1))).isZero();
    assertThat(expire(Duration.ofDays(1))).isGreaterThanOrEqualTo(2);

    assertThat(service.studies.all().all()).map(Study::name).containsExactly("running");
    assertThat(service.optimizations.lookUp(done)).isEmpty();
    assertThat(service.optimizations.lookUp(pending)).isPresent();
    assertThat(service.plans.all("e").<JsonNode>map(PlanJson::write).all())
        .singleElement()
        .matches(plan -> plan.has("value"));
  }

  @Test
  void aPagesSearchExpiresAndIsAskedAgainWhileAUsersStays() {
    String users = service.optimizations.accept(SMALL.request(1));
    String pages = service.optimizations.acceptOnce("e", SMALL.request(1));
    service.drain();

    service
        .database
        .jdbi()
        .useHandle(
            handle -> Expiry.Old.PAGE_SEARCHES.removeBefore(handle, Instant.now().plusSeconds(60)));

    assertThat(service.optimizations.lookUp(users)).isPresent();
    assertThat(service.optimizations.lookUp(pages)).isEmpty();
    assertThat(service.optimizations.acceptOnce("e", SMALL.request(1))).isEqualTo(pages);
    assertThat(service.optimizations.lookUp(pages)).isPresent();
  }

  @Test
  void aLimitToEachStandsHistoryKeepsItsNewestChanges() {
    plant();
    service.edits.put(
        "e",
        Replica.stand("b", "{'stand': {'age': 40, 'dominantHeight': 17, 'treesPerHa': 900}}"),
        null);
    service
        .database
        .jdbi()
        .useHandle(
            handle -> {
              handle.execute("DELETE FROM plan_change");
              for (String change : List.of("b1", "a1", "a2", "a3", "b2", "a4")) {
                handle.execute(
                    "INSERT INTO plan_change (estate_id, stand_id, content) SELECT id, ?, ? FROM estate",
                    change.substring(0, 1),
                    change);
              }

              assertThat(new PlanChangeStore(handle).keepNewestOfEachStand(2)).isEqualTo(2);
              assertThat(
                      handle
                          .select("SELECT content FROM plan_change ORDER BY place")
                          .mapTo(String.class)
                          .list())
                  .containsExactly("b1", "a3", "b2", "a4");
            });
  }

  @Test
  void deadLettersAreCountedUntilTheyExpire() {
    service
        .database
        .jdbi()
        .useHandle(
            handle ->
                handle.execute(
                    "INSERT INTO dead_letter (fingerprint, content) VALUES ('a', '{}')"));
    assertThat(expire(Duration.ofDays(-1))).isZero();
    assertThat(vitals(0).deadLetters()).isOne();
    assertThat(expire(Duration.ofDays(1))).isOne();
    assertThat(vitals(0).deadLetters()).isZero();
  }

  private void plant() {
    offer("2026-01-01", 90);
    service.estates.set(
        "e",
        SettingsJson.read(
            Replica.json("{'market': 'm', 'discountRatePercent': 3, 'landValue': 4000}")));
    service.edits.put(
        "e",
        Replica.stand(
            "a",
            "{'stand': {'age': 55, 'dominantHeight': 20, 'treesPerHa': 800, 'basalArea': 45}}"),
        null);
    service.drain();
  }

  private int expire(Duration fromNow) {
    return service
        .database
        .jdbi()
        .withHandle(
            handle ->
                Arrays.stream(Expiry.Old.values())
                    .mapToInt(old -> old.removeBefore(handle, Instant.now().plus(fromNow)))
                    .sum());
  }

  private Vitals vitals(long lag) {
    return service.database.jdbi().withHandle(handle -> Vitals.of(handle, service.clock, lag));
  }
}
