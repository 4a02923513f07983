package org.quenda.documents.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.dhatim.fastexcel.Workbook;

/**
 * Writes a workbook whose bytes do not depend on the clock. fastexcel always stamps the time in it,
 * so the workbook goes to a temporary file, and is copied from there without the stamp.
 */
final class UndatedWorkbook {
  private static final String PROPERTIES = "docProps/core.xml";
  private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private UndatedWorkbook() {}

  static void write(OutputStream out, Consumer<Workbook> sheets) throws IOException {
    Path file = Files.createTempFile("quenda-", ".xlsx");
    try {
      try (OutputStream stamped = new BufferedOutputStream(Files.newOutputStream(file))) {
        Workbook workbook = new Workbook(stamped, "Quenda", "1.0");
        workbook.setCompressionLevel(1);
        sheets.accept(workbook);
        workbook.finish();
      }
      copyWithoutStamp(file, out);
    } finally {
      Files.delete(file);
    }
  }

  private static void copyWithoutStamp(Path file, OutputStream out) throws IOException {
    try (ZipFile stamped = new ZipFile(file.toFile());
        ZipOutputStream zip =
            new ZipOutputStream(new BufferedOutputStream(CloseShieldOutputStream.wrap(out)))) {
      for (ZipEntry entry : Collections.list(stamped.entries())) {
        ZipEntry copy = new ZipEntry(entry.getName());
        copy.setTimeLocal(ENTRY_TIME);
        zip.putNextEntry(copy);
        try (InputStream in = stamped.getInputStream(entry)) {
          if (entry.getName().equals(PROPERTIES)) {
            String xml = new String(in.readAllBytes(), UTF_8);
            zip.write(
                xml.replaceFirst("<dcterms:created .*</dcterms:created>", "").getBytes(UTF_8));
          } else {
            in.transferTo(zip);
          }
        }
      }
    }
  }
}
