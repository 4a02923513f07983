package org.quenda.results.feeds;

import static java.lang.Math.min;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.simulator.Figures;

/** Fetches from the hosts on the operator's list and no others, within limits of time and size. */
@Singleton
public class Fetcher {
  private static final int MAX_REDIRECTS = 5;
  private static final Duration LONGEST_WAIT = Duration.ofDays(30);

  /** Where a server says to come back later, but not when. */
  static final Duration USUAL_WAIT = Duration.ofMinutes(15);

  private final Clock clock;
  private final List<String> hosts;
  private final Duration timeLimit;
  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .followRedirects(HttpClient.Redirect.NEVER)
          .build();

  /** A host may name a port, and then allows only that one. */
  public Fetcher(
      Clock clock,
      @ConfigProperty(name = "quenda.feeds.hosts") Optional<List<String>> hosts,
      @ConfigProperty(name = "quenda.feeds.time-limit") Duration timeLimit) {
    this.clock = clock;
    this.hosts =
        hosts.orElse(List.of()).stream()
            .map(host -> host.strip().toLowerCase(Locale.ROOT))
            .toList();
    this.timeLimit = timeLimit;
  }

  /** Why an address may not be fetched; empty if it may. */
  Optional<String> objectionTo(URI url) {
    if (url.getHost() == null
        || url.getPort() > 65_535
        || url.getRawUserInfo() != null
        || !String.valueOf(url.getScheme()).matches("(?i)https?")) {
      return Optional.of("must be an http or https address with no password");
    }
    String host = url.getHost().toLowerCase(Locale.ROOT);
    int port =
        url.getPort() >= 0 ? url.getPort() : url.getScheme().equalsIgnoreCase("https") ? 443 : 80;
    return hosts.contains(host) || hosts.contains(host + ":" + port)
        ? Optional.empty()
        : Optional.of(
            "has the host "
                + host
                + ", which is not on the operator's list (QUENDA_FEEDS_HOSTS): "
                + String.join(", ", hosts));
  }

  /**
   * A GET, or with a query a POST. Throws {@link FeedFailure} unless the reply is a 200 with some
   * body that is not HTML.
   */
  byte[] fetch(URI address, @Nullable JsonNode query) {
    long deadline = System.nanoTime() + timeLimit.toNanos();
    URI url = address;
    JsonNode body = query;
    for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      String which = redirects == 0 ? "The address " : "The server redirects to an address that ";
      objectionTo(url)
          .ifPresent(
              objection -> {
                throw new FeedFailure(which + objection + ".");
              });
      HttpResponse<byte[]> reply = send(url, body, deadline);
      Optional<String> location = reply.headers().firstValue("Location");
      if (reply.statusCode() / 100 != 3 || location.isEmpty()) {
        return bodyOf(reply);
      }
      url = redirected(url, location.get());
      body = reply.statusCode() == 303 ? null : body;
    }
    throw new FeedFailure("The server redirects more than " + MAX_REDIRECTS + " times.");
  }

  Instant usualRetry() {
    return clock.instant().plus(USUAL_WAIT);
  }

  private HttpResponse<byte[]> send(URI url, @Nullable JsonNode query, long deadline) {
    HttpRequest.Builder request = HttpRequest.newBuilder(url).header("User-Agent", "Quenda");
    if (query != null) {
      request
          .header("Content-Type", "application/json")
          .POST(HttpRequest.BodyPublishers.ofByteArray(Json.bytes(query)));
    }
    Future<HttpResponse<byte[]>> reply =
        client.sendAsync(request.build(), info -> new LimitedBody());
    try {
      return reply.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      throw new FeedFailure(
          "The server gave no whole reply within "
              + Figures.exact(timeLimit.toMillis() / 1000.0)
              + " s.");
    } catch (ExecutionException e) {
      throw Stream.iterate(e.getCause(), Objects::nonNull, Throwable::getCause)
          .filter(FeedFailure.class::isInstance)
          .map(FeedFailure.class::cast)
          .findFirst()
          .orElseGet(
              () ->
                  new FeedFailure(
                      "The server at " + url.getHost() + " cannot be reached: " + e.getCause()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new FeedFailure("The service stopped while it was fetching.");
    } finally {
      reply.cancel(true);
    }
  }

  private byte[] bodyOf(HttpResponse<byte[]> reply) {
    int status = reply.statusCode();
    String start =
        new String(reply.body(), 0, min(2000, reply.body().length), UTF_8)
            .replace("\uFEFF", "")
            .strip();
    Optional<Instant> asked = reply.headers().firstValue("Retry-After").flatMap(this::retryAt);
    if (status == 429
        || status == 503
        || (status == 413 && start.contains("ASYNCHRONOUS_RESPONSE"))) {
      String why =
          status == 429
              ? "has had too many calls"
              : status == 503 ? "is unavailable" : "is still preparing the data";
      throw new FeedFailure(
          "The server " + why + " (HTTP " + status + "), and will be asked again.",
          asked.orElse(usualRetry()));
    }
    if (status != 200) {
      String why =
          switch (status) {
            case 400 -> "It does not accept the query, or the table.";
            case 403 -> "It forbids this, perhaps as asking for too many cells.";
            case 404 -> "It has nothing at this address.";
            case 413 -> "The query asks for too much.";
            default -> "";
          };
      throw new FeedFailure(
          ("The server answers with HTTP " + status + ". " + why).strip(), asked.orElse(null));
    }
    if (start.isEmpty() || start.startsWith("<")) {
      throw new FeedFailure(
          start.isEmpty() ? "The reply is empty." : "The reply is a web page (HTML), not data.");
    }
    return reply.body();
  }

  /** Retry-After gives seconds or a date. */
  private Optional<Instant> retryAt(String header) {
    Instant latest = clock.instant().plus(LONGEST_WAIT);
    try {
      Instant asked =
          header.matches("\\d{1,12}")
              ? clock.instant().plusSeconds(Long.parseLong(header))
              : Instant.from(DateTimeFormatter.RFC_1123_DATE_TIME.parse(header));
      return Optional.of(asked.isAfter(latest) ? latest : asked);
    } catch (DateTimeException unreadable) {
      return Optional.empty();
    }
  }

  private static URI redirected(URI from, String location) {
    try {
      return from.resolve(location);
    } catch (IllegalArgumentException e) {
      throw new FeedFailure("The server redirects to something that is no address.");
    }
  }
}
