package org.quenda.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContradictionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          scots-pine   | 36 | 16.9 |  1180 |  4.4 | the basal area (4.4 m²/ha) looks wrong
          scots-pine   | 36 | 16.9 | 11800 |   44 | the number of trees (11800 per hectare) looks wrong
          scots-pine   | 36 | 16.9 |   118 |   44 | the number of trees (118 per hectare) looks wrong
          scots-pine   | 30 |   15 |   220 |   35 | the number of trees (220 per hectare) looks wrong
          scots-pine   | 36 | 1.69 |  1180 |   44 | the dominant height (1.69 m) looks wrong
          scots-pine   |  6 | 16.9 |  1180 |   44 | the age (6 years) looks wrong
          scots-pine   | 36 |   44 |  1180 | 16.9 | the dominant height (44 m) and the basal area (16.9 m²/ha) look swapped
          radiata-pine | 22 |   23 |   800 |  3.6 | the basal area (3.6 m²/ha) looks wrong
          radiata-pine | 22 |   23 |  8000 |   36 | the number of trees (8000 per hectare) looks wrong
          radiata-pine | 22 |   23 |   800 |  157 | the basal area (157 m²/ha) looks wrong
          radiata-pine | 22 |   75 |   800 |   36 | the dominant height (75 m) looks wrong
          radiata-pine | 14 |   16 | 11000 |      | the number of trees (11000 per hectare) looks wrong
          """)
  void theFigureThatLooksWrongIsNamed(
      String species, int age, double height, double trees, Double basalArea, String fault) {
    MeasuredStand stand = stand(species(species), age, height, trees, basalArea);
    List<Warning> warnings = Warnings.about(stand, Economics.of(3, new Prices(90, 50, 18)));

    assertThat(Warnings.grave(stand, warnings).get(0).message())
        .endsWith("each other: " + fault + ".");
  }

  @Test
  void withNoBasalAreaTheHeightIsStillHeldAgainstTheAge() {
    assertThat(Warnings.aboutFigures(MeasuredStand.of(15, 20, 800, null)).get(0).message())
        .contains("the age (15 years)");
  }

  @Test
  void aStandThatGrewByTheEquationsIsNotDoubtedUntilItsBasalAreaSlipsADigit() {
    Random random = new Random(13);
    for (int i = 0; i < 400; i++) {
      Species species = species(i % 2 == 0 ? "scots-pine" : "radiata-pine");
      Species.DataRange data = species.dataRange();
      double site = random.nextDouble(data.minSiteIndex() + 3, data.maxSiteIndex());
      StandState grown =
          new BareLand(species, site, random.nextInt(800, 1800), 20)
              .start()
              .grownTo(random.nextInt(25, data.maxAge()));
      MeasuredStand right = MeasuredStand.of(grown, 20, MeasuredStand.History.UNKNOWN);
      MeasuredStand slipped =
          stand(
              species, grown.age(), grown.dominantHeight(), grown.trees(), grown.basalArea() / 10);

      assertThat(Warnings.aboutFigures(right)).as(right.toString()).isEmpty();
      assertThat(Warnings.aboutFigures(slipped).toString())
          .as(slipped.toString())
          .contains("the basal area");
    }
  }

  @Test
  void seedlingsGrowByTheirSiteIndexWhateverTheirHeight() {
    StandState planted = BareLand.of(18, 1500).start();
    for (MeasuredStand seedlings :
        List.of(seedlings(0, null), seedlings(1, 0.15), seedlings(4, 2.0))) {
      assertThat(seedlings.start()).isEqualTo(planted);
      assertThat(Warnings.aboutFigures(seedlings)).isEmpty();
      assertThat(seedlings.grownBy(3).siteIndex()).isCloseTo(18, within(1e-9));
    }
  }

  @Test
  void seedlingsWithNoSiteIndexAskForOne() {
    assertThat(Warnings.aboutFigures(MeasuredStand.of(4, 1.3, 1500, null)))
        .extracting(Warning::code)
        .containsExactly("site-from-seedlings");
    assertThat(Warnings.aboutFigures(MeasuredStand.of(5, 1.8, 1500, null))).isEmpty();
  }

  @Test
  void aSiteIndexDoesNotPassTallTreesOffAsSeedlings() {
    assertThat(Warnings.aboutFigures(seedlings(3, 16.9)).get(0).message())
        .contains("the age (3 years)");
  }

  private static MeasuredStand seedlings(int age, Double height) {
    return MeasuredStand.seedlings(
        Species.DEFAULT, age, 18, height, 1500, 20, MeasuredStand.History.UNKNOWN);
  }

  private static MeasuredStand stand(
      Species species, int age, double height, double trees, Double basalArea) {
    return new MeasuredStand(
        species, age, height, trees, basalArea, 20, MeasuredStand.History.UNKNOWN);
  }

  private static Species species(String id) {
    return Species.ALL.stream()
        .filter(species -> species.id().equals(id))
        .findFirst()
        .orElseThrow();
  }
}
