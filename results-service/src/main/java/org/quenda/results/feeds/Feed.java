package org.quenda.results.feeds;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.events.EconomicsJson;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.planning.market.MarketSettings;
import org.quenda.sheets.prices.Dates;
import org.quenda.sheets.prices.PriceFile;
import org.quenda.simulator.Grade;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.PriceBasis;
import org.quenda.simulator.Prices;

/** A feed's definition: where its series are, and how they become prices. */
public final class Feed {
  private static final JsonNode PRESETS = loadPresets();

  enum Kind {
    CSV,
    JSONSTAT,
    PXWEB1
  }

  enum Mode {
    /** Price = base price × series ÷ series in the base period. */
    INDEX,
    /** Price = series × factor. */
    PRICES
  }

  final Kind kind;
  final URI url;
  final Mode mode;
  final double factor;
  final Duration interval;
  final @Nullable String timeVariable;
  final Dates.@Nullable Period basePeriod;
  final @Nullable Prices basePrices;
  final @Nullable PriceBasis priceBasis;
  final PriceFile.@Nullable DateOrder dateOrder;

  /** For each grade, the category of each dimension that picks out its series. */
  final Map<Grade, Map<String, String>> series = new EnumMap<>(Grade.class);

  private final ObjectNode definition;

  /** What is given replaces what its preset says, field by field. */
  public Feed(JsonNode given) {
    Fields own =
        Fields.of(given)
            .only(
                "preset",
                "kind",
                "url",
                "timeVariable",
                "select",
                "series",
                "mode",
                "basePeriod",
                "basePrices",
                "factor",
                "priceBasis",
                "dateOrder",
                "pollMinutes");
    String preset = own.choice("preset", Fields.of(PRESETS).names(), name -> name, "");
    definition = preset.isEmpty() ? Json.object() : PRESETS.get(preset).deepCopy();
    definition.setAll((ObjectNode) given);
    Fields feed = Fields.of(definition);

    feed.text("kind");
    kind = feed.choice("kind", Kind.CSV);
    url = address(feed.text("url"));
    mode = feed.choice("mode", kind == Kind.CSV ? Mode.PRICES : Mode.INDEX);
    interval =
        Duration.ofMinutes(
            (long)
                feed.within("pollMinutes", feed.whole("pollMinutes", 24 * 60), 1, 366 * 24 * 60));
    timeVariable = feed.has("timeVariable") ? feed.text("timeVariable") : null;
    priceBasis = feed.has("priceBasis") ? feed.choice("priceBasis", PriceBasis.ROADSIDE) : null;
    dateOrder = feed.has("dateOrder") ? feed.choice("dateOrder", PriceFile.DateOrder.DMY) : null;
    basePrices = EconomicsJson.readPricesOrNull(feed, "basePrices");
    // An office's series is in its own currency and unit, so its factor must be stated.
    factor =
        feed.within(
            "factor",
            mode == Mode.PRICES && kind != Kind.CSV
                ? feed.number("factor")
                : feed.number("factor", 1),
            1e-9,
            1e6);
    if (feed.has(mode == Mode.INDEX ? "factor" : "basePeriod")) {
      throw new InvalidInputException(
          "mode",
          "is \""
              + Fields.nameOf(mode)
              + "\". A factor goes with \"prices\", and a basePeriod with \"index\".");
    }
    basePeriod =
        mode == Mode.INDEX
            ? Dates.period(feed.text("basePeriod"))
                .orElseThrow(
                    () ->
                        new InvalidInputException(
                            "basePeriod", "must be like 2025, 2025Q2 or 2025-06"))
            : null;
    Fields byGrade = feed.objectOrEmpty("series").only("I", "II", "III");
    for (Grade grade : Grade.values()) {
      Map<String, String> categories = new LinkedHashMap<>();
      for (Fields part :
          List.of(feed.objectOrEmpty("select"), byGrade.objectOrEmpty(grade.name()))) {
        part.names().forEach(dimension -> categories.put(dimension, part.text(dimension)));
      }
      series.put(grade, categories);
    }
  }

  public static JsonNode presets() {
    return PRESETS;
  }

  ObjectNode toJson() {
    return definition
        .deepCopy()
        .put("mode", Fields.nameOf(mode))
        .put("pollMinutes", interval.toMinutes());
  }

  /** Throws unless its prices would mean in this market what they mean at their source. */
  void checkAgainst(MarketSettings market) {
    if (mode == Mode.INDEX && basePrices == null && market.basePrices() == null) {
      throw new InvalidInputException(
          "basePrices",
          "an index needs the prices of its base period, from the market's settings or the feed's");
    }
    if (mode == Mode.PRICES && priceBasis != null && priceBasis != market.priceBasis()) {
      throw new InvalidInputException(
          "priceBasis",
          "these are %s prices, and the market's are %s, so the harvest would be paid for twice or not at all"
              .formatted(Fields.nameOf(priceBasis), Fields.nameOf(market.priceBasis())));
    }
  }

  private static URI address(String text) {
    try {
      return new URI(text);
    } catch (URISyntaxException e) {
      throw new InvalidInputException("url", "is no address: " + e.getReason());
    }
  }

  private static JsonNode loadPresets() {
    try (InputStream in = Feed.class.getResourceAsStream("/feed-presets.json")) {
      return Json.parse(Objects.requireNonNull(in).readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** How often it is polled. */
  public Duration interval() {
    return interval;
  }
}
