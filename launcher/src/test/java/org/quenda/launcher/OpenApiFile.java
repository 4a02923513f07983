package org.quenda.launcher;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Checks the API's replies against events/api/openapi.yaml: status, content type and body. */
final class OpenApiFile {
  private static final String BASE = "/api/v1";
  private static final String JSON_LINES = "application/x-ndjson";

  /** A list of a million items is as well tested by its start. */
  private static final int LINES_CHECKED = 200;

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final ApiPart ROOT = ApiPart.rootOf("openapi.yaml");
  private static final List<Operation> OPERATIONS = readOperations();

  private record Operation(String method, String template, Pattern paths, ApiPart responses) {
    String name() {
      return method + " " + template;
    }
  }

  private OpenApiFile() {}

  /** Names every operation, as in "GET /estates/{name}". */
  static List<String> operations() {
    return OPERATIONS.stream().map(Operation::name).toList();
  }

  /** Names the operation that a reply answers, if the file has it. */
  static Optional<String> operationOf(HttpResponse<?> reply) {
    return find(reply.request().method(), reply.uri().getRawPath()).map(Operation::name);
  }

  static List<String> faultsIn(HttpResponse<String> reply) {
    return faultsIn(
        reply.request().method(),
        reply.uri().getRawPath(),
        reply.statusCode(),
        reply.headers().firstValue("Content-Type").orElse("").replaceFirst(";.*", ""),
        reply.body());
  }

  /** Returns each way in which a reply departs from the file. One outside the API has none. */
  static List<String> faultsIn(String method, String path, int status, String type, String body) {
    if (!path.startsWith(BASE + "/") || method.equals("HEAD")) {
      return List.of();
    }
    ApiPart response =
        find(method, path)
            .map(operation -> operation.responses().at(Integer.toString(status)))
            .filter(ApiPart::exists)
            .or(
                () ->
                    Optional.of(ROOT.at("components", "responses", "Problem"))
                        .filter(problem -> status >= 400))
            .map(ApiPart::followed)
            .orElse(null);
    if (response == null) {
      return List.of("the status " + status + " is not listed");
    } else if (!response.at("content").exists()) {
      return body.isEmpty() ? List.of() : List.of("the status " + status + " has no body");
    }
    ApiPart content = response.at("content", type);
    if (!content.exists()) {
      return List.of("the type '" + type + "' is not listed for the status " + status);
    }
    ApiPart schema = content.at("schema");
    if (!schema.exists()) {
      return List.of();
    }
    List<String> values =
        type.equals(JSON_LINES) ? body.lines().limit(LINES_CHECKED).toList() : List.of(body);
    return values.stream()
        .flatMap(value -> schema.faultsIn(parse(value)).stream())
        .distinct()
        .toList();
  }

  /** Where two templates match, the one with fewer parameters is meant, as OpenAPI says. */
  private static Optional<Operation> find(String method, String path) {
    return OPERATIONS.stream()
        .filter(each -> each.method().equals(method) && each.paths().matcher(path).matches())
        .min(Comparator.comparingInt(each -> each.template().split("\\{", -1).length));
  }

  private static List<Operation> readOperations() {
    List<Operation> operations = new ArrayList<>();
    for (Map.Entry<String, JsonNode> path : ROOT.at("paths").json().properties()) {
      String template = path.getKey();
      Pattern paths = Pattern.compile(BASE + template.replaceAll("\\{\\w+}", "[^/]+") + "/?");
      for (Map.Entry<String, JsonNode> method : path.getValue().properties()) {
        if (!method.getKey().equals("parameters")) {
          operations.add(
              new Operation(
                  method.getKey().toUpperCase(Locale.ROOT),
                  template,
                  paths,
                  ROOT.at("paths", template, method.getKey(), "responses")));
        }
      }
    }
    return operations;
  }

  private static JsonNode parse(String text) {
    try {
      return JSON.readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
