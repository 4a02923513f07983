package org.quenda.sheets.prices;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quenda.sheets.table.Cell;
import org.quenda.sheets.table.Question;
import org.quenda.sheets.table.Questions;
import org.quenda.simulator.message.Message;

/**
 * Periods written as decimal numbers. A spreadsheet drops the last zero of 2025.10, so 2025.1 may
 * be October or January. The digits may also count quarters, or be a fraction of the year.
 */
final class DottedMonths {
  private static final Pattern NUMBER = Pattern.compile("((?:19|20)\\d\\d)[.,](\\d{1,15})");

  private record Dotted(int year, String digits) {}

  private final Map<Integer, Dotted> byIndex = new HashMap<>();
  private final Questions questions;
  private final boolean fractions;
  private final boolean quarters;
  private final boolean padded;
  private final boolean keepsLastZero;
  private boolean foundOctober;

  DottedMonths(List<Cell> cells, Questions questions) {
    this.questions = questions;
    for (int index = 0; index < cells.size(); index++) {
      Cell cell = cells.get(index);
      // A format of two decimals shows the zero that the stored number lacks.
      boolean showsOctober = cell.text().endsWith(".1") && cell.shown().matches(".*[.,]10");
      Matcher number = NUMBER.matcher(showsOctober ? cell.text() + "0" : cell.text());
      if (number.matches()) {
        byIndex.put(index, new Dotted(Integer.parseInt(number.group(1)), number.group(2)));
      }
    }
    fractions = has("25|75|\\d{3,}");
    padded = has("0[1-9]");
    keepsLastZero = has("10");
    quarters = has("[2-4]") && !has("[05-9]|\\d\\d+") && askIfQuarters();
  }

  boolean holds(int index) {
    return byIndex.containsKey(index);
  }

  /** Returns the first day of a cell's month, or nothing if its digits name none. */
  Optional<LocalDate> read(int index) {
    return Optional.ofNullable(byIndex.get(index))
        .flatMap(cell -> Dates.unambiguous(cell.year() + "-" + month(index, cell)));
  }

  /** Returns notes on the cells read so far. */
  List<Message> notes() {
    if (fractions) {
      return List.of(Message.of("file-fractions-of-years"));
    }
    return foundOctober ? List.of(Message.of("file-point-one-is-october")) : List.of();
  }

  private int month(int index, Dotted cell) {
    if (fractions) {
      // The allowance keeps 2025.083, which is February rounded down, out of January.
      return 1 + (int) (12 * Double.parseDouble("0." + cell.digits()) + 0.05);
    }
    int number = Integer.parseInt(cell.digits());
    if (quarters) {
      return 3 * number - 2;
    }
    // A year that stands among decimal numbers is often written 2025.0.
    if (cell.digits().equals("0")) {
      return 1;
    }
    return cell.digits().equals("1") && isOctober(index, cell) ? 10 : number;
  }

  private boolean isOctober(int index, Dotted cell) {
    boolean byAutumn = isBeside(index, cell, "9|11");
    if (!padded && keepsLastZero) {
      return false;
    }
    if (padded || byAutumn != isBeside(index, cell, "2")) {
      foundOctober |= padded || byAutumn;
      return padded || byAutumn;
    }
    Question question =
        Question.of(
            "point-one",
            Message.of("ask-point-one", "text", cell.year() + ".1"),
            new Question.Choice("january", Message.of("answer-january")),
            new Question.Choice("october", Message.of("answer-october")));
    return questions.ask(question.assuming("january")).equals(Optional.of("october"));
  }

  /** Whether the row above or below is of the same year, and has such digits. */
  private boolean isBeside(int index, Dotted cell, String digits) {
    return Stream.of(index - 1, index + 1)
        .flatMap(beside -> Stream.ofNullable(byIndex.get(beside)))
        .anyMatch(other -> other.year() == cell.year() && other.digits().matches(digits));
  }

  private boolean has(String digits) {
    return byIndex.values().stream()
        .map(Dotted::digits)
        .anyMatch(Pattern.compile(digits).asMatchPredicate());
  }

  private boolean askIfQuarters() {
    Question question =
        Question.of(
            "year-parts",
            Message.of("ask-year-parts"),
            new Question.Choice("months", Message.of("answer-parts-are-months")),
            new Question.Choice("quarters", Message.of("answer-parts-are-quarters")));
    return questions.ask(question.assuming("months")).equals(Optional.of("quarters"));
  }
}
