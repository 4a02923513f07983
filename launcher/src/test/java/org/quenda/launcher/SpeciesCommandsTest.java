package org.quenda.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.StandState;

class SpeciesCommandsTest {
  @TempDir Path folder;

  @Test
  void aFileNamesRadiataInManyWaysAndSetsAStandsFireAndCarbon() throws IOException {
    Outcome outcome =
        Outcome.of(
            "",
            "plan",
            file(
                """
        id;especie;edad;altura dominante;pies/ha;G;Riesgo de incendio (%);precio del carbono
        a;28;20;21;800;30;;
        b;Piñeiro insigne;20;21;800;30;2,5;10
        c;Pino radiata;20;21;800;;;
        d;21;50;19;800;45;120;
        """),
            "--rate",
            "3",
            "--prices",
            "90/50/18",
            "--fire",
            "1",
            "--species-prices",
            "radiata-pine=70/45/20",
            "--custom-age",
            "radiata-pine=28",
            "--format",
            "jsonl");

    List<JsonNode> plans = outcome.lines();
    assertThat(
            plans
                .get(0)
                .at("/cuts/0/volumeByGrade")
                .valueStream()
                .mapToDouble(JsonNode::asDouble)
                .toArray())
        .satisfies(
            logs ->
                assertThat(plans.get(0).at("/cuts/0/revenue").asDouble())
                    .isCloseTo(70 * logs[0] + 45 * logs[1] + 20 * logs[2], within(1e-6)));
    assertThat(plans.get(0).at("/explanation/comparisons/custom/assumes").asText())
        .contains("felled at 28");
    assertThat(plans.get(1).at("/valueParts/fireRisk").asDouble())
        .isLessThan(plans.get(0).at("/valueParts/fireRisk").asDouble());
    assertThat(plans).map(plan -> plan.has("co2Stock")).containsExactly(false, true, false, false);
    assertThat(plans)
        .map(plan -> plan.at("/error/field").asText())
        .containsExactly("", "", "basal_area", "fire_probability_percent");
  }

  @Test
  void validateFindsAKnownBiasAndLeavesOutWhatWasCutOrIsNotSuccessive() throws IOException {
    StandState grown = MeasuredStand.of(30, 14, 1300, 35.0).start().grownTo(41);
    Outcome outcome =
        Outcome.of(
            "",
            "validate",
            file(
                String.format(
                    Locale.ROOT,
                    """
        ID_Parcela,Anho,Edad,Altura_dominante,Densidad,Area_basimetrica
        IFN4_27_1_A_1,2009,44,%.4f,%.4f,%.4f
        IFN3_27_1_A_1,1998,30,14,1300,35
        IFN2_27_2,,30,14,1300,35
        IFN3_27_2_A_1,1998,41,17,600,36
        IFN2_27_3,,30,14,1300,35
        IFN4_27_3_A_1,2009,52,20,1200,55
        """,
                    grown.dominantHeight() - 1,
                    grown.trees(),
                    grown.basalArea() + 2)));

    assertThat(outcome.out())
        .contains(
            "6 measurements, which make 2 pairs",
            "Left out, 1: it shows a cut",
            "1 pair, on average 11.0 years")
        .containsPattern("height, m +\\S+ +\\+1.0 ")
        .containsPattern("m²/ha +\\S+ +-2.0 ");
  }

  private String file(String text) throws IOException {
    return Files.writeString(folder.resolve("stands.csv"), text).toString();
  }
}
