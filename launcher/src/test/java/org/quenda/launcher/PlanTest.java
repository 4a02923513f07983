package org.quenda.launcher;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quenda.events.ResultJson;
import org.quenda.simulator.Limit;
import org.quenda.simulator.LimitReached;
import org.quenda.simulator.MeasuredStand;

class PlanTest {
  private static final String STANDS =
      """
      id,age,dominant_height,trees_per_ha,basal_area,area_ha,year,site_index,planting_density
      =1+1,36,16.9,1180,44,2,2026
      bad,36,16.9,1180,412,2,2026
      old,12,5.5,1500,,3,2010
      future,36,16.9,1180,44,2,2030
      <b>&poor,,,,,,,7,1500
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"best-known.jsonl, 0.001, 0.02", "best-known-conventional.jsonl, 0.0003, 0.005"})
  void onTheBestKnownCasesTheGapIsSmallAndNoLimitIsBroken(String file, double mean, double worst) {
    List<JsonNode> cases = Reference.lines(file);
    List<JsonNode> results =
        Outcome.of(
                cases.stream()
                    .map(known -> known.get("request").toString())
                    .collect(Collectors.joining("\n")),
                "optimize")
            .lines();
    DoubleSummaryStatistics gaps =
        IntStream.range(0, cases.size())
            .mapToDouble(
                i -> {
                  double best = cases.get(i).at("/bestKnown/value").asDouble();
                  return (best - results.get(i).get("value").asDouble()) / max(abs(best), 1000);
                })
            .summaryStatistics();
    assertThat(gaps.getAverage()).isLessThan(mean);
    assertThat(gaps.getMax()).isLessThan(worst);
    assertThat(results.toString()).doesNotContain("limit-broken", "limit-eased");
  }

  @Test
  void standsThatGrowByAYieldTableGetTheirReferenceValuesAndAges() {
    List<JsonNode> cases = Reference.lines("tables.jsonl");
    String requests =
        cases.stream()
            .map(known -> known.get("request").toString())
            .collect(Collectors.joining("\n"));
    List<JsonNode> results = Outcome.of(requests, "optimize").lines();

    assertThat(results).hasSameSizeAs(cases);
    for (int i = 0; i < cases.size(); i++) {
      JsonNode expected = cases.get(i).get("expected");
      assertThat(results.get(i).get("value").asDouble())
          .isCloseTo(expected.get("value").asDouble(), withinPercentage(1e-4));
      assertThat(results.get(i).at("/schedule/fellingAge")).isEqualTo(expected.get("fellingAge"));
    }
  }

  @Test
  void eachLineIsAResultForTheStandAsGrownOrAnErrorWithItsRow() throws IOException {
    Outcome outcome = plan("--format", "jsonl");
    List<JsonNode> lines = outcome.lines();
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(lines)
        .map(line -> line.at("/error/field").asText() + line.at("/error/row").asText())
        .containsExactly("", "basal_area3", "", "year5", "");
    assertThat(outcome.err())
        .contains(
            "row 3 (bad), basal_area: 412",
            "1 stand has no area",
            "The stands have no species",
            "Permits",
            "2007");

    JsonNode old = lines.get(2);
    assertThat(old.at("/stand/basalArea").asDouble())
        .isEqualTo(MeasuredStand.of(12, 5.5, 1500, null).start().grownTo(28).basalArea());
    assertThat(old.get("warnings").findValuesAsText("code"))
        .contains("old-measurement", "basal-area-estimated", "age-outside-data");
    assertThat(old.at("/nextAction/text").asText()).startsWith("Check on the ground");
    assertThat(old.at("/cuts/0/year").asInt()).isEqualTo(2026 + old.at("/cuts/0/age").asInt() - 28);
    assertThat(lines.get(4).at("/nextAction/kind").asText()).isEqualTo("leave_bare");

    String again =
        "{\"stand\": %s, \"schedule\": %s, \"economics\": {\"discountRatePercent\": 3, \"prices\": {\"I\": 90, \"II\": 50, \"III\": 18}, \"landValue\": %s}}";
    JsonNode simulated =
        Outcome.of(
                again.formatted(old.get("stand"), old.get("schedule"), old.get("landValue")),
                "simulate",
                "--years")
            .lines()
            .get(0);
    assertThat(simulated.get("value")).isEqualTo(old.get("value"));
    JsonNode years = simulated.get("years");
    assertThat(years).hasSize(old.at("/schedule/fellingAge").asInt() - 28 + 1);
    assertThat(years.get(years.size() - 1).get("stemVolume"))
        .isEqualTo(old.get("cuts").get(old.get("cuts").size() - 1).get("stemVolume"));
  }

  @Test
  void theWorkbookKeepsTextAsTextTotalsDoubtsApartAndAddsUp() throws IOException {
    JsonNode first = plan("--format", "jsonl").lines().get(0);
    plan("--out", folder.resolve("plans.xlsx").toString());
    try (ReadableWorkbook workbook = new ReadableWorkbook(folder.resolve("plans.xlsx").toFile())) {
      List<Row> plans = workbook.findSheet("Plans").orElseThrow().read();
      assertThat(plans.stream().skip(1))
          .map(row -> row.getCellText(0))
          .containsExactly("=1+1", "bad", "old", "future", "<b>&poor");
      assertThat(plans.get(1).getCell(0).getType()).isEqualTo(CellType.STRING);
      assertThat(plans.get(2).getCellText(1)).startsWith("No plan: row 3 (bad), basal_area");

      Row value =
          workbook.getFirstSheet().read().stream()
              .filter(row -> row.getCellText(0).startsWith("Value"))
              .findFirst()
              .orElseThrow();
      assertThat(value.getCell(1).asNumber().doubleValue())
          .isCloseTo(2 * first.get("value").asDouble(), within(1e-6));

      double discounted =
          workbook.findSheet("By year").orElseThrow().read().stream()
              .skip(1)
              .mapToDouble(
                  row ->
                      row.getCell(9).asNumber().doubleValue()
                          * pow(1.03, 2026 - row.getCell(0).asNumber().intValue()))
              .sum();
      double land =
          first.get("landValue").asDouble()
              * pow(1.03, 36 - first.at("/schedule/fellingAge").asInt());
      assertThat(discounted + 2 * land).isCloseTo(2 * first.get("value").asDouble(), within(1e-6));
    }
  }

  @Test
  void theSummaryTheBadRowsAndTheErrorsFollowTheLanguage() throws IOException {
    Outcome outcome = plan("--language", "gl");
    assertThat(outcome.out())
        .contains(
            "Plans de stands.csv",
            "Non se puideron planificar 2 filas.",
            "Columnas usadas",
            "old: Compróbeo no campo.");
    assertThat(outcome.err()).contains("fila 3 (bad), basal_area:");
    assertThat(plan("--language", "es", "--tonnes-per-m3", "2").err())
        .contains("--tonnes-per-m3: debe estar entre 0,3 y 1,5");
    assertThat(Outcome.of("", "plan", "missing.csv", "--check", "--language", "es").err())
        .contains("missing.csv: no existe tal archivo o carpeta");
  }

  @Test
  void theCsvGuardsAFormulaAndNamesABadRow() throws IOException {
    List<NamedCsvRecord> rows =
        CsvReader.builder().ofNamedCsvRecord(plan("--format", "csv").out()).stream().toList();
    assertThat(rows.get(0).getField("id")).isEqualTo("'=1+1");
    assertThat(List.of(rows.get(1).getField("row"), rows.get(1).getField("error_column")))
        .containsExactly("3", "basal_area");
  }

  @Test
  void pricesByTheTonneAndAnEntryByTheStandAreConverted() throws IOException {
    JsonNode plan =
        plan(
                "--format",
                "jsonl",
                "--price-unit",
                "tonne",
                "--tonnes-per-m3",
                "0,8",
                "--price-basis",
                "stumpage",
                "--entry-cost-per-stand",
                "700",
                "--limit",
                "maxThinnings=0")
            .lines()
            .get(0);
    JsonNode logs = plan.at("/cuts/0/volumeByGrade");
    assertThat(plan.get("cuts")).hasSize(1);
    assertThat(plan.at("/cuts/0/cost").asDouble()).isEqualTo(350);
    assertThat(plan.at("/cuts/0/revenue").asDouble())
        .isCloseTo(
            0.8
                * (90 * logs.get("I").asDouble()
                    + 50 * logs.get("II").asDouble()
                    + 18 * logs.get("III").asDouble()),
            within(1e-6));
  }

  @Test
  void aPlanNamesItsLimitsAndWeighsAThinningAtTheDensityOfItsPrices() throws IOException {
    JsonNode plan =
        plan(
                "--format",
                "jsonl",
                "--price-unit",
                "tonne",
                "--tonnes-per-m3",
                "0.8",
                "--limit",
                "maxThinnings=1")
            .lines()
            .get(0);
    JsonNode thinning = plan.at("/cuts/0");
    double logs = thinning.get("volumeByGrade").valueStream().mapToDouble(JsonNode::asDouble).sum();

    assertThat(thinning.at("/marking/tonnes").asDouble()).isCloseTo(2 * 0.8 * logs, within(1e-6));
    assertThat(plan.at("/cuts/1").has("marking")).isFalse();
    assertThat(ResultJson.read(plan).explanation().limitsReached())
        .contains(new LimitReached(Limit.MAX_THINNINGS, 1, List.of(thinning.get("age").asInt())));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--limit minTrees=3",
        "--cost entry=lots",
        "--out plans.pdf",
        "--format xlsx",
        "--decimal dot",
        "--land-value 1.200"
      })
  void aWrongOptionIsRefusedBeforeAnyWork(String options) throws IOException {
    Outcome outcome = plan(options.split(" ", -1));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).doesNotContain("Stands", "Exception");
  }

  @Test
  void theExampleEstatePlansWhole() {
    Outcome outcome =
        Outcome.of(
            "",
            "plan",
            "../examples/estate.csv",
            "--as-of",
            "2026",
            "--rate",
            "3",
            "--prices",
            "90/50/18");
    assertThat(outcome.status()).isZero();
    assertThat(outcome.out())
        .contains("Columns used", "to check on the ground", "Pena Branca: Fell this year");
  }

  private Outcome plan(String... options) throws IOException {
    String file = Files.writeString(folder.resolve("stands.csv"), STANDS).toString();
    return Outcome.of(
        "",
        Stream.concat(
                Stream.of("plan", file, "--rate", "3", "--prices", "90/50/18", "--as-of", "2026"),
                Arrays.stream(options))
            .toArray(String[]::new));
  }

  @Test
  void aYoungStandsWarningGivesTheAgeAtWhichItWasMeasured() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("young.csv"),
            "id,age,dominant_height,trees_per_ha,year\na,6,2.5,1500,2025\n");

    Outcome outcome =
        Outcome.of(
            "",
            "plan",
            file.toString(),
            "--rate",
            "3",
            "--prices",
            "90/50/18",
            "--as-of",
            "2027",
            "--format",
            "jsonl");

    assertThat(outcome.out()).contains("was measured at 6").doesNotContain("was measured at 8");
  }
}
