package org.quenda.sheets.prices;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Dates and periods as people and statistical offices write them. */
public final class Dates {
  /** The first letters of each month's name, in English, Spanish and Galician. */
  private static final List<Pattern> MONTHS =
      Stream.of(
              "jan|ene|xan",
              "feb",
              "mar",
              "apr|abr",
              "may|mai",
              "jun|xun",
              "jul|xul",
              "aug|ago",
              "sep|set",
              "oct|out",
              "nov",
              "dec|dic")
          .map(starts -> Pattern.compile("(" + starts + ")[a-z]*"))
          .toList();

  /** What a date can do without: a time, a provisional figure's mark, "of", a weekday, "1st". */
  private static final Pattern NOISE =
      Pattern.compile(
          "[t ]\\d\\d?:\\d\\d.*|\\*|\\b(prel|prov)\\b\\.?|\\([ep]\\)|(?<=\\d) [ep]$"
              + "|\\b(de|del|do|of|(mon|tues|wednes|thurs|fri|satur|sun)day)\\b"
              + "|\\b(lune?s|martes|mi?[eé]rcoles|jueves|xoves|viernes|venres|s[aá]bado|domingo)\\b"
              + "|(?<=\\d)(st|nd|rd|th|\\.?er|o)\\b");

  /** The first four ordinals, as they number a quarter or a half of the year. */
  private static final List<String> ORDINALS =
      List.of(
          "i|first|primer|primeiro",
          "ii|second|segundo",
          "iii|third|tercer|terceiro",
          "iv|fourth|cuarto");

  /** The words for a part of the year, by their symbols. */
  private static final Map<Character, String> PARTS =
      Map.of(
          'w',
          "w|wk|week|semana",
          'm',
          "m|month|mes",
          'q',
          "[qtk]|qtr|quarter|trim|trimestre",
          'h',
          "[hs]|half|semester|semestre");

  private static final Pattern TOKEN = Pattern.compile("\\d+|[a-z]+");

  /** The first day of a period, and its length. A day or a week has 0 months. */
  public record Period(LocalDate start, int months) {
    public boolean contains(LocalDate date) {
      return date.equals(start) || (date.isAfter(start) && date.isBefore(start.plusMonths(months)));
    }
  }

  private Dates() {}

  /** Reads a date. Returns nothing if the text is no date, or could be two, as 01/02/2026 could. */
  public static Optional<LocalDate> unambiguous(String text) {
    return period(text).map(Period::start);
  }

  /** Reads a date as Spain writes it: 01/02/2026 is in February. */
  public static Optional<LocalDate> dayFirst(String text) {
    return read(text, true).map(Period::start);
  }

  /**
   * Reads a day, week, month, quarter, half or year. Returns nothing unless the text has just one
   * reading.
   */
  public static Optional<Period> period(String text) {
    Optional<Period> dayFirst = read(text, true);
    Optional<Period> monthFirst = read(text, false);
    return dayFirst.isEmpty()
        ? monthFirst
        : monthFirst.isEmpty() || monthFirst.equals(dayFirst) ? dayFirst : Optional.empty();
  }

  /**
   * Reads a period. The order matters only where day and month are both numbers, and come before
   * the year.
   */
  static Optional<Period> read(String text, boolean dayFirst) {
    if (text.length() > 60) {
      return Optional.empty();
    }
    String plain = NOISE.matcher(text.toLowerCase(Locale.ROOT).replace('ñ', 'n')).replaceAll(" ");
    List<Integer> numbers = new ArrayList<>();
    StringBuilder shape = new StringBuilder();
    for (String token : TOKEN.matcher(plain).results().map(MatchResult::group).toList()) {
      shape.append(symbol(token, numbers));
    }
    try {
      // Nobody writes the month first with dots.
      return of(shape.toString(), numbers, dayFirst || text.matches("\\d+\\.\\d+\\.\\d+.*"))
          .filter(period -> period.start().getYear() >= 1900 && period.start().getYear() <= 2200);
    } catch (DateTimeException noSuchDay) {
      return Optional.empty();
    }
  }

  /**
   * Returns a token's symbol in the shape of a date, and adds its value to the numbers. Y is four
   * digits, n one or two, 6 six, 8 eight, M a month's name, o an ordinal in letters, one of {@link
   * #PARTS}, and ? anything else.
   */
  private static char symbol(String token, List<Integer> numbers) {
    if (Character.isDigit(token.charAt(0)) && token.length() <= 8) {
      numbers.add(Integer.parseInt(token));
      return switch (token.length()) {
        case 1, 2 -> 'n';
        case 4 -> 'Y';
        case 6 -> '6';
        case 8 -> '8';
        default -> '?';
      };
    }
    for (int month = 1; month <= MONTHS.size(); month++) {
      if (MONTHS.get(month - 1).matcher(token).matches()) {
        numbers.add(month);
        return 'M';
      }
    }
    for (int ordinal = 1; ordinal <= ORDINALS.size(); ordinal++) {
      if (token.matches(ORDINALS.get(ordinal - 1))) {
        numbers.add(ordinal);
        return 'o';
      }
    }
    return PARTS.entrySet().stream()
        .filter(part -> token.matches(part.getValue()))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse('?');
  }

  /** Makes a period from the {@link #symbol symbols} of its tokens, and their numbers in order. */
  private static Optional<Period> of(String shape, List<Integer> n, boolean dayFirst) {
    return Optional.ofNullable(
        switch (shape) {
          case "Y" -> months(n.get(0), 1, 12);
          case "Yn", "Ymn", "YM" -> months(n.get(0), n.get(1), 1);
          case "nY", "MY" -> months(n.get(1), n.get(0), 1);
          case "6" -> months(n.get(0) / 100, n.get(0) % 100, 1);
          case "Yqn", "Ynq", "Yqo", "Yoq" -> part(n.get(0), n.get(1), 3);
          case "qnY", "nqY", "qoY", "oqY" -> part(n.get(1), n.get(0), 3);
          case "qnn", "nqn" -> n.get(1) > 4 ? part(year(n.get(1)), n.get(0), 3) : null;
          case "Yhn", "Ynh", "Yho", "Yoh" -> part(n.get(0), n.get(1), 6);
          case "hnY", "nhY", "hoY", "ohY" -> part(n.get(1), n.get(0), 6);
          case "Ywn" -> week(n.get(0), n.get(1));
          case "wnY" -> week(n.get(1), n.get(0));
          case "Ynn", "YMn" -> day(n.get(0), n.get(1), n.get(2));
          case "8" -> day(n.get(0) / 10_000, n.get(0) / 100 % 100, n.get(0) % 100);
          case "nMY", "nMn" -> day(year(n.get(2)), n.get(1), n.get(0));
          case "MnY" -> day(n.get(2), n.get(0), n.get(1));
          case "Mn" -> months(year(n.get(1)), n.get(0), 1);
          case "nnY", "nnn" ->
              day(year(n.get(2)), n.get(dayFirst ? 1 : 0), n.get(dayFirst ? 0 : 1));
          default -> null;
        });
  }

  /** A year of two digits is one from 1970 to 2069. */
  private static int year(int digits) {
    return digits >= 100 ? digits : digits + (digits < 70 ? 2000 : 1900);
  }

  private static Period day(int year, int month, int day) {
    return new Period(LocalDate.of(year, month, day), 0);
  }

  /** Returns the Monday of an ISO week. */
  private static Period week(int year, int week) {
    return new Period(
        LocalDate.parse(
            String.format(Locale.ROOT, "%04d-W%02d-1", year, week),
            DateTimeFormatter.ISO_WEEK_DATE),
        0);
  }

  /** Returns the quarter or the half that has this number in its year. */
  private static Period part(int year, int number, int months) {
    return months(year, months * (number - 1) + 1, months);
  }

  private static Period months(int year, int month, int months) {
    return new Period(LocalDate.of(year, month, 1), months);
  }
}
