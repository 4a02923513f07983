package org.quenda.feeds;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.quenda.feeds.MockOffice.reply;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.quenda.events.Json;
import org.quenda.messages.Language;
import org.quenda.messages.Wording;
import org.quenda.planning.market.MarketSettings;
import org.quenda.sheets.prices.DatedPrices;
import org.quenda.simulator.PriceBasis;
import org.quenda.simulator.Prices;
import org.quenda.simulator.message.Message;

/** All the figures here are made up. */
class FeedReaderTest {
  private static final Clock CLOCK =
      Clock.fixed(Instant.parse("2026-12-15T12:00:00Z"), ZoneOffset.UTC);
  private static final MarketSettings ROADSIDE =
      new MarketSettings(PriceBasis.ROADSIDE, 120, 2, 2, 50, null, null);
  private static final String CSV = "date;I;II;III\n2026-10;90;50;18\n2026-11;92,5;51;18\n";
  private static final String BASE = "'basePrices': {'I': 90, 'II': 50, 'III': 18}";
  private static final String SPAIN =
      "'kind': 'jsonstat', 'basePeriod': '2026', 'select': {'geo': 'ES', 'log': 'saw'}, " + BASE;
  private static final String JSON_STAT =
      """
      {'id': ['geo', 'time', 'log'], 'size': [2, 3, 2], 'value': %s, 'status': %s, 'dimension': {
        'geo': {'category': {'index': {'PT': 1, 'ES': 0}}},
        'time': {'category': {'index': ['2026-01', '2026-02', '2026-03']}},
        'log': {'category': {'index': ['saw', 'pulp']}}}}""";

  @RegisterExtension final MockOffice office = new MockOffice();
  private FeedReader reader = new FeedReader(CLOCK, List.of("127.0.0.1"), Duration.ofSeconds(30));

  @Test
  void aFileGivesItsPricesAndNotesItsBadRows() {
    office.answers(reply(200, CSV + "2026-12;lots;51;18\n"));
    Reading reading = read("'kind': 'csv', 'factor': 2");
    assertThat(reading.prices()).hasSize(2);
    assertThat(reading.latest())
        .isEqualTo(new DatedPrices(LocalDate.of(2026, 11, 1), new Prices(185, 102, 36)));
    assertThat(reading.notes())
        .map(Message::english)
        .anyMatch(note -> note.startsWith("Left out: row 4, I: "));
  }

  @Test
  void aCarbonPriceIsKeptAsGivenWhateverTheFactor() {
    office.answers(reply(200, "date;I;II;III;carbon_price\n2026-10;45;25;9;30\n"));
    Reading reading = read("'kind': 'csv', 'factor': 2");
    assertThat(reading.prices())
        .containsExactly(new DatedPrices(LocalDate.of(2026, 10, 1), new Prices(90, 50, 18), 30.0));
    assertThat(reading.notes()).map(Message::code).containsExactly("feed-carbon-as-given");
  }

  @Test
  void aPeriodThatIsUndatedFarAheadOrImpossibleCostsNoOther() {
    String table = JSON_STAT.formatted("[100,1,110,1,%s,1,1,1,1,1,1,1]", "{}");
    for (String reply :
        List.of(
            table.formatted(120).replace("2026-03", "Total"),
            table.formatted(120).replace("2026-03", "2062-03"),
            table.formatted("1e12"))) {
      office.answers(reply(200, reply));
      Reading reading = read(SPAIN.replace("'2026'", "'2026-01'"));
      assertThat(reading.prices()).map(day -> day.prices().gradeI()).containsExactly(90.0, 99.0);
      assertThat(reading.rowsLeftOut()).isOne();
    }
  }

  @Test
  void aRowOfZerosDoesNotLowerTheBaseOfAnIndex() {
    office.answers(reply(200, "date;I;II;III\n2026-10;0;0;0\n2026-11;100;100;100\n"));
    assertThat(
            read("'kind': 'csv', 'mode': 'index', 'basePeriod': '2026', " + BASE).latest().prices())
        .isEqualTo(new Prices(90, 50, 18));
  }

  @Test
  void aRefusedHostGivesTheSettingThatAllowsIt() {
    Feed feed = feedAt(office.address().replace("127.0.0.1", "localhost"), "'kind': 'csv'");
    List<String> advised = List.of("127.0.0.1", "localhost:" + office.port());
    assertThatThrownBy(() -> reader.check(feed, ROADSIDE))
        .hasMessageContaining("QUENDA_FEEDS_HOSTS=" + String.join(",", advised) + " ");
    new FeedReader(CLOCK, advised, Duration.ofSeconds(30)).check(feed, ROADSIDE);
  }

  @Test
  void everyFailureOfTheServerOrItsFileIsNamed() {
    Map<String, MockOffice.Reply> failures = new LinkedHashMap<>();
    failures.put("too many calls (HTTP 429)", reply(429, "slow down"));
    failures.put("unavailable (HTTP 503)", reply(503, "<html>down</html>"));
    failures.put("preparing the data (HTTP 413)", reply(413, "ASYNCHRONOUS_RESPONSE"));
    failures.put("HTTP 404. It has nothing at this address.", reply(404, ""));
    failures.put("HTTP 500.", reply(500, ""));
    failures.put("HTML", reply(200, "\n<!doctype html>"));
    failures.put("is empty", reply(200, ""));
    failures.put("no column for date", reply(200, "hello,world"));
    failures.put("No row of the reply can be read", reply(200, "date;I;II;III\nsoon;90;50;18"));
    failures.put("The reply ", reply(200, "date;I;II;III\n"));
    failures.put("20 MB", reply(200, CSV + " ".repeat(21 << 20)));
    failures.put("redirects more than 5 times", reply(302, "", "Location", "/again"));
    failures.forEach(
        (reason, failure) -> {
          office.answers(failure);
          assertThat(failureOf("'kind': 'csv'")).hasMessageContaining(reason);
        });
  }

  @Test
  void aReplyThatNeverEndsIsGivenUp() {
    reader = new FeedReader(CLOCK, List.of("127.0.0.1"), Duration.ofMillis(500));
    office.answers(
        exchange -> {
          exchange.sendResponseHeaders(200, 1000);
          exchange.getResponseBody().write(CSV.getBytes(UTF_8));
          exchange.getResponseBody().flush();
          Thread.sleep(60_000);
        });
    FeedFailure failure = failureOf("'kind': 'csv'");
    assertThat(failure).hasMessageContaining("no whole reply within 0.5 s");
    assertThat(Wording.in(Language.GL).of(failure.reason()))
        .isEqualTo("O servidor non deu unha resposta completa en 0,5 s.");
  }

  @Test
  void aServerSetsTheTimeOfTheNextCallUpToThirtyDaysAhead() {
    Map.of(
            "7200", "2026-12-15T14:00:00Z",
            "Wed, 16 Dec 2026 08:00:00 GMT", "2026-12-16T08:00:00Z",
            "999999999", "2027-01-14T12:00:00Z",
            "later", "2026-12-15T12:15:00Z")
        .forEach(
            (header, time) -> {
              office.answers(reply(429, "", "Retry-After", header));
              assertThat(failureOf("'kind': 'csv'").retryAt()).isEqualTo(Instant.parse(time));
            });
  }

  @Test
  void anAddressThatIsNotAllowedIsNeverCalled() {
    // Each address is the mock's own, in a form that is not allowed.
    Map.of(
            office.address().replace("127.0.0.1", "localhost"), "not on the operator's list",
            office.address().replace("//", "//user:secret@"), "with no password",
            office.address().replace("http", "ftp"), "must be an http or https address")
        .forEach(
            (address, reason) -> {
              Feed feed = feedAt(address, "'kind': 'csv'");
              assertThatThrownBy(() -> reader.check(feed, ROADSIDE))
                  .hasMessageStartingWith("url")
                  .hasMessageContaining(reason);
              assertThatThrownBy(() -> reader.read(feed, ROADSIDE)).hasMessageContaining(reason);
            });
    reader =
        new FeedReader(CLOCK, List.of("127.0.0.1:" + (office.port() - 1)), Duration.ofSeconds(30));
    assertThat(failureOf("'kind': 'csv'")).hasMessageContaining("not on the operator's list");
    assertThat(office.calls).isEmpty();
  }

  @Test
  void aRedirectToAHostThatIsNotAllowedIsNotFollowed() {
    office.answers(reply(302, "", "Location", office.address().replace("127.0.0.1", "localhost")));
    assertThat(failureOf("'kind': 'csv'"))
        .hasMessageContaining("redirects to an address that has the host localhost");
    assertThat(office.calls).hasSize(1);
  }

  @Test
  void anIndexScalesTheBasePricesAndPassesOverGaps() {
    for (String values :
        List.of(
            "[1,1,1,1,1,1,200,100,null,90,250,50]",
            "{'0':1,'6':200,'7':100,'9':90,'10':250,'11':50}")) {
      office.answers(reply(200, "\uFEFF" + JSON_STAT.formatted(values, "{}")));
      Reading reading =
          read(
              "'kind': 'jsonstat', 'basePeriod': '2026-01', 'select': {'geo': 'PT'}, 'series': {'I': {'log': 'saw'}, 'II': {'log': 'saw'}, 'III': {'log': 'pulp'}}, "
                  + BASE);
      assertThat(reading.prices())
          .containsExactly(
              new DatedPrices(LocalDate.of(2026, 1, 1), new Prices(90, 50, 18)),
              new DatedPrices(LocalDate.of(2026, 3, 1), new Prices(112.5, 62.5, 9)));
      assertThat(reading.notes())
          .map(Message::english)
          .containsExactly("Left out, for a gap in some grade: 1 period.");
    }
  }

  @Test
  void anOfficesRefusalsAreToldApart() {
    Map.of(
            JSON_STAT.formatted("{}", "{'0': '|C'}"),
            "confidential",
            JSON_STAT.formatted("{}", "{}"),
            "no values",
            JSON_STAT.formatted("[1, 2]", "{}"),
            "do not fit",
            JSON_STAT.formatted("{}", "{}").replace("'ES'", "'FR'"),
            "no geo = ES",
            JSON_STAT.formatted("{'0': 1}", "{}").replace("2026-", "2024-"),
            "It runs from 2024-01-01 to 2024-01-01.",
            "{'error': [{'status': 200, 'label': 'NO_RESULTS: nothing'}]}",
            "NO_RESULTS",
            "{'warning': {'label': 'ASYNCHRONOUS_RESPONSE'}}",
            "still preparing",
            "{'id': [",
            "not JSON")
        .forEach(
            (body, reason) -> {
              office.answers(reply(200, body));
              assertThat(failureOf(SPAIN)).hasMessageContaining(reason);
            });
  }

  @Test
  void aServersOwnWordsAreCutShortAndLoseTheirControlCharacters() {
    office.answers(reply(200, "{'error': 'a\\u0000b" + "c".repeat(100_000) + "'}"));
    assertThat(Wording.in(Language.ES).of(failureOf(SPAIN).reason()))
        .startsWith("El servidor informa: a bc")
        .hasSizeLessThan(500);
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
    office.answers(
        exchange ->
            reply(200, exchange.getRequestMethod().equals("POST") ? rows : metadata)
                .send(exchange));
    assertThat(read("'preset': 'skogsstyrelsen', 'mode': 'prices', 'factor': 0.0625").prices())
        .containsExactly(new DatedPrices(LocalDate.of(2026, 4, 1), new Prices(62.5, 62.5, 25)));
    assertThat(office.calls.get(0))
        .startsWith("POST")
        .contains(
            "{\"code\":\"Sortiment\",\"selection\":{\"filter\":\"item\",\"values\":[\"0\",\"3\"]}}",
            "\"format\":\"json\"");
  }

  @Test
  void aStoredFeedThatNamesNoFormatTakesThatOfItsPresetOrElseJsonStat() {
    String stored = "'kind': 'pxweb1', 'timeVariable': 'Kvartal', 'basePeriod': '2026', " + BASE;
    assertThat(feedAt(office.address(), "'preset': 'skogsstyrelsen', " + stored).format)
        .isEqualTo("json");
    assertThat(feedAt(office.address(), "'preset': 'luke', " + stored).format)
        .isEqualTo("json-stat2");
    assertThatThrownBy(() -> feedAt(office.address(), "'format': 'px', " + stored))
        .hasMessageStartingWith("format");
  }

  @Test
  void aFeedThatCouldMisleadIsRefusedBeforeAnyCall() {
    assertThat(failureOf("'preset': 'luke', 'mode': 'prices', 'factor': 1"))
        .hasMessageContaining("paid for twice");
    assertThat(failureOf("'preset': 'luke', 'basePeriod': '2025'"))
        .hasMessageStartingWith("basePrices");
    assertThatThrownBy(() -> read("'preset': 'skogsstyrelsen', 'mode': 'prices'"))
        .hasMessage("factor: is missing");
    assertThat(office.calls).isEmpty();
  }

  private Reading read(String fields) {
    return reader.read(feedAt(office.address(), fields), ROADSIDE);
  }

  private FeedFailure failureOf(String fields) {
    return assertThrows(FeedFailure.class, () -> read(fields));
  }

  private static Feed feedAt(String address, String fields) {
    return new Feed(Json.parse(("{'url': '" + address + "', " + fields + "}").replace('\'', '"')));
  }
}
