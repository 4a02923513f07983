package org.quenda.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quenda.results.markets.Markets;
import org.quenda.results.studies.Grid;
import org.quenda.simulator.Prices;
import org.quenda.simulator.management.Equation;

class MarketsTest extends OnEachDatabase {
  @Test
  void theSpotIsTheLatestByDateAndTheLongRunTheMeanOfMonthsInTodaysMoney() {
    setMarket("{'windowMonths': 24}");
    offer("2026-12-01", 100);
    offer("2025-12-01", 70);
    offer("2025-12-20", 90);
    offer("2024-12-31", 500);
    assertThat(quote().spot().prices().gradeI()).isCloseTo(100, within(1e-9));
    assertThat(quote().longRun().gradeI()).isCloseTo((100 + 80 * 1.02) / 2, within(1e-9));

    setMarket("{'longRunPrices': {'I': 80, 'II': 40, 'III': 10}}");
    assertThat(quote().longRun()).isEqualTo(new Prices(80, 40, 10));
  }

  @Test
  void aRevisionReplacesAndTheSameValueTwiceChangesNothing() {
    assertThat(offer("2026-11-01", 90).get("added").asInt()).isEqualTo(1);
    assertThat(offer("2026-11-01", 90).get("unchanged").asInt()).isEqualTo(1);
    assertThat(offer("2026-11-01", 180).get("revised").asInt()).isEqualTo(1);
    assertThat(Replica.items(service.markets.accepted("m")))
        .singleElement()
        .matches(price -> price.at("/prices/I").asInt() == 180);
  }

  @Test
  void aJumpFromAMachineIsHeldUntilAPersonSettlesIt() {
    offer("2026-09-01", 90);
    assertThat(offer("2026-10-01", 135, Markets.TOPIC).get("added").asInt()).isEqualTo(1);
    assertThat(offer("2026-11-01", 900, Markets.TOPIC).get("held").asInt()).isEqualTo(1);
    assertThat(offer("2026-12-01", 45, "feed:f").get("held").asInt()).isEqualTo(1);
    assertThat(quote().date()).hasToString("2026-10-01");
    assertThat(Replica.items(service.markets.held("m")).get(0).get("reason").asText())
        .contains("from 135 (2026-10-01) to 900");

    service.markets.reject("m", LocalDate.parse("2026-11-01"));
    service.markets.confirm("m", LocalDate.parse("2026-12-01"));
    offer("2026-11-01", 900, Markets.TOPIC);
    assertThat(quote().spot().prices().gradeI()).isEqualTo(45);
    assertThat(Replica.items(service.markets.held("m"))).isEmpty();
  }

  @Test
  void aFeedNeverUndoesWhatAPersonDid() {
    offer("2026-10-01", 90, "feed:f");
    offer("2026-11-01", 90, "feed:f");
    offer("2026-10-01", 99);
    service.markets.withdraw("m", LocalDate.parse("2026-11-01"));
    offer("2026-10-01", 90, "feed:f");
    offer("2026-11-01", 90, "feed:f");
    assertThat(quote().spot().prices().gradeI()).isCloseTo(99, within(1e-9));
  }

  @Test
  void aDateFarAheadIsRefused() {
    ObjectNode message =
        (ObjectNode)
            Replica.json(
                "{'market': 'm', 'date': '2062-01-01', 'prices': {'I': 90, 'II': 50, 'III': 18}}");
    assertThatThrownBy(() -> service.markets.receive(List.of(message)))
        .hasMessageStartingWith("date: 2062-01-01 is more than 31 days ahead");
  }

  @Test
  void aStudyThatFollowsAMarketGrowsWithEachNewLongRunPrice() {
    service.studies.start(
        "s",
        new Grid(
            Replica.json(
                "{'market': 'm', 'factors': {'plantingDensity': [1500], 'thinnings': [1]}}")));
    assertThat(service.studies.get("s").total()).isZero();
    offer("2026-12-01", 90);
    service.drain();
    assertThat(service.studies.models("s").get(Equation.ROTATION).terms().get(4).coefficient())
        .isNull();

    offer("2026-12-01", 180);
    offer("2026-12-01", 90);
    service.drain();
    assertThat(Replica.items(service.studies.runs("s")))
        .hasSize(40)
        .map(run -> run.at("/request/economics/prices/I").asInt())
        .containsOnly(90, 180);
    assertThat(service.studies.models("s").get(Equation.ROTATION).terms().get(4).coefficient())
        .isNotNull();
    assertThatThrownBy(() -> service.markets.remove("m"))
        .hasMessageContaining("the study s follows it");
  }
}
