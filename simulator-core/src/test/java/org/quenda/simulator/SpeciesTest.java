package org.quenda.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every species must hold to. A new one is tested here with no change. */
class SpeciesTest {
  static List<Species> all() {
    return Species.ALL;
  }

  @ParameterizedTest
  @MethodSource("all")
  void growingInTwoStepsIsGrowingInOne(Species species) {
    StandState start = new BareLand(species, species.dataRange().maxSiteIndex(), 1500, 20).start();
    StandState once = start.grownTo(40);
    StandState twice = start.grownTo(25).grownTo(40);

    assertThat(twice.dominantHeight()).isCloseTo(once.dominantHeight(), withinPercentage(1e-7));
    assertThat(twice.trees())
        .isCloseTo(once.trees(), withinPercentage(1e-7))
        .isLessThan(start.trees());
    assertThat(twice.basalArea())
        .isCloseTo(once.basalArea(), withinPercentage(1e-7))
        .isGreaterThan(start.basalArea());
    assertThat(start.grownTo(species.indexAge()).dominantHeight())
        .isCloseTo(start.siteIndex(), withinPercentage(1e-7));
  }

  @ParameterizedTest
  @MethodSource("all")
  void itIsNamedInEveryLanguageAndByNoOthersNames(Species species) {
    assertThat(species.translatedNames()).containsOnlyKeys("es", "gl");
    assertThat(Species.ALL)
        .filteredOn(other -> !Collections.disjoint(other.commonNames(), species.commonNames()))
        .containsExactly(species);
  }

  @ParameterizedTest
  @MethodSource("all")
  void itsTreesWeighAboutWhatWoodDoes(Species species) {
    assertThat(species.biomass(30, 20) / species.taper().volume(30, 20))
        .as("kg, with roots and crown, for each m³ of stem")
        .isBetween(400.0, 1200.0);
  }
}
