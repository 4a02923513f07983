package org.quenda.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.BindException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.nio.channels.UnresolvedAddressException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A command that fails gives the true cause, and names no Java class. */
class FailureCausesTest {
  private static final String JAVA = "Exception|java\\.|org\\.|jackson|Feature|Constraints|`";
  private static final String PLAN = "plan ../examples/estate.csv --rate 3 --prices 90/50/18 ";

  @TempDir Path folder;

  @Test
  void eachOfTheSystemsErrorsIsWordedAsItself() {
    Map<Throwable, String> causes =
        Map.of(
            new FileSystemException("/a", null, "Read-only file system"),
            "/a: the disk is read-only",
            new AccessDeniedException("/a"),
            "/a: permission denied",
            new IOException("No space left on device"),
            "the disk is full",
            new IOException(new BindException("Address already in use")),
            "another program is using the port",
            new UnknownHostException("mill.invalid"),
            "no host of that name is known",
            new ConnectException().initCause(new UnresolvedAddressException()),
            "no host of that name is known",
            new IOException(new IllegalStateException("java.io.EOFException: too short")),
            "too short",
            new IOException(new IllegalStateException()),
            "the system gave no cause");
    causes.forEach(
        (failure, text) ->
            assertThat(CommandFailure.describe(failure).orElseThrow().english()).isEqualTo(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          plan FOLDER --rate 3 --prices 90/50/18 | FOLDER:
          plan FOLDER/absent/stands.csv --rate 3 --prices 90/50/18 | FOLDER/absent/stands.csv:
          PLAN --out FOLDER/file/plans.csv | FOLDER/file: is a file, where a folder is needed
          PLAN --out FOLDER/file/a/plans.csv | a part of this path is a file
          optimize FOLDER | FOLDER: is a folder
          optimize FOLDER/absent.json | FOLDER/absent.json: no such file or folder
          PLAN --spot 1e12/50/18 | --spot: must be from 0 to 10000,
          PLAN --species-prices radiata-pine=90/5e6/18 | --species-prices: must be from 0 to 10000,
          PLAN --cost planting=1e8 | --cost.planting: must be from 0 to 1000000,
          PLAN --cost forwarding=1e12 | --cost.forwarding: must be from 0 to 10000,
          PLAN --carbon-price 1e7 | --carbon-price: must be from 0 to 10000,
          """)
  void aCommandNamesWhatIsAtFault(String call, String fault) throws IOException {
    Files.writeString(folder.resolve("file"), "");
    Outcome outcome = run(call.replace("PLAN ", PLAN));
    assertThat(outcome.status()).isNotZero();
    assertThat(outcome.err())
        .contains(fault.replace("FOLDER", folder.toString()))
        .doesNotContainPattern(JAVA);
  }

  @Test
  void aFullDiskIsNamedWithTheFile() throws IOException {
    Path full = Path.of("/dev/full");
    assumeTrue(Files.exists(full), "Only Linux has a device that is always full");
    Files.createSymbolicLink(folder.resolve("plans.csv"), full);
    assertThat(run(PLAN + "--land-value 3000 --out FOLDER/plans.csv").err())
        .contains("plans.csv: the disk is full")
        .doesNotContainPattern(JAVA);
  }

  @Test
  void badJsonIsExplainedWithoutTheParsersSettings() {
    for (String json :
        List.of(
            "{\"a\": NaN}",
            "{\"a\": +1}",
            "{/* a */}",
            "{\"a\": [1}",
            "{\"a\": 1]",
            "{\"a\": " + "[".repeat(40) + "]".repeat(40) + "}",
            "{\"a\": " + "1".repeat(2000) + "}",
            "{\"a\": 01}",
            "{'a': 1}")) {
      assertThat(Outcome.of(json, "simulate").err())
          .as(json)
          .isNotBlank()
          .doesNotContainPattern(JAVA);
    }
  }

  private Outcome run(String call) {
    return Outcome.of(
        "",
        Stream.of(call.split(" ", -1))
            .map(word -> word.replace("FOLDER", folder.toString()))
            .toArray(String[]::new));
  }
}
