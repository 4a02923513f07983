package org.quenda.results.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.http.Params;
import org.quenda.http.Precondition;
import org.quenda.http.Version;
import org.quenda.planning.stand.StandId;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/**
 * What a person typed in a form, read in their language's notation. A field is named by its path in
 * the API's JSON, as in {@code stand.age}.
 */
public final class Form {
  private static final Pattern SPACES = Pattern.compile(",?[;\\s]+");

  /** A comma between one digit and three marks thousands, as in "1,500". */
  private static final Pattern SPACES_OR_COMMA =
      Pattern.compile(",?[;\\s]+|(?<!\\b\\d),|,(?!\\d{3}\\b)");

  private final Map<String, String> fields = new LinkedHashMap<>();
  private final Notation notation;

  /** Reads URL-encoded text. A field that is sent twice keeps its last value. */
  public Form(String encoded, Notation notation) {
    this.notation = notation;
    try {
      Pattern.compile("&")
          .splitAsStream(encoded)
          .map(pair -> pair.split("=", 2))
          .filter(pair -> pair.length == 2)
          .forEach(
              pair ->
                  fields.put(
                      URLDecoder.decode(pair[0], UTF_8),
                      URLDecoder.decode(pair[1], UTF_8).replace('\0', ' ').strip()));
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(Json.WHOLE, Message.of("form-not-url-encoded"));
    }
  }

  /** Returns a field's text, or null if the field is absent or empty. */
  public @Nullable String get(String name) {
    String text = fields.get(name);
    return text == null || text.isEmpty() ? null : text;
  }

  public String text(String name) {
    return Optional.ofNullable(get(name))
        .orElseThrow(() -> new InvalidInputException(name, Message.of("is-missing")));
  }

  public double number(String name) {
    return notation.readNumber(name, text(name));
  }

  public int whole(String name) {
    return Params.whole(name, text(name), 0, 9999);
  }

  public LocalDate date(String name) {
    return notation.readDate(name, text(name));
  }

  /** Reads the name for a new estate, market or study, with hyphens in place of spaces. */
  public String name(String field) {
    return Params.name(field, StandId.tidy(text(field)).replace(' ', '-'));
  }

  /**
   * Expects what is stored to be still as the form showed it, if the form has the hidden field
   * "version". On a conflict, app.js shows what changed and keeps what was typed.
   */
  public Precondition precondition() {
    String seen = get("version");
    return seen == null
        ? Precondition.NONE
        : Precondition.unchangedSince(new Version(seen), Message.of("form-changed-meanwhile"));
  }

  /** Returns the fields whose names have a prefix, empty ones too, by the rest of their names. */
  public Map<String, String> under(String prefix) {
    Map<String, String> found = new LinkedHashMap<>();
    fields.forEach(
        (name, text) -> {
          if (name.startsWith(prefix)) {
            found.put(name.substring(prefix.length()), text);
          }
        });
    return found;
  }

  /** Reads numbers with spaces or semicolons between them. A dash is the empty list. */
  List<Double> numberList(String name) {
    return numbersBetween(SPACES, name);
  }

  /** Reads a list of numbers that have no decimals, so that "5,10" is two of them. */
  List<Double> wholeList(String name) {
    return numbersBetween(SPACES_OR_COMMA, name);
  }

  private List<Double> numbersBetween(Pattern separator, String name) {
    return separator
        .splitAsStream(text(name))
        .filter(item -> !item.matches("[-–]?"))
        .map(item -> notation.readNumber(name, item))
        .toList();
  }
}
