package org.quenda.sheets.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.Figures;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** Opens xlsx workbooks. */
final class Workbooks {
  private static final long MAX_UNPACKED_BYTES = 500L * 1024 * 1024;

  /** What a number format shows literally: quoted, escaped or bracketed. */
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");

  private static final Pattern DATE_CODE = Pattern.compile("(?i)y|d|mmm");
  private static final double LAST_DATE = 2_958_465;

  private Workbooks() {}

  /** Opens a workbook, and lists its visible sheets before its hidden ones. */
  static SheetFile open(Path file) {
    try {
      checkParts(file);
      ReadableWorkbook workbook =
          new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
      List<Sheet> sheets =
          workbook
              .getSheets()
              .sorted(
                  Comparator.comparing(sheet -> sheet.getVisibility() != SheetVisibility.VISIBLE))
              .<Sheet>map(Worksheet::new)
              .toList();
      return new SheetFile(sheets, workbook);
    } catch (IOException | RuntimeException e) {
      throw damaged(e);
    }
  }

  /** A part's stated size may be a lie, so each is also unpacked and counted. */
  private static void checkParts(Path file) throws IOException {
    try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
      if (zip.getEntry("[Content_Types].xml") == null) {
        throw SheetFile.refusal(Message.of("file-not-a-workbook"));
      }
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      checkUnpacked(parts.stream().mapToDouble(ZipArchiveEntry::getSize).sum());
      long unpacked = 0;
      byte[] buffer = new byte[1 << 16];
      for (ZipArchiveEntry part : parts) {
        try (InputStream in = zip.getInputStream(part)) {
          for (int read; (read = in.read(buffer)) >= 0; unpacked += read) {
            checkUnpacked((double) unpacked);
          }
        }
      }
    }
  }

  private static void checkUnpacked(double bytes) {
    if (bytes > MAX_UNPACKED_BYTES) {
      throw SheetFile.refusal(
          Message.of("file-unpacks-too-large", "megabytes", MAX_UNPACKED_BYTES >> 20));
    }
  }

  private static InvalidInputException damaged(Exception cause) {
    return cause instanceof InvalidInputException refusal
        ? refusal
        : SheetFile.refusal(Message.of("file-damaged"));
  }

  private static Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
    Object value = cell == null ? null : cell.getValue();
    if (cell == null || value == null) {
      return cell == null || cell.getFormula() == null
          ? Cell.EMPTY
          : Cell.of("=" + cell.getFormula());
    }
    if (!(value instanceof BigDecimal stored)) {
      return Cell.of(value.toString());
    }
    String format =
        cell.getDataFormatString() == null
            ? ""
            : LITERALS.matcher(cell.getDataFormatString()).replaceAll("");
    double number = stored.doubleValue();
    if (DATE_CODE.matcher(format).find()
        && number >= 1
        && number <= LAST_DATE
        && cell.getFormula() == null) {
      LocalDate date = cell.asDate().toLocalDate();
      return new Cell(date.toString(), null, date);
    }
    number *= format.contains("%") ? 100 : 1;
    return new Cell(Figures.exact(number), number, null);
  }

  private record Worksheet(org.dhatim.fastexcel.reader.Sheet sheet) implements Sheet {
    @Override
    public String name() {
      return sheet.getName();
    }

    @Override
    public boolean isText() {
      return false;
    }

    @Override
    public Stream<Row> rows() {
      Iterator<org.dhatim.fastexcel.reader.Row> rows = guarded(() -> sheet.openStream().iterator());
      return Stream.generate(
              () ->
                  guarded(
                      () ->
                          rows.hasNext()
                              ? Optional.of(rows.next())
                              : Optional.<org.dhatim.fastexcel.reader.Row>empty()))
          .takeWhile(Optional::isPresent)
          .map(Optional::orElseThrow)
          .map(row -> new Row(row.getRowNum(), row.stream().map(Workbooks::cell).toList()));
    }

    private static <T> T guarded(Callable<T> reading) {
      try {
        return reading.call();
      } catch (OutOfMemoryError e) {
        throw SheetFile.refusal(Message.of("file-too-much-text"));
      } catch (Exception e) {
        throw damaged(e);
      }
    }
  }
}
