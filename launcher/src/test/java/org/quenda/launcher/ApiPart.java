package org.quenda.launcher;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonNodePath;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.PathType;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.oas.OpenApi31;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * A part of a file in events/api, such as a response or a schema.
 *
 * @param steps the keys and indexes that lead to it from the file's root
 */
record ApiPart(String file, List<String> steps) {
  static final Path FOLDER = Path.of("../events/api").toAbsolutePath().normalize();

  private static final Map<String, JsonNode> FILES = new ConcurrentHashMap<>();
  private static final Map<ApiPart, JsonSchema> SCHEMAS = new ConcurrentHashMap<>();
  private static final Map<ApiPart, List<ApiPart>> BRANCHES = new ConcurrentHashMap<>();
  private static final JsonSchemaFactory FACTORY =
      JsonSchemaFactory.getInstance(
          SpecVersion.VersionFlag.V202012,
          builder ->
              builder
                  .metaSchema(OpenApi31.getInstance())
                  .defaultMetaSchemaIri(OpenApi31.getInstance().getIri()));
  private static final JsonSchema OPEN_API =
      FACTORY.getSchema(
          SchemaLocation.of(FOLDER.resolve("openapi.yaml").toUri().toString()),
          SchemaValidatorsConfig.builder()
              .formatAssertionsEnabled(true)
              .preloadJsonSchema(false)
              .build());

  static ApiPart rootOf(String file) {
    return new ApiPart(file, List.of());
  }

  ApiPart at(String... further) {
    return new ApiPart(file, Stream.concat(steps.stream(), Stream.of(further)).toList());
  }

  JsonNode json() {
    JsonNode json = FILES.computeIfAbsent(file, ApiPart::read);
    for (String step : steps) {
      json = json.isArray() ? json.path(Integer.parseInt(step)) : json.path(step);
    }
    return json;
  }

  boolean exists() {
    return !json().isMissingNode();
  }

  /** Returns the part that this one's $ref names, or this one if it has none. */
  ApiPart followed() {
    if (!json().has("$ref")) {
      return this;
    }
    String[] address = json().get("$ref").asText().split("#/", -1);
    ApiPart root = rootOf(address[0].isEmpty() ? file : address[0]);
    return address.length == 1 ? root : root.at(address[1].split("/", -1));
  }

  /**
   * Checks a value against this schema of the OpenAPI file. The schemas leave room for the fields
   * of later releases, but here a field that they do not list is a fault too.
   */
  List<String> faultsIn(JsonNode value) {
    List<String> faults = new ArrayList<>();
    SCHEMAS
        .computeIfAbsent(this, ApiPart::compiled)
        .validate(value)
        .forEach(fault -> faults.add(fault.getMessage()));
    findUnlisted(List.of(this), value, "", faults);
    return faults;
  }

  private JsonSchema compiled() {
    JsonNodePath path = new JsonNodePath(PathType.JSON_POINTER);
    for (String step : steps) {
      path = path.append(step);
    }
    return OPEN_API.getSubSchema(path);
  }

  private static void findUnlisted(
      List<ApiPart> schemas, JsonNode value, String place, List<String> faults) {
    if (!value.isContainerNode() || schemas.isEmpty()) {
      return;
    }
    List<ApiPart> all = schemas.stream().flatMap(schema -> schema.branches().stream()).toList();
    if (value.isArray()) {
      List<ApiPart> ofItems = within(all, "items");
      value.forEach(item -> findUnlisted(ofItems, item, place + "/*", faults));
      return;
    }
    boolean listsFields = !within(all, "properties").isEmpty();
    for (Map.Entry<String, JsonNode> field : value.properties()) {
      List<ApiPart> listed = within(all, "properties", field.getKey());
      List<ApiPart> ofField =
          listed.isEmpty()
              ? within(all, "additionalProperties").stream()
                  .filter(others -> others.json().asBoolean(true))
                  .toList()
              : listed;
      if (listsFields && ofField.isEmpty()) {
        faults.add(place + "/" + field.getKey() + " is not listed");
      }
      findUnlisted(ofField, field.getValue(), place + "/" + field.getKey(), faults);
    }
  }

  private static List<ApiPart> within(List<ApiPart> schemas, String... steps) {
    return schemas.stream().map(schema -> schema.at(steps)).filter(ApiPart::exists).toList();
  }

  /** Returns this schema, and every one that it takes in by $ref, allOf, anyOf or oneOf. */
  private List<ApiPart> branches() {
    List<ApiPart> known = BRANCHES.get(this);
    if (known != null) {
      return known;
    }
    List<ApiPart> all = new ArrayList<>(List.of(this));
    if (json().has("$ref")) {
      all.addAll(followed().branches());
    }
    for (String list : List.of("allOf", "anyOf", "oneOf")) {
      for (int i = 0; i < json().path(list).size(); i++) {
        all.addAll(at(list, Integer.toString(i)).branches());
      }
    }
    BRANCHES.put(this, all);
    return all;
  }

  private static JsonNode read(String file) {
    try {
      return new YAMLMapper()
          .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
          .readTree(FOLDER.resolve(file).toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
