package org.quenda.launcher.replay;

import static java.lang.Math.max;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.events.MessageJson;
import org.quenda.events.ResultJson;
import org.quenda.http.Params;
import org.quenda.launcher.ApiClient;
import org.quenda.launcher.CommandFailure;
import org.quenda.launcher.Console;
import org.quenda.launcher.Faults;
import org.quenda.launcher.WrongCall;
import org.quenda.messages.DateMessage;
import org.quenda.sheets.prices.DatedPrices;
import org.quenda.sheets.prices.PriceFile;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.table.Hints;
import org.quenda.simulator.Grade;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Regime;
import org.quenda.simulator.message.Message;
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
      "  ./quenda replay examples/prices.csv --stands examples/estate.csv --rate 3 --regime conventional"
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
      description = "The discount rate of an estate so created (default: 3).")
  private double rate = 3;

  @Option(
      names = "--regime",
      paramLabel = "NAME",
      description =
          "The regime of an estate so created: free (the default), conventional, or one that the server stores.")
  private String regime = Regime.FREE.name();

  @Option(
      names = "--last",
      paramLabel = "N",
      description = "How many prices to send one at a time (default: 12).")
  private int last = 12;

  @Option(
      names = "--answer",
      paramLabel = "KEY=VALUE",
      description =
          "Settles a doubt about the price file. The note or the refusal says what to type.")
  private Map<String, String> answers = new LinkedHashMap<>();

  @Option(names = "--server", paramLabel = "URL", description = "Default: http://127.0.0.1:8080.")
  private URI server = URI.create("http://127.0.0.1:8080");

  public ReplayCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    String path = "estates/" + WrongCall.unlessValid(() -> Params.name("--estate", estate));
    PriceFile history = PriceFile.read(file, Hints.NONE.answering(answers), null);
    history.noteTexts().forEach(note -> console.say(Faults.within(file.toString(), note)));
    history
        .badRows()
        .forEach(bad -> console.say(Faults.within(file.toString(), bad.description())));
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
    sayNotesOf(
        api.send(
            "POST",
            market,
            Json.array()
                .addAll(prices.subList(0, loaded).stream().map(DatedPrices::toJson).toList())));
    print(
        "",
        Message.of(
            "replay-loaded",
            "count",
            loaded,
            "date",
            DateMessage.of(prices.get(loaded - 1).date()),
            "outcome",
            worth(awaitPlans(api, path))));
    long seen = changes(api, path).size();
    for (DatedPrices next : prices.subList(loaded, prices.size())) {
      JsonNode reply = api.send("POST", market, next.toJson());
      sayNotesOf(reply);
      boolean known = reply.path("unchanged").asInt() > 0;
      Message outcome = known ? Message.of("replay-price-known") : worth(awaitPlans(api, path));
      print(
          "",
          Message.of(
              "replay-price",
              "date",
              DateMessage.of(next.date()),
              "prices",
              toCents(next.prices()),
              "outcome",
              outcome));
      List<Message> changes = changes(api, path);
      changes.stream().skip(seen).limit(CHANGES_SHOWN).forEach(change -> print("  ", change));
      if (changes.size() - seen > CHANGES_SHOWN) {
        print(
            "  ",
            Message.of("replay-more-changes", "count", changes.size() - seen - CHANGES_SHOWN));
      }
      seen = changes.size();
    }
    return allGood ? 0 : 1;
  }

  /** Creates the estate from a stands file. Returns whether every row was good. */
  private boolean create(ApiClient api, String path, Path file)
      throws IOException, InterruptedException {
    byte[] rows;
    try {
      rows = Files.readAllBytes(file);
    } catch (IOException e) {
      throw new CommandFailure(Faults.of(file, e));
    }
    api.send(
        "PUT",
        path,
        Json.object().put("market", estate).put("discountRatePercent", rate).put("regime", regime));
    JsonNode reply = api.send("POST", path + "/stands", rows, "application/octet-stream");
    sayNotesOf(reply);
    JsonNode errors = reply.path("errors");
    for (JsonNode bad : errors) {
      InvalidInputException error = ResultJson.readFailure(bad);
      BadRow row = new BadRow(null, bad.at("/error/row").asInt(), error.field(), error.text());
      console.say(Faults.within(file.toString(), row.description()));
    }
    return errors.isEmpty();
  }

  private void sayNotesOf(JsonNode reply) {
    reply.path("noteMessages").forEach(note -> console.say(MessageJson.read(note)));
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

  /** Returns every change in the estate's advice so far, each after its stand's id. */
  private static List<Message> changes(ApiClient api, String path)
      throws IOException, InterruptedException {
    try (BufferedReader lines = api.lines(path + "/changes")) {
      return lines
          .lines()
          .map(Json::parse)
          .map(
              change ->
                  Message.of(
                      "replay-change",
                      "stand",
                      change.path("stand").asText(),
                      "change",
                      MessageJson.readOr(change, change.path("text").asText())))
          .toList();
    }
  }

  private static Message worth(JsonNode summary) {
    return Message.of(
        "replay-worth",
        "stands",
        summary.path("current").asInt(),
        "euros",
        Math.round(summary.path("value").asDouble()));
  }

  private static List<Double> toCents(Prices prices) {
    return Arrays.stream(Grade.values())
        .map(grade -> Math.rint(100 * prices.of(grade)) / 100)
        .toList();
  }

  private void print(String indent, Message line) {
    console.out().println(indent + console.word(line));
    console.out().flush();
  }
}
