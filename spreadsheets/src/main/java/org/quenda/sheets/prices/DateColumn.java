package org.quenda.sheets.prices;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quenda.messages.DateMessage;
import org.quenda.sheets.prices.PriceFile.DateOrder;
import org.quenda.sheets.table.Cell;
import org.quenda.sheets.table.Question;
import org.quenda.sheets.table.Questions;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/**
 * The dates of one file of prices. They are read together, because what one of them means, as with
 * 01/02/2026 or 2009/10, often shows only in the others.
 */
final class DateColumn {
  private static final Pattern YEAR_AND_NUMBER =
      Pattern.compile("(\\d{4}) ?[-/–] ?(\\d{1,2}|\\d{4})\\*?");
  private static final int SEASON_STARTS_IN_MONTH = 7;

  /** S is a semester, unless its number shows that the file counts semanas, which are weeks. */
  private static final Pattern SEMANA = Pattern.compile("(?i)\\d{4}\\W?s(0?[3-9]|[1-5]\\d)");

  private final List<Cell> cells;
  private final DottedMonths dotted;
  private final @Nullable DateOrder order;
  private final boolean seasons;
  private final boolean semanas;
  private final boolean swapped;

  /** Takes the date cell of every row, in the file's order. */
  DateColumn(List<Cell> cells, @Nullable DateOrder given, Questions questions) {
    this.cells = cells;
    List<String> texts =
        cells.stream().filter(cell -> cell.date() == null).map(Cell::text).toList();
    dotted = new DottedMonths(cells, questions);
    order = given != null ? given : orderOf(texts, questions);
    seasons = areSeasons(texts, questions);
    semanas = texts.stream().anyMatch(SEMANA.asMatchPredicate());
    swapped = wereSwapped(cells, texts, questions);
  }

  /** Whether a cell could have its day or its month first, and nothing says which. */
  boolean lacksOrder(int index) {
    return order == null
        && cells.get(index).date() == null
        && hasTwoReadings(cells.get(index).text());
  }

  /** Returns the first day of the period in one cell, or refuses the cell. */
  LocalDate read(int index) {
    Cell cell = cells.get(index);
    if (cell.date() != null) {
      return swapped ? withDayAndMonthSwapped(cell.date()) : cell.date();
    }
    if (cell.fault() != null) {
      throw new InvalidInputException("date", cell.fault());
    }
    if (cell.text().isEmpty()) {
      throw new InvalidInputException("date", Message.of("cell-empty"));
    }
    return (dotted.holds(index) ? dotted.read(index) : read(cell.text()))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "date", Message.of("cell-not-a-date", "text", cell.quoted())));
  }

  /** Returns notes on how the dates were read. */
  List<Message> notes() {
    List<Message> notes = new ArrayList<>(dotted.notes());
    if (seasons) {
      notes.add(Message.of("file-seasons"));
    }
    if (order != null) {
      notes.add(
          order == DateOrder.DMY ? Message.of("file-day-first") : Message.of("file-month-first"));
    }
    return notes;
  }

  private Optional<LocalDate> read(String text) {
    if (text.matches("[2-6]\\d{4}([.,]\\d+)?")) {
      // A spreadsheet's own count of days, whose date format was lost.
      return Optional.of(LocalDate.of(1899, 12, 30).plusDays(Long.parseLong(text.substring(0, 5))));
    }
    if (seasons && isSeason(text)) {
      return Dates.unambiguous(text.substring(0, 4) + "-" + SEASON_STARTS_IN_MONTH);
    }
    String plain = semanas ? text.replaceFirst("(?i)^(\\d{4}\\W?)s(?=\\d)", "$1w") : text;
    return order == null
        ? Dates.unambiguous(plain)
        : Dates.read(plain, order == DateOrder.DMY).map(Dates.Period::start);
  }

  /** Returns the order that the dates show, or else the user's answer, or null. */
  private static @Nullable DateOrder orderOf(List<String> texts, Questions questions) {
    Set<DateOrder> shown = ordersShownBy(texts);
    if (shown.size() == 1) {
      return shown.iterator().next();
    }
    return texts.stream()
        .filter(DateColumn::hasTwoReadings)
        .findFirst()
        .flatMap(
            text ->
                questions.ask(
                    Question.of(
                        PriceFile.DATE_ORDER,
                        Message.of("ask-date-order", "text", text),
                        new Question.Choice("dmy", Message.of("answer-day-first")),
                        new Question.Choice("mdy", Message.of("answer-month-first")))))
        .map(answer -> DateOrder.valueOf(answer.toUpperCase(Locale.ROOT)))
        .orElse(null);
  }

  private static Set<DateOrder> ordersShownBy(List<String> texts) {
    Set<DateOrder> shown = EnumSet.noneOf(DateOrder.class);
    for (String text : texts) {
      boolean dayFirst = Dates.read(text, true).isPresent();
      if (dayFirst != Dates.read(text, false).isPresent()) {
        shown.add(dayFirst ? DateOrder.DMY : DateOrder.MDY);
      }
    }
    return shown;
  }

  private static boolean hasTwoReadings(String text) {
    return Dates.period(text).isEmpty() && Dates.read(text, true).isPresent();
  }

  /** A year and a number are a season only if every such number in the file is the next year. */
  private static boolean areSeasons(List<String> texts, Questions questions) {
    List<String> pairs =
        texts.stream().filter(YEAR_AND_NUMBER.asMatchPredicate()).distinct().toList();
    if (pairs.isEmpty() || !pairs.stream().allMatch(DateColumn::isSeason)) {
      return false;
    }
    if (pairs.size() > 1 || Dates.period(pairs.get(0)).isEmpty()) {
      return true;
    }
    Question question =
        Question.of(
            "season",
            Message.of("ask-season", "text", pairs.get(0)),
            new Question.Choice("month", Message.of("answer-a-month")),
            new Question.Choice("season", Message.of("answer-a-season")));
    return questions.ask(question.assuming("month")).equals(Optional.of("season"));
  }

  private static boolean isSeason(String text) {
    Matcher pair = YEAR_AND_NUMBER.matcher(text);
    return pair.matches()
        && pair.group(2).length() > 1
        && Integer.toString(Integer.parseInt(pair.group(1)) + 1).endsWith(pair.group(2));
  }

  /**
   * A spreadsheet that expects the other order turns 01/02/2026 into the wrong date, and leaves
   * 25/02/2026 as text. So it is suspect if just the days up to the 12th are date cells.
   */
  private static boolean wereSwapped(List<Cell> cells, List<String> texts, Questions questions) {
    List<LocalDate> dates =
        cells.stream().flatMap(cell -> Optional.ofNullable(cell.date()).stream()).toList();
    if (ordersShownBy(texts).isEmpty()
        || texts.stream().anyMatch(DateColumn::hasTwoReadings)
        || dates.stream().anyMatch(date -> date.getDayOfMonth() > 12)) {
      return false;
    }
    return dates.stream()
        .filter(date -> date.getDayOfMonth() != date.getMonthValue())
        .findFirst()
        .flatMap(
            date ->
                questions.ask(
                    Question.of(
                            "swapped-dates",
                            Message.of(
                                "ask-swapped-dates",
                                "date",
                                DateMessage.of(date),
                                "other",
                                DateMessage.of(withDayAndMonthSwapped(date))),
                            new Question.Choice("keep", Message.of("answer-dates-as-they-are")),
                            new Question.Choice("swap", Message.of("answer-swap-dates")))
                        .assuming("keep")))
        .equals(Optional.of("swap"));
  }

  private static LocalDate withDayAndMonthSwapped(LocalDate date) {
    return LocalDate.of(date.getYear(), date.getDayOfMonth(), date.getMonthValue());
  }
}
