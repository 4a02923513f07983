package org.quenda.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** JSON text to and from trees. A syntax error names the field in which it was met. */
public final class Json {
  /** The most that one request may take, in bytes. */
  public static final int MAX_REQUEST_BYTES = 64 * 1024;

  /** The field named by an error that concerns a whole document. */
  public static final String WHOLE = "request";

  /** The parts of Jackson's messages that name its own classes and settings. */
  private static final String LIBRARY_ADVICE =
      " \\((for \\w+ starting|start marker) at .*|: enable `.*|, from `[^`]*`| \\(not recognized as one since .*";

  private static final ObjectMapper MAPPER =
      new ObjectMapper(
          JsonFactory.builder()
              .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
              .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
              .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
              .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(32).build())
              .build());

  private Json() {}

  public static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  public static ArrayNode array() {
    return JsonNodeFactory.instance.arrayNode();
  }

  /** A number that is written without a fraction where it has none. */
  public static JsonNode number(double value) {
    return value == (int) value
        ? JsonNodeFactory.instance.numberNode((int) value)
        : JsonNodeFactory.instance.numberNode(value);
  }

  /** The error for a request of more than {@link #MAX_REQUEST_BYTES}. */
  public static InvalidInputException tooLarge() {
    return new InvalidInputException(
        WHOLE, Message.of("json-too-large", "kilobytes", MAX_REQUEST_BYTES / 1024));
  }

  public static JsonNode parse(String text) {
    return parse(text.getBytes(UTF_8));
  }

  /** Reads exactly one document. */
  public static JsonNode parse(byte[] text) {
    try (JsonParser parser = MAPPER.createParser(text)) {
      return parse(parser, text.length);
    } catch (IOException notText) {
      throw new InvalidInputException(WHOLE, Message.of("json-not-utf8"));
    }
  }

  /** Writes JSON as one line, with no line end. */
  public static String text(JsonNode json) {
    return new String(bytes(json), UTF_8);
  }

  public static byte[] bytes(JsonNode json) {
    try {
      return MAPPER.writeValueAsBytes(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonNode parse(JsonParser parser, int length) throws IOException {
    try {
      JsonNode json = MAPPER.readTree(parser);
      if (json == null) {
        throw new InvalidInputException(WHOLE, Message.of("json-empty"));
      }
      if (parser.nextToken() != null) {
        throw new InvalidInputException(WHOLE, Message.of("json-several-documents"));
      }
      return json;
    } catch (JacksonException e) {
      String cause =
          e.getOriginalMessage().lines().findFirst().orElse("").replaceAll(LIBRARY_ADVICE, "");
      boolean cutShort = cause.startsWith("Unexpected end-of-input");
      String field = path(parser.getParsingContext());
      throw new InvalidInputException(
          field.isEmpty() ? WHOLE : field,
          cutShort
              ? Message.of("json-cut-short", "bytes", length)
              : Message.of("json-invalid", "cause", cause));
    }
  }

  private static String path(JsonStreamContext context) {
    if (context.inRoot()) {
      return "";
    }
    String parent = path(context.getParent());
    if (context.inArray()) {
      return parent + "[" + context.getCurrentIndex() + "]";
    }
    String name = context.getCurrentName();
    return name == null ? parent : Fields.join(parent, name);
  }
}
