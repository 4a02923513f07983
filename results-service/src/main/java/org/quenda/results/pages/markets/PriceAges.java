package org.quenda.results.pages.markets;

import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.List;
import org.quenda.planning.estate.EstateSettings;
import org.quenda.planning.estate.Pricing;
import org.quenda.planning.market.PriceAge;
import org.quenda.results.markets.Markets;
import org.quenda.simulator.Species;

/** Tells an estate's templates how old its prices are, as in {@code inject:priceAges}. */
@Named
@Singleton
public class PriceAges {
  private final Markets markets;

  PriceAges(Markets markets) {
    this.markets = markets;
  }

  /** Returns the age of the last price in each market that an estate follows. */
  public List<PriceAge> ofEstate(EstateSettings settings) {
    return markets.agesOfLastPrices(settings.markets());
  }

  /** Returns the age of the last price in the market of one species, if that has a price. */
  public List<PriceAge> ofSpecies(EstateSettings settings, Species species) {
    return markets.agesOfLastPrices(List.of(Pricing.marketOf(settings, species)));
  }
}
