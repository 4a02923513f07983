package org.quenda.sheets.table;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** One sheet of an xlsx workbook. */
final class XlsxSheet implements Sheet {
  /** Day 3000 is in 1908. A formula that gives less took a date's format from the cells it uses. */
  private static final int FIRST_CALCULATED_DAY = 3000;

  private static final int BYTES_OF_A_COLUMN = 64;

  /**
   * What must be known of the whole sheet before its first row is read. The merged ranges are
   * listed after the last.
   *
   * @param columnsWithZero the columns in which a formula gives 0
   * @param hasResults whether any formula gives another number
   */
  private record Survey(
      List<MergedRows.Range> merged, Set<Integer> columnsWithZero, boolean hasResults) {}

  /** A cell as it is stored. A value or a formula that it lacks is null. */
  private record Stored(
      int column, String type, int style, @Nullable String value, @Nullable String formula) {
    boolean isCalculatedNumber() {
      return formula != null && isNumber();
    }

    boolean isNumber() {
      return (type.isEmpty() || type.equals("n")) && value != null && !value.isBlank();
    }

    double number() {
      return Double.parseDouble(String.valueOf(value));
    }
  }

  private final XlsxBook book;
  private final String name;
  private final String part;
  private @Nullable Survey survey;

  XlsxSheet(XlsxBook book, String name, String part) {
    this.book = book;
    this.name = name;
    this.part = part;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean isText() {
    return false;
  }

  @Override
  public boolean mayHaveMergedRows() {
    return !survey().merged().isEmpty();
  }

  @Override
  public Set<Integer> columnsWithPlaceholders() {
    // Where both signs agree, the zeros are surely real, or surely not and so refused.
    return book.awaitsCalculation() == survey().hasResults()
        ? survey().columnsWithZero()
        : Set.of();
  }

  @Override
  public Stream<Row> rows() {
    MergedRows merged = new MergedRows();
    survey().merged().forEach(merged::add);
    Xml xml = Workbooks.guarded(() -> book.open(part));
    int[] rowNumber = {0};
    return Workbooks.rows(
        xml,
        () -> {
          if (!xml.find("row", Xml.DOCUMENT)) {
            return Optional.empty();
          }
          rowNumber[0] = xml.attribute("r", rowNumber[0] + 1);
          boolean hidden = xml.isTrue("hidden");
          List<Cell> cells = new ArrayList<>();
          // Many cells can name one long text.
          MemoryLimit memory = MemoryLimit.ofRow();
          for (Stored stored : storedCells(xml)) {
            Cell cell = cell(stored);
            memory.take(MemoryLimit.bytesOf(cell));
            Row.put(cells, stored.column(), cell);
          }
          return Optional.of(merged.fill(new Row(rowNumber[0], cells, hidden)));
        });
  }

  private Survey survey() {
    if (survey == null) {
      survey = Workbooks.guarded(this::readSurvey);
    }
    return survey;
  }

  private Survey readSurvey() throws IOException, XMLStreamException {
    List<MergedRows.Range> merged = new ArrayList<>();
    Set<Integer> columnsWithZero = new HashSet<>();
    boolean hasResults = false;
    try (Xml xml = book.open(part)) {
      while (xml.nextIn(Xml.DOCUMENT)) {
        if (xml.name().equals("row")) {
          for (Stored cell : storedCells(xml)) {
            if (cell.isCalculatedNumber() && cell.number() == 0) {
              book.memory().take(columnsWithZero.add(cell.column()) ? BYTES_OF_A_COLUMN : 0);
            } else {
              hasResults |= cell.isCalculatedNumber();
            }
          }
        } else if (xml.name().equals("mergeCell") && xml.attribute("ref").contains(":")) {
          String[] corners = xml.attribute("ref").replace("$", "").split(":", 2);
          book.memory().take(MergedRows.BYTES_OF_A_RANGE);
          merged.add(new MergedRows.Range(column(corners[0]), row(corners[0]), row(corners[1])));
        }
      }
    }
    return new Survey(merged, columnsWithZero, hasResults);
  }

  private static List<Stored> storedCells(Xml xml) throws XMLStreamException {
    List<Stored> cells = new ArrayList<>();
    int column = -1;
    for (int row = xml.holdWhole(); xml.find("c", row); ) {
      String address = xml.attribute("r");
      column = address.isEmpty() ? column + 1 : column(address);
      String type = xml.attribute("t");
      int style = xml.attribute("s", 0);
      String value = null;
      String formula = null;
      for (int cell = xml.depth(); xml.nextIn(cell); ) {
        switch (xml.name()) {
          case "v" -> value = xml.text();
          case "is" -> value = XlsxBook.richText(xml);
          case "f" -> formula = xml.text();
          default -> xml.skip();
        }
      }
      if (column < Workbooks.MOST_COLUMNS) {
        cells.add(new Stored(column, type, style, value, formula));
      }
    }
    return cells;
  }

  private Cell cell(Stored stored) {
    String value = stored.value();
    String formula = stored.formula();
    if (formula != null && lacksResult(stored)) {
      return Cell.ofFormulaWithoutResult(formula);
    }
    if (value == null || value.isBlank()) {
      return Cell.EMPTY;
    }
    NumberFormat format = book.format(stored.style());
    return switch (stored.type()) {
      case "s" -> format.cell(book.text(Integer.parseInt(value.strip())));
      case "e" -> Cell.ofError(value);
      case "b" -> Cell.of(String.valueOf(value.equals("1") || value.equals("true")));
      case "d" ->
          value.matches("\\d{4}-\\d\\d-\\d\\d.*")
              ? format.cell(LocalDate.parse(value.substring(0, 10)))
              : Cell.of(value);
      case "", "n" ->
          format.isDate(stored.number())
                  && (formula == null || stored.number() >= FIRST_CALCULATED_DAY)
              ? format.cell(book.dayZero().plusDays((long) stored.number()))
              : format.cell(stored.number());
      default -> format.cell(value);
    };
  }

  /**
   * A program that writes formulas without working them out stores no result, or a 0 for each. A
   * formula whose result is an empty text has one.
   */
  private boolean lacksResult(Stored formula) {
    String value = formula.value();
    return value == null
        || (value.isEmpty() && !formula.type().matches("str|inlineStr"))
        || (formula.isNumber() && book.awaitsCalculation() && !survey().hasResults());
  }

  /** Returns the column of an address such as B7, from 0. */
  private static int column(String address) {
    int column = 0;
    for (int i = 0; i < address.length() && address.charAt(i) >= 'A'; i++) {
      column = Math.min(26 * column + (address.charAt(i) & 31), Workbooks.MOST_COLUMNS + 1);
    }
    return column - 1;
  }

  private static int row(String address) {
    return Integer.parseInt("0" + address.replaceAll("\\D", ""));
  }
}
