package org.quenda.results.estates;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.events.EconomicsJson;
import org.quenda.events.Fields;
import org.quenda.events.FireAndCarbon;
import org.quenda.events.Json;
import org.quenda.events.LimitsJson;
import org.quenda.http.Params;
import org.quenda.simulator.Economics;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Limits;
import org.quenda.simulator.PriceBasis;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Species;

/**
 * What an estate's stands are planned on, but for the prices.
 *
 * @param economics with prices of 0, which its market's replace
 */
public record EstateSettings(
    String market,
    Economics economics,
    Limits limits,
    @Nullable Double entryCostPerStand,
    FireAndCarbon fireAndCarbon,
    Map<Species, SpeciesSettings> species) {
  /** With no fire risk, and the same for every species. */
  public EstateSettings(
      String market, Economics economics, Limits limits, @Nullable Double entryCostPerStand) {
    this(market, economics, limits, entryCostPerStand, FireAndCarbon.UNSET, Map.of());
  }

  public static EstateSettings read(JsonNode json) {
    Fields estate =
        Fields.of(json)
            .only(
                "market",
                "discountRatePercent",
                "costs",
                "limits",
                "landValue",
                "mustReplant",
                "entryCostPerStand",
                "fire",
                "carbon",
                "species");
    Double entry = estate.numberOrNull("entryCostPerStand");
    if (entry != null && estate.objectOrEmpty("costs").has("entry")) {
      throw new InvalidInputException(
          "entryCostPerStand", "replaces costs.entry. Give one of them.");
    }
    try {
      return new EstateSettings(
          Params.name("market", estate.text("market")),
          new Economics(
              estate.number("discountRatePercent"),
              new Prices(0, 0, 0),
              PriceBasis.ROADSIDE,
              EconomicsJson.readCosts(estate.objectOrEmpty("costs")),
              estate.numberOrNull("landValue"),
              estate.flag("mustReplant"),
              null),
          LimitsJson.read(estate.objectOrEmpty("limits")),
          entry == null ? null : estate.within("entryCostPerStand", entry, 0, 1e6),
          FireAndCarbon.read(estate),
          SpeciesSettings.read(estate.objectOrEmpty("species")));
    } catch (InvalidInputException e) {
      throw new InvalidInputException(e.field().replaceFirst("^economics\\.", ""), e.reason());
    }
  }

  public ObjectNode toJson() {
    ObjectNode json =
        Json.object()
            .put("market", market)
            .setAll(EconomicsJson.write(economics).<ObjectNode>without("prices"));
    if (!limits.equals(Limits.DEFAULT)) {
      json.set("limits", LimitsJson.write(limits));
    }
    json.setAll(fireAndCarbon.toJson());
    species.forEach(
        (which, own) -> json.withObjectProperty("species").set(which.id(), own.toJson()));
    return entryCostPerStand == null ? json : json.put("entryCostPerStand", entryCostPerStand);
  }

  public SpeciesSettings of(Species which) {
    return species.getOrDefault(which, SpeciesSettings.NONE);
  }

  /** All that it follows, in the order in which to lock them. */
  public List<String> markets() {
    return Stream.concat(
            Stream.of(market),
            species.values().stream().map(SpeciesSettings::market).filter(Objects::nonNull))
        .distinct()
        .sorted()
        .toList();
  }
}
