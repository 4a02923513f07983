package org.quenda.http;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises a disk that has no room. */
public final class FullDisk {
  /** With fewer bytes free than this, a disk counts as full. */
  private static final long LEAST_ROOM = 16L << 20;

  private static final String POSTGRES_DISK_FULL = "53100";
  private static final int MOST_CAUSES = 30;

  /** Java gives no error number, only the system's words, which are in the system's language. */
  private static final Pattern SYSTEM_WORDS =
      Pattern.compile(
          "(?i)no space left on device|not enough space on the disk|quota exceeded|cuota de disco|espa[cz]i?o \\D{0,20}(dispositivo|disco)");

  private FullDisk() {}

  /** Whether a file, PostgreSQL or a GeoPackage's SQLite failed for lack of room. */
  public static boolean caused(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(MOST_CAUSES)
        .anyMatch(FullDisk::saysSo);
  }

  /** Whether the disk that holds a folder is full. One that cannot be measured is not. */
  public static boolean holds(Path folder) {
    return folder.toFile().getUsableSpace() < LEAST_ROOM && folder.toFile().getTotalSpace() > 0;
  }

  private static boolean saysSo(Throwable cause) {
    String words = String.valueOf(cause.getMessage());
    if (cause instanceof SQLException sql) {
      return POSTGRES_DISK_FULL.equals(sql.getSQLState()) || words.startsWith("[SQLITE_FULL]");
    }
    return cause instanceof IOException && SYSTEM_WORDS.matcher(words).find();
  }
}
