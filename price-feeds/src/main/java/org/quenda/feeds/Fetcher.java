package org.quenda.feeds;

import static java.lang.Math.min;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.UnresolvedAddressException;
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
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.simulator.message.Message;

/** Fetches from the hosts on the operator's list and no others, within limits of time and size. */
final class Fetcher {
  private static final int MAX_REDIRECTS = 5;
  private static final Duration LONGEST_WAIT = Duration.ofDays(30);

  /** The wait if a server says to come back later, but not when. */
  private static final Duration USUAL_WAIT = Duration.ofMinutes(15);

  private final Clock clock;
  private final List<String> hosts;
  private final Duration timeLimit;
  private final Proxies proxies;
  private final HttpClient client;

  Fetcher(Clock clock, List<String> hosts, Duration timeLimit, Proxies proxies) {
    this.clock = clock;
    this.hosts = hosts.stream().map(host -> host.strip().toLowerCase(Locale.ROOT)).toList();
    this.timeLimit = timeLimit;
    this.proxies = proxies;
    Proxies.allowPasswords();
    client =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .proxy(proxies)
            .build();
  }

  static int portOf(URI url) {
    return url.getPort() >= 0
        ? url.getPort()
        : url.getScheme().equalsIgnoreCase("https") ? 443 : 80;
  }

  /** Returns the reason why an address may not be fetched, or nothing if it may be. */
  Optional<Message> objectionTo(URI url) {
    if (url.getHost() == null
        || url.getPort() > 65_535
        || url.getRawUserInfo() != null
        || !String.valueOf(url.getScheme()).matches("(?i)https?")) {
      return Optional.of(Message.of("feed-url-not-http"));
    }
    String host = url.getHost().toLowerCase(Locale.ROOT);
    int port = portOf(url);
    if (hosts.contains(host) || hosts.contains(host + ":" + port)) {
      return Optional.empty();
    }
    boolean listedWithOtherPort = hosts.stream().anyMatch(each -> each.startsWith(host + ":"));
    String entry = url.getPort() >= 0 || listedWithOtherPort ? host + ":" + port : host;
    // The setting replaces the default list, so the advice repeats the hosts that are allowed.
    String setting = String.join(",", Stream.concat(hosts.stream(), Stream.of(entry)).toList());
    return Optional.of(
        Message.of("feed-host-not-allowed", "host", entry, "allowed", hosts, "setting", setting));
  }

  /**
   * Sends a GET, or a POST if there is a query, and returns the body of the reply.
   *
   * @throws FeedFailure unless the reply is a 200 whose body is neither empty nor HTML
   */
  byte[] fetch(URI address, @Nullable JsonNode query) {
    long deadline = System.nanoTime() + timeLimit.toNanos();
    URI url = address;
    JsonNode body = query;
    for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      Message objection = objectionTo(url).orElse(null);
      if (objection != null) {
        throw new FeedFailure(
            redirects == 0
                ? Message.of("feed-address-refused", "reason", objection)
                : Message.of("feed-redirect-refused", "reason", objection));
      }
      HttpResponse<byte[]> reply = send(url, body, deadline);
      Optional<String> location = reply.headers().firstValue("Location");
      if (reply.statusCode() / 100 != 3 || location.isEmpty()) {
        return bodyOf(reply);
      }
      url = redirected(url, location.get());
      body = reply.statusCode() == 303 ? null : body;
    }
    throw new FeedFailure(Message.of("feed-too-many-redirects", "most", MAX_REDIRECTS));
  }

  /** The time to ask again, if a server says to come back later but not when. */
  Instant usualRetry() {
    return clock.instant().plus(USUAL_WAIT);
  }

  private HttpResponse<byte[]> send(URI url, @Nullable JsonNode query, long deadline) {
    HttpRequest.Builder request = HttpRequest.newBuilder(url).header("User-Agent", "Quenda");
    Optional<Proxies.Server> proxy = proxies.serverFor(url);
    proxy
        .flatMap(Proxies.Server::authorization)
        .ifPresent(value -> request.header("Proxy-Authorization", value));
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
      throw new FeedFailure(Message.of("feed-timed-out", "seconds", timeLimit.toMillis() / 1000.0));
    } catch (ExecutionException e) {
      throw causeOfType(FeedFailure.class, e)
          .orElseGet(() -> unreachable(url, proxy.orElse(null), e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new FeedFailure(Message.of("feed-interrupted"));
    } finally {
      reply.cancel(true);
    }
  }

  private static FeedFailure unreachable(
      URI url, Proxies.@Nullable Server proxy, Throwable failure) {
    Message cause;
    if (causeOfType(UnresolvedAddressException.class, failure).isPresent()) {
      cause = Message.of("feed-cause-unknown-name");
    } else if (causeOfType(ConnectException.class, failure).isPresent()) {
      cause = Message.of("feed-cause-refused");
    } else if (causeOfType(SSLException.class, failure).isPresent()) {
      cause = Message.of("feed-cause-insecure");
    } else {
      cause = Message.of("feed-cause-broken");
    }
    return new FeedFailure(
        proxy == null
            ? Message.of("feed-unreachable", "host", url.getHost(), "cause", cause)
            : Message.of(
                "feed-unreachable-by-proxy",
                "host",
                url.getHost(),
                "proxy",
                proxy.toString(),
                "cause",
                cause));
  }

  private static <T> Optional<T> causeOfType(Class<T> type, Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst();
  }

  private byte[] bodyOf(HttpResponse<byte[]> reply) {
    int status = reply.statusCode();
    if (status == 407) {
      throw new FeedFailure(Message.of("feed-proxy-wants-password"));
    }
    String start =
        new String(reply.body(), 0, min(2000, reply.body().length), UTF_8)
            .replace("\uFEFF", "")
            .strip();
    Optional<Instant> asked = reply.headers().firstValue("Retry-After").flatMap(this::retryAt);
    if (status == 429
        || status == 503
        || (status == 413 && start.contains("ASYNCHRONOUS_RESPONSE"))) {
      throw new FeedFailure(
          Message.of("feed-server-busy", "status", status), asked.orElse(usualRetry()));
    }
    if (status != 200) {
      throw new FeedFailure(Message.of("feed-http-error", "status", status), asked.orElse(null));
    }
    if (start.isEmpty() || start.startsWith("<")) {
      throw new FeedFailure(
          start.isEmpty() ? Message.of("feed-reply-empty") : Message.of("feed-reply-html"));
    }
    return reply.body();
  }

  /** Reads a Retry-After header, which gives either seconds or a date. */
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
      throw new FeedFailure(Message.of("feed-redirect-malformed"));
    }
  }
}
