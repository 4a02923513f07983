package org.quenda.sheets.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** One sheet of an OpenDocument workbook, as LibreOffice saves it. */
record OdsSheet(ZipFile zip, String name) implements Sheet {
  /** The part that holds all the sheets. */
  static final String CONTENT = "content.xml";

  private static final Pattern DIGITS =
      Pattern.compile("[-−+]?\\d([\\d.,'\\p{Z}]*\\d)?([eE][-+]\\d+)?");

  /** Returns the visible sheets, and then the hidden ones. */
  static List<Sheet> allIn(ZipFile zip) throws IOException, XMLStreamException {
    List<Sheet> sheets = new ArrayList<>();
    List<Sheet> hidden = new ArrayList<>();
    Set<String> hiddenStyles = new HashSet<>();
    MemoryLimit memory = MemoryLimit.ofWorkbook();
    String style = "";
    try (Xml xml = open(zip)) {
      while (xml.nextIn(Xml.DOCUMENT)) {
        if (xml.name().equals("style")) {
          style = xml.attribute("name");
        } else if (xml.name().equals("table-properties")
            && xml.attribute("display").equals("false")) {
          hiddenStyles.add(memory.keep(style));
        } else if (xml.name().equals("table")) {
          memory.take(Workbooks.BYTES_OF_A_SHEET);
          (hiddenStyles.contains(xml.attribute("style-name")) ? hidden : sheets)
              .add(new OdsSheet(zip, memory.keep(xml.attribute("name"))));
          xml.skip();
        }
      }
    }
    sheets.addAll(hidden);
    return sheets;
  }

  @Override
  public boolean isText() {
    return false;
  }

  /** LibreOffice keeps the zeros of a workbook that it converts without recalculating it. */
  @Override
  public Set<Integer> columnsWithPlaceholders() {
    return Workbooks.guarded(
        () -> {
          try (Xml xml = open(zip)) {
            return new Rows(xml, name).columnsIfAllFormulasGiveZero();
          }
        });
  }

  @Override
  public Stream<Row> rows() {
    Xml xml = Workbooks.guarded(() -> open(zip));
    return Workbooks.rows(xml, Workbooks.guarded(() -> new Rows(xml, name))::next);
  }

  private static Xml open(ZipFile zip) throws IOException, XMLStreamException {
    return new Xml(zip.getInputStream(zip.getEntry(CONTENT)));
  }

  /** Reads a sheet's rows. Equal rows or cells that follow each other are stored once. */
  private static final class Rows {
    private static final int MOST_ROWS = 1 << 24;

    private final Xml xml;
    private final int table;
    private final MergedRows merged = new MergedRows();
    private final Set<Integer> columnsWithZero = new HashSet<>();

    /** Whether any formula so far gives a number other than 0. */
    private boolean hasResults;

    private List<Cell> cells = List.of();
    private boolean hidden;
    private int number;
    private int repeatsLeft;

    Rows(Xml xml, String sheet) throws XMLStreamException {
      this.xml = xml;
      while (xml.find("table", Xml.DOCUMENT) && !xml.attribute("name").equals(sheet)) {
        xml.skip();
      }
      table = xml.depth();
    }

    Optional<Row> next() throws XMLStreamException {
      while (repeatsLeft <= 0) {
        if (number >= MOST_ROWS || !xml.find("table-row", table)) {
          return Optional.empty();
        }
        repeatsLeft = Math.min(xml.attribute("number-rows-repeated", 1), MOST_ROWS);
        hidden = xml.attribute("visibility").matches("collapse|filter");
        cells = readCells();
        if (cells.isEmpty()) {
          number += repeatsLeft;
          repeatsLeft = 0;
        }
      }
      repeatsLeft--;
      return Optional.of(merged.fill(new Row(++number, cells, hidden)));
    }

    Set<Integer> columnsIfAllFormulasGiveZero() throws XMLStreamException {
      while (!hasResults && xml.find("table-row", table)) {
        readCells();
      }
      return hasResults ? Set.of() : columnsWithZero;
    }

    private List<Cell> readCells() throws XMLStreamException {
      List<Cell> read = new ArrayList<>();
      int column = 0;
      MemoryLimit memory = MemoryLimit.ofRow();
      for (int row = xml.holdWhole(); xml.nextIn(row); ) {
        int repeats =
            Math.min(
                Math.max(0, xml.attribute("number-columns-repeated", 1)),
                Workbooks.MOST_COLUMNS - column);
        merged.add(
            new MergedRows.Range(
                column, number + 1, number + xml.attribute("number-rows-spanned", 1)));
        boolean covered = xml.name().equals("covered-table-cell");
        boolean formula = !xml.attribute("formula").isEmpty();
        Cell cell = readCell();
        if (formula && cell.text().equals("0")) {
          columnsWithZero.add(column);
        } else {
          hasResults |= formula && cell.number() != null;
        }
        if (!covered && !cell.text().isEmpty()) {
          memory.take(repeats * MemoryLimit.bytesOf(cell));
          read.addAll(Collections.nCopies(column - read.size(), Cell.EMPTY));
          read.addAll(Collections.nCopies(repeats, cell));
        }
        column += repeats;
      }
      return read;
    }

    private Cell readCell() throws XMLStreamException {
      String type = xml.attribute("value-type");
      String value = xml.attribute("value");
      String date = xml.attribute("date-value");
      String formula = xml.attribute("formula");
      String stored = xml.attribute("string-value");
      List<String> paragraphs = readParagraphs();
      Cell shown = Cell.of(paragraphs.isEmpty() ? stored : String.join("\n", paragraphs));
      if (!formula.isEmpty() && type.isEmpty() && paragraphs.isEmpty()) {
        return Cell.ofFormulaWithoutResult(formula.replaceFirst("^\\w*:?=", ""));
      }
      if (shown.fault() != null || (!paragraphs.isEmpty() && shown.text().isEmpty())) {
        return shown;
      }
      if (date.length() >= 10) {
        LocalDate day = LocalDate.parse(date.substring(0, 10));
        return Cell.ofDate(day, paragraphs.isEmpty() ? day.toString() : shown.text());
      }
      return value.isEmpty() || type.equals("string") ? shown : number(type, value, shown.text());
    }

    private static Cell number(String type, String value, String shown) {
      boolean percent = type.equals("percentage");
      double number = new BigDecimal(value).scaleByPowerOfTen(percent ? 2 : 0).doubleValue();
      String unit = percent ? "%" : DIGITS.matcher(shown).replaceFirst("").strip();
      // What is shown may be rounded, and two ids would then read the same.
      boolean exact =
          Numeral.of(shown.replaceFirst("^\\D+", ""))
              .filter(numeral -> numeral.withPoint() == number || numeral.withComma() == number)
              .isPresent();
      return Cell.ofNumber(number, exact ? shown : null, unit);
    }

    /** Returns the cell's own paragraphs, and not those of a comment or a drawing. */
    private List<String> readParagraphs() throws XMLStreamException {
      List<String> paragraphs = new ArrayList<>();
      for (int cell = xml.depth(); xml.nextIn(cell); ) {
        if (!xml.name().equals("p")) {
          xml.skip();
          continue;
        }
        StringBuilder text = new StringBuilder();
        for (int paragraph = xml.depth(); xml.nextIn(paragraph, text); ) {
          text.append(xml.name().matches("s|tab|line-break") ? " " : "");
        }
        paragraphs.add(text.toString());
      }
      return paragraphs;
    }
  }
}
