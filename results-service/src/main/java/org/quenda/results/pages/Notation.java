package org.quenda.results.pages;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.quenda.messages.Language;
import org.quenda.sheets.prices.Dates;
import org.quenda.simulator.Figures;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** How one language writes numbers and dates, and how they are read from what a person types. */
public record Notation(Language language) {
  /** A format is slow to make, and not safe for threads. */
  private static final ThreadLocal<Map<Language, NumberFormat>> FORMATS =
      ThreadLocal.withInitial(() -> new EnumMap<>(Language.class));

  /** Rounds a number, and marks its thousands. The result is never "−0". */
  public String number(double value, int decimals) {
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    NumberFormat format =
        FORMATS
            .get()
            .computeIfAbsent(language, key -> NumberFormat.getNumberInstance(key.locale()));
    format.setMinimumFractionDigits(decimals);
    format.setMaximumFractionDigits(decimals);
    return format.format(rounded).replace('-', '−');
  }

  /** Rounds a number to so many significant digits. */
  public String significant(double value, int digits) {
    return number(
        value,
        value == 0 ? 0 : max(0, min(12, digits - 1 - (int) Math.floor(Math.log10(abs(value))))));
  }

  /** Writes an area to one decimal or, under a hectare, to two significant digits at most. */
  public String hectares(double area) {
    int decimals = BigDecimal.valueOf(area).round(new MathContext(2)).stripTrailingZeros().scale();
    return number(area, area < 1 ? max(1, decimals) : 1);
  }

  /** Writes a number with every digit and no thousands mark, as a person would type it. */
  public String typed(double value) {
    return Figures.exact(value).replace('.', decimalMark());
  }

  /** Writes a list as a form reads it: with semicolons, or as a dash if it is empty. */
  public String list(List<? extends Number> values) {
    return values.isEmpty()
        ? "–"
        : values.stream()
            .map(value -> typed(value.doubleValue()))
            .collect(Collectors.joining("; "));
  }

  public String date(LocalDate date) {
    return language.dates().format(date);
  }

  /** Writes the day on which an instant falls in UTC. */
  public String date(Instant instant) {
    return date(LocalDate.ofInstant(instant, ZoneOffset.UTC));
  }

  /** Writes an instant to the minute, in UTC. */
  public String dateAndTime(Instant instant) {
    LocalTime time = LocalTime.ofInstant(instant, ZoneOffset.UTC);
    return date(instant) + " " + time.truncatedTo(ChronoUnit.MINUTES) + " UTC";
  }

  public char decimalMark() {
    return language.decimalMark();
  }

  /**
   * Reads a typed number. Spanish and Galician also accept a decimal point, where it cannot be a
   * thousands mark.
   */
  public double readNumber(String field, String text) {
    String plain = text.strip().replace('−', '-');
    String thousands = decimalMark() == ',' ? "[.\\p{Z}]" : "[,\\p{Z}]";
    if (plain.matches(
        "[-+]?[1-9]\\d{0,2}(" + thousands + "\\d{3}){1,4}([" + decimalMark() + "]\\d+)?")) {
      plain = plain.replaceAll(thousands, "");
    }
    plain = plain.replace(decimalMark(), '.');
    if (!plain.matches("[-+]?(\\d{1,15}(\\.\\d*)?|\\.\\d+)")) {
      throw new InvalidInputException(
          field, Message.of("form-bad-number", "example", number(1234.5, 1)));
    }
    return Double.parseDouble(plain);
  }

  /**
   * Reads a typed date. English speakers differ on whether the day comes first, so an English date
   * must leave no doubt.
   */
  public LocalDate readDate(String field, String text) {
    return (language == Language.EN ? Dates.unambiguous(text) : Dates.dayFirst(text))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    field,
                    Message.of("form-bad-date", "example", date(LocalDate.of(2026, 11, 30)))));
  }
}
