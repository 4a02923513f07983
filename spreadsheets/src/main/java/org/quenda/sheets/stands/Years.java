package org.quenda.sheets.stands;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quenda.sheets.prices.Dates;
import org.quenda.sheets.table.Cell;
import org.quenda.simulator.Figures;

/** Finds the year in a cell that holds a year or a date. */
final class Years {
  /** A year of two digits is one of the hundred from this year on. */
  static final int FIRST_OF_TWO_DIGITS = 1950;

  private static final Pattern FOUR_DIGITS_IN_A_DATE =
      Pattern.compile(
          "(\\d{4})[-/.]\\d\\d?(?:[-/.]\\d\\d?.*)?|(?:\\d\\d?[-/.]){1,2}(\\d{4})(?: .*)?");

  /** As in 202403, 20240315 and 15032024. */
  private static final Pattern UNSEPARATED_DATE =
      Pattern.compile(
          "((?:19|20)\\d\\d)(?:0[1-9]|1[0-2])(?:[0-3]\\d)?|[0-3]?\\d[0-3]\\d((?:19|20)\\d\\d)");

  private static final Pattern TWO_DIGITS = Pattern.compile("'?\\d\\d");
  private static final Pattern FOUR_DIGITS = Pattern.compile("\\d{4}");

  /** A spreadsheet's number for a day from 1982 to 2064. A mistyped year is a smaller number. */
  private static final Pattern DAY_NUMBER = Pattern.compile("[3-5]\\d{4}");

  private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

  /** A year, and whether its century had to be supplied. */
  record Found(int year, boolean fromTwoDigits) {}

  private Years() {}

  /** Returns nothing for a cell that is no date, such as a plain year of four digits. */
  static Optional<Found> inDate(Cell cell) {
    if (cell.date() != null) {
      return inFull(cell.date().getYear());
    }
    String text = cell.number() == null ? cell.text() : Figures.exact(cell.number());
    if (FOUR_DIGITS.matcher(text).matches()) {
      return Optional.empty();
    }
    if (TWO_DIGITS.matcher(text).matches()) {
      return Optional.of(withCentury(Integer.parseInt(text.replace("'", ""))));
    }
    if (DAY_NUMBER.matcher(text).matches()) {
      return inFull(DAY_ZERO.plusDays(Integer.parseInt(text)).getYear());
    }
    for (Pattern form : List.of(FOUR_DIGITS_IN_A_DATE, UNSEPARATED_DATE)) {
      Matcher date = form.matcher(text);
      if (date.matches()) {
        return inFull(Integer.parseInt(Objects.requireNonNullElse(date.group(1), date.group(2))));
      }
    }
    // Day first or month first, the year is the same.
    return Dates.dayFirst(text)
        .or(() -> Dates.unambiguous(text))
        .map(
            date ->
                FOUR_DIGITS.matcher(text).find()
                    ? new Found(date.getYear(), false)
                    : withCentury(date.getYear()));
  }

  private static Optional<Found> inFull(int year) {
    return Optional.of(new Found(year, false));
  }

  private static Found withCentury(int digits) {
    return new Found(FIRST_OF_TWO_DIGITS + Math.floorMod(digits - FIRST_OF_TWO_DIGITS, 100), true);
  }
}
