package org.quenda.maps;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** Keeps a small zip archive from taking much memory or time to read. */
public final class ZipLimits {
  public static final long MAX_UNPACKED_BYTES = 500L * 1024 * 1024;
  private static final int MAX_ENTRIES = 20_000;

  /** The four bytes that start each record of a zip's directory. */
  private static final int DIRECTORY_RECORD = 0x504b0102;

  private ZipLimits() {}

  /**
   * Opens a zip, which reads its whole directory into memory.
   *
   * @throws InvalidInputException if it has too many entries
   */
  public static ZipFile open(Path file) throws IOException {
    int entries = 0;
    int lastFour = 0;
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = Files.newInputStream(file)) {
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        for (int i = 0; i < read; i++) {
          lastFour = lastFour << 8 | (buffer[i] & 0xff);
          if (lastFour == DIRECTORY_RECORD && ++entries > MAX_ENTRIES) {
            throw new InvalidInputException(
                "file", Message.of("zip-too-many-entries", "most", MAX_ENTRIES));
          }
        }
      }
    }
    return ZipFile.builder().setPath(file).get();
  }

  /**
   * Checks what a zip unpacks to. An entry's stated size may be a lie, so each is also unpacked and
   * counted.
   *
   * @throws InvalidInputException if that is past the limit
   */
  public static void checkUnpackedSize(ZipFile zip) throws IOException {
    List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
    check(entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum());
    long unpacked = 0;
    byte[] buffer = new byte[1 << 16];
    for (ZipArchiveEntry entry : entries) {
      try (InputStream in = zip.getInputStream(entry)) {
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
          unpacked += read;
          check((double) unpacked);
        }
      }
    }
  }

  private static void check(double bytes) {
    if (bytes > MAX_UNPACKED_BYTES) {
      throw new InvalidInputException(
          "file", Message.of("file-unpacks-too-large", "megabytes", MAX_UNPACKED_BYTES >> 20));
    }
  }
}
