package org.quenda.results.studies;

import static java.lang.Math.abs;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.events.Request;
import org.quenda.events.RequestJson;
import org.quenda.events.StandJson;
import org.quenda.http.Params;
import org.quenda.simulator.Figures;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Rules;
import org.quenda.simulator.Species;
import org.quenda.simulator.management.ManagementModels;

/** A study's definition. Its runs are numbered from 1, and each is made only when it is wanted. */
public final class Grid {
  static final int MAX_RUNS = 1_000_000;

  private static final List<Factor> PRICES =
      List.of(Factor.PRICE_I, Factor.PRICE_II, Factor.PRICE_III);

  /** What all runs may share, and where a request holds it. */
  private static final Map<String, String> SHARED =
      new TreeMap<>(
          Map.of(
              "rules", "/rules",
              "limits", "/limits",
              "species", "/stand/species",
              "slopePercent", "/stand/slopePercent",
              "priceBasis", "/economics/priceBasis",
              "costs", "/economics/costs"));

  private final Map<Factor, List<Double>> levels = new EnumMap<>(Factor.class);
  private final ObjectNode shared = Json.object().put("rules", Fields.nameOf(Rules.PAPER));
  private final int size;
  private final Species species;
  private final @Nullable String market;

  /** A factor that is left out has the paper's levels, and the rules are the paper's by default. */
  public Grid(JsonNode definition) {
    Fields study =
        Fields.of(definition)
            .only(Stream.concat(Stream.of("factors", "market"), SHARED.keySet().stream()).toList());
    SHARED.forEach(
        (name, pointer) -> {
          if (study.has(name)) {
            set(shared, pointer, definition.get(name));
          }
        });
    Fields factors =
        study
            .objectOrEmpty("factors")
            .only(Arrays.stream(Factor.values()).map(Factor::id).toList());
    market = study.has("market") ? Params.name("market", study.text("market")) : null;
    if (market != null
        && (study.has("priceBasis") || PRICES.stream().map(Factor::id).anyMatch(factors::has))) {
      throw new InvalidInputException(
          "market", "gives the prices and their basis, so the study cannot name those too");
    }
    species = StandJson.species(study);
    if (market != null && !factors.has(Factor.CARBON_PRICE.id())) {
      set(shared, Factor.CARBON_PRICE.pointer(), Json.number(0));
    }
    double runs = 1;
    for (Factor factor : Factor.values()) {
      if (market != null && PRICES.contains(factor)) {
        set(shared, factor.pointer(), Json.number(0));
        continue;
      }
      List<Double> given =
          factors.has(factor.id()) ? levelsOf(factors, factor.id()) : usualLevels(factor);
      if (!given.isEmpty()) {
        levels.put(factor, given);
        runs *= given.size();
      }
    }
    if (runs > MAX_RUNS) {
      throw new InvalidInputException(
          "factors", "make " + Figures.exact(runs) + " runs, more than the limit of 1,000,000");
    }
    size = (int) runs;
    tryEveryLevel();
  }

  /** Its runs; for one that follows a market, those at each price. */
  public int size() {
    return size;
  }

  public Species species() {
    return species;
  }

  /** Whose long-run prices replace the prices of 0 in its requests; or null. */
  @Nullable String market() {
    return market;
  }

  /** In ascending order; none for a factor that it leaves to the rules or the market. */
  public List<Double> levels(Factor factor) {
    return levels.getOrDefault(factor, List.of());
  }

  /** The run whose every level is the nearest to that wanted. */
  public int runNearest(Map<Factor, Double> wanted) {
    int index = 0;
    for (Map.Entry<Factor, List<Double>> factor : levels.entrySet()) {
      double target = wanted.getOrDefault(factor.getKey(), 0.0);
      List<Double> values = factor.getValue();
      index =
          index * values.size()
              + values.indexOf(
                  Collections.min(
                      values, Comparator.comparingDouble(value -> abs(value - target))));
    }
    return index + 1;
  }

  public static String runId(int run) {
    return "run-" + run;
  }

  public Request request(int run) {
    ObjectNode request = shared.deepCopy().put("id", runId(run));
    int stride = size;
    for (Map.Entry<Factor, List<Double>> factor : levels.entrySet()) {
      List<Double> values = factor.getValue();
      stride /= values.size();
      set(
          request,
          factor.getKey().pointer(),
          Json.number(values.get((run - 1) / stride % values.size())));
    }
    return RequestJson.read(request);
  }

  /** The definition in one form for one meaning: levels ascending, and no shared default. */
  public ObjectNode toJson() {
    ObjectNode json = Json.object();
    ObjectNode factors = json.putObject("factors");
    levels.forEach(
        (factor, values) ->
            factors.putArray(factor.id()).addAll(values.stream().map(Json::number).toList()));
    Request first = request(1);
    ObjectNode written = RequestJson.write(first).put("rules", Fields.nameOf(first.rules()));
    SHARED.forEach(
        (name, pointer) -> {
          if (!written.at(pointer).isMissingNode()) {
            json.set(name, written.at(pointer));
          }
        });
    return market == null ? json : json.put("market", market);
  }

  /**
   * The paper's, but for another species' sites: four, spread over those that its model is trusted
   * for.
   */
  private List<Double> usualLevels(Factor factor) {
    Species.DataRange data = species.dataRange();
    return factor != Factor.SITE_INDEX || species.equals(ManagementModels.PUBLISHED.species())
        ? factor.paperLevels()
        : IntStream.range(0, 4)
            .mapToObj(
                i ->
                    Math.rint(
                        data.minSiteIndex() + i * (data.maxSiteIndex() - data.minSiteIndex()) / 3))
            .toList();
  }

  private static List<Double> levelsOf(Fields factors, String name) {
    List<Double> values = factors.numbers(name).stream().sorted().toList();
    if (values.isEmpty()) {
      throw new InvalidInputException(factors.path(name), "needs at least one level");
    }
    if (Set.copyOf(values).size() < values.size()) {
      throw new InvalidInputException(factors.path(name), "names a level twice");
    }
    return values;
  }

  private void tryEveryLevel() {
    int stride = size;
    for (List<Double> values : levels.values()) {
      stride /= values.size();
      for (int level = 0; level < values.size(); level++) {
        try {
          request(1 + level * stride);
        } catch (InvalidInputException e) {
          throw new InvalidInputException(fieldInDefinition(e.field()), e.reason());
        }
      }
    }
  }

  private static String fieldInDefinition(String fieldInRequest) {
    String pointer = "/" + fieldInRequest.replace('.', '/');
    return Arrays.stream(Factor.values())
        .filter(factor -> factor.pointer().equals(pointer))
        .map(factor -> "factors." + factor.id())
        .findFirst()
        .orElse(fieldInRequest.replaceFirst("^(stand|economics)\\.", ""));
  }

  private static void set(ObjectNode request, String pointer, JsonNode value) {
    JsonPointer place = JsonPointer.compile(pointer);
    request.withObject(place.head()).set(place.last().getMatchingProperty(), value);
  }
}
