package org.quenda.results.studies;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.quenda.events.EconomicsJson;
import org.quenda.events.Fields;
import org.quenda.events.GradesJson;
import org.quenda.events.Json;
import org.quenda.events.RegimeJson;
import org.quenda.events.RequestJson;
import org.quenda.events.StandJson;
import org.quenda.http.Params;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Limits;
import org.quenda.simulator.Rules;
import org.quenda.simulator.SaneMoney;
import org.quenda.simulator.Species;
import org.quenda.simulator.message.Message;
import org.quenda.studies.Factor;
import org.quenda.studies.Grid;
import org.quenda.studies.SharedTerms;

/** A study's definition to and from JSON. */
public final class GridJson {
  private GridJson() {}

  /** Reads a definition, in which every field is optional: {@code {}} is the paper's study. */
  public static Grid read(JsonNode json) {
    Fields study =
        Fields.of(json)
            .only(
                "factors",
                "market",
                "costs",
                "limits",
                "priceBasis",
                "rules",
                "slopePercent",
                "species",
                "regime",
                "grades",
                "thinningPricePercent");
    Fields factors =
        study
            .objectOrEmpty("factors")
            .only(Arrays.stream(Factor.values()).map(Factor::id).toList());
    String market = study.has("market") ? Params.name("market", study.text("market")) : null;
    if (market != null && study.has("priceBasis")) {
      throw Grid.pricesGivenTwice();
    }
    Map<Factor, List<Double>> levels = new EnumMap<>(Factor.class);
    for (Factor factor : Factor.values()) {
      if (factors.has(factor.id())) {
        levels.put(factor, factors.numbers(factor.id()));
      }
    }
    return new Grid(levels, sharedTerms(study), market);
  }

  /**
   * Reads a definition that a user gives, whose prices and costs must also be {@link SaneMoney}.
   */
  public static Grid readGiven(JsonNode json) {
    Grid grid = read(json);
    SaneMoney.check("costs", grid.shared().costs());
    for (Factor price :
        List.of(Factor.PRICE_I, Factor.PRICE_II, Factor.PRICE_III, Factor.CARBON_PRICE)) {
      for (double level : grid.levels().getOrDefault(price, List.of())) {
        SaneMoney.checkPrice("factors." + price.id(), level);
      }
    }
    return grid;
  }

  static Grid read(String stored) {
    return read(Json.parse(stored));
  }

  /**
   * Writes a definition with every level, and of the other fields only the rules and those that are
   * not at their default. Stored definitions are compared as text, so this form must not change.
   */
  public static ObjectNode write(Grid grid) {
    ObjectNode json = Json.object();
    ObjectNode factors = json.putObject("factors");
    grid.levels()
        .forEach(
            (factor, levels) ->
                factors.putArray(factor.id()).addAll(levels.stream().map(Json::number).toList()));
    // A request leaves out the same defaults.
    ObjectNode request = RequestJson.write(grid.request(1));
    request.put("rules", Fields.nameOf(grid.shared().rules()));
    for (String name :
        List.of(
            "costs",
            "limits",
            "priceBasis",
            "rules",
            "slopePercent",
            "species",
            "regime",
            "grades",
            "thinningPricePercent")) {
      JsonNode value = request.findValue(name);
      if (value != null) {
        json.set(name, value);
      }
    }
    return grid.market() == null ? json : json.put("market", grid.market());
  }

  private static SharedTerms sharedTerms(Fields study) {
    SharedTerms paper = SharedTerms.PAPER;
    try {
      Species species = StandJson.species(study);
      Limits limits = RegimeJson.readLimits(study, species);
      boolean hasRegime =
          !limits.areBasic()
              || !RegimeJson.readField(study).limitsFor(species).equals(Limits.DEFAULT);
      Rules rules =
          study.choice("rules", hasRegime || study.has("regime") ? Rules.PRACTICE : paper.rules());
      if (hasRegime && rules == Rules.PAPER) {
        throw new InvalidInputException("rules", Message.of("study-regime-needs-practice"));
      }
      return new SharedTerms(
          rules,
          limits,
          species,
          study.number("slopePercent", paper.slopePercent()),
          study.choice("priceBasis", paper.priceBasis()),
          EconomicsJson.readCosts(study.objectOrEmpty("costs")),
          GradesJson.read(study.objectOrEmpty("grades")),
          study.number("thinningPricePercent", paper.thinningPricePercent()));
    } catch (InvalidInputException e) {
      throw Grid.inDefinition(e);
    }
  }
}
