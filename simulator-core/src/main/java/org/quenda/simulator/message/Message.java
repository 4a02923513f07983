package org.quenda.simulator.message;

import java.io.Serializable;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quenda.simulator.Species;

/**
 * Something to tell a person, not yet in any language. Codes and the names of their arguments are
 * stored and sent to other programs, so a released one never changes its meaning.
 *
 * @param code the key of its wording in the bundles, such as {@code must-be-between}
 * @param args by name. Each is a {@link Double}, which is shown with all its digits; a {@link
 *     String}, which is never translated; another message; or a list of these, which is shown with
 *     commas between its items
 */
public record Message(String code, Map<String, Object> args) implements Serializable {
  /** The code of {@link #verbatim} text. */
  public static final String VERBATIM = "verbatim";

  /** The code of a {@link #species}' name. */
  public static final String SPECIES = "species-name";

  public Message {
    Map<String, Object> normalized = new LinkedHashMap<>();
    args.forEach((name, value) -> normalized.put(name, normalize(value)));
    args = Collections.unmodifiableMap(normalized);
  }

  /**
   * Makes a message from its code and its arguments: a name, then its value, and so on. The code
   * and the names must be literals, since a test checks them against the bundles.
   */
  public static Message of(String code, Object... namesAndValues) {
    Map<String, Object> args = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      args.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return new Message(code, args);
  }

  /** Text that no bundle words, such as a sentence that an earlier release stored in English. */
  public static Message verbatim(String text) {
    return Message.of("verbatim", "text", text);
  }

  /** A species' name, which each language takes from the species itself. */
  public static Message species(Species species) {
    return Message.of("species-name", "id", species.id(), "name", species.name());
  }

  /** "a, b and c", of at least one item. */
  public static Message allOf(List<?> items) {
    int last = items.size() - 1;
    return last == 0
        ? listOf(items)
        : Message.of("list-and", "first", items.subList(0, last), "last", items.get(last));
  }

  /** "a, b or c", of at least one item. */
  public static Message anyOf(List<?> items) {
    int last = items.size() - 1;
    return last == 0
        ? listOf(items)
        : Message.of("list-or", "first", items.subList(0, last), "last", items.get(last));
  }

  /** "a, b, c". */
  public static Message listOf(List<?> items) {
    return Message.of("list", "items", items);
  }

  /** Whole sentences, one after another, of which there is at least one. */
  public static Message sentences(List<Message> sentences) {
    return sentences.stream()
        .reduce((first, next) -> Message.of("sentences", "first", first, "next", next))
        .orElseThrow();
  }

  public boolean isVerbatim() {
    return code.equals(VERBATIM);
  }

  /** Whether this release can word the message. One from another program may have any code. */
  public boolean canBeWorded() {
    return English.knows(this) && args.values().stream().allMatch(Message::canBeWorded);
  }

  /** The message in English, as the wire and the logs carry it. */
  public String english() {
    return English.word(this);
  }

  private static boolean canBeWorded(Object argument) {
    if (argument instanceof List<?> items) {
      return items.stream().allMatch(Message::canBeWorded);
    }
    return !(argument instanceof Message message) || message.canBeWorded();
  }

  /** Leaves only values that JSON gives back unchanged. */
  private static Object normalize(Object value) {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number.doubleValue() + 0.0; // Adding 0 turns −0 into 0.
    }
    if (value instanceof Collection<?> items) {
      return items.stream().map(Message::normalize).toList();
    }
    return value instanceof Message ? value : value.toString();
  }
}
