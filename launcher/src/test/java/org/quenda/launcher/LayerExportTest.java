package org.quenda.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quenda.events.Json;
import org.quenda.sheets.stands.StandFile;
import org.quenda.sheets.table.Hints;
import org.quenda.simulator.Figures;

class LayerExportTest {
  private static final String STANDS =
      """
      id,species,age,dominant_height,trees_per_ha,basal_area,area_ha,Parcela,geom,notes
      Piñeiro,Pino radiata,22,23,900,38,3.4,007,a,=1+1
      Veiga,Pino radiata,30,27,600,42,7.2,012,b,
      Toxeira,matorral,,,,,3.6,,,
      Perdido,Pino radiata,15,17,1100,30,1,,,
      """;

  /** One with a hole, one in two parts, and one drawn clockwise. */
  private static final String SHAPES =
      """
      {"type": "FeatureCollection", "features": [
      {"type": "Feature", "properties": {"id": "Piñeiro"}, "geometry": {"type": "Polygon", "coordinates": [
        [[-7.5,43],[-7.498,43],[-7.498,43.002],[-7.5,43.002],[-7.5,43]],
        [[-7.4995,43.0005],[-7.4995,43.001],[-7.499,43.001],[-7.499,43.0005],[-7.4995,43.0005]]]}},
      {"type": "Feature", "properties": {"id": "Veiga"}, "geometry": {"type": "MultiPolygon", "coordinates": [
        [[[-7.498,43],[-7.496,43],[-7.496,43.002],[-7.498,43.002],[-7.498,43]]],
        [[[-7.494,43],[-7.492,43],[-7.492,43.002],[-7.494,43.002],[-7.494,43]]]]}},
      {"type": "Feature", "properties": {"id": "Toxeira"}, "geometry": {"type": "Polygon", "coordinates": [
        [[-7.496,43],[-7.496,43.002],[-7.494,43.002],[-7.494,43],[-7.496,43]]]}}]}
      """;

  @TempDir static Path folder;
  private static final Map<String, Outcome> OUTCOMES = new HashMap<>();

  @BeforeAll
  static void planInEachFormat() throws IOException {
    Files.writeString(folder.resolve("stands.csv"), STANDS);
    Files.writeString(folder.resolve("shapes.geojson"), SHAPES);
    for (String format : List.of("csv", "geojson", "gpkg")) {
      OUTCOMES.put(format, plan("--shapes", in("shapes.geojson"), "--out", in("plans." + format)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"geojson", "gpkg"})
  void gdalFindsEveryStandAndTheAreaOfItsShape(String format) throws Exception {
    String geometry = format.equals("gpkg") ? "geom_2" : "geometry";
    String found =
        ogrinfo(
            in("plans." + format),
            "-dialect",
            "SQLite",
            "-sql",
            "SELECT COUNT(*) AS stands, COUNT(%1$s) AS shapes, SUM(ST_Area(ST_Transform(%1$s, 3035))) / 1e4 AS ha FROM plans"
                .formatted(geometry));
    assertThat(number("stands", found)).isEqualTo(4);
    assertThat(number("shapes", found)).isEqualTo(3);
    // EPSG:3035 keeps areas. These are four squares of 163.08 m by 222.19 m, less a sixteenth of
    // one.
    assertThat(number("ha", found)).isCloseTo((4 - 1 / 16.0) * 3.6234, withinPercentage(0.01));
    assertThat(ogrinfo("-so", in("plans." + format), "plans"))
        .contains(
            "Geometry: Multi Polygon",
            "WGS 84",
            "felling_year: Integer",
            "value_eur: Real",
            "Parcela: String");
  }

  @Test
  void aFeatureHasTheCellsOfTheCsvAsNumbersAndTexts() throws IOException {
    JsonNode features =
        Json.parse(Files.readString(folder.resolve("plans.geojson"))).get("features");
    String csv = Files.readString(folder.resolve("plans.csv")).substring(1);
    List<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(csv).stream().toList();
    assertThat(features).hasSameSizeAs(rows).hasSize(4);
    for (int i = 0; i < rows.size(); i++) {
      JsonNode cells = features.get(i).get("properties");
      assertThat(cells.fieldNames())
          .toIterable()
          .containsExactlyElementsOf(rows.get(i).getHeader());
      for (String column : rows.get(i).getHeader()) {
        JsonNode cell = cells.get(column);
        assertThat(cell.isNumber() ? Figures.exact(cell.asDouble()) : cell.asText(""))
            .as(column)
            .isEqualTo(rows.get(i).getField(column).replaceFirst("^'=", "="));
      }
    }
    assertThat(features.at("/0/properties/Parcela").textValue()).isEqualTo("007");
    assertThat(features.at("/0/properties/felling_year").isInt()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"geojson", "gpkg"})
  void aLayerReadsBackAsTheCsvDoesAndWithItsShapes(String format) throws IOException {
    StandFile layer = StandFile.read(folder.resolve("plans." + format), Hints.NONE);
    assertThat(layer.allStands())
        .hasSize(4)
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("row", "details.row")
        .isEqualTo(StandFile.read(folder.resolve("plans.csv"), Hints.NONE).allStands());
    assertThat(layer.shapes()).containsOnlyKeys("Piñeiro", "Veiga", "Toxeira");
  }

  @ParameterizedTest
  @ValueSource(strings = {"geojson", "gpkg"})
  void theCommandNamesTheStandsThatHaveNoShape(String format) {
    assertThat(OUTCOMES.get(format).status()).isZero();
    assertThat(OUTCOMES.get(format).err()).contains("One stand has no shape", "Perdido");
  }

  @Test
  void aFileWithNoShapesIsRefusedBeforeAnyPlanning() {
    Outcome outcome = plan("--out", in("none.gpkg"));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("--shapes FILE");
    assertThat(outcome.out()).isEmpty();
    assertThat(folder.resolve("none.gpkg")).doesNotExist();
  }

  @Test
  void aProgrammesLayersHaveItsChosenYears() throws IOException {
    plan(
        "--shapes",
        in("shapes.geojson"),
        "--years",
        "5",
        "--period",
        "5",
        "--min-income",
        "120000",
        "--out",
        in("chosen.geojson"),
        "--report",
        in("report.geojson"));
    // Only the felling of Veiga can bring in so much by 2031.
    assertThat(veigasFelling("plans.geojson")).isGreaterThan(2031);
    assertThat(veigasFelling("chosen.geojson"))
        .isBetween(2027, 2031)
        .isEqualTo(veigasFelling("report.geojson"));
  }

  private static int veigasFelling(String file) throws IOException {
    return Json.parse(Files.readString(folder.resolve(file)))
        .at("/features/1/properties/felling_year")
        .asInt();
  }

  private static Outcome plan(String... more) {
    return Outcome.of(
        "",
        Stream.concat(
                Stream.of(
                    "plan",
                    in("stands.csv"),
                    "--rate",
                    "4",
                    "--prices",
                    "90/50/18",
                    "--regime",
                    "conventional",
                    "--as-of",
                    "2027"),
                Stream.of(more))
            .toArray(String[]::new));
  }

  private static String in(String name) {
    return folder.resolve(name).toString();
  }

  private static double number(String name, String listing) {
    Matcher found = Pattern.compile(name + " \\(\\w+\\) = (\\S+)").matcher(listing);
    assertThat(found.find()).as(listing).isTrue();
    return Double.parseDouble(found.group(1));
  }

  /** Skips the test where GDAL is missing, unless the tests' tools are meant to be installed. */
  private static String ogrinfo(String... arguments) throws IOException, InterruptedException {
    boolean installed =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(path -> Files.isExecutable(Path.of(path, "ogrinfo")));
    assumeTrue(installed || System.getenv("QUENDA_TEST_TOOLS") != null, "ogrinfo is not installed");
    Process process =
        new ProcessBuilder(
                Stream.concat(Stream.of("ogrinfo", "-ro"), Stream.of(arguments)).toList())
            .redirectErrorStream(true)
            .start();
    String listing = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(listing).isZero();
    assertThat(listing).doesNotContain("Warning", "ERROR");
    return listing;
  }
}
