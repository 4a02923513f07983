package org.quenda.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.quenda.simulator.management.FieldRule;
import org.quenda.simulator.management.ManagementModels;

class RadiataPineTest {
  private static final Species RADIATA =
      Species.ALL.stream().filter(RadiataPine.class::isInstance).findFirst().orElseThrow();

  @Test
  void aPoorSiteStartsOnceItsBasalAreaReachesFiveWithAllItsTrees() {
    StandState start = new BareLand(RADIATA, 10, 1000, 20).start();

    assertThat(start.age()).isEqualTo(13);
    assertThat(start.trees()).isEqualTo(1000);
    assertThat(start.basalArea()).isCloseTo(5.698, within(1e-9));
  }

  @Test
  void aStandThatHasNotStartedIsGrownWithoutABasalArea() {
    MeasuredStand young = measured(11, RADIATA.heightAt(11, 20, 10));

    assertThat(young.grownBy(1).basalArea()).isNull();
    assertThat(young.grownBy(1).start().age()).isEqualTo(13);
    assertThat(young.grownBy(2).basalArea()).isCloseTo(5.698, within(1e-6));
  }

  @Test
  void overFifteenItMustBringItsBasalArea() {
    assertThat(measured(15, 15).start().age()).isEqualTo(15);
    assertThatThrownBy(() -> measured(16, 15).start())
        .hasMessageStartingWith("stand.basalArea: is needed");
  }

  @Test
  void thePublishedFieldRuleRefusesIt() {
    assertThatThrownBy(
            () ->
                new FieldRule(ManagementModels.PUBLISHED)
                    .advise(measured(15, 15), Economics.of(3, new Prices(90, 50, 18))))
        .hasMessageStartingWith(
            "stand.species: is Radiata pine, but these models are for Scots pine");
  }

  private static MeasuredStand measured(int age, double height) {
    return new MeasuredStand(RADIATA, age, height, 1000, null, 20, MeasuredStand.History.UNKNOWN);
  }
}
