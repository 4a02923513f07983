package org.quenda.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.io.WKTReader;
import org.quenda.events.Json;
import org.quenda.maps.Shape;
import org.quenda.messages.Language;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.stand.DatedCut;
import org.quenda.results.estates.EstateJson;
import org.quenda.results.estates.EstateReader;
import org.quenda.results.estates.PlanChangeJson;
import org.quenda.results.estates.PlanJson;
import org.quenda.results.estates.SettingsJson;
import org.quenda.results.estates.StandSearch;
import org.quenda.results.shapes.ShapeStore;
import org.quenda.sheets.reports.PlanFormat;

class EstatesTest extends OnEachDatabase {
  private static final String MATURE =
      "{'year': 2026, 'areaHa': 2, 'stand': {'age': 59, 'dominantHeight': 23.7, 'treesPerHa': 600, 'basalArea': 53}}";
  private static final String OLD =
      "{'stand': {'age': 90, 'dominantHeight': 30, 'treesPerHa': 300, 'basalArea': 55}}";
  private static final DatedCut THINNING = new DatedCut.DatedThinning(2026, 10, 30);

  @BeforeEach
  void plan() {
    setMarket("{'longRunPrices': {'I': 90, 'II': 50, 'III': 18}}");
    service.estates.set(
        "e", SettingsJson.read(Replica.json("{'market': 'm', 'discountRatePercent': 3}")));
    put("mature", MATURE);
    put("old", OLD);
    put("bare", "{'stand': {'siteIndex': 18, 'plantingDensity': 1500}}");
    put("sparse", "{'stand': {'age': 40, 'dominantHeight': 18, 'treesPerHa': 5, 'basalArea': 30}}");
    service.drain();
  }

  @Test
  void everyStandIsCurrentOrUnplannedAndTheValueAddsUp() {
    JsonNode summary = EstateJson.toReply(service.estates.summary("e"));
    assertThat(
            Stream.of("stands", "current", "pending", "unplanned")
                .map(count -> summary.get(count).asInt()))
        .containsExactly(4, 3, 0, 1);
    double sum =
        service.plans.all("e").<JsonNode>map(PlanJson::write).all().stream()
            .mapToDouble(plan -> plan.path("value").asDouble() * plan.path("areaHa").asDouble())
            .sum();
    assertThat(summary.get("value").asDouble()).isCloseTo(sum, within(1e-6));
    assertThat(planOf("sparse").at("/error/message").asText()).contains("outgrows");
  }

  @Test
  void aSpotPriceMakesPlansStaleMovesTheAdviceAndSaysWhy() {
    offer("2026-12-01", 90 * 1.4);
    assertThat(planOf("mature").get("stale").asBoolean()).isTrue();
    assertThat(asked(service::drain))
        .as("the stand that is outrun, and the one with no plan")
        .isEqualTo(2);

    JsonNode plan = planOf("mature");
    assertThat(plan.get("stale").asBoolean()).isFalse();
    assertThat(plan.at("/prices/date").asText()).isEqualTo("2026-12-01");
    assertThat(plan.at("/request/replan/thorough").asBoolean(true)).isFalse();
    List<JsonNode> changes =
        service.plans.changes("e", null).<JsonNode>map(PlanChangeJson::write).all();
    assertThat(changes)
        .singleElement()
        .extracting(change -> change.get("text").asText())
        .asString()
        .matches(
            "felling moves from 20\\d\\d to this year; no thinning is left, \\+[\\d,]+ €/ha, after grade I rose 40%.*");
    assertThat(service.announce())
        .map(Json::text)
        .isEqualTo(changes.stream().map(Json::text).toList());
    assertThat(service.announce()).isEmpty();
  }

  @Test
  void aSmallMoveRevaluesTheScheduleAndKeepsIt() {
    JsonNode before = planOf("mature");
    offer("2026-12-01", 90.5);
    service.drain();
    assertThat(planOf("mature").get("schedule")).isEqualTo(before.get("schedule"));
    assertThat(planOf("mature").get("value").asDouble())
        .isGreaterThan(before.get("value").asDouble());
    assertThat(service.plans.changes("e", null).<JsonNode>map(PlanChangeJson::write).all())
        .isEmpty();
  }

  @Test
  void aBurstOfPricesIsOnePassAndTheSamePriceAgainIsNone() {
    assertThat(
            asked(
                () -> {
                  for (int day = 1; day <= 100; day++) {
                    offer(LocalDate.ofYearDay(2026, day).toString(), 90 + day / 10.0);
                    service.clock.pass(Duration.ofMillis(50));
                    assertThat(service.dispatch()).isEmpty();
                  }
                  service.drain();
                }))
        .isBetween(1, 3);
    offer("2026-04-10", 100);
    assertThat(EstateJson.toReply(service.estates.summary("e")).get("pending").asInt()).isZero();
  }

  @Test
  void aLateAnswerIsKeptUntilTheNextAndARepeatedOneReplacesNothing() {
    offer("2026-11-01", 45);
    service.clock.pass(Estate.BURST);
    List<String> late = Replica.answers(service.dispatch());
    offer("2026-12-01", 126);
    service.receive(late);
    assertThat(planOf("mature").get("stale").asBoolean()).isTrue();
    service.clock.pass(Estate.BURST);
    List<String> newest = Replica.answers(service.dispatch());
    List.of(newest, late, newest).forEach(service::receive);

    assertThat(service.plans.all("e").<JsonNode>map(PlanJson::write).all())
        .allMatch(
            plan ->
                !plan.get("stale").asBoolean()
                    && plan.at("/prices/date").asText().equals("2026-12-01"));
    assertThat(planOf("mature").at("/request/economics/spot/prices/I").asDouble())
        .isCloseTo(126, within(1e-9));
    assertThat(service.plans.changes("e", null).<JsonNode>map(PlanChangeJson::write).all())
        .filteredOn(change -> change.get("stand").asText().equals("mature"))
        .last()
        .satisfies(
            change -> assertThat(change.at("/prices/date").asText()).isEqualTo("2026-12-01"));
  }

  @Test
  void anAnswerForARemovedStandNeverLandsOnItsNamesake() {
    put("new", MATURE);
    List<String> late = Replica.answers(service.dispatch());
    service.stands.remove("e", "new");
    put("new", OLD);
    service.receive(late);
    assertThat(planOf("new").has("value")).isFalse();
    service.drain();
    assertThat(planOf("new").at("/stand/age").asInt()).isEqualTo(90);
  }

  @Test
  void aChangeReplansJustWhatItTouches() {
    assertThat(
            asked(
                () -> {
                  put("mature", MATURE);
                  service.drain();
                }))
        .isZero();
    assertThat(
            asked(
                () -> {
                  put("mature", MATURE.replace("'areaHa': 2", "'areaHa': 3"));
                  service.drain();
                }))
        .isZero();
    assertThat(planOf("mature").get("areaHa").asInt()).isEqualTo(3);
    assertThat(
            asked(
                () -> {
                  put("mature", MATURE.replace("600", "700"));
                  service.drain();
                }))
        .isEqualTo(1);
    assertThat(
            asked(
                () -> {
                  service.estates.set(
                      "e",
                      SettingsJson.read(Replica.json("{'market': 'm', 'discountRatePercent': 5}")));
                  service.drain();
                }))
        .isEqualTo(4);
    assertThat(
            service
                .plans
                .changes("e", "bare")
                .<JsonNode>map(PlanChangeJson::write)
                .all()
                .get(0)
                .get("text")
                .asText())
        .contains("the rate went from 3% to 5%");
  }

  @Test
  void aRecordedThinningKeepsTheMeasurementAndCanBeUndone() {
    JsonNode before = planOf("mature");
    assertThat(
            service
                .stands
                .recordCut("e", "mature", THINNING, null)
                .current()
                .measurement()
                .stand()
                .start()
                .trees())
        .isEqualTo(600);
    service.drain();
    assertThat(planOf("mature").at("/stand/treesPerHa").asDouble())
        .isCloseTo(600 * 0.9 * 0.7, within(1e-9));
    assertThat(planOf("mature").at("/cuts/0/year").asInt()).isGreaterThanOrEqualTo(2031);
    assertThatThrownBy(
            () -> service.stands.recordCut("e", "mature", new DatedCut.DatedFelling(2027), null))
        .hasMessageStartingWith("year:");

    service.stands.undoCut("e", "mature", 2026);
    service.drain();
    assertThat(planOf("mature").get("stand")).isEqualTo(before.get("stand"));
    assertThat(planOf("mature").get("value").asDouble())
        .isCloseTo(before.get("value").asDouble(), withinPercentage(0.1));
  }

  @Test
  void aMeasurementThatShowsAThinningIsNotThinnedAgainButACorrectionIs() {
    service.stands.recordCut("e", "mature", THINNING, null);
    put("mature", MATURE.replace("600", "610"));
    service.drain();
    assertThat(planOf("mature").at("/stand/treesPerHa").asDouble())
        .isCloseTo(610 * 0.63, within(1e-9));
    put("mature", MATURE.replace("600", "390").replace("53", "39"));
    service.drain();
    assertThat(planOf("mature").at("/stand/treesPerHa").asInt()).isEqualTo(390);
    assertThat(planOf("mature").at("/stand/lastThinningAge").asInt()).isEqualTo(59);
  }

  @Test
  void aFellingLeavesBareLand() {
    service.stands.recordCut("e", "mature", new DatedCut.DatedFelling(2026), null);
    service.drain();
    assertThat(planOf("mature").at("/nextAction/kind").asText()).isEqualTo("plant");
    assertThat(
            service
                .plans
                .changes("e", "mature")
                .<JsonNode>map(PlanChangeJson::write)
                .all()
                .get(0)
                .get("text")
                .asText())
        .isEqualTo("the land is to be planted, after the felling of 2026 was recorded");
  }

  @Test
  void aLockedCutStaysWhateverThePrices() {
    service.stands.lock("e", "mature", null);
    service.drain();
    JsonNode sold = planOf("mature").at("/schedule/thinnings/0");
    offer("2026-12-01", 180);
    service.drain();
    assertThat(planOf("mature").at("/schedule/thinnings/0")).isEqualTo(sold).isNotEmpty();
    service.stands.unlock("e", "mature");
    service.drain();
    assertThat(planOf("mature").at("/nextAction/kind").asText()).isEqualTo("fell");
  }

  @Test
  void inANewYearStandsGrowAndACutThatNobodyRecordedIsOverdue() {
    assertThat(planOf("old").at("/nextAction/year").asInt()).isEqualTo(2026);
    service.clock.pass(Duration.ofDays(30));
    service.estateUpkeep.keepUpWithTheYear();
    service.drain();
    JsonNode plan = planOf("old");
    assertThat(
            List.of(
                plan.at("/stand/age").asInt(),
                plan.at("/nextAction/year").asInt(),
                plan.at("/overdue/year").asInt()))
        .containsExactly(91, 2027, 2026);
    assertThat(
            service
                .plans
                .changes("e", "old")
                .<JsonNode>map(PlanChangeJson::write)
                .all()
                .get(0)
                .get("text")
                .asText())
        .endsWith("2027 began with the felling of 2026 not recorded");
    assertThat(service.plans.changes("e", "bare").<JsonNode>map(PlanChangeJson::write).all())
        .isEmpty();

    service.stands.recordCut("e", "old", new DatedCut.DatedFelling(2026), null);
    assertThat(planOf("old").get("overdue").isNull()).isTrue();
  }

  @Test
  void aLayerHoldsEveryStandWithItsShapeIfItHasOne() throws Exception {
    Shape shape =
        Shape.of(new WKTReader().read("POLYGON ((-7.5 43, -7.4 43, -7.4 43.1, -7.5 43))"));
    service
        .database
        .jdbi()
        .useTransaction(
            handle ->
                new ShapeStore(handle, new EstateReader(handle).lock("e"))
                    .put(Map.of("old", shape)));
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    service.plans.export("e", PlanFormat.GEOJSON, Language.EN, true, all);
    assertThat(Json.parse(all.toString(UTF_8)).get("features"))
        .hasSize(4)
        .filteredOn(feature -> feature.hasNonNull("geometry"))
        .extracting(feature -> feature.at("/properties/id").asText())
        .containsExactly("old");
  }

  @Test
  void anExportSaysWhichPlansAreOutOfDate() throws IOException {
    offer("2026-12-01", 126);
    ByteArrayOutputStream csv = new ByteArrayOutputStream();
    service.plans.export("e", PlanFormat.CSV, Language.EN, false, csv);
    assertThat(csv.toString(UTF_8).lines().skip(1))
        .hasSize(4)
        .filteredOn(row -> row.contains("Out of date"))
        .singleElement()
        .asString()
        .startsWith("mature");
  }

  @Test
  void anExportFollowsTheFilterAndTheSortOfASearchOnAllItsPages() throws IOException {
    assertThat(idsExported(Map.of("q", "ar", "sort", "-id", "limit", "1")))
        .containsExactly("sparse", "bare");
    assertThat(idsExported(Map.of("show", "unplanned"))).containsExactly("sparse");
  }

  private List<String> idsExported(Map<String, String> parameters) throws IOException {
    ByteArrayOutputStream csv = new ByteArrayOutputStream();
    service.plans.export(
        "e", StandSearch.read(parameters::get), PlanFormat.CSV, Language.EN, false, csv);
    return csv.toString(UTF_8)
        .lines()
        .skip(1)
        .map(row -> row.substring(0, row.indexOf(',')))
        .toList();
  }

  @Test
  void anEstateWaitsForItsMarketsFirstPrice() {
    service.estates.set(
        "e", SettingsJson.read(Replica.json("{'market': 'empty', 'discountRatePercent': 3}")));
    assertThat(asked(service::drain)).isZero();
    assertThat(EstateJson.toReply(service.estates.summary("e")).get("waitingFor").asText())
        .contains("empty");
  }

  private void put(String id, String stand) {
    service.edits.put("e", Replica.stand(id, stand), null);
  }

  private JsonNode planOf(String id) {
    return Json.parse(Json.text(PlanJson.write(service.plans.get("e", id))));
  }

  /** How many optimisations something costs. */
  private int asked(Runnable action) {
    int before = EstateJson.toReply(service.estates.summary("e")).get("optimizations").asInt();
    action.run();
    return EstateJson.toReply(service.estates.summary("e")).get("optimizations").asInt() - before;
  }
}
