package org.quenda.system;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.security.KeyStore;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.lang.JoseException;
import org.quenda.events.Json;
import org.quenda.launcher.server.Ports;

/**
 * As much of a sign-in provider as an API call needs: its description and its key, over TLS on
 * loopback, until the JVM ends. {@link SignInIT} tests with a whole one.
 */
final class TokenIssuer {
  private static final String PASSWORD = "for-a-test";

  private final RsaJsonWebKey key = RsaJwkGenerator.generateJwk(2048);
  private final String issuer;

  TokenIssuer(String issuer, int port, Certificate certificate) throws Exception {
    this.issuer = issuer;
    key.setKeyId("only");
    HttpsServer server =
        HttpsServer.create(new InetSocketAddress(InetAddress.getAllByName(Ports.HOST)[0], port), 0);
    server.setHttpsConfigurator(new HttpsConfigurator(tls(certificate)));
    serve(
        server,
        "/.well-known/openid-configuration",
        Json.object()
            .put("issuer", issuer)
            .put("jwks_uri", issuer + "/keys")
            .put("authorization_endpoint", issuer + "/sign-in")
            .put("token_endpoint", issuer + "/token")
            .put("end_session_endpoint", issuer + "/sign-out"));
    serve(server, "/keys", Json.parse(new JsonWebKeySet(key).toJson()));
    server.start();
  }

  String adminsToken(String client) throws JoseException {
    JwtClaims claims = new JwtClaims();
    claims.setIssuer(issuer);
    claims.setAudience(client);
    claims.setSubject("admin");
    claims.setIssuedAtToNow();
    claims.setExpirationTimeMinutesInTheFuture(60);
    claims.setStringListClaim("roles", "admin");
    claims.setStringListClaim("groups", "north");
    JsonWebSignature signature = new JsonWebSignature();
    signature.setPayload(claims.toJson());
    signature.setKey(key.getPrivateKey());
    signature.setKeyIdHeaderValue(key.getKeyId());
    signature.setAlgorithmHeaderValue("RS256");
    return signature.getCompactSerialization();
  }

  private void serve(HttpsServer server, String path, JsonNode reply) {
    server.createContext(
        URI.create(issuer + path).getPath(),
        exchange -> {
          byte[] body = Json.bytes(reply);
          exchange.getResponseHeaders().add("Content-Type", "application/json");
          exchange.sendResponseHeaders(200, body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
  }

  private static SSLContext tls(Certificate certificate) throws Exception {
    Path store = certificate.pem().resolveSibling("tls.p12");
    Tools.run(
        "openssl",
        "pkcs12",
        "-export",
        "-in",
        certificate.pem(),
        "-inkey",
        certificate.key(),
        "-passout",
        "pass:" + PASSWORD,
        "-out",
        store);
    KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(KeyStore.getInstance(store.toFile(), PASSWORD.toCharArray()), PASSWORD.toCharArray());
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), null, null);
    return context;
  }
}
