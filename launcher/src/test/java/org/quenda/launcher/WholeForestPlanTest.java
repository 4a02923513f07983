package org.quenda.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code quenda plan} on stands with no growth model, and with the owner's own columns. */
class WholeForestPlanTest {
  private static final String TABLES = "--tables=../examples/eucalyptus-table.csv";
  private static final String STANDS =
      """
      id,species,area_ha,age,dominant_height,trees_per_ha,volume,year,Ref. catastral,notes
      e1,Eucalyptus nitens,2,12,,,,2026,0012,=1+1
      q1,Quercus robur,3,70,,,200,2026,27028A00100000,
      m1,Mato,4.5,,,,,2026,,steep
      """;

  @TempDir Path folder;

  @Test
  void aStandWithNoModelIsListedAndCountedAndIsNoFailure() throws IOException {
    Outcome outcome = plan(STANDS, "--format=csv");
    List<NamedCsvRecord> rows =
        CsvReader.builder().ofNamedCsvRecord(outcome.out()).stream().toList();
    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(fields(rows.get(1), "species", "area_ha", "use", "age", "volume_m3_per_ha", "error"))
        .containsExactly("Quercus robur", "3", "retain", "70", "200", "");
    assertThat(rows.get(1).getField("no_plan_reason")).contains("yield table");
    assertThat(rows.get(0).getHeader()).endsWith("range_tested", "Ref. catastral", "notes (2)");
    assertThat(fields(rows.get(0), "Ref. catastral", "notes (2)")).containsExactly("0012", "'=1+1");
    assertThat(outcome.err())
        .contains("3 stands, of 9.5 ha in all. Planned: 0", "No plan for 1 stand (4.5 ha).");
  }

  @Test
  void anUnmeasuredPineCountsInTheAreaAndIsAFailure() throws IOException {
    Outcome outcome = plan(STANDS + "p1,Pinus radiata,1,20,,,,2026,,\n", "--format=jsonl");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.lines()).hasSize(4);
    assertThat(outcome.lines().get(3).get("noPlan").asText()).isEqualTo("unmeasured");
    assertThat(outcome.err()).contains("4 stands, of 10.5 ha", "row 5 (p1)");
  }

  @Test
  void aTableHasItsOwnPrices() throws IOException {
    JsonNode plan =
        plan(STANDS, TABLES, "--table-prices=eucalyptus=0/0/40", "--format=jsonl").lines().get(0);
    JsonNode cut = plan.at("/cuts/0");
    assertThat(cut.get("revenue").asDouble() / cut.at("/volumeByGrade/III").asDouble())
        .isBetween(39.999, 40.001);
    assertThat(plan.get("yieldTable").asText()).isEqualTo("Eucalyptus (made up)");
    assertThat(plan.get("volumePerHa").asDouble()).isEqualTo(190);
    assertThat(plan.at("/columns/notes").asText()).isEqualTo("=1+1");
    assertThat(plan(STANDS, TABLES, "--table-prices=oak=0/0/40").status()).isEqualTo(2);
  }

  @Test
  void aBadTableIsNamedAndTheOthersAreUsed() throws IOException {
    Path tables =
        Files.writeString(
            folder.resolve("tables.csv"), "species,age,volume\nQuercus,40,x\nEucalyptus,14,250\n");
    Outcome outcome = plan(STANDS, "--tables=" + tables, "--format=jsonl");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("tables.csv: row 2, volume");
    assertThat(outcome.lines().get(0).at("/schedule/fellingAge").asInt()).isEqualTo(14);
  }

  @Test
  void theWorkbookGivesNoTreesForATableAndKeepsTheOwnersCellsAsText() throws IOException {
    Path out = folder.resolve("plans.xlsx");
    plan(STANDS, TABLES, "--out=" + out);
    try (ReadableWorkbook workbook = new ReadableWorkbook(out.toFile())) {
      List<Row> plans = workbook.findSheet("Plans").orElseThrow().read();
      assertThat(Stream.of(under(plans, "Ref. catastral"), under(plans, "notes")))
          .allMatch(cell -> cell.getType() == CellType.STRING)
          .map(Cell::getText)
          .containsExactly("0012", "=1+1");
      List<Row> cuts = workbook.findSheet("Cuts").orElseThrow().read();
      assertThat(under(cuts, "Trees/ha before")).isNull();
      assertThat(under(cuts, "Grade III, m³/ha").asNumber()).isPositive();
      assertThat(workbook.getFirstSheet().read())
          .map(WholeForestPlanTest::text)
          .anyMatch(row -> row.matches(".*leaves out 2 stands \\(7.5 ha\\).*made-up.*"))
          // 2 ha of 190 m³/ha, which grow by 20 a year, and 3 ha of 200.
          .contains("Total|3|9.5|980.0|40.0");
    }
  }

  /** Returns the first row's cell under a heading. */
  private static Cell under(List<Row> rows, String heading) {
    int column = rows.get(0).stream().map(Cell::getText).toList().indexOf(heading);
    return rows.get(1).getCell(column);
  }

  private static String text(Row row) {
    return row.stream()
        .filter(cell -> cell != null && !cell.getText().isEmpty())
        .map(Cell::getText)
        .collect(Collectors.joining("|"));
  }

  private static Stream<String> fields(NamedCsvRecord row, String... columns) {
    return Arrays.stream(columns).map(row::getField);
  }

  private Outcome plan(String stands, String... options) throws IOException {
    String file = Files.writeString(folder.resolve("stands.csv"), stands).toString();
    return Outcome.of(
        "",
        Stream.concat(
                Stream.of("plan", file, "--rate=3", "--prices=90/50/30", "--as-of=2026"),
                Arrays.stream(options))
            .toArray(String[]::new));
  }
}
