package org.quenda.launcher.replay;

import static java.lang.Math.max;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.http.Params;
import org.quenda.launcher.ApiClient;
import org.quenda.launcher.Console;
import org.quenda.launcher.NumberOption;
import org.quenda.launcher.WrongCall;
import org.quenda.sheets.plans.Text;
import org.quenda.sheets.prices.DatedPrices;
import org.quenda.sheets.prices.PriceFile;
import org.quenda.sheets.table.Hints;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code quenda replay}. */
@Command(
    name = "replay",
    description =
        "Sends a price history to a running server, its last prices one at a time, and shows how an estate's plans move.",
    footer = {
      "%nExample:",
      "  ./quenda serve",
      "  ./quenda replay examples/prices.csv --stands examples/estate.csv --rate 3"
    })
public final class ReplayCommand implements Callable<Integer> {
  private static final Duration POLL = Duration.ofMillis(250);
  private static final int CHANGES_SHOWN = 20;

  private final Console console;

  @Parameters(paramLabel = "FILE", description = "A row a date: date, I, II, III.")
  private Path file = Path.of("");

  @Option(
      names = "--estate",
      paramLabel = "NAME",
      description = "The estate to watch, whose market gets the prices (default: example).")
  private String estate = "example";

  @Option(
      names = "--stands",
      paramLabel = "FILE",
      description = "Create the estate from this file, with a market of the same name.")
  private @Nullable Path stands;

  @Option(
      names = "--rate",
      paramLabel = "PERCENT",
      converter = NumberOption.class,
      description = "The discount rate of an estate so created (default: 3).")
  private double rate = 3;

  @Option(
      names = "--last",
      paramLabel = "N",
      description = "How many prices to send one at a time (default: 12).")
  private int last = 12;

  @Option(names = "--server", paramLabel = "URL", description = "Default: http://127.0.0.1:8080.")
  private URI server = URI.create("http://127.0.0.1:8080");

  public ReplayCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    String path = "estates/" + WrongCall.unlessValid(() -> Params.name("--estate", estate));
    PriceFile history = PriceFile.read(file, Hints.NONE, null);
    history.badRows().forEach(bad -> console.say(file + ", " + bad));
    List<DatedPrices> prices =
        history.entries().stream()
            .map(PriceFile.Entry::prices)
            .sorted(Comparator.comparing(DatedPrices::date))
            .toList();
    if (prices.isEmpty()) {
      return 1;
    }
    ApiClient api = new ApiClient(server);
    boolean allGood =
        stands == null
            ? history.badRows().isEmpty()
            : create(api, path, stands) && history.badRows().isEmpty();
    String market = "markets/" + api.get(path).at("/settings/market").asText() + "/prices";

    int loaded = max(1, prices.size() - max(0, last));
    api.send(
        "POST",
        market,
        Json.array().addAll(prices.subList(0, loaded).stream().map(DatedPrices::toJson).toList()));
    say(
        Text.count(loaded, "price")
            + " up to "
            + prices.get(loaded - 1).date()
            + ": "
            + worth(awaitPlans(api, path)));
    long seen = changes(api, path).size();
    for (DatedPrices next : prices.subList(loaded, prices.size())) {
      boolean known = api.send("POST", market, next.toJson()).path("unchanged").asInt() > 0;
      say(
          next.date()
              + ", at "
              + Text.prices(next.prices())
              + " €/m³: "
              + (known ? "the market has this price already." : worth(awaitPlans(api, path))));
      List<JsonNode> changes = changes(api, path);
      changes.stream()
          .skip(seen)
          .limit(CHANGES_SHOWN)
          .forEach(
              change ->
                  say("  " + change.path("stand").asText() + ": " + change.path("text").asText()));
      if (changes.size() - seen > CHANGES_SHOWN) {
        say("  ...and " + Text.count(changes.size() - seen - CHANGES_SHOWN, "more change") + ".");
      }
      seen = changes.size();
    }
    return allGood ? 0 : 1;
  }

  /** Whether every row was good. */
  private boolean create(ApiClient api, String path, Path file)
      throws IOException, InterruptedException {
    byte[] rows = Files.readAllBytes(file);
    api.send("PUT", path, Json.object().put("market", estate).put("discountRatePercent", rate));
    JsonNode errors =
        api.send("POST", path + "/stands", rows, "application/octet-stream").path("errors");
    errors.forEach(
        bad ->
            console.say(
                file
                    + ", row "
                    + bad.at("/error/row")
                    + ", "
                    + bad.at("/error/field").asText()
                    + ": "
                    + bad.at("/error/message").asText()));
    return errors.isEmpty();
  }

  private static JsonNode awaitPlans(ApiClient api, String path)
      throws IOException, InterruptedException {
    JsonNode summary = api.get(path);
    while (summary.path("pending").asInt() > 0) {
      Thread.sleep(POLL.toMillis());
      summary = api.get(path);
    }
    return summary;
  }

  private static List<JsonNode> changes(ApiClient api, String path)
      throws IOException, InterruptedException {
    try (BufferedReader lines = api.lines(path + "/changes")) {
      return lines
          .lines()
          .map(line -> (JsonNode) ((ObjectNode) Json.parse(line)).retain("stand", "text"))
          .toList();
    }
  }

  private static String worth(JsonNode summary) {
    return Text.count(summary.path("current").asInt(), "stand")
        + " planned, worth "
        + Text.whole(summary.path("value").asDouble())
        + " €.";
  }

  private void say(String line) {
    console.out().println(line);
    console.out().flush();
  }
}
