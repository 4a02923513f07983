package org.quenda.planning.market;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quenda.simulator.PriceBasis;
import org.quenda.simulator.Prices;

class PriceDoubtTest {
  private static final LocalDate JANUARY = LocalDate.of(2026, 1, 1);

  @ParameterizedTest
  @CsvSource({
    "78.6, 7860, 7860",
    "78.6, 7.86, 7.86",
    "78.6, 0, 0",
    "78.6, 130 250 40, 40",
    "78.6, 7860 7900 80, 7860 7900",
    "78.6 0, 0 80, ''",
    "'', 7860 78 79, 7860",
    "'', 7.8 78 79, 7.8",
    "'', 7860 7900, 7860 7900",
    "'', 30 50 90 160, ''"
  })
  void aPriceIsDoubtedIfItIsZeroOrFarFromThoseBeforeIt(
      String known, String offered, String doubted) {
    List<MarketPrice> days = monthly(JANUARY, offered);
    List<LocalDate> dates =
        PriceDoubt.about(days, monthly(JANUARY.minusYears(1), known), MarketSettings.DEFAULT)
            .stream()
            .map(PriceDoubt::date)
            .toList();

    assertThat(days.stream().filter(day -> dates.contains(day.date())))
        .map(MarketPrice::prices)
        .isEqualTo(monthly(JANUARY, doubted).stream().map(MarketPrice::prices).toList());
  }

  @Test
  void neitherMendingASlipNorRepeatingAConfirmedPriceIsDoubted() {
    List<MarketPrice> known = monthly(JANUARY, "78.6 7860");

    assertThat(PriceDoubt.about(monthly(JANUARY, "78.6 79"), known, MarketSettings.DEFAULT))
        .isEmpty();
    assertThat(PriceDoubt.about(known, known, MarketSettings.DEFAULT)).isEmpty();
  }

  @Test
  void aFirstPriceIsComparedWithTheFixedLongRunOne() {
    MarketSettings fixed =
        new MarketSettings(PriceBasis.ROADSIDE, 60, 2, 2, 50, new Prices(90, 50, 18), null);

    assertThat(PriceDoubt.about(monthly(JANUARY, "9"), List.of(), fixed))
        .map(doubt -> doubt.text().english())
        .containsExactly("On 2026-01-01, the price of grade I is 9, far from the market’s 90.");
  }

  private static List<MarketPrice> monthly(LocalDate first, String gradeI) {
    String[] prices = gradeI.isEmpty() ? new String[0] : gradeI.split(" ", -1);
    return IntStream.range(0, prices.length)
        .mapToObj(
            i ->
                new MarketPrice(
                    first.plusMonths(i),
                    new Prices(Double.parseDouble(prices[i]), 50, 18),
                    null,
                    PriceSource.PERSON))
        .toList();
  }
}
