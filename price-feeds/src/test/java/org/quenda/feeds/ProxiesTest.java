package org.quenda.feeds;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The proxy here answers by itself and forwards nothing. No name under .invalid exists. */
class ProxiesTest {
  private static final String PLAIN = "http://office.invalid/prices";
  private static final String SECURE = "https://office.invalid/prices";
  private static final String PASSWORD = "ana:p%40$$+%C3%B1@";
  private static final String AUTHORIZATION =
      "Proxy-Authorization: Basic "
          + Base64.getEncoder().encodeToString("ana:p@$$+ñ".getBytes(UTF_8));

  private final List<String> received = new CopyOnWriteArrayList<>();
  private ServerSocket proxy;

  @BeforeEach
  void listen() throws IOException {
    proxy = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
  }

  @AfterEach
  void stop() throws IOException {
    proxy.close();
  }

  @Test
  void aFeedIsFetchedThroughTheProxyWithItsPassword() {
    proxyAnswers("200 OK\r\nContent-Length: 6\r\n\r\nprices");
    assertThat(fetch(PLAIN, "http_proxy", PASSWORD)).asString(UTF_8).isEqualTo("prices");
    assertThat(received).contains("GET " + PLAIN + " HTTP/1.1", AUTHORIZATION);
  }

  @Test
  void aSecureFeedAsksTheProxyForATunnelAndItsRefusalIsNamed() {
    proxyAnswers("407 Who\r\nProxy-Authenticate: Basic realm=\"r\"\r\nContent-Length: 0\r\n\r\n");
    assertThatThrownBy(() -> fetch(SECURE, "HTTPS_PROXY", PASSWORD))
        .hasMessageContaining("proxy asks for a user and a password");
    assertThat(received).contains("CONNECT office.invalid:443 HTTP/1.1", AUTHORIZATION);
  }

  @Test
  void theListOfHostsHoldsBehindAProxyAlsoForARedirect() {
    proxyAnswers("302 Found\r\nLocation: http://other.invalid/\r\nContent-Length: 0\r\n\r\n");
    for (String address : List.of("http://other.invalid/", PLAIN)) {
      assertThatThrownBy(() -> fetch(address, "HTTP_PROXY", ""))
          .hasMessageContaining("QUENDA_FEEDS_HOSTS");
    }
    assertThat(received)
        .filteredOn(line -> line.startsWith("GET"))
        .containsExactly("GET " + PLAIN + " HTTP/1.1");
  }

  @Test
  void aProxyThatIsDownIsNamedWithoutItsPassword() throws IOException {
    proxy.close();
    assertThatThrownBy(() -> fetch(SECURE, "HTTPS_PROXY", PASSWORD))
        .hasMessage(
            "The server at office.invalid cannot be reached through the proxy at 127.0.0.1:%d: nothing accepts the connection.",
            proxy.getLocalPort());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          https://a.office.invalid  | ''                    | true
          https://a.office.invalid  | '*'                   | false
          https://a.office.invalid  | 'x, Office.invalid'   | false
          https://office.invalid    | .office.invalid       | false
          https://a.office.invalid  | '*.office.invalid'    | false
          https://office.invalid    | office.invalid:443    | false
          https://office.invalid:81 | office.invalid:443    | true
          https://postoffice.invalid| office.invalid        | true
          https://127.0.0.1:8       | ''                    | false
          https://127.0.0.1.invalid | ''                    | true
          http://office.invalid     | ''                    | false
          """)
  void theProxyIsForItsSchemeAndNotForExemptHosts(URI url, String exempt, boolean proxied) {
    Proxies proxies =
        new Proxies(
            Map.of(
                "https_proxy",
                "lower.invalid:3128",
                "HTTPS_PROXY",
                "upper.invalid",
                "NO_PROXY",
                exempt));
    assertThat(proxies.serverFor(url).map(Object::toString).orElse("direct"))
        .isEqualTo(proxied ? "lower.invalid:3128" : "direct");
  }

  @Test
  void aVariableThatNamesNoHttpProxyIsRefusedAndNotQuoted() {
    for (String value : List.of("socks5://ana:secret@p.invalid", "http://ana:secret @p.invalid")) {
      assertThatThrownBy(
              () -> new Proxies(Map.of("HTTPS_PROXY", value)).serverFor(URI.create(SECURE)))
          .hasMessageStartingWith("HTTPS_PROXY must be")
          .hasMessageNotContaining("secret");
    }
  }

  private byte[] fetch(String address, String variable, String password) {
    Proxies proxies =
        new Proxies(Map.of(variable, "http://" + password + "127.0.0.1:" + proxy.getLocalPort()));
    return new Fetcher(
            Clock.systemUTC(), List.of("office.invalid"), Duration.ofSeconds(30), proxies)
        .fetch(URI.create(address), null);
  }

  private void proxyAnswers(String reply) {
    new Thread(
            () -> {
              while (!proxy.isClosed()) {
                try (Socket call = proxy.accept()) {
                  new BufferedReader(new InputStreamReader(call.getInputStream(), ISO_8859_1))
                      .lines()
                      .takeWhile(line -> !line.isEmpty())
                      .forEach(received::add);
                  call.getOutputStream().write(("HTTP/1.1 " + reply).getBytes(ISO_8859_1));
                } catch (IOException closed) {
                  return;
                }
              }
            })
        .start();
  }
}
