package org.quenda.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.quenda.simulator.tuned.TunedSimulator;

/** What must hold for every species. A new species is tested here with no change to this file. */
class SpeciesTest {
  private static final Economics ECONOMICS = Economics.of(3, new Prices(90, 50, 18));

  static List<Species> all() {
    return Stream.concat(Species.ALL.stream(), Stream.of(new PineWithoutBiomass())).toList();
  }

  @ParameterizedTest
  @MethodSource("all")
  void growingInTwoStepsIsGrowingInOne(Species species) {
    StandState start = land(species).start();
    StandState once = start.grownTo(40);
    StandState twice = start.grownTo(25).grownTo(40);

    assertThat(twice.dominantHeight()).isCloseTo(once.dominantHeight(), withinPercentage(1e-7));
    assertThat(twice.trees())
        .isCloseTo(once.trees(), withinPercentage(1e-7))
        .isLessThanOrEqualTo(start.trees());
    assertThat(twice.basalArea())
        .isCloseTo(once.basalArea(), withinPercentage(1e-7))
        .isGreaterThan(start.basalArea());
    assertThat(start.grownTo(species.indexAge()).dominantHeight())
        .isCloseTo(start.siteIndex(), withinPercentage(1e-7));
  }

  @ParameterizedTest
  @MethodSource("all")
  void itIsNamedInEveryLanguageAndSharesNamesOnlyWithItsOtherRegions(Species species) {
    assertThat(species.translatedNames()).containsOnlyKeys("es", "gl");
    assertThat(all())
        .filteredOn(other -> !Collections.disjoint(other.commonNames(), species.commonNames()))
        .allMatch(other -> other.commonNames().get(0).equals(species.commonNames().get(0)));
  }

  @ParameterizedTest
  @MethodSource("all")
  void carbonIsCountedFromAPlausibleBiomassOrRefusedWhereThatIsUnknown(Species species) {
    Economics withCarbon = ECONOMICS.withCarbon(new Carbon(25, 100));
    if (species.hasBiomass()) {
      assertThat(species.biomass(30, 20) / species.taper().volume(30, 20))
          .as("kg, with roots and crown, for each m³ of stem")
          .isBetween(400.0, 1200.0);
      assertThat(simulate(species, withCarbon).breakdown().carbon()).isPositive();
    } else {
      assertThatThrownBy(() -> simulate(species, withCarbon))
          .hasMessage(
              "economics.carbon: cannot be counted: the biomass of %s is not known",
              species.name());
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void bothPathsValueItUnderFireRiskAndEveryYearHasFiniteFigures(Species species) {
    Economics withFire = ECONOMICS.withFire(new Fire(1, 40));
    Simulation plain = simulate(species, withFire);
    TunedSimulator tuned = new TunedSimulator(land(species), withFire);
    tuned.growTo(species.customaryFellingAge());

    assertThat(tuned.fell()).isCloseTo(plain.value(), withinPercentage(0.1));
    assertThat(StandYear.of(land(species), withFire, plain).toString()).doesNotContain("NaN");
  }

  private static BareLand land(Species species) {
    return new BareLand(species, species.dataRange().maxSiteIndex(), 1500, 20);
  }

  private static Simulation simulate(Species species, Economics economics) {
    return Simulator.simulate(
        land(species), economics, new Schedule(List.of(), species.customaryFellingAge()));
  }
}
