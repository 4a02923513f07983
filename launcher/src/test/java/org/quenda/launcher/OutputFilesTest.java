package org.quenda.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFilesTest {
  private static final String HEADER = "id,area_ha,age,dominant_height,trees_per_ha\n";

  @TempDir Path folder;

  @Test
  void aCsvFileHasAByteOrderMarkAndStandardOutputHasNone() {
    Path stands = Path.of(DoubtfulStandsTest.FILES, "csv-export-accents-and-ids.csv");
    Path out = folder.resolve("plans.csv");
    String piped = plan(stands, "--format", "csv").out();
    plan(stands, "--out", out.toString());

    assertThat(piped).startsWith("id,").contains("Fonte Fría");
    assertThat(out).content(UTF_8).isEqualTo("\uFEFF" + piped);
  }

  @Test
  void writingThatStopsHalfWayLeavesTheOldFileAndNoDraft() throws IOException {
    Path file = write("plans.csv", "old");
    try (OutputFile output = new OutputFile(file)) {
      output.stream().write(new byte[100_000]);
    }

    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("plans.csv");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aReplacedFileKeepsItsLinkAndItsPermissions() throws IOException {
    Path file =
        Files.setPosixFilePermissions(
            write("plans.csv", "old"), PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file);
    try (OutputFile output = new OutputFile(link)) {
      output.stream().write('n');
      output.commit();
    }

    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("n");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void aRunThatPlansNoStandLeavesTheOldPlans() throws IOException {
    Path out = write("plans.csv", "old");
    Outcome outcome =
        plan(write("stands.csv", HEADER + "a,1,36,169,1180"), "--out", out.toString());

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("is left as it was");
    assertThat(out).hasContent("old");
  }

  @Test
  void noCommandWritesOverItsInput() throws IOException {
    Path stands = write("stands.csv", HEADER + "a,1,36,16.9,1180");
    Path grid = write("models.json", "{}");

    assertThat(
            plan(stands, "--out", Files.createLink(folder.resolve("same.csv"), stands).toString())
                .status())
        .isEqualTo(2);
    assertThat(Outcome.of("", "study", "--grid", grid.toString(), "--out", folder.toString()).err())
        .contains("from which --grid is read");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "data/quenda.mv.db",
        "data/kafka/../lock",
        "data/kafka/meta.properties",
        "linked.zip",
        "other.mv.db"
      })
  void exportNeverWritesOverADatabaseOrItsFolder(String target) throws IOException {
    Files.createDirectories(folder.resolve("data/kafka"));
    write("data/lock", "");
    Path database = write("data/quenda.mv.db", "stored");
    Files.createLink(folder.resolve("linked.zip"), database);

    Outcome outcome =
        Outcome.of(
            "",
            "export",
            folder.resolve(target).toString(),
            "--data",
            folder.resolve("data").toString());

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("would replace a database");
    assertThat(database).hasContent("stored");
  }

  @Test
  void aSmallAreaIsNotShownAsNothing() throws IOException {
    Path out = folder.resolve("plans.xlsx");

    assertThat(
            plan(write("stands.csv", HEADER + "a,0.04,36,16.9,1180"), "--out", out.toString())
                .out())
        .containsPattern("Area, ha +0\\.04\\s");
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(Files.newInputStream(out), new ReadingOptions(true, false))) {
      assertThat(workbook.getFirstSheet().read())
          .filteredOn(row -> row.getCellText(0).equals("Area, ha"))
          .map(row -> row.getCell(1).getDataFormatString())
          .containsExactly("#,##0.00");
    }
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static Outcome plan(Path stands, String... options) {
    return Outcome.of(
        "",
        Stream.of(
                Stream.of("plan", stands.toString()),
                Stream.of(
                    "--rate 3 --prices 90/50/18 --land-value 0 --limit maxThinnings=0"
                        .split(" ", -1)),
                Stream.of(options))
            .flatMap(words -> words)
            .toArray(String[]::new));
  }
}
