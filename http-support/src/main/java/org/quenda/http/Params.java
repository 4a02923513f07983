package org.quenda.http;

import jakarta.ws.rs.core.UriInfo;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Species;
import org.quenda.simulator.message.Message;

/** Checks of path and query parameters. */
public final class Params {
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]{0,63}");

  private Params() {}

  /** Checks and returns the name of something that a user creates, such as a study. */
  public static String name(String field, String text) {
    if (!NAME.matcher(text).matches()) {
      throw new InvalidInputException(field, Message.of("http-bad-name"));
    }
    return text;
  }

  /**
   * Reads the {@code after} parameter of a list whose keys are numbers. It returns 0, the start of
   * the list, if the parameter is absent.
   */
  public static long after(@Nullable String text) {
    if (text != null && !text.matches("\\d{1,18}")) {
      throw new InvalidInputException("after", Message.of("http-bad-page-key"));
    }
    return text == null ? 0 : Long.parseLong(text);
  }

  /** Reads an enum's constant by its name in JSON. Returns null if the parameter is absent. */
  public static <T extends Enum<T>> @Nullable T choice(
      String field, @Nullable String text, Class<T> type) {
    return text == null
        ? null
        : Fields.of(Json.object().put(field, text)).choice(field, type.getEnumConstants()[0]);
  }

  /** Returns the species that a parameter names by its id, or null if the parameter is absent. */
  public static @Nullable Species species(String field, @Nullable String id) {
    return id == null
        ? null
        : Fields.of(Json.object().put(field, id))
            .choice(field, Species.ALL, Species::id, Species.DEFAULT);
  }

  public static int whole(String field, String text, int least, int most) {
    if (!text.matches("\\d{1,9}")
        || Integer.parseInt(text) < least
        || Integer.parseInt(text) > most) {
      throw new InvalidInputException(
          field, Message.of("http-bad-whole-number", "least", least, "most", most));
    }
    return Integer.parseInt(text);
  }

  /** A call's query parameters by name. One that is absent or empty is null. */
  public static Function<String, @Nullable String> of(UriInfo uri) {
    return name ->
        Optional.ofNullable(uri.getQueryParameters().getFirst(name))
            .filter(text -> !text.isBlank())
            .orElse(null);
  }
}
