package org.quenda.events;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.Carbon;
import org.quenda.simulator.Costs;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Fire;
import org.quenda.simulator.Grade;
import org.quenda.simulator.PriceBasis;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Spot;

/** The {@code economics} of a request. */
public final class EconomicsJson {
  private EconomicsJson() {}

  public static Economics read(Fields economics) {
    economics.only(
        "discountRatePercent",
        "prices",
        "priceBasis",
        "costs",
        "landValue",
        "mustReplant",
        "spot",
        "fire",
        "carbon",
        "grades",
        "thinningPricePercent",
        "priceVolatilityPercent");
    Economics read =
        new Economics(
            economics.number("discountRatePercent"),
            readPrices(economics.object("prices")),
            economics.choice("priceBasis", PriceBasis.ROADSIDE),
            readCosts(economics.objectOrEmpty("costs")),
            economics.numberOrNull("landValue"),
            economics.flag("mustReplant"),
            economics.has("spot") ? readSpot(economics.object("spot")) : null,
            economics.has("fire") ? readFire(economics.object("fire")) : Fire.NONE,
            economics.has("carbon") ? readCarbon(economics.object("carbon")) : Carbon.NONE);
    return withLogsOf(economics, read)
        .withPriceVolatility(economics.number("priceVolatilityPercent", 0));
  }

  /** Returns the terms with the "grades" and "thinningPricePercent" that an object gives. */
  public static Economics withLogsOf(Fields parent, Economics terms) {
    return terms.withLogs(
        GradesJson.read(parent.objectOrEmpty("grades")),
        parent.number("thinningPricePercent", Economics.FULL_PRICE_PERCENT));
  }

  private static Fire readFire(Fields fire) {
    fire.only("annualProbabilityPercent", "salvagePercent");
    return new Fire(
        fire.number("annualProbabilityPercent"),
        fire.number("salvagePercent", Fire.NONE.salvagePercent()));
  }

  private static Carbon readCarbon(Fields carbon) {
    carbon.only("pricePerTonneCo2", "releasePercent");
    return new Carbon(
        carbon.number("pricePerTonneCo2"),
        carbon.number("releasePercent", Carbon.NONE.releasePercent()));
  }

  private static Spot readSpot(Fields spot) {
    spot.only("prices", "halfLifeYears");
    return new Spot(
        readPrices(spot.object("prices")),
        spot.number("halfLifeYears", Spot.DEFAULT_HALF_LIFE_YEARS));
  }

  public static ObjectNode write(Economics economics) {
    ObjectWriter json = new ObjectWriter();
    json.number("discountRatePercent", economics.discountRatePercent());
    json.object("prices", write(economics.prices()));
    json.choice("priceBasis", economics.priceBasis(), PriceBasis.ROADSIDE);
    json.object("costs", write(economics.costs()));
    json.number("landValue", economics.landValue());
    json.flag("mustReplant", economics.mustReplant());
    if (economics.spot() != null) {
      ObjectWriter spot = new ObjectWriter();
      spot.object("prices", write(economics.spot().prices()));
      spot.number("halfLifeYears", economics.spot().halfLifeYears(), Spot.DEFAULT_HALF_LIFE_YEARS);
      json.object("spot", spot.node());
    }
    if (!economics.fire().equals(Fire.NONE)) {
      ObjectWriter fire = new ObjectWriter();
      fire.number("annualProbabilityPercent", economics.fire().annualProbabilityPercent());
      fire.number("salvagePercent", economics.fire().salvagePercent(), Fire.NONE.salvagePercent());
      json.object("fire", fire.node());
    }
    if (!economics.carbon().equals(Carbon.NONE)) {
      ObjectWriter carbon = new ObjectWriter();
      carbon.number("pricePerTonneCo2", economics.carbon().pricePerTonneCo2());
      carbon.number(
          "releasePercent", economics.carbon().releasePercent(), Carbon.NONE.releasePercent());
      json.object("carbon", carbon.node());
    }
    json.object("grades", GradesJson.write(economics.grades()));
    json.number(
        "thinningPricePercent", economics.thinningPricePercent(), Economics.FULL_PRICE_PERCENT);
    json.number("priceVolatilityPercent", economics.priceVolatilityPercent(), 0.0);
    return json.node();
  }

  public static Prices readPrices(Fields prices) {
    prices.only("I", "II", "III");
    return new Prices(prices.number("I"), prices.number("II"), prices.number("III"));
  }

  /** Reads and checks the prices in an optional field. Returns null if the field is absent. */
  public static @Nullable Prices readPricesOrNull(Fields parent, String name) {
    if (!parent.has(name)) {
      return null;
    }
    Prices prices = readPrices(parent.object(name));
    prices.check(parent.path(name));
    return prices;
  }

  public static ObjectNode write(Prices prices) {
    ObjectWriter json = new ObjectWriter();
    for (Grade grade : Grade.values()) {
      json.number(grade.name(), prices.of(grade));
    }
    return json.node();
  }

  public static Costs readCosts(Fields costs) {
    costs.only(
        "planting",
        "seedling",
        "cleaning",
        "cleaningAges",
        "pruning",
        "pruningAges",
        "entry",
        "forwarding",
        "felling",
        "coppicing",
        "tableHarvest");
    Costs defaults = Costs.DEFAULT;
    return new Costs(
        costs.number("planting", defaults.planting()),
        costs.number("seedling", defaults.seedling()),
        costs.number("cleaning", defaults.cleaning()),
        costs.has("cleaningAges") ? costs.wholes("cleaningAges") : defaults.cleaningAges(),
        costs.number("pruning", defaults.pruning()),
        costs.has("pruningAges") ? costs.wholes("pruningAges") : defaults.pruningAges(),
        costs.number("entry", defaults.entry()),
        costs.number("forwarding", defaults.forwarding()),
        costs.number("felling", defaults.felling()),
        costs.number("coppicing", defaults.coppicing()),
        costs.number("tableHarvest", defaults.tableHarvest()));
  }

  public static ObjectNode write(Costs costs) {
    Costs defaults = Costs.DEFAULT;
    ObjectWriter json = new ObjectWriter();
    json.number("planting", costs.planting(), defaults.planting());
    json.number("seedling", costs.seedling(), defaults.seedling());
    json.number("cleaning", costs.cleaning(), defaults.cleaning());
    json.wholes("cleaningAges", costs.cleaningAges(), defaults.cleaningAges());
    json.number("pruning", costs.pruning(), defaults.pruning());
    json.wholes("pruningAges", costs.pruningAges(), defaults.pruningAges());
    json.number("entry", costs.entry(), defaults.entry());
    json.number("forwarding", costs.forwarding(), defaults.forwarding());
    json.number("felling", costs.felling(), defaults.felling());
    json.number("coppicing", costs.coppicing(), defaults.coppicing());
    json.number("tableHarvest", costs.tableHarvest(), defaults.tableHarvest());
    return json.node();
  }
}
