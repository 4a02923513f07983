package org.quenda.messages;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quenda.simulator.Figures;
import org.quenda.simulator.Species;
import org.quenda.simulator.message.Message;

/**
 * Words messages and the pages' texts in one language.
 *
 * <p>In a pattern, {@code {year}} shows a number with all its digits and no thousands mark, {@code
 * {euros, number, integer}} marks the thousands, and {@code {count, plural, one {# stand} other {#
 * stands}}} agrees with it.
 */
public final class Wording {
  private static final Map<Language, Wording> BY_LANGUAGE = new ConcurrentHashMap<>();

  private final Language language;
  private final Map<String, String> patterns;
  private final Map<String, ParsedPattern> parsed = new ConcurrentHashMap<>();

  private Wording(Language language) {
    this.language = language;
    patterns =
        Bundles.patterns(
            Stream.concat(Bundles.OF_MESSAGES.stream(), Bundles.OF_PAGES.stream()).toList(),
            language);
  }

  public static Wording in(Language language) {
    return BY_LANGUAGE.computeIfAbsent(language, Wording::new);
  }

  public Language language() {
    return language;
  }

  /** The message in this language. */
  public String of(Message message) {
    return translatedSpecies(message).orElseGet(() -> format(message.code(), message.args()));
  }

  /** A text of the pages, whose {@code {0}}, {@code {1}} and so on the values fill. */
  public String text(String key, Object... values) {
    Map<String, Object> numbered = new HashMap<>();
    for (int i = 0; i < values.length; i++) {
      numbered.put(Integer.toString(i), values[i]);
    }
    return format(key, numbered);
  }

  /** Whether a bundle has this code or key. */
  public boolean has(String key) {
    return patterns.containsKey(key);
  }

  /** Whether a bundle has the message's code, and the message each argument in the right type. */
  boolean knows(Message message) {
    if (!has(message.code())) {
      return false;
    }
    ParsedPattern pattern = pattern(message.code());
    return pattern.arguments().stream()
        .allMatch(
            name ->
                pattern.takesAsNumber(name)
                    ? message.args().get(name) instanceof Number
                    : message.args().containsKey(name));
  }

  private Optional<String> translatedSpecies(Message message) {
    return message.code().equals(Message.SPECIES)
        ? Species.ALL.stream()
            .filter(species -> species.id().equals(message.args().get("id")))
            .findFirst()
            .map(species -> species.translatedNames().get(language.code()))
        : Optional.empty();
  }

  private String format(String key, Map<String, Object> args) {
    ParsedPattern pattern = pattern(key);
    Map<String, Object> values = new HashMap<>();
    args.forEach(
        (name, value) -> values.put(name, pattern.takesAsNumber(name) ? value : argument(value)));
    return pattern.format(values);
  }

  private ParsedPattern pattern(String key) {
    String pattern = patterns.get(key);
    if (pattern == null) {
      throw new IllegalArgumentException("No bundle has the key " + key);
    }
    // ICU marks Galician thousands with a space, but the pages' other figures and their forms use a
    // point, as Spanish does. The two languages form their plurals alike.
    Language numbers = language == Language.GL ? Language.ES : language;
    return parsed.computeIfAbsent(key, unused -> new ParsedPattern(pattern, numbers.locale()));
  }

  private String argument(Object value) {
    if (value instanceof Number number) {
      return Figures.exact(number.doubleValue()).replace('.', language.decimalMark());
    }
    if (value instanceof List<?> items) {
      // Commas between numbers that hold a decimal comma would read as more numbers.
      boolean hasDecimalComma =
          items.stream().anyMatch(item -> item instanceof Number && argument(item).contains(","));
      return items.stream()
          .map(this::argument)
          .collect(Collectors.joining(hasDecimalComma ? "; " : ", "));
    }
    return value instanceof Message message ? of(message) : value.toString();
  }
}
