package org.quenda.results.estates;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;
import org.quenda.events.EconomicsJson;
import org.quenda.events.Fields;
import org.quenda.events.FireAndCarbon;
import org.quenda.events.Json;
import org.quenda.events.LimitsJson;
import org.quenda.events.RangeJson;
import org.quenda.http.Params;
import org.quenda.planning.estate.EstateSettings;
import org.quenda.planning.estate.SpeciesSettings;
import org.quenda.planning.plan.LimitConflicts;
import org.quenda.simulator.Economics;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.LimitEdits;
import org.quenda.simulator.PriceBasis;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Regime;
import org.quenda.simulator.SaneMoney;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Species;

/** An estate's settings, as a user gives them and as they are stored. */
public final class SettingsJson {
  private SettingsJson() {}

  public static EstateSettings read(JsonNode json) {
    Fields estate =
        Fields.of(json)
            .only(
                "market",
                "discountRatePercent",
                "costs",
                "regime",
                "limits",
                "landValue",
                "mustReplant",
                "entryCostPerStand",
                "fire",
                "carbon",
                "species",
                "grades",
                "thinningPricePercent",
                "tables",
                "growthErrors");
    Double entry = estate.numberOrNull("entryCostPerStand");
    LimitEdits limits = LimitsJson.readEdits(estate.objectOrEmpty("limits"));
    LimitConflicts.refuse(limits);
    try {
      return new EstateSettings(
          Params.name("market", estate.text("market")),
          EconomicsJson.withLogsOf(
              estate,
              new Economics(
                  estate.number("discountRatePercent"),
                  new Prices(0, 0, 0),
                  PriceBasis.ROADSIDE,
                  EconomicsJson.readCosts(estate.objectOrEmpty("costs")),
                  estate.numberOrNull("landValue"),
                  estate.flag("mustReplant"),
                  null)),
          estate.has("regime") ? Params.name("regime", estate.text("regime")) : Regime.FREE.name(),
          limits,
          entry == null ? null : estate.within("entryCostPerStand", entry, 0, 1e6),
          FireAndCarbon.read(estate),
          readSpecies(estate.objectOrEmpty("species")),
          CoverTableJson.readAll(estate),
          estate.has("growthErrors") ? RangeJson.readErrors(estate.object("growthErrors")) : null);
    } catch (InvalidInputException e) {
      // A request holds these fields under "economics", but an estate at its top.
      throw e.at(e.field().replaceFirst("^economics\\.", ""));
    }
  }

  /** Reads settings that a user gives, whose costs must also be {@link SaneMoney}. */
  public static EstateSettings readGiven(JsonNode json) {
    EstateSettings settings = read(json);
    SaneMoney.check("costs", settings.economics().costs());
    SaneMoney.checkPrice("carbon.pricePerTonneCo2", settings.fireAndCarbon().pricePerTonneCo2());
    return settings;
  }

  static ObjectNode write(EstateSettings settings) {
    ObjectNode json =
        Json.object()
            .put("market", settings.market())
            .setAll(EconomicsJson.write(settings.economics()).<ObjectNode>without("prices"));
    if (!settings.regime().equals(Regime.FREE.name())) {
      json.put("regime", settings.regime());
    }
    if (!settings.limits().isEmpty()) {
      json.set("limits", LimitsJson.write(settings.limits()));
    }
    json.setAll(settings.fireAndCarbon().toJson());
    settings
        .species()
        .forEach(
            (species, own) ->
                json.withObjectProperty("species")
                    .putObject(species.id())
                    .put("market", own.market())
                    .put("customFellingAge", own.customFellingAge())
                    .removeNulls());
    settings
        .tables()
        .all()
        .forEach(table -> json.withArrayProperty("tables").add(CoverTableJson.write(table)));
    if (settings.growthErrors() != null) {
      json.set("growthErrors", RangeJson.write(settings.growthErrors()));
    }
    return settings.entryCostPerStand() == null
        ? json
        : json.put("entryCostPerStand", settings.entryCostPerStand());
  }

  private static Map<Species, SpeciesSettings> readSpecies(Fields byId) {
    byId.only(Species.ALL.stream().map(Species::id).toList());
    Map<Species, SpeciesSettings> settings = new LinkedHashMap<>();
    for (Species species : Species.ALL) {
      Fields own = byId.objectOrEmpty(species.id()).only("market", "customFellingAge");
      SpeciesSettings read =
          new SpeciesSettings(
              own.has("market") ? Params.name(own.path("market"), own.text("market")) : null,
              own.has("customFellingAge")
                  ? (int)
                      own.within(
                          "customFellingAge", own.whole("customFellingAge"), 1, Schedule.MAX_AGE)
                  : null);
      if (!read.equals(SpeciesSettings.NONE)) {
        settings.put(species, read);
      }
    }
    return settings;
  }
}
