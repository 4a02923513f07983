package org.quenda.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.flows.Flows;
import org.quenda.simulator.flows.Horizon;
import org.quenda.simulator.flows.Pool;
import org.quenda.simulator.flows.PoolTerms;

class PoolJsonTest {
  private static final String REQUEST =
      "{\"stand\":{\"siteIndex\":18,\"plantingDensity\":1500},\"schedule\":{\"fellingAge\":60},"
          + "\"economics\":{\"discountRatePercent\":3,\"prices\":{\"I\":90,\"II\":50,\"III\":18}},\"pool\":";

  private static final Pool POOL =
      new Pool(
          List.of(
              new Pool.Option(
                  new Schedule(List.of(), 40),
                  9000.5,
                  new Flows(
                      new double[] {0, 0, 0, 0, 310.25, 7000, 0, 1, 0, -2000, 2000, 0},
                      290,
                      0,
                      310.25)),
              new Pool.Option(
                  new Schedule(List.of(), 50),
                  8000,
                  new Flows(new double[12], 290, 350, Double.POSITIVE_INFINITY))),
          new Schedule(List.of(new Thinning(20, 10, 25)), 45));

  @Test
  void aPoolIsWrittenWithoutItsLastZerosOrAnInfiniteSmallestCut() {
    assertThat(PoolJson.write(POOL).get("options"))
        .map(Json::text)
        .containsExactly(
            "{\"schedule\":{\"thinnings\":[],\"fellingAge\":40},\"value\":9000.5,\"volume\":[0,310.25],"
                + "\"netCash\":[0,7000,-2000],\"spending\":[0,0,2000],\"fellings\":[0,1],\"endingStock\":0,\"smallestCut\":310.25}",
            "{\"schedule\":{\"thinnings\":[],\"fellingAge\":50},\"value\":8000,\"endingStock\":350}");
  }

  @Test
  void aPoolIsReadBackAloneAndInItsResult() {
    Result result =
        request("null")
            .simulate()
            .withPool(POOL)
            .withId("a")
            .withTrigger(null)
            .withWarnings(List.of());

    assertThat(JsonBinding.read(JsonBinding.write(POOL), Pool.class)).isEqualTo(POOL);
    assertThat(JsonBinding.read(JsonBinding.write(result), Result.class).pool()).isEqualTo(POOL);
    assertThat(ResultJson.write(result.withPool(null)).has("pool")).isFalse();
  }

  @Test
  void aRequestKeepsItsPoolThroughOtherEdits() {
    assertThat(request("{\"years\":10,\"period\":2}").withId("a").pool())
        .isEqualTo(new PoolTerms(new Horizon(10, 2), 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"years":10,"period":3}               | pool.period: 10 years cannot be divided
          {"years":60,"period":1}               | pool.period: gives 60 periods
          {"years":0,"period":1}                | pool.years: must
          {"years":10}                          | pool.period: is missing
          {"years":10,"period":2,"leastCut":-1} | pool.leastCut: must
          {"years":10,"periods":2}              | pool.periods:
          """)
  void wrongTermsAreRefusedByTheirField(String terms, String error) {
    assertThatThrownBy(() -> request(terms)).hasMessageStartingWith(error);
  }

  private static Request request(String pool) {
    return RequestJson.read(Json.parse(REQUEST + pool + "}"));
  }
}
