package org.quenda.sheets.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the number format of an xlsx cell says of its value: that it is a date or a percentage, its
 * unit, and its leading and trailing zeros (ECMA-376, part 1, 18.8.30 and 18.8.31).
 */
final class NumberFormat {
  /** What a format shows literally, or not at all: quoted, escaped, a spacer, or bracketed. */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");

  private static final Pattern TOKEN =
      Pattern.compile("(?i)" + LITERAL + "|general|e[-+]|y+|m+|d+|.");
  private static final Pattern DATE_CODE = Pattern.compile("(?i)y|d|mmm");
  private static final Pattern CURRENCY = Pattern.compile("\\[\\$([^-\\]]*).*");
  private static final double LAST_DAY = 2_958_465;

  static final NumberFormat GENERAL = new NumberFormat("General");

  private final boolean date;
  private final boolean percent;
  private final boolean hidesZero;

  /** The pattern of the digits, such as 0.00, and the text before and after them. */
  private final String digits;

  private final String before;
  private final String after;

  /** The format for positive numbers, split into its codes and texts. */
  private final List<String> tokens;

  NumberFormat(String code) {
    String masked = LITERAL.matcher(code).replaceAll(found -> "'".repeat(found.group().length()));
    String[] sections = masked.split(";", -1);
    tokens =
        TOKEN
            .matcher(code.substring(0, sections[0].length()))
            .results()
            .map(MatchResult::group)
            .toList();
    date = DATE_CODE.matcher(sections[0]).find();
    percent = sections[0].contains("%");
    hidesZero = sections.length > 2 && sections[2].isEmpty() && !sections[0].isEmpty();
    StringBuilder pattern = new StringBuilder();
    StringBuilder prefix = new StringBuilder();
    StringBuilder suffix = new StringBuilder();
    if (!date) {
      for (String token : tokens) {
        if (token.matches("(?i)[0#?.,@]|general|e[-+]")) {
          pattern.append(token);
        } else if (!token.matches("(?i)[hs:/]|m+")) {
          (pattern.isEmpty() ? prefix : suffix).append(literal(token));
        }
      }
    }
    digits = pattern.toString();
    before = prefix.toString();
    after = suffix.toString();
  }

  /** Returns a format that a workbook names only by its number. */
  static NumberFormat builtIn(int id) {
    boolean asianDate = (id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58);
    return new NumberFormat(
        switch (id) {
          case 2, 4, 39, 40 -> "0.00";
          case 9, 10 -> "0%";
          case 15 -> "d-mmm-yy";
          case 16 -> "d-mmm";
          case 17 -> "mmm-yy";
          // These follow the computer's own settings, which the file does not give.
          case 14, 22 -> "yyyy-mm-dd";
          default -> asianDate ? "yyyy-mm-dd" : "General";
        });
  }

  /** Whether a number in this format is a count of days. */
  boolean isDate(double number) {
    return date && number >= 1 && number <= LAST_DAY;
  }

  Cell cell(LocalDate day) {
    StringBuilder shown = new StringBuilder();
    for (String token : date ? tokens : List.<String>of()) {
      if (token.equalsIgnoreCase("h")) {
        break;
      }
      shown.append("ymdYMD".indexOf(token.charAt(0)) >= 0 ? partOf(day, token) : literal(token));
    }
    return Cell.ofDate(day, shown.isEmpty() ? day.toString() : shown.toString().strip());
  }

  /** A number that is stored as text is still in the unit that its neighbours show. */
  Cell cell(String text) {
    return percent || unit().isEmpty() ? Cell.of(text) : Cell.of(text).in(unit());
  }

  Cell cell(double stored) {
    if (stored == 0 && hidesZero) {
      return Cell.EMPTY;
    }
    if (!Double.isFinite(stored)) {
      return Cell.ofError(String.valueOf(stored));
    }
    double number = percent ? BigDecimal.valueOf(stored).movePointRight(2).doubleValue() : stored;
    return Cell.ofNumber(number, shown(number), unit());
  }

  private String unit() {
    return (before + after).strip();
  }

  /**
   * Returns a number with the format's zeros and text, or null if it has none. Digits are never
   * rounded away or grouped, so that two ids stay apart and read the same in every language.
   */
  private @Nullable String shown(double number) {
    if (number < 0 || (digits.indexOf('0') < 0 && before.isEmpty() && after.isEmpty())) {
      return null;
    }
    String[] places = (digits.contains("+") ? "" : digits).split("\\.", 2);
    BigDecimal value = BigDecimal.valueOf(number).stripTrailingZeros();
    String plain =
        value
            .setScale(Math.max(value.scale(), places.length > 1 ? zeros(places[1]) : 0))
            .toPlainString();
    int whole = plain.contains(".") ? plain.indexOf('.') : plain.length();
    String padded = "0".repeat(Math.max(0, zeros(places[0]) - whole)) + plain;
    // A code such as 00-000 has text among its digits.
    if (padded.length() == digits.length() && zeros(digits) == digits.length()) {
      StringBuilder shown = new StringBuilder();
      int next = 0;
      for (String token : tokens) {
        shown.append(token.equals("0") ? String.valueOf(padded.charAt(next++)) : literal(token));
      }
      return shown.toString().strip();
    }
    return (before + padded + after).strip();
  }

  private static int zeros(String places) {
    return (int) places.chars().filter(place -> place == '0').count();
  }

  private static String partOf(LocalDate day, String token) {
    int length = Math.min(token.length(), 4);
    String pattern =
        switch (Character.toLowerCase(token.charAt(0))) {
          case 'y' -> length > 2 ? "uuuu" : "uu";
          case 'm' -> "M".repeat(length);
          default -> (length > 2 ? "E" : "d").repeat(length);
        };
    return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(day);
  }

  private static String literal(String token) {
    if (token.length() == 1) {
      return token;
    }
    Matcher currency = CURRENCY.matcher(token);
    return switch (token.charAt(0)) {
      case '"' -> token.substring(1, token.length() - 1);
      case '\\' -> token.substring(1);
      case '[' -> currency.matches() ? currency.group(1) : "";
      default -> "";
    };
  }
}
