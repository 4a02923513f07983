package org.quenda.events;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quenda.simulator.message.Message;

/**
 * A message as JSON: {@code {"code", "args"}}. An argument is a number, a text, another such object
 * or a list of these.
 */
public final class MessageJson {
  private MessageJson() {}

  public static ObjectNode write(Message message) {
    ObjectNode json = Json.object().put("code", message.code());
    return json.set("args", writeArgs(message));
  }

  public static ObjectNode writeArgs(Message message) {
    ObjectNode json = Json.object();
    message.args().forEach((name, value) -> json.set(name, writeArgument(value)));
    return json;
  }

  /**
   * Adds "code" and "args" to an object that holds the message in English. Verbatim text adds
   * nothing, since the English is all of it.
   */
  public static ObjectNode addTo(ObjectNode json, Message message) {
    return message.isVerbatim() ? json : json.setAll(write(message));
  }

  /** Reads an object's "code" and "args". A bare text is taken as it is worded. */
  public static Message read(JsonNode json) {
    if (json.isTextual()) {
      return Message.verbatim(json.textValue());
    }
    Map<String, Object> args = new LinkedHashMap<>();
    json.path("args").forEachEntry((name, value) -> args.put(name, readArgument(value)));
    return new Message(json.path("code").asText(), args);
  }

  /**
   * Reads the message of an object that also holds it in English. An earlier release wrote only the
   * English, and a later one may use a code that is not known here: the English then stands.
   */
  public static Message readOr(JsonNode json, String english) {
    Message message = read(json);
    return json.has("args") && message.canBeWorded() ? message : Message.verbatim(english);
  }

  /** The text to store in a database column that holds one message. */
  public static String toColumn(Message message) {
    return Json.text(write(message));
  }

  /** Reads such a column, in which earlier releases stored an English sentence. */
  public static Message fromColumn(String stored) {
    return stored.startsWith("{\"code\":") ? read(Json.parse(stored)) : Message.verbatim(stored);
  }

  private static JsonNode writeArgument(Object value) {
    if (value instanceof Double number) {
      return Json.number(number);
    }
    if (value instanceof List<?> items) {
      return Json.array().addAll(items.stream().map(MessageJson::writeArgument).toList());
    }
    return value instanceof Message message ? write(message) : TextNode.valueOf(value.toString());
  }

  private static Object readArgument(JsonNode json) {
    return switch (json.getNodeType()) {
      case NUMBER -> json.doubleValue();
      case ARRAY -> json.valueStream().map(MessageJson::readArgument).toList();
      case OBJECT -> read(json);
      default -> json.asText();
    };
  }
}
