package org.quenda.sheets.table;

import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A text file, split by one separator. */
record TextSheet(Path file, Charset charset, char separator) implements Sheet {
  /** One for each separator in use: the right one is that which shows a header. */
  static List<Sheet> candidates(Path file) throws IOException {
    Charset charset = Encodings.of(file);
    return ",;\t|"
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
  public Stream<Row> rows() throws IOException {
    TextRows rows =
        new TextRows(new InputStreamReader(Files.newInputStream(file), charset), separator);
    return Stream.generate(rows::next)
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .onClose(rows::close);
  }
}
