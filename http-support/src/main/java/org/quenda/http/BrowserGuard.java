package org.quenda.http;

import io.quarkus.arc.All;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.quenda.operations.Loopback;
import org.quenda.operations.Protection;
import org.quenda.simulator.message.Message;

/** Keeps other sites' pages from using a browser to reach this service. */
final class BrowserGuard {
  private static final Logger LOG = Logger.getLogger(BrowserGuard.class);
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

  /**
   * Host names that are always accepted: localhost and IP addresses. An attacker can make a DNS
   * name resolve to this machine, but cannot do that with an address.
   */
  private static final Pattern ALWAYS_OURS = Pattern.compile("localhost|[\\d.]+|\\[[\\da-f:.]+]");

  /** This filter runs before sign-in. */
  private static final int PRIORITY = 1000;

  private final List<String> hosts;
  private final boolean anyHost;

  /**
   * A service that listens beyond loopback cannot know its own names, so it accepts any host unless
   * {@code quenda.http.hosts} lists them.
   */
  BrowserGuard(
      @ConfigProperty(name = "quenda.http.hosts") Optional<List<String>> hosts,
      @ConfigProperty(name = "quarkus.http.host") String listensOn) {
    this.hosts =
        hosts.orElse(List.of()).stream()
            .map(host -> host.strip().toLowerCase(Locale.ROOT))
            .toList();
    anyHost = hosts.isEmpty() && !Loopback.is(listensOn);
  }

  void install(@Observes Filters filters) {
    filters.register(this::guard, PRIORITY);
  }

  /** With sign-in, a page that reaches the service under another name has no session there. */
  void warnIfUnguarded(@Observes StartupEvent event, @All List<Protection> protections) {
    if (anyHost && protections.stream().noneMatch(Protection::isOn)) {
      LOG.warn(
          "This service listens beyond loopback with no sign-in, and answers to any host name. So a page of any site could use it through the browser of someone on this network. Set QUENDA_HTTP_HOSTS to the names by which it is reached.");
    }
  }

  private void guard(RoutingContext call) {
    call.response()
        .putHeader("Content-Security-Policy", POLICY)
        .putHeader("X-Content-Type-Options", "nosniff")
        .putHeader("Cross-Origin-Resource-Policy", "same-origin")
        .putHeader("Referrer-Policy", "same-origin");
    HttpServerRequest request = call.request();
    String host =
        request.authority() == null ? "" : request.authority().host().toLowerCase(Locale.ROOT);
    if (!anyHost
        && !host.isEmpty()
        && !ALWAYS_OURS.matcher(host).matches()
        && !hosts.contains(host)) {
      refuse(call, "Host", Message.of("http-unknown-host"));
    } else if (!request.method().name().matches("GET|HEAD") && isFromAnotherSite(request)) {
      refuse(call, "Origin", Message.of("http-other-site"));
    } else {
      call.next();
    }
  }

  /**
   * Whether a page of another site made the call. Browsers say so in Sec-Fetch-Site or Origin, and
   * other programs send neither header.
   */
  private static boolean isFromAnotherSite(HttpServerRequest request) {
    String site = request.getHeader("Sec-Fetch-Site");
    if (site != null) {
      return !site.equals("same-origin") && !site.equals("none");
    }
    String origin = request.getHeader("Origin");
    return origin != null
        && !origin
            .replaceFirst("^https?://", "")
            .equalsIgnoreCase(String.valueOf(request.authority()));
  }

  private static void refuse(RoutingContext call, String header, Message reason) {
    var unused =
        call.response()
            .setStatusCode(403)
            .putHeader("Content-Type", Problems.TYPE)
            .end(Buffer.buffer(Problems.document(Response.Status.FORBIDDEN, header, reason)));
  }
}
