package org.quenda.sheets.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/**
 * Finds a table's header among a file's sheets and title rows.
 *
 * @param others the headers of the other sheets that hold as complete a table
 */
record HeaderSearch(Header best, List<Header> others) {
  private static final int ROWS_SEARCHED = 60;

  /** A heading is kept in several forms, which take about so many times the memory of its cell. */
  private static final int HEADING_TO_CELL = 4;

  /** Takes the first sheet that is complete, even if a later one names more; else the nearest. */
  static HeaderSearch in(SheetFile file, Layout layout, Hints hints) throws IOException {
    ColumnNames names = new ColumnNames(layout);
    List<Header> headers = new ArrayList<>();
    MemoryLimit memory = MemoryLimit.ofWorkbook();
    for (Sheet sheet : sheets(file, hints.sheet())) {
      likeliest(sheet, layout, names, hints)
          .ifPresent(
              header -> {
                header
                    .rows()
                    .rows()
                    .forEach(row -> memory.take(HEADING_TO_CELL * MemoryLimit.bytesOf(row)));
                headers.add(header);
              });
    }
    Header nearest =
        headers.stream()
            .max(Header.LIKELIHOOD)
            .orElseThrow(() -> SheetFile.refusal(Message.of("file-empty")));
    List<Header> complete =
        headers.stream()
            .filter(header -> header.completeness() == Math.max(1, nearest.completeness()))
            .toList();
    return complete.isEmpty()
        ? new HeaderSearch(nearest, List.of())
        : new HeaderSearch(
            complete.get(0),
            complete.stream().skip(1).filter(other -> !other.sheet().isText()).toList());
  }

  private static Optional<Header> likeliest(
      Sheet sheet, Layout layout, ColumnNames names, Hints hints) throws IOException {
    if (sheet instanceof LayerSheet layer) {
      return Optional.of(
          new Header(
              sheet,
              HeaderRows.startingWith(List.of(layer.header()), names),
              layout,
              names,
              hints));
    }
    List<Row> rows;
    MemoryLimit memory = MemoryLimit.ofRow();
    try (Stream<Row> all = sheet.rows()) {
      rows =
          all.filter(row -> !row.isBlankOrRuled())
              .limit(ROWS_SEARCHED)
              .takeWhile(row -> memory.tryTake(MemoryLimit.bytesOf(row)))
              .toList();
    }
    Header best = null;
    for (int first = 0; first < rows.size(); first++) {
      List<Row> rest = rows.subList(first, rows.size());
      if (sheet.canStartTable(rest)) {
        Header next = new Header(sheet, HeaderRows.startingWith(rest, names), layout, names, hints);
        best = best == null || isBetter(next, best) ? next : best;
      }
    }
    return Optional.ofNullable(best);
  }

  /** A header that does as well without its top row had a title there. */
  private static boolean isBetter(Header later, Header earlier) {
    int order = Header.LIKELIHOOD.compare(later, earlier);
    boolean within = later.rows().first().number() <= earlier.rows().last().number();
    return order > 0 || (order == 0 && within);
  }

  static List<Sheet> sheets(SheetFile file, @Nullable String wanted) {
    List<Sheet> sheets =
        file.sheets().stream()
            .filter(
                sheet -> wanted == null || sheet.isText() || sheet.name().equalsIgnoreCase(wanted))
            .toList();
    if (sheets.isEmpty() && file.sheets().stream().anyMatch(sheet -> sheet.layer().isPresent())) {
      throw new InvalidInputException(
          "sheet",
          Message.of(
              "shapes-no-such-layer",
              "name",
              String.valueOf(wanted),
              "layers",
              SheetSearch.names(file)));
    }
    if (sheets.isEmpty()) {
      throw new InvalidInputException(
          "sheet",
          Message.of(
              "hint-unknown-sheet",
              "name",
              String.valueOf(wanted),
              "sheets",
              file.sheets().stream().map(Sheet::name).toList()));
    }
    return sheets;
  }
}
