package org.quenda.sheets.table;

import java.io.Closeable;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.quenda.maps.ZipLimits;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/**
 * Opens xlsx and ods workbooks, which are both zip archives of XML. Their parts are read here
 * because a value's meaning can rest on merged ranges, hidden rows and number formats, and the
 * libraries that give all of those hold the whole sheet in memory.
 */
final class Workbooks {
  /** The most columns that a spreadsheet program has. */
  static final int MOST_COLUMNS = 16_384;

  /** What a sheet counts for in a {@link MemoryLimit}, which so allows some 1,500 of them. */
  static final int BYTES_OF_A_SHEET = 1 << 16;

  private Workbooks() {}

  /** Opens a workbook, and lists its visible sheets before its hidden ones. */
  static SheetFile open(Path file) {
    ZipFile zip = guarded(() -> ZipLimits.open(file));
    try {
      return new SheetFile(guarded(() -> sheets(zip)), zip);
    } catch (InvalidInputException e) {
      ZipFile.closeQuietly(zip);
      throw e;
    }
  }

  /** Returns the rows that a reader gives until it gives none. Closing them closes the part. */
  static Stream<Row> rows(Closeable part, Callable<Optional<Row>> reader) {
    return Stream.generate(() -> guarded(reader))
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .onClose(
            () ->
                guarded(
                    () -> {
                      part.close();
                      return part;
                    }));
  }

  /** Reads from a workbook, and turns any failure into a refusal of the file. */
  static <T> T guarded(Callable<T> reading) {
    try {
      return reading.call();
    } catch (InvalidInputException e) {
      throw e;
    } catch (Exception e) {
      throw SheetFile.refusal(Message.of("file-damaged"));
    }
  }

  private static List<Sheet> sheets(ZipFile zip) throws Exception {
    boolean xlsx = zip.getEntry("[Content_Types].xml") != null;
    if (!xlsx && zip.getEntry(OdsSheet.CONTENT) == null) {
      throw SheetFile.refusal(Message.of("file-not-a-workbook"));
    }
    ZipLimits.checkUnpackedSize(zip);
    List<Sheet> sheets = xlsx ? new XlsxBook(zip).sheets() : OdsSheet.allIn(zip);
    if (sheets.isEmpty()) {
      throw SheetFile.refusal(Message.of("file-not-a-workbook"));
    }
    return sheets;
  }
}
