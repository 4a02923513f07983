package org.quenda.sheets.table;

import static java.lang.Math.min;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.IntStream;

/** Tells which encoding a text file has. */
final class Encodings {
  /** More zero bytes than this near its start mean that a file is not text. */
  private static final int STRAY_ZEROS = 2;

  private Encodings() {}

  /**
   * UTF-16 by its mark or its zero bytes; UTF-8 if all of the file is valid as that; else
   * Windows-1252.
   */
  static Charset of(Path file) throws IOException {
    byte[] start;
    try (InputStream in = Files.newInputStream(file)) {
      start = in.readNBytes(512);
    }
    int[] zeros = new int[2];
    IntStream.range(0, start.length).filter(i -> start[i] == 0).forEach(i -> zeros[i % 2]++);
    String mark = HexFormat.of().formatHex(start, 0, min(2, start.length));
    if (min(zeros[0], zeros[1]) <= start.length / 50) {
      if (mark.equals("fffe") || zeros[1] > start.length / 4) {
        return StandardCharsets.UTF_16LE;
      }
      if (mark.equals("feff") || zeros[0] > start.length / 4) {
        return StandardCharsets.UTF_16BE;
      }
    }
    if (zeros[0] + zeros[1] > STRAY_ZEROS) {
      throw SheetFile.refusal("is not CSV, TSV or xlsx. Save it as one of those.");
    }
    try (Reader strict = Files.newBufferedReader(file, UTF_8)) {
      strict.transferTo(Writer.nullWriter());
      return UTF_8;
    } catch (CharacterCodingException notUtf8) {
      return Charset.forName("windows-1252");
    }
  }
}
