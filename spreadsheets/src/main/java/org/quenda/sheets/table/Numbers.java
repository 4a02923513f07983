package org.quenda.sheets.table;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/**
 * Reads the numbers of one table. A "1.200" is settled by what is possible in its column, or else
 * by the decimal mark that all the table's other numbers show, or else refused.
 */
final class Numbers {
  private final @Nullable Character givenMark;
  private final Channel channel;
  private final Questions questions;
  private final Set<Character> marksSeen = new HashSet<>();

  /**
   * For each column that had a number or a unit with two readings, a note on how the first was
   * read.
   */
  private final Map<Column, Message> settled = new LinkedHashMap<>();

  Numbers(Hints hints, Questions questions) {
    this.questions = questions;
    givenMark = hints.decimalMark();
    channel = hints.channel();
  }

  /** Notes the decimal mark that a cell shows. Every cell is surveyed before any is read. */
  void survey(Column column, Unit unit, Cell cell) {
    if (cell.number() == null && (cell.text().indexOf('.') >= 0 || cell.text().indexOf(',') >= 0)) {
      Numeral.of(cell.text())
          .map(numeral -> numeral.decimalMark(possible(column, unit)))
          .ifPresent(marksSeen::add);
    }
  }

  /** Whether a cell has one of its column's units in its format or its text. */
  static boolean statesUnit(Column column, Cell cell) {
    return column
        .unit(Words.key(typedUnit(cell).orElse(cell.unit())))
        .filter(Unit::isStated)
        .isPresent();
  }

  /** Returns a cell's value in the column's own unit; null if the user chose to leave it unread. */
  @Nullable Double read(Column column, Unit headerUnit, Cell cell, int row) {
    Unit untyped =
        cell.unit().isEmpty() || typedUnit(cell).isPresent()
            ? headerUnit
            : unitOfFormat(column, headerUnit, cell, row);
    if (untyped == null) {
      return null;
    }
    if (cell.number() != null) {
      return untyped.toStandard().applyAsDouble(cell.number());
    }
    Numeral numeral =
        Numeral.of(cell.text())
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        column.name(), Message.of("cell-not-a-number", "text", cell.quoted())));
    Unit unit = untyped;
    if (!numeral.suffix().isEmpty()) {
      unit =
          column
              .unit(Words.key(numeral.suffix()))
              .filter(Unit::isStated)
              .orElseThrow(
                  () ->
                      new InvalidInputException(
                          column.name(), Message.of("cell-unknown-unit", "text", cell.quoted())));
    }
    if (!numeral.isAmbiguous()) {
      return unit.toStandard()
          .applyAsDouble(
              Double.isNaN(numeral.withPoint()) ? numeral.withComma() : numeral.withPoint());
    }
    Character mark = givenMark != null ? givenMark : numeral.decimalMark(possible(column, unit));
    Message reason =
        givenMark != null
            ? Message.of("file-mark-as-asked")
            : Message.of("file-mark-only-possible");
    if (mark == null && marksSeen.size() == 1) {
      mark = marksSeen.iterator().next();
      reason =
          mark == '.'
              ? Message.of("file-mark-point-elsewhere")
              : Message.of("file-mark-comma-elsewhere");
    }
    if (mark == null) {
      throw new InvalidInputException(
          column.name(),
          Message.of(
              "cell-ambiguous-number",
              "text",
              cell.quoted(),
              "withPoint",
              numeral.withPoint(),
              "withComma",
              numeral.withComma(),
              "remedy",
              channel.howToChooseDecimalMark()));
    }
    if (!settled.containsKey(column)) {
      settled.put(
          column,
          Message.of(
              "file-numbers-read-as",
              "column",
              column.name(),
              "text",
              cell.quoted(),
              "row",
              row,
              "value",
              numeral.with(mark),
              "reason",
              reason));
    }
    return unit.toStandard().applyAsDouble(numeral.with(mark));
  }

  /** The unit that a cell shows counts before its header's, as one that is typed does. */
  private @Nullable Unit unitOfFormat(Column column, Unit headerUnit, Cell cell, int row) {
    Optional<Unit> shown = column.unit(Words.key(cell.unit()));
    if (shown.isEmpty() && Measures.isForeign(cell.unit(), column)) {
      throw new InvalidInputException(
          column.name(), Message.of("cell-in-other-unit", "unit", Cell.of(cell.unit()).quoted()));
    }
    if (shown.isEmpty() && !ColumnMap.takesUsualUnit(column, cell.unit(), questions)) {
      return null;
    }
    Unit unit = shown.filter(Unit::isStated).orElse(headerUnit);
    if (headerUnit.isStated() && !unit.equals(headerUnit)) {
      settled.computeIfAbsent(
          column,
          unused ->
              Message.of(
                  "file-unit-of-cell", "column", column.name(), "unit", cell.unit(), "row", row));
    }
    return unit;
  }

  private static Optional<String> typedUnit(Cell cell) {
    return cell.number() != null
        ? Optional.empty()
        : Numeral.of(cell.text()).map(Numeral::suffix).filter(suffix -> !suffix.isEmpty());
  }

  Collection<Message> notes() {
    return settled.values();
  }

  private static DoublePredicate possible(Column column, Unit unit) {
    return value -> column.allows(unit.toStandard().applyAsDouble(value));
  }
}
