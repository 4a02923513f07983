package org.quenda.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.CookieManager;
import java.net.HttpCookie;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quenda.launcher.Api;
import org.quenda.launcher.Route;
import org.quenda.launcher.Server;

/** A server on an institution's network: behind a proxy, with a {@link PlainProvider}. */
class InstitutionIT {
  private static final String SECRET = "a-$$ecret-with-${braces}-and-a-\\$-in-it";

  private static PlainProvider provider;
  private static ServerSocket proxy;
  private static Server server;

  private final CookieManager cookies = new CookieManager();
  private final HttpClient browser =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).cookieHandler(cookies).build();

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    provider = new PlainProvider(folder);
    proxy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    proxy.setSoTimeout(60_000);
    server =
        Server.on(
            folder.resolve("data"),
            Map.of(
                "QUENDA_OIDC_ISSUER",
                provider.issuer(),
                "QUENDA_OIDC_CLIENT_SECRET",
                SECRET,
                "QUENDA_OIDC_CA_FILE",
                provider.certificate.toString(),
                "QUENDA_FEEDS_HOSTS",
                "office.invalid",
                "no_proxy",
                "elsewhere.invalid",
                "https_proxy",
                "http://ana:pa$$@127.0.0.1:" + proxy.getLocalPort()));
  }

  @AfterAll
  static void stop() throws IOException {
    if (server != null) {
      server.close();
    }
    proxy.close();
    provider.close();
  }

  @Test
  void aUserSignsInAndOutAndTheProviderIsToldToAskWhoIsNext() {
    String signIn = redirectFrom("/markets");
    assertThat(signIn).startsWith(provider.issuer()).doesNotContain("prompt");
    assertThat(returnFrom(signIn).body()).contains("/account/sign-out");
    assertThat(provider.clients).containsExactly("quenda:" + SECRET);

    String signedOut = redirectFrom("/account/sign-out");
    assertThat(cookies.getCookieStore().getCookies())
        .map(HttpCookie::getName)
        .noneMatch(name -> name.startsWith("q_session"));
    String again = redirectFrom(signedOut);
    assertThat(again).startsWith(provider.issuer()).contains("prompt=login");
    assertThat(returnFrom(again).statusCode()).isEqualTo(200);
  }

  @Test
  void aFeedGoesThroughTheProxyWithItsPassword() throws IOException {
    Api admin = new Api(server.api().server(), provider.token());
    admin.json("POST", "markets/m/prices", Route.PRICE);
    String feed = "{\"kind\": \"csv\", \"url\": \"https://office.invalid/prices.csv\"}";
    CompletableFuture<String> preview =
        CompletableFuture.supplyAsync(
            () -> admin.call("POST", "markets/m/feed-preview", feed).body());

    try (Socket call = proxy.accept()) {
      assertThat(
              new BufferedReader(new InputStreamReader(call.getInputStream(), UTF_8))
                  .lines()
                  .takeWhile(line -> !line.isEmpty()))
          .contains(
              "CONNECT office.invalid:443 HTTP/1.1",
              "Proxy-Authorization: Basic "
                  + Base64.getEncoder().encodeToString("ana:pa$$".getBytes(UTF_8)));
      call.getOutputStream().write("HTTP/1.1 403 No\r\nContent-Length: 0\r\n\r\n".getBytes(UTF_8));
    }
    assertThat(preview.join()).contains("cannot be reached through the proxy");
  }

  /**
   * Comes back from the provider's page as a browser would, and returns the page that it ends on.
   */
  private HttpResponse<String> returnFrom(String signIn) {
    HttpResponse<String> reply =
        get("/?code=c&" + signIn.replaceFirst(".*[?&](state=[^&]+).*", "$1"));
    for (int redirects = 0; reply.statusCode() == 302 && redirects < 3; redirects++) {
      reply = get(reply.headers().firstValue("Location").orElseThrow());
    }
    return reply;
  }

  private String redirectFrom(String address) {
    HttpResponse<String> reply = get(address);
    assertThat(reply.statusCode()).as(reply.body()).isEqualTo(302);
    return reply.headers().firstValue("Location").orElseThrow();
  }

  private HttpResponse<String> get(String address) {
    URI url = URI.create(server.api().server()).resolve(address);
    return browser
        .sendAsync(HttpRequest.newBuilder(url).build(), HttpResponse.BodyHandlers.ofString())
        .join();
  }
}
