package org.quenda.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quenda.events.Json;
import org.quenda.events.RangeJson;
import org.quenda.planning.estate.EstateSummary;
import org.quenda.planning.market.PriceSource;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.PlanRanges;
import org.quenda.results.backup.Backup;
import org.quenda.results.backup.Restore;
import org.quenda.results.estates.EstateJson;
import org.quenda.results.estates.SettingsJson;
import org.quenda.sheets.prices.DatedPrices;
import org.quenda.simulator.Prices;
import org.quenda.simulator.ranges.GrowthErrors;
import org.quenda.simulator.ranges.LikelyRange;

/**
 * {@link Replica#drain} also checks the estate's range against a full sum of its stands' ranges.
 */
class EstateRangeTest extends OnEachDatabase {
  private static final String MATURE =
      "'stand': {'age': 59, 'dominantHeight': 23.7, 'treesPerHa': 600, 'basalArea': 53}";
  private static final String YOUNG =
      "'stand': {'age': 22, 'dominantHeight': 11, 'treesPerHa': 1400}";

  @BeforeEach
  void planTwoStands() {
    offer("2026-01-01", 90);
    settle("");
    put("mature", "'areaHa': 4, " + MATURE);
    put("young", "'areaHa': 3, " + YOUNG);
    service.drain();
  }

  @Test
  void theStandsErrorsCancelInPartButNotInFull() {
    double one = distanceBelow("mature");
    double other = distanceBelow("young");

    assertThat(summary().value() - range().low())
        .isCloseTo(
            Math.sqrt(0.2 * Math.pow(one + other, 2) + 0.8 * (one * one + other * other)),
            within(1e-3))
        .isStrictlyBetween(Math.hypot(one, other), one + other);
    JsonNode reply = EstateJson.toReply(service.estates.overview("e")).get("valueRange");
    assertThat(reply).isEqualTo(RangeJson.write(range()));
  }

  @Test
  void aPriceMovesTheRangeAtOnceWithNoSearch() {
    LikelyRange before = range();

    offer("2026-02-01", 91);
    LikelyRange atOnce = range();

    assertThat(service.dispatch()).isEmpty();
    assertThat(atOnce.high() - atOnce.low()).isGreaterThan(before.high() - before.low());
    assertThat(range()).isEqualTo(atOnce);
    RunningTotals.assertEqualToFullSum(service, "e");
  }

  @Test
  void standsOnAnotherMarketOrOnTwoAreInTheRange() {
    service.markets.offer(
        "r",
        List.of(new DatedPrices(LocalDate.parse("2026-01-01"), new Prices(60, 40, 20))),
        PriceSource.PERSON);
    settle(", 'species': {'radiata-pine': {'market': 'r'}}");
    put(
        "radiata",
        "'stand': {'species': 'radiata-pine', 'age': 14, 'dominantHeight': 15, 'treesPerHa': 1100}");
    put("changed", "'next': {'species': 'radiata-pine', 'siteIndex': 20}, " + MATURE);
    service.drain();
    offer("2026-02-01", 93);
    service.drain();

    assertThat(summary().current()).isEqualTo(4);
    assertThat(service.plans.get("e", "changed").outcome().link()).isNull();
    RunningTotals.assertEqualToFullSum(service, "e");
  }

  @Test
  void aStandThatIsRemovedLeavesNoTraceInTheRange() {
    JsonNode before = storedLedger(service).get("markets");
    put("huge", "'areaHa': 90000, 'year': 2020, " + MATURE);
    service.drain();
    assertThat(storedLedger(service).get("markets")).isNotEqualTo(before);

    service.stands.remove("e", "huge");

    assertThat(storedLedger(service).get("markets")).isEqualTo(before);
  }

  @Test
  void aLedgerThatWasStoredWithNoRangesIsMadeAgainEvenFromABackup(@TempDir Path folder)
      throws Exception {
    LikelyRange right = range();
    ObjectNode old = storedLedger(service).put("version", 5);
    assertThat(old.withObject("/markets/m/sums").remove("range/low")).isNotNull();
    assertThat(old.withObject("/markets/m/sums").remove("range/high")).isNotNull();
    service
        .database
        .jdbi()
        .useHandle(handle -> handle.execute("UPDATE ledger SET content = ?", Json.text(old)));
    Backup.write(service.database, folder.resolve("old.zip"));

    assertThat(range()).isEqualTo(right);
    try (Replica copy = new Replica(engine.create(folder), service.clock)) {
      Restore.from(folder.resolve("old.zip"), copy.database);
      assertThat(storedLedger(copy)).isEqualTo(old);
      assertThat(copy.estates.summary("e").valueRange()).isEqualTo(right);
    }
  }

  @Test
  void ownErrorsChangeTheRangesWithNoSearchAndNoChangeOfAdvice() {
    EstateSummary usual = summary();

    settle(", 'growthErrors': {'stocked': 0.12, 'sparse': 0.3}");
    assertThat(service.dispatch()).isEmpty();
    service.drain();

    assertThat(summary().pending()).isZero();
    assertThat(summary().value()).isEqualTo(usual.value());
    assertThat(range().low()).isGreaterThan(usual.valueRange().low());
    assertThat(range().high()).isLessThan(usual.valueRange().high());
    assertThat(service.plans.get("e", "young").plan().request().growthErrors())
        .isEqualTo(new GrowthErrors(0.12, 0.3));
    assertThat(service.announce()).isEmpty();
    assertThat(service.estates.overview("e").sinceLastPrice().effects()).isEmpty();

    settle("");
    service.drain();
    assertThat(range()).isEqualTo(usual.valueRange());
    assertThat(summary().optimizations()).isEqualTo(usual.optimizations());
  }

  private void settle(String more) {
    service.estates.set(
        "e",
        SettingsJson.read(Replica.json("{'market': 'm', 'discountRatePercent': 3" + more + "}")));
  }

  private void put(String id, String fields) {
    service.edits.put("e", Replica.stand(id, "{" + fields + "}"), null);
  }

  private double distanceBelow(String stand) {
    Plan plan = service.plans.get("e", stand).plan();
    return plan.worth() - PlanRanges.ofWorth(plan).low();
  }

  private EstateSummary summary() {
    return service.estates.summary("e");
  }

  private LikelyRange range() {
    return summary().valueRange();
  }

  private static ObjectNode storedLedger(Replica replica) {
    return (ObjectNode)
        Json.parse(
            replica
                .database
                .jdbi()
                .<String, RuntimeException>withHandle(
                    handle ->
                        handle.select("SELECT content FROM ledger").mapTo(String.class).one()));
  }
}
