package org.quenda.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import io.smallrye.jwt.build.Jwt;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.interfaces.RSAPublicKey;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.quenda.events.Json;

/**
 * A sign-in provider on loopback that has a private certificate and no address for signing out. It
 * gives tokens of the admin "ana" for any code.
 */
final class PlainProvider implements AutoCloseable {
  private static final String PASSWORD = "made-for-one-test";

  /** The user and the password of each call for tokens, with a colon between. */
  final List<String> clients = new CopyOnWriteArrayList<>();

  final Path certificate;
  private final PrivateKey key;
  private final RSAPublicKey publicKey;
  private final HttpsServer server;

  PlainProvider(Path folder) throws Exception {
    Path file = folder.resolve("provider.p12");
    Tools.run(
        Path.of(Tools.JAVA).resolveSibling("keytool"),
        List.of(
            "-genkeypair -alias own -keyalg RSA -keysize 2048 -dname CN=provider -ext san=ip:127.0.0.1"
                .split(" ")),
        List.of("-storepass", PASSWORD, "-keystore", file));
    KeyStore store = KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
    key = (PrivateKey) store.getKey("own", PASSWORD.toCharArray());
    publicKey = (RSAPublicKey) store.getCertificate("own").getPublicKey();
    certificate =
        Files.writeString(
            folder.resolve("our authority, $1.pem"),
            "-----BEGIN CERTIFICATE-----\n%s\n-----END CERTIFICATE-----\n"
                .formatted(
                    Base64.getMimeEncoder()
                        .encodeToString(store.getCertificate("own").getEncoded())));
    KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(store, PASSWORD.toCharArray());
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(keys.getKeyManagers(), null, null);
    server = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.setHttpsConfigurator(new HttpsConfigurator(tls));
    server.createContext("/.well-known", call -> reply(call, description()));
    server.createContext("/keys", call -> reply(call, keySet()));
    server.createContext("/token", this::giveTokens);
    server.start();
  }

  String issuer() {
    return "https://127.0.0.1:" + server.getAddress().getPort();
  }

  String token() {
    return Jwt.issuer(issuer())
        .subject("ana")
        .audience("quenda")
        .claim("roles", List.of("admin"))
        .groups("north")
        .jws()
        .keyId("own")
        .sign(key);
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private JsonNode description() {
    return Json.object()
        .put("issuer", issuer())
        .put("authorization_endpoint", issuer() + "/sign-in")
        .put("token_endpoint", issuer() + "/token")
        .put("jwks_uri", issuer() + "/keys");
  }

  private JsonNode keySet() {
    Base64.Encoder base64 = Base64.getUrlEncoder().withoutPadding();
    ObjectNode set = Json.object();
    set.putArray("keys")
        .addObject()
        .put("kty", "RSA")
        .put("kid", "own")
        .put("n", base64.encodeToString(publicKey.getModulus().toByteArray()))
        .put("e", base64.encodeToString(publicKey.getPublicExponent().toByteArray()));
    return set;
  }

  private void giveTokens(HttpExchange call) throws IOException {
    String basic = call.getRequestHeaders().getFirst("Authorization").replace("Basic ", "");
    clients.add(new String(Base64.getDecoder().decode(basic), UTF_8));
    reply(call, Json.object().put("id_token", token()).put("access_token", token()));
  }

  private static void reply(HttpExchange call, JsonNode body) throws IOException {
    try (call) {
      call.getResponseHeaders().add("Content-Type", "application/json");
      call.sendResponseHeaders(200, 0);
      call.getResponseBody().write(Json.bytes(body));
    }
  }
}
