package org.quenda.planning.stand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.events.StandJson;
import org.quenda.simulator.Economics;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Prices;
import org.quenda.simulator.StandState;
import org.quenda.simulator.ranges.GrowthErrors;

class RevenueErrorsTest {
  private static final Economics ONE_PRICE = Economics.of(3, new Prices(40, 40, 40));

  @Test
  void plotsThatGrowAsPredictedHaveNoErrorAndAreAllHeld() {
    RevenueErrors.Group group = RevenueErrors.of(pairs(3, 11, 1), ONE_PRICE).groups().get(0);

    assertThat(group.stocked()).isTrue();
    assertThat(group.medianRatio()).isCloseTo(1, within(1e-6));
    assertThat(group.error()).isCloseTo(0, within(1e-6));
    assertThat(group.held()).isEqualTo(3);
  }

  @Test
  void theFittedErrorIsThatAfterElevenYearsWhateverTheInterval() {
    // Twice the trees, of the same size, give very nearly twice the revenue.
    double miss = Math.log(2);

    assertThat(RevenueErrors.of(pairs(12, 11, 2), ONE_PRICE).fitted().stocked())
        .isCloseTo(miss, within(0.03));
    assertThat(RevenueErrors.of(pairs(12, 22, 2), ONE_PRICE).fitted().stocked())
        .isCloseTo(Math.sqrt(0.15 * 0.15 + (miss * miss - 0.15 * 0.15) / 2), within(0.03));
    assertThat(RevenueErrors.of(pairs(11, 11, 2), ONE_PRICE).fitted())
        .isEqualTo(GrowthErrors.USUAL);
  }

  @Test
  void aPartIsTestedByErrorsThatItDidNotHelpToFit() {
    Map<String, RevenueErrors> parts =
        Map.of(
            "tame",
            RevenueErrors.of(pairs(12, 11, 1), ONE_PRICE),
            "wild",
            RevenueErrors.of(pairs(12, 11, 2), ONE_PRICE));

    assertThat(RevenueErrors.heldWhenLeftOut(parts)).isEqualTo(Map.of("tame", 12, "wild", 0));
  }

  private static List<MeasuredGrowth> pairs(int count, int years, double timesAsMany) {
    MeasuredStand before = stand(40, 16, 600, 18);
    StandState grown = before.start().grownTo(40 + years);
    MeasuredStand after =
        stand(
            grown.age(),
            grown.dominantHeight(),
            timesAsMany * grown.trees(),
            timesAsMany * grown.basalArea());
    return Collections.nCopies(count, new MeasuredGrowth(before, after, years));
  }

  private static MeasuredStand stand(int age, double height, double trees, double basalArea) {
    return (MeasuredStand)
        StandJson.read(
            Fields.of(
                Json.object()
                    .put("age", age)
                    .put("dominantHeight", height)
                    .put("treesPerHa", trees)
                    .put("basalArea", basalArea)));
  }
}
