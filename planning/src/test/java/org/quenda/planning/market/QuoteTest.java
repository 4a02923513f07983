package org.quenda.planning.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quenda.simulator.PriceBasis;
import org.quenda.simulator.Prices;

class QuoteTest {
  private static final YearMonth TODAY = YearMonth.of(2026, 12);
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
    assertThat(quote.spot().prices().gradeI()).isEqualTo(100);
    assertThat(quote.longRun().gradeI()).isCloseTo(100 * 1.02 * 1.02, within(1e-9));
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
