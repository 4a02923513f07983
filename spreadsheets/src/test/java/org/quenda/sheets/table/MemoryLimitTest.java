package org.quenda.sheets.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.quenda.sheets.stands.StandFile;
import org.quenda.sheets.stands.StandRow;
import org.quenda.simulator.InvalidInputException;

/** A small workbook that would unpack into a full heap is refused before it does. */
class MemoryLimitTest {
  private static final String SHEET = "xl/sheet.xml";
  private static final String TEXTS = "xl/sharedStrings.xml";
  private static final String STYLES = "xl/styles.xml";
  private static final String BOOK = "xl/workbook.xml";
  private static final String ODS = "content.xml";
  private static final String KILOBYTE = "x".repeat(1024);
  private static final String HEADER =
      "id age height trees species".replaceAll("(\\w+) ?", "<c t='str'><v>$1</v></c>");

  @TempDir Path folder;

  /** A part of a workbook, with a piece that is repeated. A # in the piece is its number. */
  private record Part(String name, String start, String piece, int times, String end) {
    @Override
    public String toString() {
      return name + " with " + times + " of " + Cell.quote(piece);
    }
  }

  static Stream<Arguments> oversized() {
    String row = "<row>" + HEADER + "</row>";
    String ods = "<table name='s'><table-row>";
    String odsEnd = "</table-row></table>";
    return Stream.of(
        arguments(
            "file-too-much-text",
            new Part(TEXTS, "", "<si><t>" + KILOBYTE + "</t></si>", 50_000, "")),
        arguments(
            "file-too-much-text", new Part(STYLES, "<cellXfs>", "<xf/>", 400_000, "</cellXfs>")),
        arguments(
            "file-too-much-text", new Part(SHEET, row, "<mergeCell ref='A2:A3'/>", 1_600_000, "")),
        arguments("file-too-much-text", new Part(BOOK, "", "<sheet name='s' id='1'/>", 2000, "")),
        arguments("file-too-much-text", new Part(ODS, "", "<table name='s'/>", 2000, "")),
        arguments(
            "file-row-too-large",
            new Part(TEXTS, "<si>", "<t>" + KILOBYTE + "</t>", 5000, "</si>")),
        arguments(
            "file-row-too-large", new Part(SHEET, "<row><c><v>", KILOBYTE, 5000, "</v></c></row>")),
        arguments("file-row-too-large", new Part(SHEET, "<row r='", KILOBYTE, 5000, "'/>")),
        arguments("file-row-too-large", new Part(SHEET, "<row>", "<c r='A1'/>", 500_000, "</row>")),
        arguments(
            "file-row-too-large",
            new Part(SHEET, "<row>", "<c t='s'><v>0</v></c>", 16_000, "</row>")),
        arguments(
            "file-row-too-large",
            new Part(
                ODS,
                ods + "<table-cell number-columns-repeated='16000'><p>",
                KILOBYTE,
                1,
                "</p></table-cell>" + odsEnd)),
        arguments("file-damaged", new Part(SHEET, row + "<a>".repeat(200), "</a>", 200, "")),
        arguments("file-damaged", new Part(SHEET, row, "<a#/>", 2000, "")),
        arguments(
            "file-keeps-too-much",
            new Part(SHEET, row, "<row><c r='E1' t='s'><v>0</v></c></row>", 2000, "")));
  }

  @ParameterizedTest
  @MethodSource("oversized")
  void anOversizedPartIsRefusedByName(String code, Part part) throws IOException {
    Path file = workbookWith(part);
    assertThatThrownBy(() -> StandFile.read(file, Hints.NONE))
        .isInstanceOfSatisfying(
            InvalidInputException.class,
            refusal -> assertThat(refusal.text().code()).isEqualTo(code));
  }

  @Test
  void aLineOfAMillionSeparatorsIsOneBadRow() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("wide.csv"),
            "id,age,height,trees\nA,30,15,1100\nB,30,15,1100\nC,30,15,1100" + ",1".repeat(500_000));
    assertThat(StandFile.read(file, Hints.NONE).stands())
        .extracting(StandRow::id)
        .containsExactly("A", "B");
    try (Stream<Row> rows = new TextSheet(file, UTF_8, ',').rows()) {
      assertThat(rows).allMatch(row -> row.cells().size() <= Workbooks.MOST_COLUMNS + 1);
    }
  }

  private Path workbookWith(Part oversized) throws IOException {
    Map<String, Part> parts = new LinkedHashMap<>();
    if (!oversized.name().equals(ODS)) {
      Map.of(
              "[Content_Types].xml",
              "",
              BOOK,
              "<sheet name='s' id='1'/>",
              "xl/_rels/workbook.xml.rels",
              "<Relationship Id='1' Target='sheet.xml'/>",
              TEXTS,
              "<si><t>" + KILOBYTE.repeat(32) + "</t></si>",
              SHEET,
              "<row>" + HEADER + "</row>")
          .forEach((name, text) -> parts.put(name, new Part(name, text, "", 0, "")));
    }
    parts.put(oversized.name(), oversized);
    Path file = folder.resolve("book");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (Part part : parts.values()) {
        zip.putNextEntry(new ZipEntry(part.name()));
        OutputStream out = new BufferedOutputStream(zip, 1 << 16);
        out.write(("<root>" + part.start()).getBytes(UTF_8));
        for (int i = 0; i < part.times(); i++) {
          out.write(part.piece().replace("#", Integer.toString(i)).getBytes(UTF_8));
        }
        out.write((part.end() + "</root>").getBytes(UTF_8));
        out.flush();
      }
    }
    return file;
  }
}
