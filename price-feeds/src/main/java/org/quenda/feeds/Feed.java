package org.quenda.feeds;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import org.quenda.simulator.message.Message;

/** A feed's definition: where its series are published, and how they become prices in €/m³. */
public final class Feed {
  private static final Duration LONGEST_RETRY_INTERVAL = Duration.ofHours(1);

  /** The format in which the series are published. */
  enum Kind {
    CSV,
    JSONSTAT,
    PXWEB1
  }

  /** How a series becomes a price. */
  enum Mode {
    /** Price = base price × series ÷ series in the base period. */
    INDEX,
    /** Price = series × factor. */
    PRICES
  }

  final Kind kind;
  final URI url;
  final Mode mode;

  /** The format that a PxWeb 1 table is asked for. */
  final String format;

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

  /**
   * Reads a definition as the API takes it. Its own fields replace those of its preset.
   *
   * @throws InvalidInputException naming the field that cannot be right
   */
  public Feed(JsonNode given) {
    Fields own =
        Fields.of(given)
            .only(
                "preset",
                "kind",
                "url",
                "format",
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
    String preset = own.choice("preset", Presets.names(), name -> name, "");
    definition = preset.isEmpty() ? Json.object() : Presets.definitionOf(preset);
    definition.setAll((ObjectNode) given);
    Fields feed = Fields.of(definition);

    feed.text("kind"); // Throws if the kind is missing: it has no default.
    kind = feed.choice("kind", Kind.CSV);
    url = address(feed.text("url"));
    format = feed.choice("format", List.of("json-stat2", "json"), name -> name, "json-stat2");
    mode = feed.choice("mode", kind == Kind.CSV ? Mode.PRICES : Mode.INDEX);
    interval =
        Duration.ofMinutes(
            (long)
                feed.within("pollMinutes", feed.whole("pollMinutes", 24 * 60), 1, 366 * 24 * 60));
    timeVariable = feed.has("timeVariable") ? feed.text("timeVariable") : null;
    priceBasis = feed.has("priceBasis") ? feed.choice("priceBasis", PriceBasis.ROADSIDE) : null;
    dateOrder = feed.has("dateOrder") ? feed.choice("dateOrder", PriceFile.DateOrder.DMY) : null;
    basePrices = EconomicsJson.readPricesOrNull(feed, "basePrices");
    // A statistical office uses its own currency and unit, so the factor must be stated.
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
          "mode", Message.of("feed-mode-mismatch", "mode", Fields.nameOf(mode)));
    }
    basePeriod =
        mode == Mode.INDEX
            ? Dates.period(feed.text("basePeriod"))
                .orElseThrow(
                    () ->
                        new InvalidInputException(
                            "basePeriod", Message.of("feed-base-period-form")))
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

  public URI url() {
    return url;
  }

  /** Returns this definition with another address. */
  public Feed at(String address) {
    return new Feed(definition.deepCopy().put("url", address));
  }

  /** The time between two polls. */
  public Duration interval() {
    return interval;
  }

  /** The time before a failed poll is tried again, where the server does not say. */
  public Duration retryInterval() {
    return Collections.min(List.of(interval, LONGEST_RETRY_INTERVAL));
  }

  /** Returns the definition with its preset's fields, its mode and its interval filled in. */
  public ObjectNode toJson() {
    return definition
        .deepCopy()
        .put("mode", Fields.nameOf(mode))
        .put("pollMinutes", interval.toMinutes());
  }

  /** Throws unless the feed's prices would mean the same in this market as at their source. */
  void checkAgainst(MarketSettings market) {
    if (mode == Mode.INDEX && basePrices == null && market.basePrices() == null) {
      throw new InvalidInputException("basePrices", Message.of("feed-needs-base-prices"));
    }
    if (mode == Mode.PRICES && priceBasis != null && priceBasis != market.priceBasis()) {
      throw new InvalidInputException(
          "priceBasis",
          Message.of(
              "feed-other-basis",
              "feed",
              Fields.nameOf(priceBasis),
              "market",
              Fields.nameOf(market.priceBasis())));
    }
  }

  private static URI address(String text) {
    try {
      return new URI(text);
    } catch (URISyntaxException e) {
      throw new InvalidInputException(
          "url", Message.of("feed-url-malformed", "reason", e.getReason()));
    }
  }
}
