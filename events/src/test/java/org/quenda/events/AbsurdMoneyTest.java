package org.quenda.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.quenda.simulator.Economics;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

class AbsurdMoneyTest {
  private static final String REQUEST =
      """
      {"stand": {"age": 40, "dominantHeight": 18, "treesPerHa": 900},
       "economics": {"discountRatePercent": 3, "prices": {"I": 90, "II": 50, "III": 18},
                     "spot": {"prices": {"I": 90, "II": 50, "III": 18}}}}
      """;
  private static final Map<String, Double> MOST = new TreeMap<>();

  static {
    for (String field :
        List.of(
            "prices.I",
            "prices.II",
            "prices.III",
            "spot.prices.I",
            "spot.prices.III",
            "carbon.pricePerTonneCo2",
            "costs.forwarding",
            "costs.felling",
            "costs.tableHarvest")) {
      MOST.put("economics." + field, 1e4);
    }
    for (String cost : List.of("planting", "cleaning", "pruning", "entry", "coppicing")) {
      MOST.put("economics.costs." + cost, 1e6);
    }
    MOST.put("economics.costs.seedling", 1e3);
  }

  @Test
  void aSumOfAnySizeAboveItsBoundIsRefusedByItsOwnFieldWithThatBound() {
    Random random = new Random(20);
    MOST.forEach(
        (field, most) -> {
          for (int i = 0; i < 40; i++) {
            double sum = most * Math.pow(10, random.nextDouble(1e-6, i % 2 == 0 ? 6 : 295));
            assertThatThrownBy(() -> RequestJson.readGiven(with(field, sum)))
                .isInstanceOfSatisfying(
                    InvalidInputException.class,
                    refusal -> {
                      assertThat(refusal.field()).isEqualTo(field);
                      assertThat(refusal.text())
                          .isEqualTo(
                              Message.of(
                                  "must-be-between", "least", 0.0, "most", most, "value", sum));
                    });
          }
          assertThat(RequestJson.readGiven(with(field, most)))
              .isEqualTo(RequestJson.read(with(field, most)));
        });
  }

  @Test
  void aStoredRequestWithAHugeSumStillOpensAndThatSumIsBlamedForAnAbsurdLandValue() {
    for (String field : MOST.keySet()) {
      Economics stored = RequestJson.read(with(field, 1e9)).economics();
      assertThatThrownBy(() -> stored.withFoundLandValue(-3e11))
          .hasMessageStartingWith(field + ":");
    }
  }

  @Test
  void withSaneSumsTheRateIsBlamedForAnAbsurdLandValue() {
    Economics economics =
        RequestJson.readGiven(with("economics.discountRatePercent", 0.001)).economics();
    assertThat(economics.withFoundLandValue(1e9).landValue()).isEqualTo(1e9);
    assertThatThrownBy(() -> economics.withFoundLandValue(2e9))
        .hasMessageStartingWith("economics.discountRatePercent:");
  }

  private static JsonNode with(String field, double value) {
    JsonNode json = Json.parse(REQUEST);
    int last = field.lastIndexOf('.');
    json.withObject("/" + field.substring(0, last).replace('.', '/'))
        .put(field.substring(last + 1), value);
    return json;
  }
}
