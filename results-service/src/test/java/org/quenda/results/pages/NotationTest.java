package org.quenda.results.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.quenda.messages.Language;

class NotationTest {
  @ParameterizedTest
  @CsvSource({"0.04,0.04", "0.0004,0.0004", "0.254,0.25", "0.5,0.5", "0.999,1.0", "12.46,12.5"})
  void aSmallAreaIsNotShownAsNothing(double hectares, String shown) {
    assertThat(new Notation(Language.EN).hectares(hectares)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "EN|1,500|1500",
        "EN|1.500|1.5",
        "EN|12,345.5|12345.5",
        "EN|−3|-3",
        "ES|1.500|1500",
        "ES|1,500|1.5",
        "GL|12.345,5|12345.5",
        "GL|2.5|2.5",
        "ES|0.500|0.5",
        "ES|1 500|1500"
      })
  void numbersAreReadAsTheirLanguageWritesThem(Language language, String text, double value) {
    assertThat(new Notation(language).readNumber("f", text)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"EN|2,5", "EN|12,18", "ES|1,500.5", "ES|1.2.3", "GL|1e3", "EN|NaN", "ES|12 m"})
  void whatCouldBeMisreadIsRefused(Language language, String text) {
    assertThatThrownBy(() -> new Notation(language).readNumber("f", text))
        .hasMessageStartingWith("f: must be a number");
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void whatIsShownCanBeTypedBack(Language language) {
    Notation notation = new Notation(language);
    new Random(1)
        .ints(2000, -5_000_000, 5_000_000)
        .mapToDouble(thousandths -> thousandths / 1000.0)
        .forEach(
            value -> {
              assertThat(notation.readNumber("f", notation.typed(value))).isEqualTo(value);
              assertThat(notation.readNumber("f", notation.number(value, 3))).isEqualTo(value);
            });
    LocalDate.of(2024, 1, 1)
        .datesUntil(LocalDate.of(2025, 1, 1))
        .forEach(date -> assertThat(notation.readDate("f", notation.date(date))).isEqualTo(date));
  }

  @Test
  void anEnglishDateMustShowWhichIsTheMonth() {
    assertThatThrownBy(() -> new Notation(Language.EN).readDate("date", "01/02/2026"))
        .hasMessageContaining("30 Nov 2026");
  }
}
