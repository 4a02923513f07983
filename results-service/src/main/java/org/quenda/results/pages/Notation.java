package org.quenda.results.pages;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormatSymbols;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Collectors;
import org.quenda.messages.Language;
import org.quenda.sheets.prices.Dates;
import org.quenda.simulator.Figures;
import org.quenda.simulator.InvalidInputException;

/** How one language writes numbers and dates, and how they are read from what a person types. */
public record Notation(Language language) {
  /** With thousands marked, and never a "−0". */
  public String number(double value, int decimals) {
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    return String.format(language.locale(), "%,." + decimals + "f", rounded).replace('-', '−');
  }

  /** To so many significant digits. */
  public String significant(double value, int digits) {
    return number(
        value,
        value == 0 ? 0 : max(0, min(12, digits - 1 - (int) Math.floor(Math.log10(abs(value))))));
  }

  /** In full, as it would be typed. */
  public String typed(double value) {
    return Figures.exact(value).replace('.', decimalMark());
  }

  /** As a form takes a list. */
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
    return DecimalFormatSymbols.getInstance(language.locale()).getDecimalSeparator();
  }

  /** Spanish and Galician also take a decimal point, where it cannot be a thousands mark. */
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
          field, "must be a number, written like \"" + number(1234.5, 1) + "\"");
    }
    return Double.parseDouble(plain);
  }

  /** English speakers differ on whether the day comes first, so there it must be clear. */
  public LocalDate readDate(String field, String text) {
    return (language == Language.EN ? Dates.unambiguous(text) : Dates.dayFirst(text))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    field, "must be a date like " + date(LocalDate.of(2026, 11, 30))));
  }
}
