package org.quenda.sheets.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rows that make up one header: a row of names, perhaps under a row that groups them and over a
 * row of units.
 */
record HeaderRows(List<Row> rows, List<Heading> headings) {
  private static final int MOST_ROWS = 4;

  /** Returns the header that would start at the first of these rows. */
  static HeaderRows startingWith(List<Row> rows, ColumnNames names) {
    Row first = rows.get(0);
    HeaderRows header =
        new HeaderRows(
            List.of(first), first.cells().stream().map(cell -> Heading.of(cell.text())).toList());
    for (Row next : rows.subList(1, Math.min(rows.size(), MOST_ROWS))) {
      Optional<HeaderRows> longer = header.continuedBy(next, names);
      if (longer.isEmpty()) {
        break;
      }
      header = longer.get();
    }
    return header;
  }

  Row first() {
    return rows.get(0);
  }

  Row last() {
    return rows.get(rows.size() - 1);
  }

  Heading heading(int column) {
    return column < headings.size() ? headings.get(column) : Heading.NONE;
  }

  /** Whether a row further down is one of these again, as on a new page. */
  boolean isRepeatedBy(Row row) {
    return rows.stream().anyMatch(row::readsAs);
  }

  /** Adds a row that holds no measurement, and says more of at least one column. */
  private Optional<HeaderRows> continuedBy(Row next, ColumnNames names) {
    if (next.cells().stream().anyMatch(HeaderRows::isValue)) {
      return Optional.empty();
    }
    List<Heading> joined = over(next);
    boolean unlabelled = hasNoLabel(next);
    if (!unlabelled && next.cells().stream().anyMatch(HeaderRows::isYear)) {
      return Optional.empty();
    }
    for (int i = 0; i < joined.size(); i++) {
      String text = next.cell(i).text();
      Heading heading = joined.get(i);
      if (next.cell(i).isMissing() || heading(i).parts().contains(text)) {
        continue;
      }
      boolean underNumbers = names.isOfNumbers(heading(i));
      if (names.isOfNumbers(heading)
          || (underNumbers && (heading.groups() > 0 || Measures.isNamedIn(text)))
          || (underNumbers && unlabelled && !isYear(next.cell(i)))) {
        return Optional.of(
            new HeaderRows(Stream.concat(rows.stream(), Stream.of(next)).toList(), joined));
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the headings with a row under them. A text that is merged over several columns, or was
   * before the file was saved as CSV, is in the first of them, and the row below tells them apart.
   */
  private List<Heading> over(Row next) {
    List<Heading> joined = new ArrayList<>();
    Heading group = Heading.NONE;
    for (int i = 0; i < Math.max(headings.size(), next.cells().size()); i++) {
      String text = next.cell(i).text();
      Heading above = heading(i);
      if (text.isEmpty() || above.parts().contains(text)) {
        group = Heading.NONE;
      } else if (above.parts().isEmpty()) {
        above = group;
      } else if (sharesHeadingWithNext(i, next) || (i > 0 && above.equals(heading(i - 1)))) {
        group = above.asGroup();
        above = group;
      } else {
        group = Heading.NONE;
      }
      joined.add(above.over(text));
    }
    return joined;
  }

  private boolean sharesHeadingWithNext(int column, Row below) {
    Heading next = heading(column + 1);
    return (next.parts().isEmpty() || next.equals(heading(column)))
        && !below.cell(column + 1).text().isEmpty();
  }

  /** Whether a row has nothing of its own under the first heading, where a row of data has. */
  private boolean hasNoLabel(Row next) {
    return IntStream.range(0, headings.size())
        .filter(i -> !heading(i).parts().isEmpty())
        .limit(1)
        .allMatch(i -> heading(i).over(next.cell(i).text()).equals(heading(i)));
  }

  /** A year may head a column, and 1/ha is a unit. */
  private static boolean isValue(Cell cell) {
    return cell.date() != null
        || cell.fault() != null
        || (!isYear(cell) && !cell.text().startsWith("1/") && Numeral.of(cell.text()).isPresent());
  }

  private static boolean isYear(Cell cell) {
    return cell.text().length() == 4 && cell.text().matches("(19|20)\\d\\d");
  }
}
