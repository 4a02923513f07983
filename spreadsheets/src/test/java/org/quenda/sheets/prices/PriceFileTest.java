package org.quenda.sheets.prices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.table.Hints;
import org.quenda.simulator.Prices;

class PriceFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-04-01",
        "2026/4/1",
        "20260401",
        "2026-04-01T10:30:00Z",
        "1.4.2026",
        "1 de abril de 2026",
        "April 1st, 2026",
        "01-Apr-26",
        "abr-26",
        "Abril 2026",
        "04/2026",
        "2026M04",
        "2026Q2 Prel.",
        "2T 2026",
        "46113"
      })
  void aDateIsReadAsPeopleWriteIt(String date) throws IOException {
    assertThat(
            read("Fecha;Clase I (€/m³);Clase II;Clase III\n" + date + ";90,5 €;50;18", null)
                .entries())
        .containsExactly(
            new PriceFile.Entry(
                2, new DatedPrices(LocalDate.of(2026, 4, 1), new Prices(90.5, 50, 18))));
  }

  @Test
  void dayAndMonthAreToldApartByTheOtherDatesOrAskedAbout() throws IOException {
    String file = "date,I,II,III\n01/02/2026,90,50,18\n";
    assertThat(read(file, null).badRows().get(0).message()).contains("day or the month first");
    assertThat(read(file + "25/02/2026,90,50,18", null).entries().get(0).prices().date())
        .hasToString("2026-02-01");
    assertThat(read(file + "02/25/2026,90,50,18", null).entries().get(0).prices().date())
        .hasToString("2026-01-02");
    assertThat(read(file, PriceFile.DateOrder.DMY).entries().get(0).prices().date())
        .hasToString("2026-02-01");
  }

  @Test
  void aBadRowIsNamedAndTheRestAreRead() throws IOException {
    PriceFile file =
        read(
            "date,I,II,III\n2026-02-30,90,50,18\n2026-03,90,,18\n2026-04,90,50,-1\n2026-05,90,50,18\n2026-05,91,50,18",
            null);
    assertThat(file.entries()).hasSize(1);
    assertThat(file.badRows())
        .extracting(BadRow::row, BadRow::column)
        .containsExactly(tuple(2, "date"), tuple(3, "II"), tuple(4, "III"), tuple(6, "date"));
  }

  @Test
  void aLineOfDashesAndAMeanAreNotPrices() throws IOException {
    PriceFile file = read("date,I,II,III\n,-,-,---\n2026-05,90,50,18\nMedia,90,50,18", null);
    assertThat(file.entries()).extracting(PriceFile.Entry::row).containsExactly(3);
    assertThat(file.badRows()).isEmpty();
    assertThat(file.notes())
        .containsExactly("Totals and means are not prices, so these rows are passed over: 4.");
  }

  @Test
  void pricesByTheTonneAreNotTakenForPricesByTheCubicMetre() {
    assertThatThrownBy(() -> read("date,I (€/t),II (€/t),III (€/t)\n2026-05,90,50,18", null))
        .hasMessageContaining("no known unit");
  }

  private PriceFile read(String text, PriceFile.DateOrder order) throws IOException {
    return PriceFile.read(Files.writeString(folder.resolve("prices"), text), Hints.NONE, order);
  }
}
