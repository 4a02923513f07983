package org.quenda.sheets.table;

import java.util.List;

/**
 * Where a table has a column.
 *
 * @param indexes its index in a row; several, for an id that is joined from several cells
 * @param text its header
 * @param unknownUnit what the header has in the place of a unit, if that is not known; else empty
 * @param rank of the name that the header matches. A lower rank is surer.
 */
record Place(List<Integer> indexes, String text, Unit unit, String unknownUnit, int rank) {
  /** Places a column under a heading that the user chose, in whatever unit the heading names. */
  static Place under(Heading heading, int index, Column column, ColumnNames names) {
    Column.Match match = names.of(heading).get(column);
    return match != null
        ? matching(heading, index, column, match)
        : withUnitOf(heading, index, column, Unit.UNSTATED, 0);
  }

  /** Places a column under a heading that names it and nothing else. */
  static Place matching(Heading heading, int index, Column column, Column.Match match) {
    Unit unit = match.unit().isStated() ? match.unit() : column.unitAtEndOf(heading.text());
    return new Place(List.of(index), heading.text(), unit, "", match.rank());
  }

  /**
   * Places a column under a heading whose unit may be unknown.
   *
   * @param named the unit that is part of the column's name, as in area_ha
   */
  static Place withUnitOf(Heading heading, int index, Column column, Unit named, int rank) {
    String text = column.possible() == null ? "" : heading.unitText();
    Unit unit = column.unit(Words.key(text)).orElse(Unit.UNSTATED);
    if (unit.isStated()) {
      return new Place(List.of(index), heading.text(), unit, "", rank);
    }
    if (column.possible() != null && Words.key(text).isEmpty()) {
      unit = named.isStated() ? named : column.unitAtEndOf(heading.text());
      text = unit.isStated() ? "" : foreignEnding(heading.text(), column);
    } else if (!Measures.isForeign(text, column)) {
      unit = named.isStated() ? named : column.unitAtEndOf(heading.name());
      text = unit.isStated() ? "" : text;
    }
    return new Place(List.of(index), heading.text(), unit, text, rank);
  }

  int index() {
    return indexes.get(0);
  }

  Place in(Unit other) {
    return new Place(indexes, text, other, "", rank);
  }

  /** Returns the unit after a slash, as in "price €/t", if it is not the column's. */
  private static String foreignEnding(String header, Column column) {
    String divisor = header.substring(header.lastIndexOf('/') + 1);
    return header.contains("/") && Measures.isForeign(divisor, column)
        ? header.substring(header.lastIndexOf(' ', header.lastIndexOf('/')) + 1)
        : "";
  }
}
