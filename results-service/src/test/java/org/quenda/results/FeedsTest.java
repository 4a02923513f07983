package org.quenda.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.quenda.planning.market.Quote;
import org.quenda.results.feeds.Feed;
import org.quenda.results.feeds.Reading;
import org.quenda.sheets.prices.DatedPrices;
import org.quenda.simulator.Prices;

/** Against a server on loopback that plays a statistical office. All its figures are made up. */
class FeedsTest extends OnEachDatabase {
  private static final String CSV = "date;I;II;III\n2026-10;90;50;18\n2026-11;92,5;51;18\n";
  private static final String BASE = "'basePrices': {'I': 90, 'II': 50, 'III': 18}";
  private static final String JSON_STAT =
      """
      {'id': ['geo', 'time', 'log'], 'size': [2, 3, 2], 'value': %s, 'status': %s, 'dimension': {
        'geo': {'category': {'index': {'PT': 1, 'ES': 0}}},
        'time': {'category': {'index': ['2026-01', '2026-02', '2026-03']}},
        'log': {'category': {'index': ['saw', 'pulp']}}}}""";

  private interface Play {
    void reply(HttpExchange exchange) throws Exception;
  }

  private final List<String> calls = new CopyOnWriteArrayList<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private HttpServer office;
  private volatile Play play;

  @BeforeEach
  void startOffice() throws IOException {
    office =
        HttpServer.create(new InetSocketAddress(InetAddress.getAllByName("127.0.0.1")[0], 0), 0);
    office.setExecutor(threads);
    office.createContext(
        "/",
        exchange -> {
          try (exchange) {
            calls.add(
                exchange.getRequestMethod()
                    + " "
                    + new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            play.reply(exchange);
          } catch (Exception hungUp) {
            calls.add("hung up");
          }
        });
    office.start();
  }

  @AfterEach
  void stopOffice() {
    threads.shutdownNow();
    if (office != null) {
      office.stop(0);
    }
  }

  @Test
  void everyFailureIsNamedAndLeavesTheLastGoodPricesInForce() {
    play = answer(200, CSV);
    service.feeds.set("m", "f", feed("'kind': 'csv'"));
    service.feeds.pollDue();
    Quote good = quote();
    assertThat(good.spot().prices()).isEqualTo(new Prices(92.5, 51, 18));

    Map<String, Play> failures = new LinkedHashMap<>();
    failures.put("too many calls", answer(429, "slow down"));
    failures.put("unavailable", answer(503, "<html>down</html>"));
    failures.put("nothing at this address", answer(404, ""));
    failures.put("HTML", answer(200, "\n<!doctype html>"));
    failures.put("is empty", answer(200, ""));
    failures.put("no column for date", answer(200, "hello,world"));
    failures.put("31 days ahead", answer(200, CSV + "2062-01;90;50;18"));
    failures.put("20 MB", answer(200, CSV + " ".repeat(21 << 20)));
    failures.put("redirects more than", answer(302, "", "Location", "/again"));
    // Our own server, under a name that is not on the list.
    failures.put(
        "not on the operator's list",
        answer(302, "", "Location", address().replace("127.0.0.1", "localhost")));
    failures.put(
        "no whole reply within 3 s",
        exchange -> {
          exchange.sendResponseHeaders(200, 1000);
          exchange.getResponseBody().write(CSV.getBytes(UTF_8));
          exchange.getResponseBody().flush();
          Thread.sleep(60_000);
        });
    failures.forEach(
        (reason, failure) -> {
          play = failure;
          service.clock.pass(Duration.ofDays(1));
          service.feeds.pollDue();
          JsonNode feed = service.feeds.get("m", "f");
          assertThat(feed.at("/lastError/message").asText()).contains(reason);
          assertThat(feed.at("/lastSuccess/added").asInt()).isEqualTo(2);
          assertThat(quote()).isEqualTo(good);
        });
  }

  @Test
  void aFeedWaitsAsRetryAfterSaysEvenWhenAskedToPoll() {
    play = answer(429, "", "Retry-After", "7200");
    service.feeds.set("m", "f", feed("'kind': 'csv', 'pollMinutes': 1"));
    service.feeds.pollDue();
    service.clock.pass(Duration.ofSeconds(7199));
    service.feeds.pollDue();
    assertThatThrownBy(() -> service.feeds.pollNow("m", "f"))
        .hasMessageContaining("asked not to be called before 2026-12-15T14:00:00Z");
    assertThat(calls).hasSize(1);

    play = answer(503, "", "Retry-After", "Wed, 16 Dec 2026 08:00:00 GMT");
    service.clock.pass(Duration.ofSeconds(1));
    service.feeds.pollDue();
    assertThat(service.feeds.get("m", "f").get("nextPollAt").asText())
        .isEqualTo("2026-12-16T08:00:00Z");
  }

  @Test
  void replicasPollOnceBetweenThem() {
    try (Replica other = new Replica(url, service.clock)) {
      play =
          exchange -> {
            other.feeds.pollDue();
            answer(200, CSV).reply(exchange);
          };
      service.feeds.set("m", "f", feed("'kind': 'csv'"));
      service.feeds.pollDue();
      other.feeds.pollDue();
      assertThat(calls).hasSize(1);
      assertThat(quote()).isNotNull();
    }
  }

  @Test
  void anIndexScalesTheBasePricesAndPassesOverGapsAndAPreviewStoresNothing() {
    Feed feed =
        feed(
            "'kind': 'jsonstat', 'basePeriod': '2026-01', 'select': {'geo': 'PT'}, 'series': {'I': {'log': 'saw'}, 'II': {'log': 'saw'}, 'III': {'log': 'pulp'}}, "
                + BASE);
    for (String values :
        List.of(
            "[1,1,1,1,1,1,200,100,null,90,250,50]",
            "{'0':1,'6':200,'7':100,'9':90,'10':250,'11':50}")) {
      play = answer(200, "\uFEFF" + JSON_STAT.formatted(values, "{}"));
      Reading reading = service.feeds.preview("m", feed);
      assertThat(reading.prices())
          .containsExactly(
              new DatedPrices(LocalDate.of(2026, 1, 1), new Prices(90, 50, 18)),
              new DatedPrices(LocalDate.of(2026, 3, 1), new Prices(112.5, 62.5, 9)));
      assertThat(reading.notes()).singleElement().asString().contains("1 period");
    }
    assertThat(service.markets.find("m")).isEmpty();
  }

  @Test
  void anOfficesRefusalsAreToldApart() {
    Feed feed =
        feed(
            "'kind': 'jsonstat', 'basePeriod': '2026', 'select': {'geo': 'ES', 'log': 'saw'}, "
                + BASE);
    Map.of(
            JSON_STAT.formatted("{}", "{'0': '|C'}"),
            "confidential",
            JSON_STAT.formatted("{}", "{}"),
            "no values",
            JSON_STAT.formatted("[1, 2]", "{}"),
            "do not fit",
            JSON_STAT.formatted("{}", "{}").replace("'ES'", "'FR'"),
            "no geo = ES",
            "{'error': [{'status': 200, 'label': 'NO_RESULTS: nothing'}]}",
            "NO_RESULTS",
            "{'warning': {'label': 'ASYNCHRONOUS_RESPONSE'}}",
            "still preparing",
            "{'id': [",
            "not JSON")
        .forEach(
            (reply, reason) -> {
              play = answer(200, reply);
              assertThatThrownBy(() -> service.feeds.preview("m", feed))
                  .hasMessageContaining(reason);
            });
  }

  @Test
  void pxWebIsAskedByPostAndItsPositionalPeriodsComeFromTheMetadata() {
    String rows =
        """
        {'columns': [{'code': 'Landsdel', 'type': 'd'}, {'code': 'Sortiment', 'type': 'd'}, {'code': 'Kvartal', 'type': 't'}, {'code': 'Price', 'type': 'c'}],
         'data': [{'key': ['4', '0', '0'], 'values': ['..']}, {'key': ['4', '0', '1'], 'values': ['1000']},
                  {'key': ['4', '3', '0'], 'values': ['300']}, {'key': ['4', '3', '1'], 'values': ['400']}]}""";
    String metadata =
        "{'variables': [{'code': 'Kvartal', 'time': true, 'values': ['0', '1'], 'valueTexts': ['2026Q1', '2026Q2 Prel.']}]}";
    play =
        exchange ->
            answer(200, exchange.getRequestMethod().equals("POST") ? rows : metadata)
                .reply(exchange);
    assertThat(
            service
                .feeds
                .preview(
                    "m", feed("'preset': 'skogsstyrelsen', 'mode': 'prices', 'factor': 0.0625"))
                .prices())
        .containsExactly(new DatedPrices(LocalDate.of(2026, 4, 1), new Prices(62.5, 62.5, 25)));
    assertThat(calls.get(0))
        .startsWith("POST")
        .contains(
            "{\"code\":\"Sortiment\",\"selection\":{\"filter\":\"item\",\"values\":[\"0\",\"3\"]}}",
            "json-stat2");
  }

  @Test
  void aFeedThatCouldMisleadIsRefusedBeforeAnyCall() {
    assertThatThrownBy(
            () ->
                service.feeds.set(
                    "m", "f", feed("'preset': 'luke', 'mode': 'prices', 'factor': 1")))
        .hasMessageContaining("paid for twice");
    assertThatThrownBy(
            () -> service.feeds.set("m", "f", feed("'preset': 'luke', 'basePeriod': '2025'")))
        .hasMessageStartingWith("basePrices");
    assertThatThrownBy(() -> feed("'preset': 'skogsstyrelsen', 'mode': 'prices'"))
        .hasMessage("factor: is missing");
    Feed elsewhere =
        new Feed(
            Replica.json(
                "{'kind': 'csv', 'url': '" + address().replace("127.0.0.1", "localhost") + "'}"));
    assertThatThrownBy(() -> service.feeds.preview("m", elsewhere))
        .hasMessageContaining("not on the operator's list");
    assertThat(calls).isEmpty();
  }

  private String address() {
    return "http://127.0.0.1:" + office.getAddress().getPort() + "/table";
  }

  private Feed feed(String fields) {
    return new Feed(Replica.json("{'url': '" + address() + "', " + fields + "}"));
  }

  private static Play answer(int status, String body, String... header) {
    return exchange -> {
      if (header.length > 0) {
        exchange.getResponseHeaders().add(header[0], header[1]);
      }
      exchange.sendResponseHeaders(status, 0);
      exchange.getResponseBody().write(body.replace('\'', '"').getBytes(UTF_8));
    };
  }
}
