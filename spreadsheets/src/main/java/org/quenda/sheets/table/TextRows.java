package org.quenda.sheets.table;

import static java.lang.Math.max;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.message.Message;

/**
 * The rows of delimited text. This class decides where each row ends, and FastCSV splits the row:
 * left to a CSV parser, one stray quote would swallow all the rows after it.
 */
final class TextRows {
  private static final int LONGEST_LINE = 1 << 20;
  private static final int MOST_LINES_IN_A_ROW = 100;
  private static final Pattern BETWEEN_SPACES = Pattern.compile("\"([^\"]*+)\"(?![^ ])|[^ ]++");
  private static final Pattern ROW_NAME = Pattern.compile("\"\\d+\"");

  private final Reader in;
  private final char separator;
  private final CsvReader.CsvReaderBuilder csv;
  private final char[] buffer = new char[1 << 15];
  private final List<String> linesAhead = new ArrayList<>();
  private int position;
  private int filled;
  private boolean afterCarriageReturn;
  private int rowNumber;

  TextRows(Reader in, char separator) {
    this.in = in;
    this.separator = separator;
    csv = CsvReader.builder().fieldSeparator(separator).trimWhitespacesAroundQuotes(true);
  }

  Optional<Row> next() {
    if (!lookAhead(1)) {
      return Optional.empty();
    }
    boolean lacksHeaderOfRowNames = rowNumber == 0 && isHeaderOverRowNames();
    List<String> fields =
        separator == ' '
            ? betweenSpaces(linesAhead.remove(0))
            : linesAhead.get(0).indexOf('"') < 0 ? unquoted(linesAhead.remove(0)) : quoted();
    if (lacksHeaderOfRowNames) {
      fields = Stream.concat(Stream.of(""), fields.stream()).toList();
    }
    return Optional.of(
        new Row(
            ++rowNumber, fields.stream().limit(Workbooks.MOST_COLUMNS + 1).map(Cell::of).toList()));
  }

  void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** R's write.table starts each row with its number in quotes, and writes no header over that. */
  private boolean isHeaderOverRowNames() {
    return separator != ','
        && lookAhead(2)
        && linesAhead.get(0).startsWith("\"")
        && ROW_NAME.matcher(linesAhead.get(1)).lookingAt()
        && countValues(linesAhead.get(1)) == countValues(linesAhead.get(0)) + 1;
  }

  private int countValues(String line) {
    return (separator == ' ' ? betweenSpaces(line) : unquoted(line)).size();
  }

  /** Splits at runs of spaces, as columns that are lined up have. A tab is another separator. */
  private static List<String> betweenSpaces(String line) {
    return line.indexOf('\t') >= 0
        ? List.of(line)
        : BETWEEN_SPACES
            .matcher(line)
            .results()
            .map(value -> value.group(value.group(1) == null ? 0 : 1))
            .toList();
  }

  /**
   * Splits the next row, which holds a quote. A quoted value may span lines, but not lines with as
   * many separators as a row has: the quote is then taken as a stray one.
   */
  private List<String> quoted() {
    String first = linesAhead.get(0);
    int separatorsInARow = max(3, unquoted(first).size() - 1);
    StringBuilder text = new StringBuilder(first);
    int lines = 1;
    for (; endsInsideQuotes(text); lines++) {
      if (lines == MOST_LINES_IN_A_ROW
          || text.length() > LONGEST_LINE
          || !lookAhead(lines + 1)
          || unquoted(linesAhead.get(lines).split("\"", -1)[0]).size() > separatorsInARow) {
        return unquoted(linesAhead.remove(0));
      }
      text.append('\n').append(linesAhead.get(lines));
    }
    try {
      List<String> fields = csv.ofSingleCsvRecord(text.toString()).getFields();
      linesAhead.subList(0, lines).clear();
      return fields;
    } catch (CsvParseException strayQuote) {
      return unquoted(linesAhead.remove(0));
    }
  }

  /** Only a quote at the start of a value opens one. */
  private boolean endsInsideQuotes(CharSequence text) {
    boolean inside = false;
    boolean mayOpen = true;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' && (inside || mayOpen)) {
        inside = !inside;
        mayOpen = true;
      } else if (!inside) {
        mayOpen = c == separator || (mayOpen && c == ' ');
      }
    }
    return inside;
  }

  private List<String> unquoted(String line) {
    List<String> fields = new ArrayList<>();
    int start = 0;
    for (int end; (end = line.indexOf(separator, start)) >= 0; start = end + 1) {
      fields.add(line.substring(start, end));
    }
    fields.add(line.substring(start));
    return fields;
  }

  /** Reads until this many lines are waiting, and returns false if the text ends first. */
  private boolean lookAhead(int lines) {
    try {
      for (String line; linesAhead.size() < lines && (line = readLine()) != null; ) {
        linesAhead.add(line.replace("\uFEFF", ""));
      }
      return linesAhead.size() >= lines;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the next line, or null at the end. It refuses a line that could fill the memory. */
  private @Nullable String readLine() throws IOException {
    StringBuilder line = new StringBuilder();
    while (line.length() <= LONGEST_LINE) {
      if (position == filled) {
        position = 0;
        filled = max(0, in.read(buffer));
        if (filled == 0) {
          return line.isEmpty() ? null : line.toString();
        }
      }
      char c = buffer[position++];
      if (c == 0) {
        // UTF-16 with no byte order mark arrives as Latin text, with a NUL beside each character.
        continue;
      }
      boolean endsCrLf = afterCarriageReturn && c == '\n';
      afterCarriageReturn = c == '\r';
      if (c != '\n' && c != '\r') {
        line.append(c);
      } else if (!endsCrLf) {
        return line.toString();
      }
    }
    throw SheetFile.refusal(Message.of("file-line-too-long"));
  }
}
