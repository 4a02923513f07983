package org.quenda.feeds;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.message.Message;

/**
 * The proxies that the variables HTTPS_PROXY, HTTP_PROXY and NO_PROXY name, which Java itself
 * ignores. The name in lower case wins, as it does for curl.
 */
public final class Proxies extends ProxySelector {
  private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d+){3}|\\[::1]");
  private static final String REFUSED_FOR_TUNNELS = "jdk.http.auth.tunneling.disabledSchemes";

  /**
   * @param credentials the user and the password with a colon between; null if there are none
   */
  record Server(String host, int port, @Nullable String credentials) {
    Optional<String> authorization() {
      return Optional.ofNullable(credentials)
          .map(plain -> "Basic " + Base64.getEncoder().encodeToString(plain.getBytes(UTF_8)));
    }

    @Override
    public String toString() {
      return host + ":" + port;
    }
  }

  private final Map<String, String> environment;

  Proxies(Map<String, String> environment) {
    this.environment = Map.copyOf(environment);
  }

  /**
   * Lets Java send a proxy its password for an HTTPS address, unless the operator has set the JVM's
   * own rule. Java reads that rule once, so this must come before any HTTP client is made.
   */
  public static void allowPasswords() {
    System.getProperties().putIfAbsent(REFUSED_FOR_TUNNELS, "");
  }

  /**
   * Returns the proxy for an address, or nothing if it is reached directly.
   *
   * @throws FeedFailure if the variable that applies does not name an HTTP proxy
   */
  Optional<Server> serverFor(URI url) {
    String variable = url.getScheme().toUpperCase(Locale.ROOT) + "_PROXY";
    String value = valueOf(variable);
    if (value.isEmpty() || isExempt(url)) {
      return Optional.empty();
    }
    return Optional.of(
        parse(value)
            // The value may hold a password, so the message does not quote it.
            .orElseThrow(
                () -> new FeedFailure(Message.of("feed-proxy-malformed", "variable", variable))));
  }

  @Override
  public List<Proxy> select(URI url) {
    return List.of(
        serverFor(url)
            .map(server -> InetSocketAddress.createUnresolved(server.host, server.port))
            .map(address -> new Proxy(Proxy.Type.HTTP, address))
            .orElse(Proxy.NO_PROXY));
  }

  @Override
  public void connectFailed(URI url, SocketAddress proxy, IOException cause) {
    // There is no other proxy to try, and the fetch reports the failure.
  }

  private String valueOf(String variable) {
    String lowerCase = environment.getOrDefault(variable.toLowerCase(Locale.ROOT), "").strip();
    return lowerCase.isEmpty() ? environment.getOrDefault(variable, "").strip() : lowerCase;
  }

  /** An entry of NO_PROXY stands for a host and all below it, on any port unless it gives one. */
  private boolean isExempt(URI url) {
    String host = url.getHost().toLowerCase(Locale.ROOT);
    List<String> names = List.of("." + host, "." + host + ":" + Fetcher.portOf(url));
    return LOOPBACK.matcher(host).matches()
        || Arrays.stream(valueOf("NO_PROXY").toLowerCase(Locale.ROOT).split("[,\\s]+"))
            .filter(entry -> !entry.isEmpty())
            .map(entry -> "." + entry.replaceFirst("^\\*?\\.", ""))
            .anyMatch(
                ending ->
                    ending.equals(".*") || names.stream().anyMatch(name -> name.endsWith(ending)));
  }

  private static Optional<Server> parse(String value) {
    URI address;
    try {
      address = new URI(value.contains("://") ? value : "http://" + value);
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
    if (!"http".equalsIgnoreCase(address.getScheme())
        || address.getHost() == null
        || address.getPort() > 65_535) {
      return Optional.empty();
    }
    String user = address.getUserInfo();
    return Optional.of(
        new Server(
            address.getHost(),
            Fetcher.portOf(address),
            user == null || user.contains(":") ? user : user + ":"));
  }
}
