package org.quenda.sheets.stands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quenda.messages.Language;
import org.quenda.messages.Wording;
import org.quenda.sheets.table.Channel;
import org.quenda.sheets.table.Hints;
import org.quenda.sheets.table.SheetFile;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Species;

class StandFileTest {
  private static final String HEADER = "id,age,dominant_height,trees_per_ha,basal_area\n";
  private static final MeasuredStand STAND = MeasuredStand.of(30, 14.5, 1200, 32.25);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        HEADER + "Piñeiro,30,14.5,1200,32.25",
        "Rodal;Edad (años);Altura dominante (m);Densidad (pies/ha);Área basimétrica (m²/ha)\r\nPiñeiro;30;14,5;1.200;32,25\r\n",
        "NOME\tIDADE\tALTURA DOMINANTE\tPés/ha\tÁrea basal\rPiñeiro\t30\t14,5\t1 200\t32,25",
        "Plot_ID,T,N,G,Ho,Plot_area,SI\nPiñeiro,29.5,\"1,200\",32.25,14.5,400,9",
        "sep=;\nMy forest;;\n\n;Stand;Age;Top height;Stems/ha;BA;Notes\n;;years;cm;;m2/ha\n\n; Piñeiro ;30 years;1450;'1200;32,25;\"a\nb\"\n;Total;;;;;\n",
        "id, age, height_m, N, \"G (m2/ha)\"\n\"Piñeiro\", 30, \"14,5 m\", 1.2E3, =\"32.25\",\n"
      })
  void everyWayOfKeepingAStandReadsTheSame(String text) throws IOException {
    for (String charset :
        List.of("UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252")) {
      StandFile file = read(text.getBytes(charset), Hints.NONE);
      assertThat(file.badRows()).isEmpty();
      assertThat(file.stands())
          .extracting(StandRow::id, StandRow::measured, StandRow::areaHa)
          .containsExactly(tuple("Piñeiro", STAND, null));
    }
  }

  @Test
  void aWorkbooksSheetOfStandsIsFoundAndItsFormatsAreHonoured() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
      row(workbook.newWorksheet("Trees"), 0, "ID_Parcela", "edad", "area_basimetrica");
      Worksheet plots = workbook.newWorksheet("Plots");
      row(
          plots,
          2,
          "id",
          "age",
          "dominant_height",
          "trees_per_ha",
          "basal_area",
          "slope",
          "fecha",
          "especie");
      row(plots, 3, 12, 30, "14,5", 1200, 32.25, 0.35, null, 21);
      plots.style(3, 5).format("0%").set();
      plots.value(3, 6, LocalDate.of(2019, 6, 1));
      plots.style(3, 6).format("dd/mm/yyyy").set();
      row(plots, 4, 13, 30, 14.5, 1.2, 32.25);
    }
    StandFile file = read(bytes.toByteArray(), Hints.NONE);
    assertThat(file.header()).isEqualTo("row 3 of sheet Plots");
    assertThat(file.stands())
        .containsExactly(
            new StandRow(
                "12",
                4,
                new MeasuredStand(
                    Species.DEFAULT, 30, 14.5, 1200, 32.25, 35, MeasuredStand.History.UNKNOWN),
                2019,
                null,
                true,
                StandLog.EMPTY));
    assertThat(file.badRows())
        .map(BadRow::toString)
        .containsExactly(
            "row 5 (13), trees_per_ha: 1.2 is not possible for a stand. Is it meant to be 1200?");
  }

  @Test
  void aNumberWithTwoReadingsIsSettledAloudOrRefused() throws IOException {
    String header = "id;age;height;trees;area\n";
    assertThat(read(header + "a;30;14;1200;1.200").badRows().get(0).message())
        .startsWith("\"1.200\" could be 1.2 or 1200");
    assertThat(read(header + "a;30;14,5;1200;1.200\nb;30;14.5;900;2").badRows()).hasSize(1);

    StandFile byOthers = read(header + "a;30;14;1200;1.200\nb;30;14.5;900;2");
    assertThat(byOthers.stands().get(0).areaHa()).isEqualTo(1.2);
    assertThat(byOthers.notes())
        .singleElement()
        .asString()
        .contains("\"1.200\" (row 2) are read as 1.2", "decimal point");
    assertThat(
            read((header + "a;30;14;1200;1.200").getBytes(UTF_8), Hints.of(null, Map.of(), "comma"))
                .stands()
                .get(0)
                .areaHa())
        .isEqualTo(1200);
  }

  @Test
  void unitsAreConvertedAndAnUnknownOneIsNeverTakenForOurs() throws IOException {
    StandFile file = read("id,age,height (ft),trees,area (m2),slope (°)\na,30,50,900,2500,45");
    MeasuredStand stand = (MeasuredStand) file.stands().get(0).measured();
    assertThat(
            new double[] {
              stand.dominantHeight(), stand.slopePercent(), file.stands().get(0).areaHa()
            })
        .containsExactly(new double[] {15.24, 100, 0.25}, within(1e-9));

    StandFile local = read("id,age,height,trees,superficie (ferrados)\na,30,15,900,12");
    assertThat(local.stands().get(0).areaHa()).isNull();
    assertThat(local.notes().get(0)).contains("\"ferrados\" is no known unit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          b,,14,900,30      | age             | has no age
          b,old,14,900,30   | age             | "old" is not a number
          b,30,14,900,412   | basal_area      | Is the decimal mark missing?
          b,30,0,900,30     | dominant_height | above 0
          b,30,14-16,900,30 | dominant_height | not a number
          b,30,14,5,900,30  | row             | decimal comma
          b,30,"14,900,30   | dominant_height | not a number
          a,30,14,900,30    | id              | repeated: row 2
          ,30,14,900,30     | id              | is empty
          """)
  void aBadRowIsNamedAndTheRestAreRead(String row, String column, String cause) throws IOException {
    StandFile file =
        read(HEADER + "a,30,14,900,30\n" + row + "\nc,30,14,900,30\n\"d\",30,14,900,30\n");
    assertThat(file.stands()).extracting(StandRow::id).containsExactly("a", "c", "d");
    assertThat(file.badRows())
        .extracting(BadRow::row, BadRow::column)
        .containsExactly(tuple(3, column));
    assertThat(file.badRows().get(0).message()).contains(cause);
  }

  @Test
  void aUnitInAnotherScriptIsNotTakenForNoUnit() throws IOException {
    StandFile file = read("id,age,height,trees,slope (градусы)\na,30,15,900,30");
    assertThat(file.columnsIgnored()).containsExactly("slope (градусы)");
    assertThat(file.notes()).singleElement().asString().contains("no known unit");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nº 1", "PIÑÓN", "O’Neill", "Río", "Peña – alta", "m²"})
  void aFileWithOneUnusualNameKeepsItInEachEncoding(String name) throws IOException {
    for (String charset : List.of("UTF-8", "windows-1252", "UTF-16", "UTF-16LE")) {
      StandFile file = read((HEADER + name + ",30,14,900,30").getBytes(charset), Hints.NONE);
      assertThat(file.stands()).extracting(StandRow::id).containsExactly(name);
    }
  }

  @Test
  void idsThatLookTheSameAreTheSame() throws IOException {
    StandFile file = read(HEADER + "Fonte Fría,30,14,900,30\nFonte\u00a0Fri\u0301a\0,30,14,900,30");
    assertThat(file.badRows())
        .map(BadRow::toString)
        .containsExactly("row 3 (Fonte Fría), id: is repeated: row 2 has it too");
  }

  @Test
  void anotherSpeciesOrAMixtureGetsNoPlan() throws IOException {
    StandFile file =
        read(
            "Plot_ID,Main_species_ID,ID_sp1,ID_sp2,T,N,Ho\na,61,,,30,900,14\nb,,26,21,,,\nc,21,21,26,30,900,14\nd,Pinus sylvestris,,,30,900,14");
    assertThat(file.stands()).extracting(StandRow::id).containsExactly("d");
    assertThat(file.badRows())
        .extracting(BadRow::column)
        .containsExactly("species", "age", "species_2");
    assertThat(file.badRows().get(1).message())
        .contains("age (T), dominant_height (Ho), trees_per_ha (N)", "mixed");
  }

  @Test
  void aColumnThatIsUnknownOrAmbiguousIsAskedForAndCanBeMapped() throws IOException {
    String text = "id,age,Oberhöhe,trees,G,G\na,30,14.5,1200,9,32.25";
    assertThatThrownBy(() -> read(text))
        .hasMessageContaining("two columns that could be basal_area");
    assertThatThrownBy(
            () -> read(text.getBytes(UTF_8), Hints.of(null, Map.of("basal_area", "#6"), null)))
        .hasMessageContaining("no column for dominant_height");
    assertThat(
            read(
                    text.getBytes(UTF_8),
                    Hints.of(null, Map.of("basal_area", "#6", "dominant_height", "oberhohe"), null))
                .stands()
                .get(0)
                .measured())
        .isEqualTo(STAND);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          COMMAND | Choose one, as in --column basal_area=#5.    | or say which with --decimal.
          API     | Choose one, as in ?column=basal_area=%235.   | or say which with ?decimal=.
          PAGE    | Choose one above, or rename the other.       | or choose the decimal mark.
          FEED    | Rename one of them.                          | without a thousands mark.
          """)
  void theAdviceSuitsTheChannelByWhichTheFileCame(
      Channel channel, String onColumns, String onNumbers) throws IOException {
    Hints hints = Hints.NONE.via(channel);
    assertThatThrownBy(
            () -> read("id,age,height,trees,G,G\na,30,14,900,9,32".getBytes(UTF_8), hints))
        .hasMessageEndingWith(onColumns);
    StandFile file = read("id;age;height;trees;area\na;30;14;1200;1.200".getBytes(UTF_8), hints);
    assertThat(file.badRows().get(0).message()).endsWith(onNumbers);
  }

  @Test
  void badRowsAndNotesCanBeWordedInAnotherLanguage() throws IOException {
    StandFile file = read(HEADER + "a,30,14,1.2,30\nTotal,,,,");
    Wording galician = Wording.in(Language.GL);
    assertThat(galician.of(file.badRows().get(0).description()))
        .isEqualTo("fila 2 (a), trees_per_ha: 1,2 non é posible nun rodal. Quería dicir 1200?");
    assertThat(file.noteTexts())
        .map(galician::of)
        .containsExactly("Os totais e as medias non son rodais, así que se omiten estas filas: 3.");
  }

  @Test
  void whatIsNoTableIsRefusedByName() {
    assertThatThrownBy(() -> read("")).hasMessage("file: is empty");
    assertThatThrownBy(() -> read(HEADER)).hasMessageContaining("but no stands");
    assertThatThrownBy(() -> read("PK\u0003\u0004 and no more")).hasMessageContaining("damaged");
    assertThatThrownBy(() -> read("%PDF\0\0\0\0\0\0")).hasMessageContaining("not CSV");
    assertThatThrownBy(() -> read("x".repeat(2_000_000))).hasMessageContaining("no table");
  }

  @Test
  void eachLimitIsRefusedByName() throws IOException {
    assertThatThrownBy(() -> read(HEADER + "a,1,1,9,1\n".repeat(200_001)))
        .hasMessageContaining("200,000 stands");

    Path large = folder.resolve("large.csv");
    try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
      file.setLength(SheetFile.MAX_BYTES + 1);
    }
    assertThatThrownBy(() -> StandFile.read(large, Hints.NONE)).hasMessageContaining("50 MB");
  }

  @Test
  void aWorkbookThatUnpacksTooFarIsRefusedEvenIfItLiesAboutItsSize() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
      byte[] megabyte = new byte[1 << 20];
      for (int i = 0; i < 510; i++) {
        zip.write(megabyte);
      }
    }
    byte[] bomb = bytes.toByteArray();
    assertThatThrownBy(() -> read(bomb, Hints.NONE)).hasMessageContaining("500 MB");
    int directory = new String(bomb, StandardCharsets.ISO_8859_1).lastIndexOf("PK\u0001\u0002");
    bomb[directory + 27] = 0;
    assertThatThrownBy(() -> read(bomb, Hints.NONE)).hasMessageContaining("500 MB");
  }

  private static void row(Worksheet sheet, int row, Object... values) {
    for (int column = 0; column < values.length; column++) {
      if (values[column] instanceof Number number) {
        sheet.value(row, column, number);
      } else if (values[column] != null) {
        sheet.value(row, column, values[column].toString());
      }
    }
  }

  private StandFile read(String text) throws IOException {
    return read(text.getBytes(UTF_8), Hints.NONE);
  }

  private StandFile read(byte[] bytes, Hints hints) throws IOException {
    return StandFile.read(Files.write(folder.resolve("stands"), bytes), hints);
  }
}
