package org.quenda.sheets.table;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.Figures;
import org.quenda.simulator.InvalidInputException;

/**
 * Reads the numbers of one table. A "1.200" is settled by what is possible in its column, or else
 * by the decimal mark that all the table's other numbers show, or else refused.
 */
final class Numbers {
  private final @Nullable Character given;
  private final Set<Character> marksSeen = new HashSet<>();

  /** For each column in which one was settled, the first such number and how. */
  private final Map<Column, String> settled = new LinkedHashMap<>();

  Numbers(@Nullable Character decimalMark) {
    given = decimalMark;
  }

  /** Learns from a cell, before any is read. */
  void survey(Column column, Unit unit, Cell cell) {
    if (cell.number() == null && (cell.text().indexOf('.') >= 0 || cell.text().indexOf(',') >= 0)) {
      Numeral.of(cell.text())
          .map(numeral -> numeral.decimalMark(possible(column, unit)))
          .ifPresent(marksSeen::add);
    }
  }

  /** The value in the column's own unit. */
  double read(Column column, Unit headerUnit, Cell cell, int row) {
    if (cell.number() != null) {
      return headerUnit.toStandard().applyAsDouble(cell.number());
    }
    Function<String, InvalidInputException> refusal =
        reason -> new InvalidInputException(column.name(), cell.quoted() + reason);
    Numeral numeral = Numeral.of(cell.text()).orElseThrow(() -> refusal.apply(" is not a number"));
    Unit unit = headerUnit;
    if (!numeral.suffix().isEmpty()) {
      unit =
          column
              .unit(Words.key(numeral.suffix()))
              .filter(found -> !found.spellings().isEmpty())
              .orElseThrow(() -> refusal.apply(" is not a number, or its unit is not known"));
    }
    if (!numeral.isAmbiguous()) {
      return unit.toStandard()
          .applyAsDouble(
              Double.isNaN(numeral.withPoint()) ? numeral.withComma() : numeral.withPoint());
    }
    Character mark = given != null ? given : numeral.decimalMark(possible(column, unit));
    String why = given != null ? "as asked" : "since the other reading is not possible";
    if (mark == null && marksSeen.size() == 1) {
      mark = marksSeen.iterator().next();
      why = "as the file's other numbers have a decimal " + (mark == '.' ? "point" : "comma");
    }
    if (mark == null) {
      throw refusal.apply(
          " could be %s or %s. Write it without a thousands mark, or say which with --decimal."
              .formatted(Figures.exact(numeral.withPoint()), Figures.exact(numeral.withComma())));
    }
    settled.putIfAbsent(
        column,
        "In %s, numbers like %s (row %s) are read as %s, %s."
            .formatted(column.name(), cell.quoted(), row, Figures.exact(numeral.with(mark)), why));
    return unit.toStandard().applyAsDouble(numeral.with(mark));
  }

  Collection<String> notes() {
    return settled.values();
  }

  private static DoublePredicate possible(Column column, Unit unit) {
    return value -> column.allows(unit.toStandard().applyAsDouble(value));
  }
}
