package org.quenda.planning.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quenda.simulator.PriceBasis;
import org.quenda.simulator.Prices;

class QuoteTest {
  private static final LocalDate TODAY = LocalDate.of(2026, 12, 15);
  private static final Prices FIXED = new Prices(80, 40, 10);

  @Test
  void theLongRunIsTheMeanOfTheWindowsMonthsInTodaysMoney() {
    Quote quote =
        quote(
            settings(24, null),
            price("2024-12-31", 500, null),
            price("2025-12-01", 70, null),
            price("2025-12-20", 90, null),
            price("2026-12-01", 100, null));
    assertThat(quote.spot().prices().gradeI()).isEqualTo(100);
    assertThat(quote.longRun().gradeI()).isCloseTo((100 + 80 * 1.02) / 2, within(1e-9));
  }

  @Test
  void theWindowEndsWithTheLatestPriceHoweverOldThatIs() {
    Quote quote =
        quote(settings(1, null), price("2024-11-30", 500, null), price("2024-12-01", 100, null));
    assertThat(quote.longRun().gradeI()).isCloseTo(100 * 1.02 * 1.02, within(1e-9));
  }

  @Test
  void oneOldPriceIsNoSlump() {
    Quote quote = quote(MarketSettings.DEFAULT, price("2019-01-01", 130, null));

    assertThat(quote.spot().prices()).isEqualTo(quote.longRun());
    assertThat(quote.ageYears()).isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource({
    "2027-01-10, 100",
    "2025-12-16, 100",
    "2025-12-15, 91",
    "2024-12-16, 91",
    "2024-12-15, 86.01"
  })
  void theLastPriceIsInflatedAndItsGapDecaysByWholeYears(String date, double spot) {
    Quote quote = quote(settings(60, FIXED), price(date, 100, null));

    assertThat(quote.spot().prices().gradeI()).isCloseTo(spot, within(1e-9));
  }

  @Test
  void anOldPriceKeepsPartOfItsGapToTheMean() {
    Quote quote =
        quote(settings(60, null), price("2023-12-01", 80, null), price("2024-12-01", 100, null));
    double mean = (80 * 1.061208 + 104.04) / 2;

    assertThat(quote.spot().prices().gradeI()).isCloseTo(mean + (104.04 - mean) / 4, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "2019-01-01, 2026-12-15",
    "2026-11-01, 2026-12-15",
    "2026-12-02, 2026-12-15",
    "2026-12-15, 2026-12-15",
    "2027-01-05, 2027-01-05"
  })
  void theNextPriceForetellsTheLongRunThatEnteringOneGives(String last, LocalDate date) {
    List<MarketPrice> known = List.of(price("2018-06-01", 70, null), price(last, 90, null));
    NextPrice next = NextPrice.of(known, MarketSettings.DEFAULT, TODAY);
    PriceHistory history = new PriceHistory(List.of());
    MarketPrice entered = price(next.date().toString(), 123, null);
    history.offer(known, MarketSettings.DEFAULT);
    history.offer(List.of(entered), MarketSettings.DEFAULT);
    Quote after = Quote.of(history.accepted(), MarketSettings.DEFAULT, TODAY).orElseThrow();

    assertThat(next.date()).isEqualTo(date);
    assertThat(after.spot().prices()).isEqualTo(entered.prices());
    assertThat(next.longRun().after(entered.prices()).gradeI())
        .isCloseTo(after.longRun().gradeI(), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "2026-12-15, 'is today’s'",
    "2026-12-14, is 1 day old",
    "2026-01-01, is 11 months old",
    "2019-01-01, is 7 years old",
    "2027-01-01, is dated ahead"
  })
  void aPricesAgeIsSaidInItsLargestUnit(LocalDate date, String words) {
    assertThat(new PriceAge("lugo", date, TODAY).text().english()).contains(words);
  }

  @Test
  void fixedLongRunPricesReplaceTheMeanButNotTheSpotPrices() {
    Quote quote = quote(settings(60, FIXED), price("2026-12-01", 100, null));
    assertThat(quote.longRun()).isEqualTo(FIXED);
    assertThat(quote.spot().prices().gradeI()).isEqualTo(100);
  }

  @Test
  void aMarketWithNoPricesHasAQuoteOnlyIfItsLongRunPricesAreFixed() {
    assertThat(Quote.of(List.of(), MarketSettings.DEFAULT, TODAY)).isEmpty();
    Quote quote = quote(settings(60, FIXED));
    assertThat(quote.date()).isNull();
    assertThat(quote.spot().prices()).isEqualTo(FIXED);
  }

  @Test
  void theCarbonPriceIsTheLatestThatAnyDayHad() {
    Quote quote =
        quote(
            MarketSettings.DEFAULT,
            price("2026-01-01", 90, 20.0),
            price("2026-02-01", 90, 30.0),
            price("2026-03-01", 90, null));
    assertThat(quote.carbonPrice()).isEqualTo(30);
  }

  @Test
  void aWindowOfNoMonthsIsRefused() {
    assertThatThrownBy(() -> settings(0, null))
        .hasMessage("windowMonths: must be from 1 to 1200, but is 0");
  }

  private static Quote quote(MarketSettings settings, MarketPrice... accepted) {
    return Quote.of(List.of(accepted), settings, TODAY).orElseThrow();
  }

  private static MarketSettings settings(int windowMonths, Prices longRun) {
    return new MarketSettings(PriceBasis.ROADSIDE, windowMonths, 2, 1, 50, longRun, null);
  }

  private static MarketPrice price(String date, double gradeI, Double carbonPrice) {
    return new MarketPrice(
        LocalDate.parse(date), new Prices(gradeI, 50, 18), carbonPrice, PriceSource.PERSON);
  }
}
