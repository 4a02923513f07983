package org.quenda.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SpecVersion;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.management.ManagementModels;

class RequestJsonTest {
  private static final String BARE =
      """
      {"id":"a","stand":{"siteIndex":18,"plantingDensity":1500},\
      "economics":{"discountRatePercent":2,"prices":{"I":90,"II":50,"III":18}},\
      "schedule":{"thinnings":[{"age":30,"systematicPercent":10,"lowPercent":20}],"fellingAge":70}}\
      """;

  private static final String EVERY_FIELD =
      """
      {"id": "all", "rules": "paper", "thinnings": 2, "include": ["years"],
       "stand": {"age": 30, "dominantHeight": 14.5, "treesPerHa": 900, "basalArea": 31, "slopePercent": 35,
                 "lastThinningAge": 25, "thinningsDone": 1, "plantingDensity": 1600},
       "economics": {"discountRatePercent": 2.5, "prices": {"I": 90, "II": 50, "III": 18}, "priceBasis": "stumpage",
                     "landValue": -100, "mustReplant": true, "spot": {"prices": {"I": 99, "II": 55, "III": 20}, "halfLifeYears": 3},
                     "costs": {"planting": 1, "seedling": 2, "cleaning": 3, "cleaningAges": [], "pruning": 4,
                               "pruningAges": [35], "entry": 5, "forwarding": 6, "felling": 7}},
       "limits": {"minYearsBetweenCuts": 7, "minThinningDiameter": 14, "maxBasalAreaRemovedPercent": 25,
                  "maxTreesRemovedPercent": 40, "minTreesLeft": 300, "maxThinnings": 3, "maxFellingAge": 120,
                  "maxFellingDiameter": 60},
       "replan": {"thorough": true, "schedule": {"thinnings": [], "fellingAge": 60}},
       "lockedCut": {"age": 31, "systematicPercent": 10, "lowPercent": 5},
       "schedule": {"thinnings": [], "fellingAge": 70}}\
      """;

  @ParameterizedTest
  @ValueSource(strings = {BARE, EVERY_FIELD})
  void aRequestAndItsResultSurviveJsonAndFitTheirSchemas(String text) {
    JsonNode json = Json.parse(text);
    Request request = RequestJson.read(json);
    assertThat((JsonNode) RequestJson.write(request)).isEqualTo(json);
    assertFits("request", json);

    JsonNode result = Json.parse(Json.text(ResultJson.write(request.simulate())));
    assertThat(ResultJson.read(result)).isEqualTo(request.simulate());
    assertFits("result", result);
  }

  @Test
  void failuresAndModelsFitTheirSchemas() {
    assertFits("result", ResultJson.failure(null, Json.tooLarge()));
    assertFits("models", ModelsJson.write(ManagementModels.PUBLISHED));
    assertThat(ModelsJson.read(ModelsJson.write(ManagementModels.PUBLISHED)))
        .isEqualTo(ManagementModels.PUBLISHED);
  }

  @Test
  void aSpelledOutDefaultMeansNothing() {
    String spelled =
        BARE.replace(
            "1500}",
            "1500.0,\"slopePercent\":20,\"species\":\"scots-pine\"},\"limits\":{\"maxThinnings\":6}");
    assertThat(read(spelled)).isEqualTo(read(BARE));
  }

  @Test
  void aFractionalAgeIsRoundedHalfUp() {
    assertThat(read(EVERY_FIELD.replace("\"age\": 30", "\"age\": 30.5")).stand().age())
        .isEqualTo(31);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "siteIndex":18,  |                         | stand.siteIndex                         | is missing
          siteIndex        | siteIdx                 | stand.siteIdx                           | Did you mean "siteIndex"?
          "siteIndex":18   | "height":18             | stand.height                            | Did you mean "dominantHeight"?
          "siteIndex":18   | "siteIndex":"18"        | stand.siteIndex                         | must be a number, but is the text "18"
          "siteIndex":18   | "siteIndex":180         | stand.siteIndex                         | Is the decimal mark missing?
          "siteIndex":18   | "siteIndex":1e999       | stand.siteIndex                         | too large
          "siteIndex":18   | "siteIndex":NaN         | stand.siteIndex                         | not valid JSON
          1500             | 1500,"age":30           | stand.siteIndex                         | one kind of stand
          1500             | 1500,"siteIndex":12     | stand.siteIndex                         | Duplicate
          1500             | 1500,"species":"oak"    | stand.species                           | must be "scots-pine"
          Percent":2,      | Percent":0,             | economics.discountRatePercent           | must be above 0
          "II":50          | "II":-1                 | economics.prices.II                     | cannot be negative
          "fellingAge":70  | "fellingAge":30         | schedule.fellingAge                     | out of order
          "fellingAge":70  | "fellingAge":251        | schedule.fellingAge                     | to 250
          "age":30         | "age":30.5              | schedule.thinnings[0].age               | whole number
          "lowPercent":20  | "lowPercent":100        | schedule.thinnings[0].lowPercent        | leaves trees standing
          "id":"a"         | "id":"a","thinnings":7  | thinnings                               | from 0 to 6
          "id":"a"         | "id":[]                 | id                                      | must be text
          :70}}            | :7                      | schedule.fellingAge                     | cut short
          """)
  void badInputNamesItsFieldAndCause(String good, String bad, String field, String cause) {
    InvalidInputException error =
        catchThrowableOfType(
            InvalidInputException.class, () -> read(BARE.replace(good, bad == null ? "" : bad)));
    assertThat(error.field()).isEqualTo(field);
    assertThat(error.reason()).contains(cause);
  }

  private static Request read(String text) {
    return RequestJson.read(Json.parse(text));
  }

  private static void assertFits(String schema, JsonNode json) {
    SchemaLocation location =
        SchemaLocation.of(Path.of("api", schema + ".schema.json").toUri().toString());
    assertThat(
            JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(location)
                .validate(json))
        .isEmpty();
  }
}
