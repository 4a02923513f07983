package org.quenda.results;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.quenda.planning.market.PriceCounts;
import org.quenda.planning.market.PriceSource;
import org.quenda.planning.market.Quote;
import org.quenda.results.markets.MarketJson;
import org.quenda.sheets.prices.DatedPrices;
import org.quenda.simulator.Prices;

/** Runs its tests against a new results service, on H2 and on PostgreSQL. */
@ParameterizedClass
@EnumSource(Engine.class)
public abstract class OnEachDatabase {
  @Parameter Engine engine;
  String url;
  protected Replica service;

  @BeforeEach
  void open(@TempDir Path folder) {
    url = engine.create(folder);
    service = new Replica(url);
  }

  @AfterEach
  void close() {
    if (service != null) {
      service.close();
    }
  }

  /** Prices for the market "m", in the ratio 90/50/18. */
  PriceCounts offer(String date, double gradeI, PriceSource source) {
    return service.markets.offer(
        "m",
        List.of(new DatedPrices(LocalDate.parse(date), new Prices(90, 50, 18).times(gradeI / 90))),
        source);
  }

  PriceCounts offer(String date, double gradeI) {
    return offer(date, gradeI, PriceSource.PERSON);
  }

  void setMarket(String settings) {
    service.markets.set("m", MarketJson.readSettings(Replica.json(settings)));
  }

  Quote quote() {
    return service.markets.get("m").quote();
  }
}
