package org.quenda.sheets.table;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quenda.simulator.message.Message;

/** A text file, split by one separator. */
record TextSheet(Path file, Charset charset, char separator) implements Sheet {
  /** Binary formats have runs of zero bytes near their start, which no text has. */
  private static final String SIGN_OF_BINARY = "\0\0\0";

  private static final int BYTES_SAMPLED = 512;
  private static final int BYTES_IN_A_PART = 16 << 20;

  /** ICU gives up to this confidence, out of 100, to an encoding that the bytes merely allow. */
  private static final int NO_EVIDENCE = 20;

  /** Returns a sheet for each common separator. The right one is the one that shows a header. */
  static List<Sheet> candidates(Path file) throws IOException {
    Charset charset = charsetOf(file);
    try (InputStream in = Files.newInputStream(file)) {
      if (new String(in.readNBytes(BYTES_SAMPLED), charset).contains(SIGN_OF_BINARY)) {
        throw SheetFile.refusal(Message.of("file-unknown-format"));
      }
    }
    return ",;\t| "
        .chars()
        .<Sheet>mapToObj(separator -> new TextSheet(file, charset, (char) separator))
        .toList();
  }

  /**
   * Returns the Unicode encoding that ICU finds, or else Windows-1252. A table has too few words
   * for ICU to tell one code page from another.
   */
  private static Charset charsetOf(Path file) throws IOException {
    return Charset.forName(
        Stream.of(new CharsetDetector().setText(tellingPart(file)).detectAll())
            .filter(match -> match.getConfidence() > NO_EVIDENCE)
            .map(CharsetMatch::getName)
            .filter(name -> name.startsWith("UTF-"))
            .findFirst()
            .orElse("windows-1252"));
  }

  /** Returns the first part of a file that is not plain ASCII, or nothing if it all is. */
  private static byte[] tellingPart(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      while (true) {
        byte[] part = in.readNBytes(BYTES_IN_A_PART);
        if (part.length == 0 || IntStream.range(0, part.length).anyMatch(i -> part[i] <= 0)) {
          return part;
        }
      }
    }
  }

  @Override
  public String name() {
    return "";
  }

  @Override
  public boolean isText() {
    return true;
  }

  @Override
  public boolean isSplitAtSpaces() {
    return separator == ' ';
  }

  /** Any title has spaces. They part values only where no other separator does, row after row. */
  @Override
  public boolean canStartTable(List<Row> rows) {
    List<Cell> first = rows.get(0).cells();
    return !isSplitAtSpaces()
        || (first.size() > 1
            && first.stream().noneMatch(cell -> cell.text().matches("(?s).*[,;|].*"))
            && rows.stream().skip(1).anyMatch(row -> row.cells().size() == first.size()));
  }

  @Override
  public Stream<Row> rows() throws IOException {
    TextRows rows =
        new TextRows(new InputStreamReader(Files.newInputStream(file), charset), separator);
    return Stream.generate(rows::next)
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .onClose(rows::close);
  }
}
