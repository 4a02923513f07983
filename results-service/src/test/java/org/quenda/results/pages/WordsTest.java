package org.quenda.results.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.quenda.messages.Language;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Limits;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Rules;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Stand;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.Warning;
import org.quenda.simulator.Warnings;

class WordsTest {
  private static final Path RESOURCES = Path.of("src/main/resources");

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

  @ParameterizedTest
  @EnumSource(Language.class)
  void everyTextThatATemplateNamesExists(Language language) throws IOException {
    try (Stream<Path> files = Files.walk(RESOURCES)) {
      for (Path template : files.filter(file -> file.toString().endsWith(".html")).toList()) {
        Pattern.compile("\\b([tn]):(?!of\\()(\\w+)")
            .matcher(Files.readString(template))
            .results()
            .forEach(
                use ->
                    assertThat(org.quenda.messages.Wording.in(language).has(use.group(2)))
                        .as(template + " " + use.group())
                        .isTrue());
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ES", "GL"})
  void everyWarningIsTranslated(Language language) {
    MeasuredStand young = MeasuredStand.of(12, 12, 150, null);
    Economics economics = Economics.of(12, new Prices(90, 50, 18)).withLandValue(-1.0);
    Limits limits = new Limits(5, 60, 30, 50, 200, 1, 61, 30);
    List<Warning> warnings = new ArrayList<>(Warnings.aboutMeasurement(young, young.grownBy(20)));
    for (Stand stand :
        List.of(young, BareLand.of(24, 6000), MeasuredStand.of(19, 20, 2000, 15.0))) {
      Schedule schedule =
          new Schedule(List.of(new Thinning(20, 60, 0), new Thinning(22, 5, 0)), 62);
      warnings.addAll(
          Warnings.about(
              stand,
              economics,
              Rules.PRACTICE,
              limits,
              Simulator.simulate(stand, economics, schedule)));
    }
    assertThat(warnings.stream().map(Warning::code).distinct()).hasSize(10);
    assertThat(warnings)
        .allSatisfy(
            warning ->
                assertThat(Words.in(language).translate(warning.message()))
                    .doesNotContainPattern("\\b(the|The|is|are|and|At)\\b"));
  }

  @Test
  void aMessageKeepsItsFiguresAndQuotedText() {
    Words spanish = Words.in(Language.ES);
    assertThat(spanish.translate("must be from 0 to 95, but is 97.5"))
        .isEqualTo("debe ir de 0 a 95, pero es 97,5");
    assertThat(spanish.translate("\"1.5. Or $2\" is not a number"))
        .isEqualTo("\"1.5. Or $2\" no es un número");
    assertThat(spanish.translate("Something new.")).isEqualTo("Something new.");
  }
}
