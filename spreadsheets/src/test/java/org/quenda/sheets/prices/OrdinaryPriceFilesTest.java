package org.quenda.sheets.prices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.table.Hints;
import org.quenda.sheets.table.Question;
import org.quenda.simulator.Prices;

/** Files of prices as people and statistical offices keep them. */
class OrdinaryPriceFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "prices-1904-formula-dates.xlsx, 2026-10-01 2026-11-01",
    "prices-with-a-conditional-format.xlsx, 2026-09-01 2026-10-01 2026-11-01",
    "prices-by-season.csv, 2009-07-01 2010-07-01 2011-07-01 2012-07-01",
    "prices-year-dot-month-numbers.xlsx, 2026-01-01 2026-09-01 2026-10-01 2025-10-01",
    "prices-year-and-month-columns.csv, 2026-09-01 2026-10-01",
    "prices-spanish-quarter.csv, 2025-07-01 2026-01-01 2026-03-02 2026-04-01",
    "prices-last-in-2019.csv, 2019-01-01",
    "prices-zero-for-no-sales.csv, 2026-09-01 2026-10-01 2026-11-01"
  })
  void everyRowGetsItsDateWithNoQuestion(String name, String dates) throws IOException {
    PriceFile file = sample(name);

    assertThat(datesOf(file)).isEqualTo(dates);
    assertThat(file.badRows()).isEmpty();
    assertThat(file.questions()).isEmpty();
  }

  @Test
  void aFlaggedFigureIsReadAndAColonIsNoFigure() throws IOException {
    PriceFile file = sample("prices-with-eurostat-flags.csv");

    assertThat(datesOf(file)).isEqualTo("2026-08-01 2026-10-01 2026-01-01");
    assertThat(file.entries().get(0).prices().prices()).isEqualTo(new Prices(90, 50, 18));
    assertThat(file.badRows()).map(BadRow::toString).containsExactly("row 3, I: is empty");
    assertThat(file.notes()).singleElement().asString().contains("\"90 p\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"90,5 p", "90,5e", "90,5 (p)", "90,5*", "90,5 bep", "90,5 Prel."})
  void aFlagIsNoPartOfThePrice(String cell) throws IOException {
    assertThat(read("date;I;II;III\n2026-05;" + cell + ";50;18").entries().get(0).prices().prices())
        .isEqualTo(new Prices(90.5, 50, 18));
  }

  @ParameterizedTest
  @ValueSource(strings = {"90 t", "90 usd", "90 €/t", "90 pts"})
  void anotherUnitIsNoFlag(String cell) throws IOException {
    assertThat(read("date;I;II;III\n2026-05;" + cell + ";50;18").entries()).isEmpty();
  }

  @Test
  void pricesByTheTonneAreRefusedWhereverTheUnitStands() throws IOException {
    assertThatThrownBy(() -> sample("prices-per-tonne-in-units-row.csv"))
        .hasMessageContaining("€/t");
    assertThatThrownBy(() -> read("Precios por tonelada (€/t)\ndate;I;II;III\n2026-05;90;50;18"))
        .hasMessageContaining("Convert the prices");

    PriceFile file =
        read("date;I;unit;II;unit;III\n2026-05;90;€/t;50;€/t;18\n2026-06;90;€/m³;50;€/m³;18");
    assertThat(datesOf(file)).isEqualTo("2026-06-01");
    assertThat(file.badRows()).map(BadRow::column).containsExactly("unit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          date | 2010-11 / 2011-12 | 2010-07-01 2011-07-01
          date | 2024/2025 / 1999/00 | 2024-07-01 1999-07-01
          date | 2009-09 / 2009-10 / 2012-13 | 2009-09-01 2009-10-01
          date | 2025,09 / 2025,1 / 2025,11 | 2025-09-01 2025-10-01 2025-11-01
          date | 2025.1 / 2025.2 / 2025.9 / 2025.1 | 2025-01-01 2025-02-01 2025-09-01 2025-10-01
          date | 2025.1 / 2025.10 | 2025-01-01 2025-10-01
          date | 2025 / 2025.25 / 2025.5 | 2025-01-01 2025-04-01 2025-07-01
          date | 2025.083 / 2025.917 | 2025-02-01 2025-12-01
          date | 2026-S2 / 2026-S10 / 2026-W54 | 2026-01-05 2026-03-02
          date | 202604 / 2026H2 / semana 1 de 2026 | 2026-04-01 2026-07-01 2025-12-29
          date | 1er trimestre 2026 / II trimestre de 2026 / third quarter 2026 / 4T26 | 2026-01-01 2026-04-01 2026-07-01 2026-10-01
          date | martes, 3 de marzo de 2026 / 2026-05 (p) | 2026-03-03 2026-05-01
          mes;año | septiembre;2026 / Oct;2026 / 11; | 2026-09-01 2026-10-01
          year;month;day | 2026;2;1 / 2026;Mar;15 / ;Mar;16 | 2026-02-01 2026-03-15
          año;trimestre | 2026;2 / 2026;T3 / 2026;IV / 2025;2º | 2026-04-01 2026-07-01 2026-10-01 2025-04-01
          year;month | 2026.0;9.0 / 2,026;10 / 2.000;1 | 2026-09-01 2026-10-01 2000-01-01
          year;week | 2026;10 | 2026-03-02
          year;period | 2026;3 / 2026;M04 | 2026-04-01
          año;fecha | 2026;15-abr-26 / 2026;2026-05-02 | 2026-04-15 2026-05-02
          """)
  void periodsAreReadByWhatTheWholeFileShows(String header, String rows, String dates)
      throws IOException {
    PriceFile file = read(fileOf(header, rows));

    assertThat(datesOf(file)).isEqualTo(dates);
    assertThat(file.entries().size() + file.badRows().size())
        .isEqualTo(rows.split(" / ", -1).length);
    assertThat(file.questions()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "2009/10, 2009-10-01, season, season, 2009-07-01",
    "2025.1, 2025-01-01, point-one, october, 2025-10-01",
    "2025.3 / 2025.4, 2025-03-01 2025-04-01, year-parts, quarters, 2025-07-01 2025-10-01"
  })
  void aPeriodWithTwoReadingsIsNotedUntilItIsAnswered(
      String rows, String assumed, String key, String answer, String answered) throws IOException {
    Path path = Files.writeString(folder.resolve("prices"), fileOf("date", rows));
    PriceFile open = PriceFile.read(path, Hints.NONE, null);

    assertThat(datesOf(open)).isEqualTo(assumed);
    assertThat(open.notes()).singleElement().asString().contains(key + "=" + answer);
    assertThat(datesOf(PriceFile.read(path, Hints.NONE.answering(Map.of(key, answer)), null)))
        .isEqualTo(answered);
  }

  @ParameterizedTest
  @ValueSource(strings = {"01/01/2026 / 01/02/2026", "25/01/2026 / 01/25/2026 / 01/02/2026"})
  void noRowIsGoodWhileTheOrderOfDayAndMonthIsOpen(String rows) throws IOException {
    PriceFile file = read(fileOf("date", rows));

    assertThat(file.entries()).isEmpty();
    assertThat(file.badRows()).singleElement().asString().contains("\"01/02/2026\" could have");
    assertThat(file.questions()).map(Question::key).containsExactly(PriceFile.DATE_ORDER);
  }

  @Test
  void datesThatASpreadsheetMayHaveSwappedAreAQuestion() throws IOException {
    Path path = folder.resolve("swapped.xlsx");
    try (OutputStream out = Files.newOutputStream(path);
        Workbook workbook = new Workbook(out, "test", null)) {
      Worksheet sheet = workbook.newWorksheet("prices");
      sheet.value(0, 0, "date");
      sheet.value(1, 0, LocalDate.of(2026, 10, 2));
      sheet.style(1, 0).format("mm/dd/yyyy").set();
      sheet.value(2, 0, "25/02/2026");
      for (int grade = 1; grade <= 3; grade++) {
        sheet.value(0, grade, "I".repeat(grade));
        sheet.value(1, grade, 50);
        sheet.value(2, grade, 50);
      }
    }

    assertThat(PriceFile.read(path, Hints.NONE, null).questions())
        .singleElement()
        .matches(Question::isOpen);
    assertThat(
            datesOf(
                PriceFile.read(path, Hints.NONE.answering(Map.of("swapped-dates", "swap")), null)))
        .isEqualTo("2026-02-10 2026-02-25");
  }

  private static String fileOf(String header, String rows) {
    return Arrays.stream(rows.split(" / ", -1))
        .map(row -> row + ";90;50;18\n")
        .collect(Collectors.joining("", header + ";I;II;III\n", ""));
  }

  private static String datesOf(PriceFile file) {
    return file.entries().stream()
        .map(entry -> entry.prices().date().toString())
        .collect(Collectors.joining(" "));
  }

  private static PriceFile sample(String name) throws IOException {
    return PriceFile.read(Path.of("src/test/resources/ordinary-files", name), Hints.NONE, null);
  }

  private PriceFile read(String text) throws IOException {
    return PriceFile.read(Files.writeString(folder.resolve("prices"), text), Hints.NONE, null);
  }
}
