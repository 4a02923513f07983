package org.quenda.results.estates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quenda.events.Fields;
import org.quenda.planning.lots.Offer;
import org.quenda.results.OnEachDatabase;
import org.quenda.results.Replica;
import org.quenda.results.markets.MarketJson;
import org.quenda.results.studies.GridJson;
import org.quenda.sheets.prices.DatedPrices;
import org.quenda.sheets.prices.PriceFile;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.table.Hints;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Prices;

class AbsurdSumsTest extends OnEachDatabase {
  private static final String SETTINGS = "{'market': 'm', 'discountRatePercent': 3, %s}";
  private static final String PRICES = "{'I': 90, 'II': %s, 'III': 18}";
  private static final String TREES =
      "'stand': {'age': 59, 'dominantHeight': 23.7, 'treesPerHa': 600}";

  @Test
  void everyWayInRefusesAnAbsurdSumByItsOwnField() {
    Map<String, DoubleConsumer> ways = new LinkedHashMap<>();
    ways.put("costs.planting", sum -> settings("'costs': {'planting': " + sum + "}"));
    ways.put("costs.seedling", sum -> settings("'costs': {'seedling': " + sum + "}"));
    ways.put("entryCostPerStand", sum -> settings("'entryCostPerStand': " + sum));
    ways.put(
        "carbon.pricePerTonneCo2", sum -> settings("'carbon': {'pricePerTonneCo2': " + sum + "}"));
    for (String field : List.of("longRunPrices", "basePrices")) {
      ways.put(
          field + ".II",
          sum ->
              service.markets.set(
                  "m",
                  MarketJson.readSettings(
                      Replica.json("{'" + field + "': " + PRICES.formatted(sum) + "}"))));
    }
    ways.put("prices.II", sum -> price(PRICES.formatted(sum)));
    ways.put("carbonPrice", sum -> price(PRICES.formatted(50) + ", 'carbonPrice': " + sum));
    ways.put(
        "factors.priceII",
        sum -> GridJson.readGiven(Replica.json("{'factors': {'priceII': [50, " + sum + "]}}")));
    ways.put(
        "costs.pruning",
        sum -> GridJson.readGiven(Replica.json("{'costs': {'pruning': " + sum + "}}")));
    ways.put("perTonne", sum -> new Offer(null, new Prices(sum, 1, 1), null, null));

    Random random = new Random(20);
    ways.forEach(
        (field, way) -> {
          for (int i = 0; i < 20; i++) {
            double sum = Math.pow(10, random.nextDouble(6.01, i % 2 == 0 ? 9 : 300));
            assertThatThrownBy(() -> way.accept(sum))
                .as("%s of %s", field, sum)
                .isInstanceOfSatisfying(
                    InvalidInputException.class,
                    refusal -> assertThat(refusal.field()).isEqualTo(field));
          }
        });
  }

  @Test
  void anAbsurdPriceInAFileIsABadRow(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("prices.csv"),
            "date,I,II,III\n2026-01-01,90,50,18\n2026-02-01,90,5000000,18\n");
    assertThat(PriceFile.read(file, Hints.NONE, null).badRows())
        .extracting(BadRow::column)
        .containsExactly("II");
  }

  @Test
  void anEstateThatWasStoredWithAHugeCostOpensAndItsPlansNameThatCost() {
    service.markets.set(
        "m",
        MarketJson.readSettings(Replica.json("{'longRunPrices': " + PRICES.formatted(50) + "}")));
    service.estates.set(
        "e",
        SettingsJson.read(
            Replica.json(SETTINGS.formatted("'mustReplant': true, 'costs': {'seedling': 1e9}"))));
    service.edits.add("e", Replica.stand("s", "{" + TREES + "}"));
    service.drain();

    assertThat(service.estates.overview("e").summary().settings().economics().costs().seedling())
        .isEqualTo(1e9);
    assertThat(service.plans.all("e").<JsonNode>map(PlanJson::write).all())
        .map(plan -> plan.at("/error/field").asText())
        .containsExactly("economics.costs.seedling");
  }

  private static void settings(String fields) {
    SettingsJson.readGiven(Replica.json(SETTINGS.formatted(fields)));
  }

  private static void price(String prices) {
    DatedPrices.read(Fields.of(Replica.json("{'date': '2026-01-01', 'prices': " + prices + "}")));
  }
}
