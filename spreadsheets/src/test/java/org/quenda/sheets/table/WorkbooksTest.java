package org.quenda.sheets.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.stands.StandFile;
import org.quenda.sheets.stands.StandRow;

class WorkbooksTest {
  private static final Path FILES = Path.of("src/test/resources/ordinary-files");
  private static final String HEADER =
      row(text("id"), text("age"), text("Ho"), text("N"), text("area"));
  private static final String MEASURED = "<c><v>30</v></c><c><v>15</v></c><c><v>1100</v></c>";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"strict-open-xml.xlsx", "no-styles-part.xlsx", "libreoffice.ods"})
  void lessUsualWorkbooksAreRead(String name) throws IOException {
    StandFile file = ordinary(name);
    assertThat(file.badRows()).isEmpty();
    assertThat(file.stands().get(0).id()).isEqualTo("A");
  }

  @Test
  void aCellMergedOverRowsIsInEachOfThem() throws IOException {
    assertThat(ordinary("species-and-year-merged-over-rows.xlsx").stands())
        .extracting(row -> row.measured().species().id(), StandRow::year)
        .containsOnly(tuple("radiata-pine", 2015))
        .hasSize(3);
  }

  @Test
  void anAreaMergedOverStandsIsAQuestion() throws IOException {
    Path path =
        xlsx(
            "General",
            HEADER
                + row(text("A"), MEASURED, "<c><v>6</v></c>")
                + row(text("B"), MEASURED)
                + row(text("C"), MEASURED, "<c><v>2</v></c>")
                + "<mergeCell ref='E2:E3'/>");
    StandFile asked = StandFile.read(path, Hints.NONE);
    assertThat(asked.stands()).extracting(StandRow::id).containsExactly("C");
    assertThat(asked.badRows().get(1).message()).contains("--answer merged-area=each");
    assertThat(StandFile.read(path, Hints.NONE.answering(Map.of("merged-area", "each"))).stands())
        .extracting(StandRow::areaHa)
        .containsExactly(6.0, 6.0, 2.0);
  }

  @Test
  void aStandWhoseCellsAreAllTwoRowsHighIsReadOnce() throws IOException {
    String merged = "ABCD".replaceAll("[A-D]", "<mergeCell ref='$02:$03'/>");
    StandFile file =
        StandFile.read(
            xlsx(
                "General",
                HEADER
                    + row(text("A"), MEASURED)
                    + row("<c r='G3' t='str'><v>steep</v></c>")
                    + merged),
            Hints.NONE);
    assertThat(file.badRows()).isEmpty();
    assertThat(file.stands()).hasSize(1);
  }

  @Test
  void aUnitInACellsFormatIsHonoured() throws IOException {
    assertThat(ordinary("square-metres-in-cell-format.xlsx").stands().get(0).areaHa())
        .isEqualTo(0.85);
    String rows = HEADER + row(text("A"), MEASURED, "<c s='1'><v>12</v></c>");
    assertThat(StandFile.read(xlsx("0 \"ferrados\"", rows), Hints.NONE).badRows().get(0).message())
        .contains("ferrados", "no known unit");
    assertThat(StandFile.read(xlsx("0 \"Hektar\"", rows), Hints.NONE).notes())
        .anyMatch(note -> note.contains("\"Hektar\", a unit that Quenda does not know"));
  }

  @Test
  void aNumberStoredAsTextKeepsTheUnitOfItsFormat() throws IOException {
    String rows = HEADER + row(text("A"), MEASURED, "<c s='1' t='str'><v>8 500</v></c>");
    assertThat(StandFile.read(xlsx("0 \"m²\"", rows), Hints.NONE).stands().get(0).areaHa())
        .isEqualTo(0.85);
  }

  @Test
  void errorCellsAreNamedByRow() throws IOException {
    StandFile file = ordinary("error-cells-na-and-ref.xlsx");
    assertThat(file.allStands()).hasSize(2);
    assertThat(file.stands()).isEmpty();
    assertThat(file.badRows())
        .extracting(BadRow::column)
        .containsExactly("basal_area", "area_ha", "species", "id");
  }

  @ParameterizedTest
  @ValueSource(strings = {"#N/A", "#N/D", "#¡REF!", "#¡DIV/0!", "#¿NOMBRE?", "#VALUE!", "Err:502"})
  void anErrorStaysOneWhenItIsSavedAsText(String error) {
    assertThat(Cell.of(error).fault()).isNotNull();
    assertThat(Cell.of(error).isMissing()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"formula-with-placeholder-zero.xlsx", "formula-without-cached-value.xlsx"})
  void aFormulaThatWasNeverWorkedOutIsRefused(String name) throws IOException {
    StandFile file = ordinary(name);
    assertThat(file.stands()).isEmpty();
    assertThat(file.badRows()).isNotEmpty().allMatch(row -> row.message().contains("recalculate"));
  }

  @Test
  void formulasThatAllGiveZeroAreNotedInAWorkbookThatClaimsTheirResults() throws IOException {
    String rows =
        row(text("id"), text("age"), text("Ho"), text("N"), text("slope"))
            + row(text("A"), MEASURED, "<c><f>30+25</f><v>0</v></c>");
    assertThat(StandFile.read(xlsx("General", rows), Hints.NONE).notes())
        .anyMatch(note -> note.startsWith("Formulas in slope_percent give 0"));
  }

  @Test
  void aFormulaThatShowsBlankIsAnEmptyCell() throws IOException {
    String blank = "<c t='str'><f>IF(B2=\"\",\"\",B2)</f><v></v></c>";
    StandFile file =
        StandFile.read(
            xlsx("General", HEADER + row(text("A"), MEASURED, blank) + row(blank, blank)),
            Hints.NONE);
    assertThat(file.badRows()).isEmpty();
    assertThat(file.stands())
        .extracting(StandRow::id, StandRow::areaHa)
        .containsExactly(tuple("A", null));
  }

  @Test
  void aHiddenRowIsReadWithANote() throws IOException {
    StandFile file = ordinary("hidden-row-not-mentioned.xlsx");
    assertThat(file.stands()).hasSize(3);
    assertThat(file.notes())
        .contains("Row 3 is hidden in the sheet, and was read like the others.");
  }

  @Test
  void idsAreReadAsShown() throws IOException {
    assertThat(ordinary("ids-shown-007-1.10-and-date.xlsx").stands())
        .extracting(StandRow::id)
        .containsExactly("007", "1-Feb", "27028000120034", "1.1", "1.10");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          "R-"000                 | 7     | R-007  | R-
          00\\-000                | 1203  | 01-203 | -
          0                       | 1.25  | 1.25   | ~~
          0.00E+00                | 1234  | 1234   | ~~
          0%                      | 0.07  | 7%     | %
          _-* #,##0.00\\ [$€-C0A] | 1290  | 1290.00 € | €
          [Red]General" m²";0     | 85    | 85 m²  | m²
          0\\ \\d\\m              | 150   | 150 dm | dm
          dd/mm/yy\\ hh:mm        | 46054 | 01/02/26 | ~~
          """)
  void aFormatGivesACellItsLookAndItsUnit(String format, String value, String shown, String unit)
      throws IOException {
    Cell cell = rows(xlsx(format, row("<c s='1'><v>" + value + "</v></c>"))).get(0).cell(0);
    assertThat(List.of(cell.shown(), cell.unit())).containsExactly(shown, unit);
  }

  @Test
  void datesAreReadInEachWayThatAWorkbookStoresThem() throws IOException {
    assertThat(rows(FILES.resolve("prices-1904-formula-dates.xlsx")))
        .extracting(row -> row.cell(0).date())
        .containsExactly(null, LocalDate.of(2026, 10, 1), LocalDate.of(2026, 11, 1));
    assertThat(rows(FILES.resolve("prices-with-a-conditional-format.xlsx")).get(1).cell(0).date())
        .isEqualTo(LocalDate.of(2026, 9, 1));
    assertThat(
            rows(xlsx("General", row("<c t='d'><v>2024-03-15T00:00:00Z</v></c>")))
                .get(0)
                .cell(0)
                .date())
        .isEqualTo(LocalDate.of(2024, 3, 15));
  }

  @Test
  void anOpenDocumentSheetKeepsItsRepeatsMergesUnitsAndDates() throws IOException {
    Path path =
        zip(
            Map.of(
                "content.xml",
                """
                <document><table name="S">
                <table-row number-rows-repeated="2"><table-cell number-columns-repeated="1024"/></table-row>
                <table-row>
                  <table-cell value-type="float" value="7"><annotation><p>Ask Xoán</p></annotation><p>007</p></table-cell>
                  <table-cell value-type="float" value="8500.4" number-columns-repeated="2"><p>8.500<s/>m²</p></table-cell>
                  <table-cell value-type="date" date-value="2024-03-15" number-rows-spanned="2"><p>15/03/24</p></table-cell>
                </table-row>
                <table-row visibility="filter">
                  <table-cell value-type="percentage" value="0.35"><p>35%</p></table-cell>
                  <table-cell formula="of:=NA()" value-type="float" value="0"><p>#N/A</p></table-cell>
                  <table-cell formula="of:=T(0)"><p/></table-cell><covered-table-cell/>
                </table-row>
                <table-row number-rows-repeated="1048000"><table-cell/></table-row>
                </table></document>
                """));
    List<Row> rows = rows(path);
    assertThat(rows)
        .extracting(Row::number, Row::hidden)
        .containsExactly(tuple(3, false), tuple(4, true));
    assertThat(rows.get(0).cells())
        .extracting(Cell::shown, Cell::unit)
        .containsExactly(
            tuple("007", ""), tuple("8500.4", "m²"), tuple("8500.4", "m²"), tuple("15/03/24", ""));
    assertThat(rows.get(1).cells())
        .extracting(Cell::text)
        .containsExactly("35", "#N/A", "", "2024-03-15");
  }

  @Test
  void formulasThatAllGiveZeroAreNotedInAnOpenDocumentSheetToo() throws IOException {
    String rows =
        "id age Ho N slope;A 30 15 900 "
            .replaceAll("\\w+", "<table-cell><p>$0</p></table-cell>")
            .replace(";", "</table-row><table-row>");
    String zero =
        "<table-cell formula='of:=30+25' value-type='float' value='0'><p>0</p></table-cell>";
    Path path =
        zip(
            Map.of(
                "content.xml",
                "<table name='S'><table-row>" + rows + zero + "</table-row></table>"));
    assertThat(StandFile.read(path, Hints.NONE).notes())
        .anyMatch(note -> note.startsWith("Formulas in slope_percent give 0"));
  }

  @Test
  void aBrokenSheetAndAnotherKindOfArchiveAreRefusedByName() {
    assertThatThrownBy(() -> rows(xlsx("General", "<row><c>"))).hasMessageContaining("damaged");
    assertThatThrownBy(() -> rows(zip(Map.of("photo.jpg", ""))))
        .hasMessageContaining("not an xlsx or ods");
  }

  private static StandFile ordinary(String name) throws IOException {
    return StandFile.read(FILES.resolve(name), Hints.NONE);
  }

  private static List<Row> rows(Path path) throws IOException {
    try (SheetFile file = SheetFile.open(path);
        Stream<Row> rows = file.sheets().get(0).rows()) {
      return rows.toList();
    }
  }

  private static String text(String text) {
    return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  private static String row(String... cells) {
    return "<row>" + String.join("", cells) + "</row>";
  }

  /** Writes a workbook of one sheet, in which the style 1 has a given number format. */
  private Path xlsx(String format, String sheet) throws IOException {
    return zip(
        Map.of(
            "[Content_Types].xml",
            "<Types/>",
            "xl/workbook.xml",
            "<workbook><sheet name='S' id='r1'/></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='r1' Target='sheet.xml'/></Relationships>",
            "xl/styles.xml",
            "<s><numFmts><numFmt numFmtId='164' formatCode='%s'/></numFmts><cellXfs><xf/><xf numFmtId='164'/></cellXfs></s>"
                .formatted(format),
            "xl/sheet.xml",
            "<worksheet>" + sheet + "</worksheet>"));
  }

  private Path zip(Map<String, String> parts) throws IOException {
    Path path = folder.resolve("workbook");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(path))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return path;
  }
}
