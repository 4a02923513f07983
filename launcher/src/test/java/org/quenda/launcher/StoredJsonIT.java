package org.quenda.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quenda.events.Json;

/**
 * The calls that filled the release's database store the same JSON today. Stored settings,
 * definitions and requests are compared as text, so another spelling would count as a change.
 */
class StoredJsonIT {
  /** The calls of made-by.txt that set a market, a price, an estate, a study or an optimisation. */
  private static final Pattern CALL =
      Pattern.compile(
          "(?ms)^> (PUT|POST) ((?:markets|estates|studies)/\\w+(?:/prices)?|optimizations)\n(.*?)(?=^> |\\z)");

  @TempDir static Path folder;

  @BeforeAll
  static void repeatTheCallsAndExport() throws Exception {
    Path data = folder.resolve("data");
    try (Server server = Server.onReleaseDay(data)) {
      Api api = server.api();
      for (MatchResult call : CALL.matcher(Released.read("made-by.txt")).results().toList()) {
        if (call.group(2).equals("optimizations")) {
          api.optimize(call.group(3));
        } else {
          api.json(call.group(1), call.group(2), call.group(3));
        }
      }
      api.awaitStudy("small");
      server.process().stop();
    }
    Outcome exported =
        Outcome.of(
            "", "export", folder.resolve("backup.zip").toString(), "--data", data.toString());
    assertThat(exported.status()).as(exported.err()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "market, name, settings",
    "estate, name, settings",
    "study, name, definition",
    "study_run, run, request",
    "optimization, status, request"
  })
  void whatAPersonGaveIsStoredByteForByte(String table, String key, String column)
      throws IOException {
    assertThat(column(folder, table, key, column))
        .isNotEmpty()
        .isEqualTo(column(Released.FOLDER, table, key, column));
  }

  @ParameterizedTest
  @CsvSource({"market, name, quote", "study_run, run, result", "optimization, status, result"})
  void whatWasComputedIsStoredInTheReleasesFields(String table, String key, String column)
      throws IOException {
    Released.assertHolds(
        column(folder, table, key, column),
        column(Released.FOLDER, table, key, column),
        table + "." + column);
  }

  /** Returns a line for each row of a table in a folder's backup.zip, in the order of a key. */
  private static String column(Path folder, String table, String key, String column)
      throws IOException {
    try (FileSystem backup = FileSystems.newFileSystem(folder.resolve("backup.zip"))) {
      return Files.readAllLines(backup.getPath(table + ".jsonl")).stream()
          .map(Json::parse)
          .sorted(Comparator.comparing(row -> row.get(key).asText()))
          .map(row -> Released.withoutIdsAndTimes(row.get(column).asText()))
          .collect(Collectors.joining("\n"));
    }
  }
}
