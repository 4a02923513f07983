package org.quenda.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.quenda.events.Json;
import org.quenda.http.Precondition;
import org.quenda.planning.market.MarketSettings;
import org.quenda.planning.market.PriceSource;
import org.quenda.planning.market.PriceVolatility;
import org.quenda.planning.market.Quote;
import org.quenda.results.markets.MarketJson;
import org.quenda.results.markets.Markets;
import org.quenda.results.markets.PriceVerdicts;
import org.quenda.results.studies.GridJson;
import org.quenda.sheets.prices.DatedPrices;
import org.quenda.simulator.PriceBasis;
import org.quenda.simulator.Prices;
import org.quenda.simulator.management.Equation;
import org.quenda.simulator.message.Message;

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
  void aMarketEstimatesItsVolatilityUnlessOneIsGivenAndNeitherChangesTheQuote() {
    offer("2026-12-01", 100);
    assertThat(service.markets.volatilityOf("m").source()).isEqualTo(PriceVolatility.Source.NONE);

    offerSwingingYears();
    Quote before = quote();
    assertThat(service.markets.volatilityOf("m").source())
        .isEqualTo(PriceVolatility.Source.ESTIMATED);
    assertThat(service.markets.volatilityOf("m").percent()).isBetween(9.0, 13.0);

    setMarket("{'volatilityPercent': 0}");
    assertThat(service.markets.volatilityOf("m").source()).isEqualTo(PriceVolatility.Source.GIVEN);
    assertThat(service.markets.volatilityOf("m").percent()).isZero();
    assertThat(quote()).isEqualTo(before);
    assertThatThrownBy(() -> setMarket("{'volatilityPercent': 51}")).hasMessageContaining("50");
  }

  @Test
  void theEstimatedHalfLifeEntersPlansOnlyWhileTheMarketIsSetToFollowIt() {
    offerSwingingYears();
    assertThat(quote().spot().halfLifeYears()).isEqualTo(2);
    setMarket("{'halfLifeYears': 3, 'estimateHalfLife': true}");
    assertThat(quote().spot().halfLifeYears()).isEqualTo(0.5);
    assertThat(service.markets.get("m").settings().halfLifeYears()).isEqualTo(3);
    setMarket("{'halfLifeYears': 3}");
    assertThat(quote().spot().halfLifeYears()).isEqualTo(3);
  }

  @Test
  void settingsThatUseNoEstimateKeepTheirReleasedText() {
    assertThat(Json.text(MarketJson.write(MarketSettings.DEFAULT)))
        .endsWith("\"basePrices\":null}");
  }

  /** Offers 36 yearly prices that are 10% over and under 100 by turns. */
  private void offerSwingingYears() {
    for (int year = 1990; year < 2026; year++) {
      offer(year + "-12-01", year % 2 == 0 ? 110 : 90);
    }
  }

  @Test
  void aRevisionReplacesAndTheSameValueTwiceChangesNothing() {
    assertThat(offer("2026-11-01", 90).added()).isEqualTo(1);
    assertThat(offer("2026-11-01", 90).unchanged()).isEqualTo(1);
    assertThat(offer("2026-11-01", 180).revised()).isEqualTo(1);
    assertThat(service.markets.accepted("m").all())
        .singleElement()
        .matches(price -> price.price().prices().gradeI() == 180);
  }

  @Test
  void aJumpFromAMachineIsHeldUntilAPersonSettlesIt() {
    offer("2026-09-01", 90);
    assertThat(offer("2026-10-01", 135, PriceSource.TOPIC).added()).isEqualTo(1);
    assertThat(offer("2026-11-01", 900, PriceSource.TOPIC).held()).isEqualTo(1);
    assertThat(offer("2026-12-01", 45, PriceSource.feed("f")).held()).isEqualTo(1);
    assertThat(quote().date()).hasToString("2026-10-01");
    assertThat(service.markets.held("m").all().get(0).holdReason().english())
        .contains("from 135 (2026-10-01) to 900");

    verdicts().reject("m", LocalDate.parse("2026-11-01"), Precondition.NONE);
    verdicts().confirm("m", LocalDate.parse("2026-12-01"), Precondition.NONE);
    offer("2026-11-01", 900, PriceSource.TOPIC);
    assertThat(quote().spot().prices().gradeI()).isEqualTo(45);
    assertThat(service.markets.held("m").all()).isEmpty();
  }

  @Test
  void aFeedNeverUndoesWhatAPersonDid() {
    offer("2026-10-01", 90, PriceSource.feed("f"));
    offer("2026-11-01", 90, PriceSource.feed("f"));
    offer("2026-10-01", 99);
    verdicts().withdraw("m", LocalDate.parse("2026-11-01"), Precondition.NONE);
    offer("2026-10-01", 90, PriceSource.feed("f"));
    offer("2026-11-01", 90, PriceSource.feed("f"));
    assertThat(quote().spot().prices().gradeI()).isCloseTo(99, within(1e-9));
  }

  @Test
  void aMarketIsCreatedOnlyIfTheCallersTransactionCommits() {
    MarketSettings standing = MarketSettings.DEFAULT.withPriceBasis(PriceBasis.STUMPAGE);
    List<DatedPrices> first =
        List.of(new DatedPrices(LocalDate.parse("2026-11-01"), new Prices(90, 50, 18)));
    Jdbi jdbi = service.database.jdbi();
    jdbi.useTransaction(
        transaction -> {
          service.markets.create(transaction, "m", standing, first);
          transaction.rollback();
        });
    assertThat(service.markets.find("m")).isEmpty();

    jdbi.useTransaction(transaction -> service.markets.create(transaction, "m", standing, first));
    assertThatThrownBy(() -> service.markets.create("m", MarketSettings.DEFAULT))
        .hasMessageStartingWith("name: a market has this name");
    assertThat(quote().priceBasis()).isEqualTo(PriceBasis.STUMPAGE);
    assertThat(quote().spot().prices()).isEqualTo(new Prices(90, 50, 18));
  }

  @Test
  void aDateFarAheadIsRefused() {
    Markets.Tick message =
        new Markets.Tick(
            "m", new DatedPrices(LocalDate.parse("2062-01-01"), new Prices(90, 50, 18)));
    assertThatThrownBy(() -> service.markets.receive(List.of(message)))
        .hasMessageStartingWith("date: 2062-01-01 is more than 31 days ahead");
  }

  @Test
  void aStudyThatFollowsAMarketGrowsWithEachNewLongRunPrice() {
    service.studies.start(
        "s",
        GridJson.read(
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
    assertThat(service.studies.runs("s").all())
        .hasSize(40)
        .map(run -> Json.parse(run.request()).at("/economics/prices/I").asInt())
        .containsOnly(90, 180);
    assertThat(service.studies.models("s").get(Equation.ROTATION).terms().get(4).coefficient())
        .isNotNull();
    assertThatThrownBy(() -> service.markets.remove("m"))
        .hasMessageContaining("the study s follows it");
  }

  @Test
  void aVerdictCoversOnlyTheFiguresThatThePersonSaw() {
    offer("2026-10-01", 90);
    offer("2026-11-01", 200, PriceSource.TOPIC);
    Precondition seen = heldAsTheyAre();
    offer("2026-11-01", 2000, PriceSource.TOPIC);
    assertThatThrownBy(() -> verdicts().confirm("m", LocalDate.parse("2026-11-01"), seen))
        .hasMessageContaining("changed");

    Precondition oneSeen = heldAsTheyAre();
    offer("2026-12-01", 2100, PriceSource.TOPIC);
    assertThatThrownBy(() -> verdicts().confirmAll("m", oneSeen)).hasMessageContaining("changed");
    assertThat(quote().date()).hasToString("2026-10-01");

    verdicts().confirmAll("m", heldAsTheyAre());
    assertThat(service.markets.accepted("m").all()).hasSize(3);
    assertThat(service.markets.heldIn(List.of("m"))).isEmpty();
  }

  private Precondition heldAsTheyAre() {
    return Precondition.unchangedSince(
        MarketJson.versionOfPrices(service.markets.held("m").all()), Message.verbatim("changed"));
  }

  private PriceVerdicts verdicts() {
    return new PriceVerdicts(service.database.jdbi(), service.markets);
  }
}
