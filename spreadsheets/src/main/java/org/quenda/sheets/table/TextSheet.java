package org.quenda.sheets.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;
import org.quenda.simulator.message.Message;

/** A text file, split by one separator. */
record TextSheet(Path file, Charset charset, char separator) implements Sheet {
  /** Binary formats have runs of zero bytes near their start, which no text has. */
  private static final String SIGN_OF_BINARY = "\0\0\0";

  private static final int BYTES_SAMPLED = 512;

  /** Returns a sheet for each common separator. The right one is the one that shows a header. */
  static List<Sheet> candidates(Path file) throws IOException {
    // The detector may read the whole file, so it is asked once, and not for each pass.
    Charset charset =
        Charset.forName(
            Objects.requireNonNullElse(UniversalDetector.detectCharset(file), "windows-1252"));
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
