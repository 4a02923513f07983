package org.quenda.planning.estate;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quenda.planning.stand.StandId;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** Makes the names by which routes know estates, and checks their titles. */
public final class EstateNames {
  /** This leaves room for a number within the 64 characters that a name may have. */
  private static final int LONGEST_STEM = 55;

  private static final int LONGEST_FROM_FILE = 50;

  private static final int LONGEST_TITLE = 200;
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]{0,63}");

  private EstateNames() {}

  /** Returns a title on one line, or refuses one that is too long. */
  public static String checkTitle(String field, String text) {
    String title = StandId.tidy(text);
    if (title.length() > LONGEST_TITLE) {
      throw new InvalidInputException(
          field, Message.of("estate-title-too-long", "most", LONGEST_TITLE));
    }
    return title;
  }

  /**
   * Turns "Serra do Carballal (Lugo)" into "Serra-do-Carballal-Lugo", or refuses a title with no
   * letter or digit.
   */
  public static String fromTitle(String field, String text) {
    String hyphenated = checkTitle(field, text).replace(' ', '-');
    return NAME.matcher(hyphenated).matches()
        ? hyphenated
        : lettersAndDigits(hyphenated, LONGEST_STEM)
            .orElseThrow(
                () -> new InvalidInputException(field, Message.of("estate-title-has-no-letter")));
  }

  /**
   * Turns "Monte Alto 2026.xlsx" into "Monte-Alto-2026", and "real.shp.zip" into "real". It is
   * empty if no letter or digit is left.
   */
  public static Optional<String> fromFileName(String fileName) {
    return lettersAndDigits(
        StandId.tidy(fileName).replaceFirst("(?i)(\\.(shp|gpkg|geojson|kml))?\\.\\w+$", ""),
        LONGEST_FROM_FILE);
  }

  /**
   * Returns the wanted name, or else the first of "name-2", "name-3" and so on that is not taken.
   */
  public static String firstFree(String wanted, Predicate<String> isTaken) {
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(n -> n == 1 ? wanted : shortened(wanted, LONGEST_STEM) + "-" + n)
        .filter(isTaken.negate())
        .findFirst()
        .orElseThrow();
  }

  private static Optional<String> lettersAndDigits(String text, int length) {
    String name = text.replaceAll("[^\\p{L}\\p{N}]+", "-").replaceFirst("^-", "");
    return Optional.of(shortened(name, length).replaceFirst("-$", ""))
        .filter(left -> !left.isEmpty());
  }

  private static String shortened(String name, int length) {
    return name.substring(
        0, name.offsetByCodePoints(0, Math.min(length, name.codePointCount(0, name.length()))));
  }
}
