package org.quenda.events;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SpecVersion;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.ParseOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OpenApiTest {
  private static final Path FOLDER = Path.of("api");
  private static final YAMLMapper YAML = new YAMLMapper();

  /** JSON Schema 2020-12, which the validator carries with it, but with no unknown keywords. */
  private static final JsonSchema STRICT_SCHEMAS =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
          .getSchema(
              SchemaLocation.of("urn:quenda:strict"),
              Json.parse(
                  """
                  {"$id": "urn:quenda:strict", "$dynamicAnchor": "meta",
                   "$ref": "https://json-schema.org/draft/2020-12/schema", "unevaluatedProperties": false}
                  """));

  @Test
  void swaggersParserFindsNoFaultInTheFile() throws IOException {
    String file = Files.readString(FOLDER.resolve("openapi.yaml"));
    assertThat(faultsIn(file)).isEmpty();
    assertThat(faultsIn(file.replace("summary:", "sumary:"))).isNotEmpty();
  }

  /**
   * In YAML's braces, a description with a comma and no quotes ends there, and starts a keyword.
   */
  @Test
  void everySchemaIsValidAndHasNoUnknownKeyword() throws IOException {
    JsonNode file = read("openapi.yaml");
    List<JsonNode> schemas = new ArrayList<>(file.findValues("schema"));
    file.at("/components/schemas").forEach(schemas::add);
    for (String name : schemaFiles()) {
      schemas.add(read(name));
    }
    assertThat(schemas.stream().flatMap(schema -> STRICT_SCHEMAS.validate(schema).stream()))
        .isEmpty();
    assertThat(STRICT_SCHEMAS.validate(YAML.readTree("items: {description: one, or two}")))
        .isNotEmpty();
  }

  @Test
  void everyReferenceLeadsToAFileThatIsServed() throws IOException {
    List<String> files = new ArrayList<>(schemaFiles());
    assertThat(
            read("openapi.yaml").at("/paths/~1{schema}.schema.json/get/parameters/0/schema/enum"))
        .map(name -> name.asText() + ".schema.json")
        .containsExactlyInAnyOrderElementsOf(files);
    files.add("openapi.yaml");
    for (String name : files) {
      assertThat(Json.class.getResource("/api/" + name)).as(name).isNotNull();
      for (String reference : Set.copyOf(read(name).findValuesAsText("$ref"))) {
        String[] parts = (reference + "#").split("#", -1);
        assertThat(read(parts[0].isEmpty() ? name : parts[0]).at(parts[1]).isObject())
            .as("%s in %s", reference, name)
            .isTrue();
      }
    }
  }

  private static List<String> faultsIn(String file) {
    return new OpenAPIV3Parser().readContents(file, null, new ParseOptions()).getMessages();
  }

  private static List<String> schemaFiles() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".schema.json"))
          .toList();
    }
  }

  private static JsonNode read(String name) throws IOException {
    return YAML.readTree(FOLDER.resolve(name).toFile());
  }
}
