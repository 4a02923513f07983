package org.quenda.results.access;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.quenda.events.Json;

/** The claims in a JSON Web Token whose signature has been verified. */
final class ClaimsJson {
  private final JsonNode claims;

  ClaimsJson(String rawToken) {
    String payload = rawToken.split("\\.", -1)[1];
    claims = Json.parse(Base64.getUrlDecoder().decode(payload));
  }

  String subjectOr(String fallback) {
    return claims.path("sub").asText(fallback);
  }

  /**
   * Returns the values of a claim that holds one text or a list of them, sorted.
   *
   * @param path a claim's name, or a path to a nested one, such as {@code realm_access/roles}
   */
  List<String> texts(String path) {
    JsonNode claim = claims.has(path) ? claims.get(path) : claims.at("/" + path);
    return (claim.isTextual() ? Stream.of(claim) : claim.valueStream())
        .map(JsonNode::asText)
        .distinct()
        .sorted()
        .toList();
  }
}
