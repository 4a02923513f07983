package org.quenda.results.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quenda.http.FullDisk;
import org.quenda.results.Engine;

class DiskTest {
  @TempDir Path folder;

  @Test
  void postgresSaysThatItsDiskIsFullByItsStateAndNotByItsWords() {
    try (Database database = Database.unmigrated(Engine.POSTGRESQL.create(folder), null, null)) {
      assertThat(FullDisk.caused(raise(database, "disk_full"))).isTrue();
      assertThat(FullDisk.caused(raise(database, "data_exception"))).isFalse();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "No space left on device",
        "Disk quota exceeded",
        "There is not enough space on the disk",
        "No queda espacio en el dispositivo",
        "Espacio en disco insuficiente"
      })
  void aFullDiskIsKnownByTheSystemsWordsButNotByAUsers(String words) {
    assertThat(FullDisk.caused(new UncheckedIOException(new IOException(words)))).isTrue();
    assertThat(FullDisk.caused(new IllegalStateException(words))).isFalse();
  }

  @Test
  void h2sFileShrinksWhileItIsOpenAndKeepsItsRows() throws Exception {
    Path file = folder.resolve("test.mv.db");
    try (Database database = Database.unmigrated(Engine.H2.create(folder), null, null)) {
      Jdbi jdbi = database.jdbi();
      jdbi.useHandle(
          handle -> {
            handle.execute("CREATE TABLE t (id INT PRIMARY KEY, noise VARBINARY)");
            // Each commit leaves a chunk in which one row stays alive.
            for (int i = 1; i <= 500; i++) {
              handle.execute(
                  "MERGE INTO t KEY (id) VALUES (?, SECURE_RAND(4000)), (0, SECURE_RAND(80000))",
                  i);
            }
          });
      assertThat(Files.size(file)).isGreaterThan(40 << 20);

      for (int step = 0; step < 600 && Files.size(file) > 17 << 20; step++) {
        database.compact();
        Thread.sleep(100);
      }

      assertThat(Files.size(file)).isLessThan(17 << 20);
      assertThat(
              PagedQueries.items(
                  jdbi, "SELECT SUM(OCTET_LENGTH(noise)) FROM t", row -> row.getInt(1)))
          .containsExactly(500 * 4000 + 80_000);
    }
  }

  private static Throwable raise(Database database, String condition) {
    String sql = "DO $$ BEGIN RAISE 'No space left on device' USING ERRCODE = '%s'; END $$";
    return catchThrowable(
        () -> database.jdbi().useHandle(handle -> handle.execute(sql.formatted(condition))));
  }
}
