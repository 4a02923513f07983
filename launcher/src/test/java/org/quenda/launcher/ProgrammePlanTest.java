package org.quenda.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quenda.events.Json;

/** {@code quenda plan} with the limits of a whole estate. */
class ProgrammePlanTest {
  private static final String TERMS =
      " --rate 3 --prices 70/48/24 --land-value 3000 --regime conventional ";
  private static final String STANDS =
      """
      id,species,age,dominant_height,trees_per_ha,basal_area,area_ha
      a,radiata-pine,38,29,500,44,2
      b,radiata-pine,39,29,500,44,3
      bad,radiata-pine,39,29,500,444,3
      """;

  @TempDir Path folder;

  @Test
  void theReferenceEstateIsEvenWithinItsRegimeAndNearTheBestKnown() throws IOException {
    Path reference = Path.of("src/test/resources/reference");
    JsonNode known = Json.parse(Files.readString(reference.resolve("even-flow.json")));

    Outcome outcome =
        plan(reference.resolve("even-flow.csv"), known.get("options").asText() + " --format jsonl");

    assertThat(outcome.status()).as(outcome.err()).isZero();
    double value = 0;
    double[] volumes = new double[5];
    for (JsonNode plan : outcome.lines()) {
      double area = plan.get("areaHa").asDouble();
      value += area * plan.get("value").asDouble();
      for (JsonNode cut : plan.get("cuts")) {
        int period = (cut.get("age").asInt() - plan.at("/stand/age").asInt()) / 2;
        if (period < volumes.length) {
          volumes[period] +=
              area * cut.get("volumeByGrade").valueStream().mapToDouble(JsonNode::asDouble).sum();
        }
      }
    }
    double mean = Arrays.stream(volumes).average().orElseThrow();
    assertThat(Arrays.stream(volumes).boxed())
        .allSatisfy(volume -> assertThat(volume).isCloseTo(mean, within(0.1 * mean)));
    assertThat(value).isGreaterThan(0.999 * known.at("/bestKnown/value").asDouble());
    assertThat(outcome.out())
        .contains("moved-by-programme")
        .doesNotContain("limit-broken", "\"pool\"");
    assertThat(outcome.err())
        .contains(
            "Even volume, within ±10% of the mean: met, at a cost of",
            String.format(
                Locale.ENGLISH, "worth about %,d €", Math.round(value / 10_000) * 10_000));
  }

  @Test
  void anImpossibleLimitIsNamedWithItsNearestAndTheReportsAreStillWritten() throws IOException {
    Path pdf = folder.resolve("plan.PDF");
    Path workbook = folder.resolve("plan.xlsx");

    Outcome outcome =
        plan(
            stands(),
            TERMS
                + "--max-felled-area 1 --own-cost Road@2100=12000 --report "
                + pdf
                + " --report "
                + workbook);

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out())
        .contains(
            "Most area felled, 1 ha a period: cannot be met. The nearest found is 3 ha a period");
    assertThat(outcome.err()).contains("does not meet every limit", "row 4");
    assertThat(Files.readAllBytes(pdf)).startsWith('%', 'P', 'D', 'F');
    assertThat(Files.readAllBytes(workbook)).startsWith('P', 'K');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --years 10 --period 3    | --period: 10 years cannot be divided
      --years 0                | --years: must be
      --even-volume -10        | --even-volume: must be
      --max-felled-area -1     | --max-felled-area: must be
      --min-ending-stock -1    | --min-ending-stock: must be
      --third-party 101        | --third-party: must be
      --reinvest 101           | --reinvest: must be
      --own-cost Road          | --own-cost: give a name and a sum
      --own-income Rent=1.500  | --own-income: give a name and a sum
      --own-income =5          | --own-income: needs a name
      --max-opening -1         | --max-opening: must be
      --max-opening 5          | --max-opening: needs the stands’ shapes
      --opening-years 2        | --opening-years: is of use only with a greatest opening
      --max-opening 5 --opening-years -1 | --opening-years: must be
      --report plan.docx       | must end in .pdf, .xlsx, .geojson or .gpkg
      """)
  void aWrongOptionIsNamedByItsFlag(String options, String error) throws IOException {
    Outcome outcome = plan(stands(), TERMS + options);

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains(error);
  }

  private Path stands() throws IOException {
    return Files.writeString(folder.resolve("stands.csv"), STANDS);
  }

  private static Outcome plan(Path file, String options) {
    return Outcome.of(
        "",
        Stream.concat(Stream.of("plan", file.toString()), Stream.of(options.strip().split(" +")))
            .toArray(String[]::new));
  }
}
